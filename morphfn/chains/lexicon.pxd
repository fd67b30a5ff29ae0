cimport cython

from morphfn.chains.survey cimport Survey

cdef long AS_PREFIX, AS_STEM, AS_SUFFIX, COUNT, LONGEST, MORPH, OUTER_ROW, SHARES, TAUGHT
cdef long TYPES_ROW, USES_ROW
cdef long _ROW, LESSON_WEIGHT
cdef double _AFFIX_STRENGTH, _AFFIX_DISCOUNT, _STEM_STRENGTH, _STEM_DISCOUNT, _AFFIX_GOES_ON
cdef double _STEM_GOES_ON, _ONE_LETTER_STEM, _DENSE_SCRIPT, _RAREST_LETTER, _MOVE_STRENGTH
cdef double _FEW_USES, _SHARE_OF_USES

@cython.final
cdef class Lexicon:
    cdef Survey survey
    cdef object supplied
    cdef bint has_supplied
    cdef double chance[3 * 49 * 49]
    cdef double uses[3 * 49 * 49]
    cdef double taught[49 * 49]
    cdef double total[3]
    cdef double per_use[3]
    cdef double per_new[3]
    cdef double first_letter[49]
    cdef double as_stem[49]
    cdef double as_affix[49]
    cdef double start_prefix, prefix_prefix, prefix_stem, compound
    cdef double stem_end, suffix_end, stem_suffix, suffix_suffix

    cdef void prepare(self)
    cdef void _prepare_moves(self)
    cdef double _share(self, double part, double whole, double usual)
    cdef void look_up(self, long start, long end)
    @cython.locals(uses=double, discount=double, count=cython.longlong, taught=cython.longlong)
    cdef void _add_uses(self, long start, long end)
    @cython.locals(role=long, found=long)
    cdef long taught_role(self)
    cdef double given_affix(self, long place)
    cdef bint _is_supplied(self, long start, long end, long role)
