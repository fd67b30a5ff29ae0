cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Cursor, Key
from morphfn.chains.kernel.cues cimport Cues
from morphfn.chains.kernel.piece cimport Piece
from morphfn.chains.kernel.places cimport Places

cdef long _PASSES
cdef double _READINESS

@cython.final
cdef class Lessons:
    cdef Places places
    cdef Cursor row
    cdef Piece piece
    cdef Cues cues
    cdef long width
    cdef double freedom[feature.WIDTH]
    cdef double usual[feature.WIDTH]
    cdef double weights[feature.WIDTH]
    cdef double correction[layout.PLACES]
    cdef double lack[layout.PLACES]

    @cython.locals(value=double)
    cdef double _value(self, long place, long column) noexcept
    @cython.locals(cue=long, cuts=Key, bit=Key)
    cdef Key correct(self, double* verdicts)
    cdef str fit(self, double* verdicts, Key wanted)
    @cython.locals(cue=long)
    cdef void _fit_place(self, long place, Key cuts, double log_odds, double wanted)
