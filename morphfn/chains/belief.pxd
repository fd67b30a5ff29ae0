cimport cython

cdef long LONGEST, SHARES, _ZERO, _ROW, _MOST_USES, _MOST_STEMS

@cython.final
cdef class Belief:
    cdef bint is_held, is_taught
    cdef long flags[49]
    cdef long cuts[49]
    cdef long use_count, inner_stems, free_stems
    cdef int uses[2 * 24 * 48]
    cdef short shares[3 * 49 * 49]
    cdef str lesson

    cdef void clear(self, long size)
    cdef void forget_uses(self)
    cdef void expect(self, long start, long end, long role, long shares)
    cdef void expect_inner_stem(self, long shares, long is_word)
    @cython.locals(at=long, flags=long, cut=long, start=long, end=long, amount=long, data=cython.p_const_uchar, encoded=bytes, length=long)
    cdef void read(self, str text, long size)
    @cython.locals(written=bytearray, at=long, use=long)
    cdef str text(self, long size)
