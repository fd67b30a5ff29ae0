cimport cython

from morphfn.chains.kernel cimport layout, stretches
from morphfn.chains.kernel.counts cimport Counts
from morphfn.chains.kernel.reader cimport Reader
from morphfn.chains.kernel.rivals cimport Rivals

@cython.locals(morphs=tuple, cost=double, cut=long, morph=long)
cpdef double cost_of(analysis, dict log_odds)

@cython.final
cdef class WordReader:
    cdef Counts counts
    cdef object tokens, beliefs, affixes, spelling, desk, ask

    cdef list _stretches(self, str word)
    @cython.locals(reader=Reader)
    cdef Reader _take_up(self, tuple stretch)
    @cython.locals(reader=Reader, added=list)
    cdef Reader _read(self, str word, tuple stretch, bint is_steady)
    cdef dict _odds_read(self, Reader reader, ends)
    cpdef dict log_odds(self, str word, bint is_steady)
    @cython.locals(rivals=Rivals)
    cpdef tuple contest(self, str word, bint is_steady, long best)
    @cython.locals(odds=double, reader=Reader)
    cpdef tuple grade(self, str word)
