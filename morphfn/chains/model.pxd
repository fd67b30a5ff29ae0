cimport cython
from libc cimport math

from morphfn.chains.counts cimport Counts
from morphfn.chains.reader cimport Reader

cdef long LONGEST

cdef Reader _reader()
cdef list _parts(str word, str belief, spelling)
@cython.locals(cut=long, start=long)
cdef tuple _cut_at(str word, list cuts)

@cython.final
cdef class Model:
    cdef Counts counts
    cdef object beliefs, affixes, weights, spelling

    cdef Reader _ready(self)
    cdef list _parts(self, str word)
    cpdef dict log_odds(self, str word, bint is_steady)
    @cython.locals(odds=double)
    cpdef tuple grade(self, str word)
