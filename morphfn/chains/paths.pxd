cimport cython
from libc cimport math

from morphfn.chains.lexicon cimport Lexicon
from morphfn.chains.places cimport Places

cdef long AS_PREFIX, AS_STEM, AS_SUFFIX, LONGEST
cdef bint _IS_COMPILED
cdef long _ROW, MORPH
cdef double _TRUST, _BONUS, _HOPELESS, _OTHER_ROLE

@cython.final
cdef class Paths:
    cdef Lexicon lexicon
    cdef Places places
    cdef long stop_count
    cdef bint is_free
    cdef long stops[49]
    cdef double cut_weight[49]
    cdef double entering[3 * 49]
    cdef double ending[3 * 49]
    cdef double leaving[3 * 49]
    cdef double onward[3 * 49]
    cdef long best_before[3 * 49]
    cdef double scale

    @cython.locals(first=long, last=long)
    cdef void sum_all(self)
    cdef void sum_through(self, list cuts, list roles)
    @cython.locals(morph=long, role=long, wanted=long)
    cdef void _look_up_between_stops(self, list roles)
    @cython.locals(place=long)
    cdef void _stop_at(self, list cuts)
    cdef void _sum(self, bint is_free)
    @cython.locals(first=long)
    cdef void _forward(self)
    @cython.locals(last=long)
    cdef void _backward(self)
    @cython.locals(role=long)
    cdef list best_roles(self, list cuts, list guess)
