"""The factors of a path's weight, for one word: its cuts, its morphs and the moves between them."""

from itertools import pairwise
from math import exp, fsum, log, pow
from typing import Any, Final, NamedTuple

from morphfn.errors import RecipeError
from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.tries import first_letter_entropy
from morphfn.grammar.keys import SUPPLIED_AFFIXES
from morphfn.lattice.cut_features import cut_features
from morphfn.lattice.roles import MORPHS_AS, MOVE_COUNTS
from morphfn.lattice.spelling_model import letter_factors
from morphfn.lattice.supplied_affixes import WithSupplied, longest_within
from morphfn.lattice.weights import LatticeWeights
from morphfn.parts.view import View
from morphfn.spelling import offsets
from morphfn.values import LINK, PREFIX, STEM, SUFFIX, Analysis

# The moves of `(prefix* stem+ suffix*)`, plus a stem after a suffix, as in a compound.
MOVES: Final = {
    LINK: (PREFIX, STEM),
    PREFIX: (PREFIX, STEM),
    STEM: (STEM, SUFFIX, LINK),
    SUFFIX: (STEM, SUFFIX, LINK),
}
_ALL_MOVES: Final = [(before, after) for before, afters in MOVES.items() for after in afters]
_NONE_YET: Final = (0,) * len(_ALL_MOVES)

_LARGEST_LOG_ODDS: Final = 10.0
# The share of a word's places that evidence is expected to favour.
_USUAL_SHARE: Final = 0.25
# The entropy of a word's first letter, in nats, that alphabets stay under.
_ALPHABET_ENTROPY: Final = 3.3
# Where a sign says more, a cut between two is likelier than tables fitted on alphabets expect.
_DENSE_BONUS: Final = 1.0
# No stem is in more words than these few, and this share of all: past that it is an affix.
_FEW_WORDS: Final = 5


class Moves(NamedTuple):
    """A number for each move from one role to the next, in the order of `MOVES`."""

    start_prefix: float
    start_stem: float
    prefix_prefix: float
    prefix_stem: float
    stem_stem: float
    stem_suffix: float
    stem_end: float
    suffix_stem: float
    suffix_suffix: float
    suffix_end: float


def _density(view: View) -> float:
    """Return how many letters of an alphabet one sign of this script is worth."""
    return pow(max(1.0, first_letter_entropy(view) / _ALPHABET_ENTROPY), 1.25)


def _as_rivals(evidence: list[float], rivalry: float, bonus: float) -> list[float]:
    """Turn a word's log-odds into log-weights, lowered if the evidence favours many cuts.

    How much evidence there is overall says more about the language and the corpus than about a
    cut, so it is the contrast within the word that counts. The word's two edges weigh nothing.
    """
    limit = _LARGEST_LOG_ODDS
    if evidence and not -limit < min(evidence) <= max(evidence) < limit:
        evidence = [min(limit, max(-limit, z)) for z in evidence]
    share = (fsum([1 / (1 + exp(-z)) for z in evidence]) + _USUAL_SHARE) / (len(evidence) + 1)
    shift = bonus - rivalry * log(share / (1 - share) * (1 - _USUAL_SHARE) / _USUAL_SHARE)
    # The cap keeps the product of a long word's cuts within a float.
    shift = min(shift, limit + 5 - max(evidence, default=0))
    return [0.0, *[z + shift for z in evidence], 0.0]


class Factors:
    """What the grammar says about one word's possible cuts, morphs and moves.

    Places are counted in letters. A morph's probability is a Pitman-Yor estimate:
    `(count - discount + fresh * spelling) / mass`, with the three constants in `priors`.
    """

    def __init__(self, view: View, word: str, bonus: float = 0.0) -> None:
        weights: LatticeWeights | None = view.weights
        if weights is None:
            raise RecipeError("the lattice needs weights; take those of the recipe 'default-1'")
        self.word = word
        self.letters = letters = view.letters(word)
        self.ends = offsets(letters)
        evidence = weights.cut_log_odds(cut_features(view, word, self.ends))
        density = _density(view)
        bonus += weights.cut_bonus + _DENSE_BONUS * log(density)
        self.cut_log_weights = _as_rivals(evidence, weights.cut_rivalry, bonus)
        self.shortest_stem = round(weights.shortest_stem / density) or 1
        self.longest_affix = round(weights.longest_affix / density) or 1

        self.counts: dict[str, Any] = {
            PREFIX: table(view, MORPHS_AS[PREFIX]),
            STEM: table(view, MORPHS_AS[STEM]),
            SUFFIX: table(view, MORPHS_AS[SUFFIX]),
        }
        made = Moves(*map(table(view, MOVE_COUNTS).get, _ALL_MOVES, _NONE_YET))
        prefixes = made.prefix_prefix + made.prefix_stem
        stems = made.stem_stem + made.stem_suffix + made.stem_end
        suffixes = made.suffix_stem + made.suffix_suffix + made.suffix_end
        each = weights.move_strength
        after_link = made.start_prefix + made.start_stem + 2 * each
        after_prefix, after_stem, after_suffix = (
            prefixes + 2 * each,
            stems + 3 * each,
            suffixes + 3 * each,
        )
        self._leaving = (after_link, after_prefix, after_stem, after_suffix)
        self.moves = Moves(
            (made.start_prefix + each) / after_link,
            (made.start_stem + each) / after_link,
            (made.prefix_prefix + each) / after_prefix,
            (made.prefix_stem + each) / after_prefix,
            (made.stem_stem + each) / after_stem,
            (made.stem_suffix + each) / after_stem,
            (made.stem_end + each) / after_stem,
            (made.suffix_stem + each) / after_suffix,
            (made.suffix_suffix + each) / after_suffix,
            (made.suffix_end + each) / after_suffix,
        )
        self.most_as_stem = _FEW_WORDS + weights.stem_share * stems
        counts, strength, discount = self.counts, weights.affix_strength, weights.affix_discount
        self.priors = {
            PREFIX: (discount, strength + discount * len(counts[PREFIX]), strength + prefixes),
            SUFFIX: (discount, strength + discount * len(counts[SUFFIX]), strength + suffixes),
        }
        strength, discount = weights.stem_strength, weights.stem_discount
        self.priors[STEM] = (discount, strength + discount * len(counts[STEM]), strength + stems)

        if supplied := table(view, SUPPLIED_AFFIXES):
            self.longest_affix = max(self.longest_affix, longest_within(word, supplied))
            for role, uses in ((PREFIX, prefixes), (SUFFIX, suffixes)):
                self.counts[role] = WithSupplied(self.counts[role], supplied, role, uses)

        self.spellings = letter_factors(view, letters)

    def log_weight(self, analysis: Analysis) -> float:
        """Weigh any analysis of the word, even one outside the lattice's moves and limits."""
        place_of = {end: place for place, end in enumerate(self.ends)}
        places = [0, *[place_of[cut] for cut in analysis.cuts], len(self.letters)]
        moves = dict(zip(_ALL_MOVES, self.moves, strict=True))
        leaving, terms = dict(zip(MOVES, self._leaving, strict=True)), []
        for move, place in zip(pairwise((LINK, *analysis.roles, LINK)), places, strict=True):
            if move != (LINK, LINK):
                terms.append(log(moves.get(move, 1 / leaving[move[0]])))
            if LINK not in move:
                terms.append(self.cut_log_weights[place])
        for (start, end), role in zip(pairwise(places), analysis.roles, strict=True):
            if role != LINK:
                terms.append(self._log_morph(start, end, role))
        return fsum(terms)

    def _log_morph(self, start: int, end: int, role: str) -> float:
        in_affix, opens, follows, closes = zip(*self.spellings[start:end], strict=True)
        factors = (opens[0], *follows[1:], closes[-1]) if role == STEM else in_affix
        discount, fresh, mass = self.priors[role]
        log_new = fsum(map(log, factors)) + log(fresh)
        morph = self.word[self.ends[start] : self.ends[end]]
        excess = max(0, self.counts[STEM].get(morph, 0) - self.most_as_stem)
        known = self.counts[role].get(morph, discount) - discount
        known += -excess if role == STEM else excess
        return (log(known + exp(log_new)) if known else log_new) - log(mass)
