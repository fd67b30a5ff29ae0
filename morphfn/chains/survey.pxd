cimport cython
from libc cimport math

from morphfn.chains.belief cimport Belief
from morphfn.chains.counts cimport Cursor
from morphfn.chains.piece cimport Piece

cdef long BEGINNING, BELIEFS, COUNT, CUTS, FORKS, FREE, FREE_SIDES, GRAM, GRAM_AT_EDGE, GRAM_CUTS
cdef long GRAM_SPREAD, GRAM_SPREAD_ROW, GRAMS_ROW, IS_WORD, LESSONS, LETTERS, LOG_UNIT, LONGEST
cdef long SHARES, SIDE_FORKS, SIDE_IS_WORD, USES_ROW, VARIETY, WORDS_ROW
cdef long _ROW, SPREAD, FREE_STEMS, INNER_STEMS

@cython.final
cdef class Edge:
    cdef long side
    cdef long long count[50]
    cdef long long is_word[49]
    cdef long long variety[49]
    cdef double entropy[49]
    cdef long long free[49]
    cdef long long forks[49]
    cdef long long cuts[49]

    cdef void gather(self, Cursor row, Piece piece, long long own, Belief belief)

@cython.final
cdef class Survey:
    cdef Cursor row
    cdef Piece piece
    cdef Belief belief
    cdef Edge left, right
    cdef long long gram_count[6 * 49]
    cdef long long gram_spread[12 * 49]
    cdef long long gram_at_edge[12 * 49]
    cdef long long gram_cuts[12 * 49]
    cdef double mean_entropy[5]
    cdef long long own, words, letters, beliefs, lessons, free_sides
    cdef double word_length, cuts, letter_entropy, free_stems

    @cython.locals(length=long, side=long)
    cdef void gather(self)
    cdef void _gather_gram(self, long at, long length)
    cdef void _gather_totals(self)
