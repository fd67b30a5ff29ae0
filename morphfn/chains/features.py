"""The names of what the model weighs, in the order of a recipe's weights."""

from typing import Final

# Each is taken for the letters left of a place, and mirrored for those right of it.
_OF_A_SIDE: Final = (
    "is_word",  # the side's length, if it is a word itself
    "share",  # of all words, those that have the side
    "arrival",  # of the words with all of the side but its nearest letter, those with that too
    "onward",  # of the words with the side, those that go on with the same two letters
    "variety",  # how many different letters follow the side
    "rest_is_free",  # how often the rest of the word follows a whole word elsewhere
    "later_rest_is_free",  # the best such rate further on, where the side up to there is a word
    "rest_forks",  # how often the rest follows a fork, over the same rate a letter earlier
    "next_letter",  # the chance of the next letter after the nearest one, in any word
    "entropy_2",  # of the letter after the nearest two, in any word
    "entropy_4",
    "at_edge_4",  # how often the nearest four stand at the far edge of a word
    "inside",  # how often a short side occurs inside words, against at their edge
    "nearness",  # one over the side's length
    "is_letter",
    "fork_found",  # how often the rest follows a fork, if the side is one
    "fork_missing",  # the log-chance that the rest follows no fork, if the side is none
    "entropy_rise",  # of the letter after the side, over that of the letter before
    "at_edge_1",  # how often the nearest letter stands at the far edge of a word
)
PLACE_FEATURES: Final = (
    "baseline",
    "attraction",  # the mutual information of the letters on either side
    *(f"left_{name}" for name in _OF_A_SIDE),
    *(f"right_{name}" for name in _OF_A_SIDE),
)
# These are expected values over all chains, and uses are logarithms.
_SURROUNDINGS: Final = (
    "left_morph_uses",  # of the morph that ends at the place
    "right_morph_uses",
    "left_morph_taught",  # whether a supplied analysis has it
    "right_morph_taught",
    "stem_uses",  # of a stem on either side
    "stem_is_word",
    "stem_shortness",
    "affix_shortness",
    "inside_uses",  # of the morph that spans the place
    "inside_stem",  # its length, if it is a stem
    "inside_affix",
    "stem_halves",  # the uses of the rarer half that a cut would make of it
    "affix_halves",
)
_WORD: Final = ("whole_word", "other_cuts", "word_length", "letters_in_all", "chains_in_all")
_CHAINS: Final = (
    "chains",  # the log-odds of the cut among all chains
    "letters",  # the weighted sum of the PLACE_FEATURES
    "chains_before",  # the chance of a cut one letter earlier
    "chains_after",
    "letters_before",
    "letters_after",
    "prefix_prefix",  # the chance of a cut between morphs with these roles
    "prefix_stem",
    "stem_suffix",
    "suffix_suffix",
    "compound",
)
# How often other words are cut after this beginning, before this ending, and between the same one
# or two letters on each side.
_RATES: Final = (
    "cuts_after_left",
    "cuts_before_right",
    *(f"cuts_between_{left}_{right}" for left in "12" for right in "12"),
)
_CORPUS: Final = (
    "corpus_cuts",  # expected cuts in a word
    "corpus_compounds",
    "corpus_free_stems",  # of the stems in cut words, those that are words themselves
    "corpus_script",  # the entropy of a letter
    "corpus_size",
    "corpus_size_squared",
)
# Gold has too few cases of these, so their weights are set and not fitted.
SET_WEIGHTS: Final = {
    "unfounded": -1.0,  # how young the grammar is, if neither side is a word
    "scrap": -3.0,  # whether the cut takes two letters off one of two words that make this one
    "doubled": -1.5,  # whether it takes off half of a doubled letter, and leaves no word
    "given_affix": 0.6,  # how telling a side is that the user gave as an affix
}
FEATURES: Final = (
    *PLACE_FEATURES,
    *_SURROUNDINGS,
    *_WORD,
    *_CHAINS,
    *_RATES,
    *_CORPUS,
    *SET_WEIGHTS,
)

# Where each group starts in a place's row of features.
SURROUNDINGS_AT: Final = len(PLACE_FEATURES)
WORD_AT: Final = SURROUNDINGS_AT + len(_SURROUNDINGS)
CHAINS_AT: Final = WORD_AT + len(_WORD)
RATES_AT: Final = CHAINS_AT + len(_CHAINS)
CORPUS_AT: Final = RATES_AT + len(_RATES)
SET_AT: Final = CORPUS_AT + len(_CORPUS)
WIDTH: Final = len(FEATURES)

# With nothing fitted, letters say nothing and the chains' own odds stand.
NO_PLACE_WEIGHTS: Final = (0.0,) * len(PLACE_FEATURES)
NO_CUT_WEIGHTS: Final = tuple([SET_WEIGHTS.get(name, float(name == "chains")) for name in FEATURES])
