cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.arithmetic cimport Arithmetic
from morphfn.chains.kernel.belief cimport Belief
from morphfn.chains.kernel.lexicon cimport Lexicon
from morphfn.chains.kernel.paths cimport Paths
from morphfn.chains.kernel.places cimport Places

cdef double _ROUNDING, _NEGLIGIBLE

cdef double _less(double one, double other) noexcept

@cython.final
cdef class Surroundings:
    cdef Paths paths
    cdef Lexicon lexicon
    cdef Places places
    cdef Arithmetic math
    cdef double cut[layout.PLACES]
    cdef double whole

    @cython.locals(first=long, last=long, column=long, row=cython.p_double)
    cdef void expect(self, Belief belief)
    @cython.locals(role=long, shares=long)
    cdef void _expect_morph(self, Belief belief, long first, long last)
    @cython.locals(is_word=long, row=cython.p_double)
    cdef long _describe_ends(self, long start, long end, long role, double share, double uses)
    @cython.locals(place=long, stop=long, column=long, is_stem=bint, size=double, row=cython.p_double, left=cython.p_double, right=cython.p_double)
    cdef void _describe_inside(self, long first, long last, long role, double share, double uses)
