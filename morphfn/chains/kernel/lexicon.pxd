cimport cython

from morphfn.chains.kernel cimport layout
from morphfn.chains.kernel.counts cimport Cursor
from morphfn.chains.kernel.survey cimport Survey

cdef double _AFFIX_STRENGTH, _AFFIX_DISCOUNT, _STEM_STRENGTH, _STEM_DISCOUNT, _AFFIX_GOES_ON
cdef double _STEM_GOES_ON, _ONE_LETTER_STEM, _DENSE_SCRIPT, _RAREST_LETTER, _MOVE_STRENGTH
cdef double _FEW_USES, _SHARE_OF_USES

@cython.final
cdef class Lexicon:
    cdef Survey survey
    cdef object supplied
    cdef bint has_supplied
    cdef double chance[layout.PLACES][layout.PLACES][layout.ROLES]
    cdef double uses[layout.PLACES][layout.PLACES][layout.ROLES]
    cdef double taught[layout.PLACES][layout.PLACES]
    cdef double total[layout.ROLES]
    cdef double per_use[layout.ROLES]
    cdef double per_new[layout.ROLES]
    cdef double first_letter[layout.PLACES]
    cdef double as_stem[layout.PLACES]
    cdef double as_affix[layout.PLACES]
    cdef double start_prefix, prefix_prefix, prefix_stem, compound
    cdef double stem_end, suffix_end, stem_suffix, suffix_suffix

    cdef void prepare(self)
    cdef void _prepare_moves(self)
    cdef double _share(self, double part, double whole, double usual)
    @cython.locals(chance=cython.p_double, uses=cython.p_double)
    cdef void look_up(self, long start, long end)
    @cython.locals(uses=double, discount=double, count=cython.longlong, taught=cython.longlong, use=long, role=long)
    cdef void _add_uses(self, Cursor row, long start, long end)
    @cython.locals(role=long, found=long)
    cdef long taught_role(self, long start, long end)
    cdef double given_affix(self, long place)
    cdef bint _is_supplied(self, long start, long end, long role)
