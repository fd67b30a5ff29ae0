cimport cython

from morphfn.chains.belief cimport Belief
from morphfn.chains.counts cimport Cursor
from morphfn.chains.piece cimport Piece

cdef long AS_PREFIX, BEGINNING, BELIEFS, COUNT, CUTS, FORKS, FREE, FREE_SIDES, GRAM, GRAM_AT_EDGE
cdef long GRAM_CUTS, GRAM_SPREAD, GRAM_SPREAD_ROW, GRAMS_ROW, IS_WORD, LETTERS, LONGEST, MORPH
cdef long OUTER_ROW, SHARES, SIDE_FORKS, SIDE_IS_WORD, TAUGHT, TYPES_ROW
cdef long USES_ROW, VARIETY, WORDS_ROW
cdef long _ROW, SPREAD, FREE_STEMS, INNER_STEMS, LESSON_WEIGHT

@cython.final
cdef class Tally:
    cdef Cursor row
    cdef Piece piece
    cdef long long longer[49]

    @cython.locals(length=long)
    cpdef void count_letters(self)
    cdef void _count_edges(self, long side)
    @cython.locals(spread=cython.longlong, before=cython.longlong)
    cdef void _count_grams(self, long length)
    cdef void change(self, Belief old, Belief new)
    @cython.locals(side=long, left=long, right=long)
    cdef void _change_place(self, Belief old, Belief new, long place)
    cdef void _change_use(self, Belief old, Belief new, long use)
