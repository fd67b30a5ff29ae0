cimport cython
from libc cimport math

from morphfn.chains.paths cimport Paths
from morphfn.chains.places cimport Places
from morphfn.chains.surroundings cimport Surroundings
from morphfn.chains.survey cimport Survey

cdef long CHAINS_AT, CORPUS_AT, RATES_AT, WIDTH, WORD_AT, AS_STEM, LONGEST, SHARES, _ROW
cdef long SET_AT
cdef double _DOUBT, _HESITATION

@cython.final
cdef class Cuts:
    cdef Surroundings around
    cdef Paths paths
    cdef Places places
    cdef Survey survey
    cdef double weights[85]
    cdef double by_letters[49]
    cdef double log_odds[49]
    cdef double usual

    @cython.locals(weights=cython.p_double, features=cython.p_double)
    cdef void weigh(self)
    cdef void _describe_corpus(self)
    cdef void _describe_sides(self, long place)
    cdef bint _joins_words(self, long place)
    cdef void _describe_word(self)
    cdef void _describe_chains(self, long place)
    cdef void _describe_rates(self, long place)
    cdef double _rate(self, long long shares, long long cases)
