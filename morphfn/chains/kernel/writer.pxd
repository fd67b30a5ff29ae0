cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport layout, stretches
from morphfn.chains.kernel.belief cimport Belief
from morphfn.chains.kernel.counts cimport Counts, Cursor, Key
from morphfn.chains.kernel.cues cimport Cues
from morphfn.chains.kernel.piece cimport Piece
from morphfn.chains.kernel.tally cimport Tally

@cython.final
cdef class Writer:
    cdef readonly Cursor row
    cdef readonly Piece piece
    cdef Belief old, new
    cdef Tally tally
    cdef Cues cues

    cdef void count(self, letters, long sign)
    cdef void recount(self, letters, str old, str new)
    @cython.locals(cue=long, column=long, place=long, width=long, cuts=Key, bit=Key)
    cdef void _count_lesson(self, str lesson, long sign)

cpdef Writer this_writer()
