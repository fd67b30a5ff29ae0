cimport cython
from libc cimport math

from morphfn.chains.counts cimport Cursor, Key
from morphfn.chains.cuts cimport Cuts
from morphfn.chains.piece cimport Piece
from morphfn.chains.places cimport Places

cdef long BEGINNING, CUE, ENDING, LESSON_ROWS, LESSON_UNIT, LESSONS, LONGEST, WORDS_ROW
cdef long _ROW, WIDTH, _MOST_CUES, _PASSES, _AS_LEFT_MORPH, _AS_RIGHT_MORPH
cdef double _MORPH_FREEDOM, _EDGE_FREEDOM, _SHORT_FREEDOM, _LONG_FREEDOM

@cython.final
cdef class Lessons:
    cdef Cuts cuts
    cdef Places places
    cdef Cursor row
    cdef Piece piece
    cdef double freedom[85]
    cdef double usual[85]
    cdef double weights[85]
    cdef Key cue_keys[24]
    cdef long cue_columns[24]
    cdef double cue_freedom[24]
    cdef long is_cut[49]
    cdef double correction[49]
    cdef double lack[49]

    cdef double _value(self, long place, long feature) noexcept
    cdef void _note_cue(self, long cue, Key key, long column, double freedom) noexcept
    @cython.locals(left=long, right=long, start=long, end=long)
    cdef long _find_cues(self, long place)
    @cython.locals(cue=long)
    cdef void correct(self)
    cdef str fit(self, list wanted)
    @cython.locals(cue=long)
    cdef void _fit_place(self, long place, double wanted)
    @cython.locals(cue=long)
    cdef void count(self, str lesson, long sign)
