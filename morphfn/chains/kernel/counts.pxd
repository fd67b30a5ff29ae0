cimport cython

ctypedef unsigned long long Key

cdef long long _WIDTH, _STRIDE

@cython.final
cdef class Counts:
    cdef readonly Counts below
    cdef long long[::1] cells
    cdef object store
    cdef int[::1] slots
    cdef readonly long long used
    cdef long long last_slot

    @cython.locals(bits=cython.longlong, row=cython.longlong)
    cdef _make_slots(self, long long room)
    @cython.locals(slot=cython.longlong, row=cython.longlong)
    cdef long long _slot(self, Key key)
    cdef long long _append(self, Key key, long long slot)
    @cython.locals(row=cython.longlong, column=cython.longlong, at=cython.longlong)
    cdef _take(self, Counts other)

@cython.locals(counts=Counts)
cpdef Counts _restored(Counts below, cells)

@cython.final
cdef class Cursor:
    cdef Counts top, layer
    cdef long long at, fetched

    cpdef use(self, Counts counts)
    @cython.locals(row=cython.longlong)
    cpdef void seek(self, Key key)
    @cython.locals(at=cython.longlong)
    cdef void expect(self, Key key)
    @cython.locals(column=cython.longlong)
    cpdef void open(self, Key key)
    cpdef long long get(self, long long column)
    cpdef long long add(self, long long column, long long change)
