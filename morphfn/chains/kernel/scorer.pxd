cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout

cdef class Scorer:
    cdef double score(self, double* row) noexcept

cdef class WeightedSum(Scorer):
    cdef long count
    cdef int columns[feature.WIDTH]
    cdef double weights[feature.WIDTH]

    cdef double score(self, double* row) noexcept

cdef class Units(Scorer):
    cdef long count
    cdef int columns[feature.WIDTH + 3]
    cdef double weights[feature.WIDTH + 3][layout.UNITS]
    cdef double outputs[layout.UNITS]
    cdef double sums[layout.UNITS]

    @cython.locals(unit=long, term=long)
    cdef double score(self, double* row) noexcept
