cimport cython
from libc cimport math

from morphfn.chains.counts cimport Cursor, Key
from morphfn.chains.cuts cimport Cuts
from morphfn.chains.piece cimport Piece
from morphfn.chains.places cimport Places

cdef long BEGINNING, CUE, ENDING, LESSON_ROWS, LESSON_UNIT, LESSONS, LONGEST, WORDS_ROW
cdef long _ROW, WIDTH, _MOST_CUES, _PASSES
cdef double _CUE_FREEDOM

@cython.final
cdef class Lessons:
    cdef Cuts cuts
    cdef Places places
    cdef Cursor row
    cdef Piece piece
    cdef double freedom[85]
    cdef double weights[85]
    cdef Key cue_keys[24]
    cdef long cue_columns[24]
    cdef double correction[49]
    cdef double lack[49]

    @cython.locals(left=long, right=long)
    cdef long _find_cues(self, long place)
    @cython.locals(cue=long, cues=cython.longlong)
    cdef void correct(self)
    cdef str fit(self, list wanted)
    cdef void _fit_place(self, long place, double wanted)
    @cython.locals(cue=long)
    cdef void count(self, str lesson, long sign)
