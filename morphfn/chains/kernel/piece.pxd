cimport cython
from libc cimport math

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Cursor, Key

cdef bint _IS_COMPILED
cdef long _GAINS_AT_HAND
cdef Key _MULTIPLIER, _SEED, _MASK

@cython.final
cdef class Piece:
    cdef object letters
    cdef long size
    cdef Key codes[layout.PLACES]
    cdef Key keys[layout.PLACES][layout.PLACES]
    cdef long gains[1024]

    @cython.locals(key=Key, text=str, place=long, start=long, end=long, size=long)
    cdef spell(self, letters)
    @cython.locals(length=long, start=long)
    cdef void fetch_rows(self, Cursor row)
    cdef Key key(self, Key kind, long start, long end) noexcept
    cdef Key edge_key(self, long side, long length) noexcept
    cdef long gain(self, long long count) noexcept
    cdef long _gain(self, long long count) noexcept
