cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.arithmetic cimport Arithmetic
from morphfn.chains.kernel.cuts cimport Cuts
from morphfn.chains.kernel.lexicon cimport Lexicon
from morphfn.chains.kernel.paths cimport Paths
from morphfn.chains.kernel.places cimport Places
from morphfn.chains.kernel.surroundings cimport Surroundings
from morphfn.chains.kernel.survey cimport Edge, Survey

cdef double _COMMON, _SHORTEST_TEXT, _BACKING_OFF, _NO_CHANCE

@cython.final
cdef class CloseUp:
    cdef Cuts cuts
    cdef Surroundings around
    cdef Paths paths
    cdef Places places
    cdef Lexicon lexicon
    cdef Survey survey
    cdef Arithmetic math

    @cython.locals(row=cython.p_double, best=double, column=long, place=long, side=long)
    cdef void describe(self, bint is_heard, long long repeats)
    @cython.locals(row=cython.p_double)
    cdef void _describe_chains(self, long place, double best)
    @cython.locals(row=cython.p_double, side=long, start=long, end=long, letter=long)
    cdef void _describe_side(self, Edge edge, long place)
    cdef double _by_chance(self, long start, long end)
    @cython.locals(row=cython.p_double, mirror=long, length=long, start=long, longer=cython.p_longlong)
    cdef void _describe_grams(self, long side, long place)
    @cython.locals(other=long, role=long, best_start=long, best_end=long, best_role=long, start=long, end=long)
    cdef void _describe_best(self, long side, long stop)
    @cython.locals(row=cython.p_double, uses=cython.p_double, mirror=long, is_outermost=bint)
    cdef void _describe_morph(self, long side, long start, long end, long role)
