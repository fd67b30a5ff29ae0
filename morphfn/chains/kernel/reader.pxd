cimport cython

from morphfn.chains cimport features as feature
from morphfn.chains.kernel cimport floats, layout
from morphfn.chains.kernel.belief cimport Belief
from morphfn.chains.kernel.close_up cimport CloseUp
from morphfn.chains.kernel.counts cimport Counts, Cursor, Key
from morphfn.chains.kernel.cuts cimport Cuts
from morphfn.chains.kernel.lessons cimport Lessons
from morphfn.chains.kernel.lexicon cimport Lexicon
from morphfn.chains.kernel.paths cimport Paths
from morphfn.chains.kernel.piece cimport Piece
from morphfn.chains.kernel.places cimport Places
from morphfn.chains.kernel.scorer cimport Scorer
from morphfn.chains.kernel.surroundings cimport Surroundings
from morphfn.chains.kernel.survey cimport Survey

cdef double _GRAIN, _SUREST, _TRUST_FOR, _STEADINESS
cdef tuple _ROLES

@cython.final
cdef class Reader:
    cdef Cursor row
    cdef Piece piece
    cdef Belief old, new
    cdef Survey survey
    cdef Places places
    cdef Lexicon lexicon
    cdef Paths paths
    cdef Surroundings around
    cdef Cuts cuts
    cdef CloseUp close_up
    cdef readonly bint is_wide
    cdef Scorer scorer
    cdef Lessons lessons
    cdef double verdicts[layout.PLACES]
    cdef double log_odds[layout.PLACES]
    cdef Key cut_bits

    cdef void take_up(self, Counts counts, affixes, letters, str belief)
    @cython.locals(bit=Key)
    cdef void read(self, bint is_steady, double count, list added)
    @cython.locals(odds=double)
    cdef double _tempered(self, long place, bint is_steady)
    @cython.locals(flags=long)
    cdef long _flags(self, long place) noexcept
    cdef tuple roles(self, Key cuts, list guess)
    cdef bint has_changed(self)
    cdef str belief(self)
    cdef str overruled(self, Key cuts, list taught_roles)
    cdef list features(self, long place)
