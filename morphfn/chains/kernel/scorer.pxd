from morphfn.chains cimport features as feature

cdef class Scorer:
    cdef double score(self, double* row) noexcept

cdef class WeightedSum(Scorer):
    cdef long count
    cdef int columns[feature.WIDTH]
    cdef double weights[feature.WIDTH]

    cdef double score(self, double* row) noexcept
