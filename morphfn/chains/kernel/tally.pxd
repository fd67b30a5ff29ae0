cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.belief cimport Belief
from morphfn.chains.kernel.counts cimport Cursor
from morphfn.chains.kernel.piece cimport Piece

@cython.final
cdef class Tally:
    cdef Cursor row
    cdef Piece piece
    cdef long long longer[layout.PLACES]

    @cython.locals(length=long)
    cdef void count_letters(self, long sign)
    cdef long long _step(self, long column, long sign)
    cdef void _count_edges(self, long side, long sign)
    @cython.locals(spread=cython.longlong, before=cython.longlong)
    cdef void _count_grams(self, long length, long sign)
    cdef void change(self, Belief old, Belief new)
    @cython.locals(side=long, left=long, right=long)
    cdef void _change_place(self, Belief old, Belief new, long place)
    cdef void _change_use(self, Belief old, Belief new, long use)
