cimport cython
from libc cimport math

from morphfn.chains.survey cimport Edge, Survey

cdef long LOG_UNIT, LONGEST
cdef long _ROW, SURROUNDINGS_AT, WIDTH, _SIDE_WIDTH
cdef double _NO_FREE_REST

@cython.final
cdef class Places:
    cdef Survey survey
    cdef double weights[40]
    cdef double features[85 * 49]
    cdef double log_odds[49]

    @cython.locals(weights=cython.p_double, features=cython.p_double)
    cdef void weigh(self)
    cdef void _describe_edge(self, Edge edge, Edge rest)
    cdef void _describe_grams(self, long side, long place)
    cdef double _entropy(self, long side, long place, long length)
    cdef double _at_edge(self, long side, long place, long length)
