cimport cython

from morphfn.chains.kernel cimport floats

cdef double _LOG_2, _ROOT_2, _LARGEST_POWER

@cython.final
cdef class Arithmetic:
    cdef bint is_exact

    @cython.locals(twos=int)
    cpdef double log(self, double value) noexcept
    @cython.locals(twos=int)
    cpdef double exp(self, double value) noexcept
