cimport cython
from libc cimport math

from morphfn.chains.belief cimport Belief
from morphfn.chains.lexicon cimport Lexicon
from morphfn.chains.paths cimport Paths
from morphfn.chains.places cimport Places

cdef long SURROUNDINGS_AT, WIDTH, WORD_AT, AS_STEM, BEGINNING, IS_WORD, LONGEST, SHARES, _ROW
cdef double _ROUNDING, _NEGLIGIBLE

cdef double _less(double one, double other) noexcept

@cython.final
cdef class Surroundings:
    cdef Paths paths
    cdef Lexicon lexicon
    cdef Places places
    cdef double cut[49]
    cdef double whole

    @cython.locals(first=long, last=long, at=long)
    cdef void expect(self, Belief belief)
    @cython.locals(shares=long)
    cdef void _expect_morph(self, Belief belief, long first, long last)
    @cython.locals(is_word=long)
    cdef long _describe_ends(self, long start, long end, long role, double share, double uses)
    @cython.locals(place=long, stop=long, kind=long, size=double)
    cdef void _describe_inside(self, long first, long last, long role, double share, double uses)
