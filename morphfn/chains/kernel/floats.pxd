cdef extern from "<math.h>" nogil:
    """
    /* For ordinary numbers these give what the library's give, without a call. */
    typedef union { double value; long long bits; } morphfn_float;
    static CYTHON_INLINE int morphfn_ilogb(double value) {
        morphfn_float x = {value};
        int twos = (int)(x.bits >> 52);
        return twos > 0 && twos < 2047 ? twos - 1023 : ilogb(value);
    }
    static CYTHON_INLINE double morphfn_ldexp(double value, int twos) {
        morphfn_float power;
        if (twos < -1022 || twos > 1023) return ldexp(value, twos);
        power.bits = (long long)(twos + 1023) << 52;
        return value * power.value;
    }
    """
    double exp(double value)
    double floor(double value)
    int ilogb "morphfn_ilogb"(double value)
    double ldexp "morphfn_ldexp"(double value, int exponent)
    double log(double value)
