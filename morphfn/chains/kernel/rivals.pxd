cimport cython

from morphfn.chains.kernel cimport layout, stretches
from morphfn.chains.kernel.counts cimport Key
from morphfn.chains.kernel.reader cimport Reader

cdef object _new_hypothesis, _set_morphs, _set_roles, _set_log_probability

cdef bint _comes_first(Key one, Key other) noexcept

@cython.final
cdef class Rivals:
    cdef long waiting, count
    cdef long ranked[layout.PLACES]
    cdef double price[layout.PLACES]
    cdef double costs[layout.MOST_BEST + 2]
    cdef Key ranks[layout.MOST_BEST + 2]
    cdef Key places[layout.MOST_BEST + 2]
    cdef long last[layout.MOST_BEST + 2]
    cdef Key changes[layout.MOST_BEST + 3 * layout.PLACES]

    @cython.locals(bit=Key, dropped=Key, kept=Key, cuts=Key, place=long, rank=long)
    cdef tuple hypotheses(self, Reader reader, str word, ends, long best)
    cdef void _rank(self, Reader reader) noexcept
    @cython.locals(bit=Key, ranks=Key, places=Key)
    cdef void _list_cheapest(self, long inner, long best) noexcept
    cdef void _wait(self, double cost, Key ranks, Key places, long last) noexcept
    cdef long _cheapest(self) noexcept
    cdef void _list(self, Key change) noexcept
