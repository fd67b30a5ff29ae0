cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Key

cpdef list of(str word, str belief, spelling)
cpdef bint is_one_piece(str word, list found)
@cython.locals(start=long, end=long, place=long)
cpdef tuple cut_by_bits(str word, ends, Key cuts)
