"""The evidence on a place in a word, by name. Each constant is a column of the kernel's rows.

A released feature keeps its name, its meaning and its column. A new one goes at the end, with a
line of the kernel that works it out if `width` reaches it. The build hands these numbers to C.
"""

from typing import Final

_names: list[str] = []


def _feature(name: str) -> int:
    _names.append(name)
    return len(_names) - 1


# What letters alone say.
BASELINE: Final = _feature("baseline")
ATTRACTION: Final = _feature("attraction")  # the mutual information of the letters on either side
# These are of the letters left of the place. SIDE columns on, each is mirrored for the right.
IS_WORD: Final = _feature("left_is_word")  # the side's length, if it is a word itself
SHARE: Final = _feature("left_share")  # of all words, those that have the side
# Of the words with all of the side but its nearest letter, those with that too.
ARRIVAL: Final = _feature("left_arrival")
# Of the words with the side, those that go on with the same two letters.
ONWARD: Final = _feature("left_onward")
VARIETY: Final = _feature("left_variety")  # how many different letters follow the side
# How often the rest of the word follows a whole word elsewhere.
REST_IS_FREE: Final = _feature("left_rest_is_free")
# The best such rate further on, where the side up to there is a word.
LATER_REST_IS_FREE: Final = _feature("left_later_rest_is_free")
# How often the rest follows a fork, over the same rate a letter earlier.
REST_FORKS: Final = _feature("left_rest_forks")
NEXT_LETTER: Final = _feature("left_next_letter")  # its chance after the nearest one, in any word
ENTROPY_2: Final = _feature("left_entropy_2")  # of the letter after the nearest two, in any word
ENTROPY_4: Final = _feature("left_entropy_4")
AT_EDGE_4: Final = _feature("left_at_edge_4")  # how often the nearest four are at a word's far edge
INSIDE: Final = _feature("left_inside")  # how often a short side is inside words, not at their edge
NEARNESS: Final = _feature("left_nearness")  # two over the side's length
IS_LETTER: Final = _feature("left_is_letter")
FORK_FOUND: Final = _feature("left_fork_found")  # how often the rest follows a fork, if this is one
# The log-chance that the rest follows no fork, if the side is none.
FORK_MISSING: Final = _feature("left_fork_missing")
ENTROPY_RISE: Final = _feature("left_entropy_rise")  # of the next letter, over the one before
AT_EDGE_1: Final = _feature("left_at_edge_1")
SIDE: Final = len(_names) - IS_WORD
_names += [name.replace("left", "right") for name in _names[IS_WORD:]]
PLACE_FEATURES: Final = tuple(_names)

# What the chains expect around the place, as means over all of them. Uses are logarithms.
LEFT_MORPH_USES: Final = _feature("left_morph_uses")  # of the morph that ends at the place
RIGHT_MORPH_USES: Final = _feature("right_morph_uses")
LEFT_MORPH_TAUGHT: Final = _feature("left_morph_taught")  # whether a supplied analysis has it
RIGHT_MORPH_TAUGHT: Final = _feature("right_morph_taught")
STEM_USES: Final = _feature("stem_uses")  # of a stem on either side
STEM_IS_WORD: Final = _feature("stem_is_word")
STEM_SHORTNESS: Final = _feature("stem_shortness")
AFFIX_SHORTNESS: Final = _feature("affix_shortness")
INSIDE_USES: Final = _feature("inside_uses")  # of the morph that spans the place
INSIDE_STEM: Final = _feature("inside_stem")  # its length, if it is a stem
INSIDE_AFFIX: Final = _feature("inside_affix")
STEM_HALVES: Final = _feature("stem_halves")  # the uses of the rarer half that a cut would make
AFFIX_HALVES: Final = _feature("affix_halves")

# The word as a whole.
WHOLE_WORD: Final = _feature("whole_word")  # the chance that it has no cut
OTHER_CUTS: Final = _feature("other_cuts")
WORD_LENGTH: Final = _feature("word_length")
LETTERS_IN_ALL: Final = _feature("letters_in_all")  # how many cuts the letters expect
CHAINS_IN_ALL: Final = _feature("chains_in_all")

CHAINS: Final = _feature("chains")  # the log-odds of the cut among all chains
LETTERS: Final = _feature("letters")  # its log-odds by letters alone
CHAINS_BEFORE: Final = _feature("chains_before")  # the chance of a cut one letter earlier
CHAINS_AFTER: Final = _feature("chains_after")
LETTERS_BEFORE: Final = _feature("letters_before")
LETTERS_AFTER: Final = _feature("letters_after")
PREFIX_PREFIX: Final = _feature("prefix_prefix")  # the chance of a cut between these roles
PREFIX_STEM: Final = _feature("prefix_stem")
STEM_SUFFIX: Final = _feature("stem_suffix")
SUFFIX_SUFFIX: Final = _feature("suffix_suffix")
COMPOUND: Final = _feature("compound")

# How often other words are cut after this beginning, before this ending, and between the same one
# or two letters on each side.
CUTS_AFTER_LEFT: Final = _feature("cuts_after_left")
CUTS_BEFORE_RIGHT: Final = _feature("cuts_before_right")
CUTS_BETWEEN_1_1: Final = _feature("cuts_between_1_1")
CUTS_BETWEEN_1_2: Final = _feature("cuts_between_1_2")
CUTS_BETWEEN_2_1: Final = _feature("cuts_between_2_1")
CUTS_BETWEEN_2_2: Final = _feature("cuts_between_2_2")

CORPUS_CUTS: Final = _feature("corpus_cuts")  # expected cuts in a word
CORPUS_COMPOUNDS: Final = _feature("corpus_compounds")
# Of the stems in cut words, those that are words themselves.
CORPUS_FREE_STEMS: Final = _feature("corpus_free_stems")
CORPUS_SCRIPT: Final = _feature("corpus_script")  # the entropy of a letter
CORPUS_SIZE: Final = _feature("corpus_size")
CORPUS_SIZE_SQUARED: Final = _feature("corpus_size_squared")

UNFOUNDED: Final = _feature("unfounded")  # how young the grammar is, if neither side is a word
SCRAP: Final = _feature("scrap")  # whether it takes two letters off one of two words that make this
DOUBLED: Final = _feature("doubled")  # whether it takes off half a doubled letter, leaving no word
GIVEN_AFFIX: Final = _feature("given_affix")  # how telling a side is that the user gave as an affix

# The set of default-2, which is frozen. Every judge has at least these worked out.
CUT_FEATURES: Final = tuple(_names)
FIRST_WIDTH: Final = len(CUT_FEATURES)

# What default-3 adds. After the first three, each is 0 at a place that the chains did not try.
TRIED: Final = _feature("tried")
HEARD: Final = _feature("heard")  # an unheard word is rarer than all that were heard
COMMONNESS: Final = _feature("commonness")  # by the word's share of the tokens
CHAINS_CHANCE: Final = _feature("chains_chance")
CHAINS_SURENESS: Final = _feature("chains_sureness")  # as `chains`, with far less doubt
BEHIND_BEST: Final = _feature("behind_best")  # the chance of the word's best cut, less this one's
AGAINST_BEST: Final = _feature("against_best")  # the log of their ratio
LETTERS_PEAK: Final = _feature("letters_peak")  # the letters' odds, over those of the next places
SAME_LETTERS: Final = _feature("same_letters")
# Again these are of the left side, and CLOSE_SIDE columns on each is mirrored for the right.
TIMES_CUT: Final = _feature("left_times_cut")  # how often the side is a morph or a run of them
BY_CHANCE: Final = _feature("left_by_chance")  # how many words its letters would begin by chance
SHORTER_IS_WORD: Final = _feature("left_shorter_is_word")  # without its nearest letter: run(n)+ing
LONGER_IS_WORD: Final = _feature("left_longer_is_word")  # with the next one: bake+d for bak+ed
CHAINS_FURTHER: Final = _feature("left_chains_further")  # the chance of a cut two letters away
NEXT_AFTER_2: Final = _feature("left_next_after_2")  # the next letter's chance, after two letters
NEXT_AFTER_4: Final = _feature("left_next_after_4")
AT_EDGE_2: Final = _feature("left_at_edge_2")
LIKE_AN_EDGE: Final = _feature("left_like_an_edge")  # the chance that a word stops at these letters
NEAREST_LETTER: Final = _feature("left_nearest_letter")  # how common it is, as vowels are
LETTER_CUTS: Final = _feature("left_letter_cuts")  # how often other words are cut beside it
COMMONEST_LETTER: Final = _feature("left_commonest_letter")
# The likeliest morph on the side, if the place is cut.
BEST_USES: Final = _feature("left_best_uses")
BEST_OTHER_USES: Final = _feature("left_best_other_uses")  # in other roles
BEST_RELIABILITY: Final = _feature("left_best_reliability")  # its uses, over its letters' count
BEST_BY_CHANCE: Final = _feature("left_best_by_chance")
BEST_SHORTNESS: Final = _feature("left_best_shortness")
BEST_IS_STEM: Final = _feature("left_best_is_stem")
BEST_IS_WORD: Final = _feature("left_best_is_word")
BEST_IS_OUTERMOST: Final = _feature("left_best_is_outermost")
CLOSE_SIDE: Final = len(_names) - TIMES_CUT
_names += [name.replace("left", "right") for name in _names[TIMES_CUT:]]

FEATURES: Final = tuple(_names)
WIDTH: Final = len(FEATURES)
# Those that are known before the chains are summed, and so may weigh the chains.
LETTER_FEATURES: Final = PLACE_FEATURES

# Gold has too few cases of these, so their weights are set and not fitted.
SET_WEIGHTS: Final = {"unfounded": -1.0, "scrap": -3.0, "doubled": -1.5, "given_affix": 0.6}
