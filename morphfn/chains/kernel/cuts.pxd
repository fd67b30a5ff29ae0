cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.arithmetic cimport Arithmetic
from morphfn.chains.kernel.paths cimport Paths
from morphfn.chains.kernel.places cimport Places
from morphfn.chains.kernel.surroundings cimport Surroundings
from morphfn.chains.kernel.survey cimport Survey

cdef double _DOUBT, _HESITATION

@cython.final
cdef class Cuts:
    cdef Surroundings around
    cdef Paths paths
    cdef Places places
    cdef Survey survey
    cdef Arithmetic math
    cdef double usual
    cdef double by_letters[layout.PLACES]

    cdef void describe(self)
    @cython.locals(row=cython.p_double)
    cdef void _describe_corpus(self, double cuts)
    @cython.locals(row=cython.p_double)
    cdef void _describe_sides(self, long place)
    cdef bint _joins_words(self, long place)
    @cython.locals(row=cython.p_double)
    cdef void _describe_word(self)
    @cython.locals(row=cython.p_double, ending=cython.p_double, onward=cython.p_double)
    cdef void _describe_chains(self, long place)
    @cython.locals(row=cython.p_double)
    cdef void _describe_rates(self, long place)
    cdef double _rate_between(self, long place, long before, long after)
    cdef double rate(self, long long shares, long long cases)
