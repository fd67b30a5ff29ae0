cdef extern from "<math.h>" nogil:
    double exp(double value)
    double floor(double value)
    int ilogb(double value)
    double ldexp(double value, int exponent)
    double log(double value)
