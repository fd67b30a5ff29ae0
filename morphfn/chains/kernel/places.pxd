cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.arithmetic cimport Arithmetic
from morphfn.chains.kernel.scorer cimport Scorer
from morphfn.chains.kernel.survey cimport Edge, Survey

cdef double _NO_FREE_REST

@cython.final
cdef class Places:
    cdef Survey survey
    cdef Arithmetic math
    cdef Scorer scorer
    cdef long width
    cdef double features[layout.PLACES][feature.WIDTH]
    cdef double log_odds[layout.PLACES]

    @cython.locals(row=cython.p_double)
    cdef void weigh(self)
    @cython.locals(row=cython.p_double, side=long)
    cdef void _describe_edge(self, Edge edge, Edge rest)
    @cython.locals(row=cython.p_double, mirror=long)
    cdef void _describe_grams(self, long side, long place)
    cdef double _entropy(self, long side, long place, long length)
    cdef double _at_edge(self, long side, long place, long length)
