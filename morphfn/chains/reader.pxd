cimport cython
from libc cimport math

from morphfn.chains.belief cimport Belief
from morphfn.chains.counts cimport Counts, Cursor
from morphfn.chains.cuts cimport Cuts
from morphfn.chains.lessons cimport Lessons
from morphfn.chains.lexicon cimport Lexicon
from morphfn.chains.paths cimport Paths
from morphfn.chains.piece cimport Piece
from morphfn.chains.places cimport Places
from morphfn.chains.surroundings cimport Surroundings
from morphfn.chains.survey cimport Survey
from morphfn.chains.tally cimport Tally

cdef long WIDTH, LONGEST, SIDE_FORKS, SIDE_IS_WORD, WAS_CUT
cdef double _GRAIN, _SUREST, _TRUST_FOR, _STEADINESS

@cython.final
cdef class Reader:
    cdef Cursor row
    cdef Piece piece
    cdef Belief old, new
    cdef Tally tally
    cdef Survey survey
    cdef Places places
    cdef Lexicon lexicon
    cdef Paths paths
    cdef Surroundings around
    cdef Cuts cuts
    cdef Lessons lessons
    cdef object weights
    cdef double log_odds[49]

    cdef void use(self, Counts counts, weights, affixes)
    cdef void take_up(self, letters, str belief)
    cdef void read(self, bint is_steady)
    cdef list own_cuts(self)
    cdef bint has_changed(self)
    cdef str belief(self)
    cdef str overruled(self, list cuts, list taught_roles)
    cdef void recount(self, letters, str old, str new)
    cdef list features(self, long place)
