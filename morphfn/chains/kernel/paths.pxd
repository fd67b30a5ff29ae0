cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Key
from morphfn.chains.kernel.lexicon cimport Lexicon
from morphfn.chains.kernel.places cimport Places

cdef bint _IS_COMPILED
cdef double _HOPELESS, _OTHER_ROLE

@cython.final
cdef class Paths:
    cdef Lexicon lexicon
    cdef Places places
    cdef long stop_count
    cdef bint is_free
    cdef long stops[layout.PLACES]
    cdef double cut_weight[layout.PLACES]
    cdef double entering[layout.PLACES][layout.ROLES]
    cdef double ending[layout.PLACES][layout.ROLES]
    cdef double leaving[layout.PLACES][layout.ROLES]
    cdef double onward[layout.PLACES][layout.ROLES]
    cdef long best_before[layout.PLACES][layout.ROLES]
    cdef long best_roles[layout.PLACES]
    cdef double scale, trust, bonus

    @cython.locals(first=long, last=long)
    cdef void sum_all(self)
    cdef void sum_through(self, Key cuts, list roles)
    cdef void _stop(self, long place, double weight) noexcept
    @cython.locals(start=long, end=long, role=long, wanted=long)
    cdef void _stop_at(self, Key cuts, list roles)
    cdef void _sum(self, bint is_free)
    @cython.locals(first=long, entering=cython.p_double, ending=cython.p_double, chance=cython.p_double)
    cdef void _forward(self)
    @cython.locals(last=long, leaving=cython.p_double, onward=cython.p_double, chance=cython.p_double)
    cdef void _backward(self)
    @cython.locals(role=long, joins=long, before=cython.p_long, chance=cython.p_double)
    cdef long find_roles(self, Key cuts, list guess)
