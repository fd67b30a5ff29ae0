cimport cython

from morphfn.chains.kernel cimport layout

cdef long _ZERO, _HIGHEST_LEVEL, _MOST_STEMS

@cython.final
cdef class Belief:
    cdef bint is_held, is_taught
    cdef long flags[layout.PLACES]
    cdef long cuts[layout.PLACES]
    cdef long use_count, inner_stems, free_stems, level
    cdef int uses[layout.MOST_USES]
    cdef short shares[3 * layout.PLACES * layout.PLACES]
    cdef str lesson

    cdef void clear(self, long size)
    cdef void note_count(self, double count)
    @cython.locals(steps=cython.longlong)
    cdef long long repeats(self) noexcept
    cdef void forget_uses(self)
    cdef void expect(self, long start, long end, long role, long shares)
    cdef void expect_inner_stem(self, long shares, long is_word)
    @cython.locals(at=long, flags=long, cut=long, start=long, end=long, amount=long, data=cython.p_const_uchar, encoded=bytes, length=long)
    cdef void read(self, str text, long size)
    @cython.locals(written=bytearray, at=long, use=long)
    cdef str text(self, long size)
