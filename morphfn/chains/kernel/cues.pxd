cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Key
from morphfn.chains.kernel.piece cimport Piece

cdef long _AS_LEFT_MORPH, _AS_RIGHT_MORPH
cdef double _MORPH_FREEDOM, _EDGE_FREEDOM, _SHORT_FREEDOM, _LONG_FREEDOM

@cython.final
cdef class Cues:
    cdef Piece piece
    cdef Key keys[24]
    cdef long columns[24]
    cdef double freedom[24]

    @cython.locals(left=long, right=long, start=long, end=long, edges=long)
    cdef long find(self, long place, Key cuts)
    cdef void _note(self, long cue, Key key, long column, double freedom) noexcept
