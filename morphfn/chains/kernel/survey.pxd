cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.arithmetic cimport Arithmetic
from morphfn.chains.kernel.belief cimport Belief
from morphfn.chains.kernel.counts cimport Cursor
from morphfn.chains.kernel.piece cimport Piece

@cython.final
cdef class Edge:
    cdef Arithmetic math
    cdef long side
    cdef long long count[layout.PLACES + 1]
    cdef long long is_word[layout.PLACES]
    cdef long long variety[layout.PLACES]
    cdef double entropy[layout.PLACES]
    cdef long long free[layout.PLACES]
    cdef long long forks[layout.PLACES]
    cdef long long cuts[layout.PLACES]

    cdef void gather(self, Cursor row, Piece piece, long long own, Belief belief)

@cython.final
cdef class Survey:
    cdef Arithmetic math
    cdef Cursor row
    cdef Piece piece
    cdef Belief belief
    cdef Edge left, right
    cdef long long gram_count[layout.PLACES][layout.LONGEST_GRAM + 1]
    cdef long long gram_spread[layout.PLACES][layout.LONGEST_GRAM][2]
    cdef long long gram_at_edge[layout.PLACES][layout.LONGEST_GRAM][2]
    cdef long long gram_cuts[layout.PLACES][layout.LONGEST_GRAM][2]
    cdef double mean_entropy[layout.LONGEST_GRAM]
    cdef long long own, words, letters, beliefs, lessons, free_sides
    cdef double word_length, cuts, letter_entropy, free_stems

    @cython.locals(length=long, side=long)
    cdef void gather(self)
    @cython.locals(pair=cython.p_longlong)
    cdef void _gather_gram(self, long start, long length)
    cdef void _gather_totals(self)
