"""What the chains expect around each place: the morphs that meet there, and those that span it."""

import math

from morphfn.chains.belief import Belief
from morphfn.chains.features import SURROUNDINGS_AT, WIDTH, WORD_AT
from morphfn.chains.layout import AS_STEM, BEGINNING, IS_WORD, LONGEST, SHARES, zeros
from morphfn.chains.paths import Paths

_ROW = LONGEST + 1
# A little under a half, so that no even split of a share lies on the edge of rounding.
_ROUNDING = 0.47
_NEGLIGIBLE = 0.005


def _less(one: float, other: float) -> float:
    # In plain Python, the builtin `min` takes twice as long.
    return one if one < other else other


class Surroundings:
    """The chance of a `cut` at each place, and its features from SURROUNDINGS_AT on."""

    def __init__(self, paths: Paths) -> None:
        self.paths = paths
        self.lexicon, self.places = self.paths.lexicon, self.paths.places
        self.cut = zeros(_ROW)
        self.whole = 1.0

    def expect(self, belief: Belief) -> None:
        """Go through the morphs of the chains that were summed, and put them into a belief."""
        paths, size = self.paths, self.lexicon.survey.piece.size
        for place in range(size + 1):
            self.cut[place] = 0.0
            for at in range(place * WIDTH + SURROUNDINGS_AT, place * WIDTH + WORD_AT):
                self.places.features[at] = 0.0
        self.whole = 1.0
        for first in range(paths.stop_count - 1 if paths.scale else 0):
            for last in range(first + 1, paths.stop_count if paths.is_free else first + 2):
                self._expect_morph(belief, first, last)
        self.cut[size] = 0.0
        for place in range(1, size):
            belief.cuts[place] = int(self.cut[place] * SHARES + _ROUNDING)

    def _expect_morph(self, belief: Belief, first: int, last: int) -> None:
        paths, lexicon = self.paths, self.lexicon
        start, end = paths.stops[first], paths.stops[last]
        at = (start * _ROW + end) * 3
        for role in range(3):
            share = paths.entering[3 * start + role] * paths.leaving[3 * end + role] * paths.scale
            share *= lexicon.chance[at + role]
            share = 1.0 if share > 1 else share
            self.cut[end] += share
            if role == AS_STEM and last - first == paths.stop_count - 1:
                self.whole = share
            if share > _NEGLIGIBLE:
                uses = math.log(1 + lexicon.uses[at + role])
                is_word = self._describe_ends(start, end, role, share, uses)
                self._describe_inside(first, last, role, share, uses)
                if shares := int(share * SHARES + _ROUNDING):
                    belief.expect(start, end, role, shares)
                    if role == AS_STEM and last - first < paths.stop_count - 1:
                        belief.expect_inner_stem(shares, is_word)

    def _describe_ends(self, start: int, end: int, role: int, share: float, uses: float) -> int:
        """Describe the places at which a morph begins and ends, and say if it is a free stem."""
        places, survey, is_word = self.places, self.lexicon.survey, 0
        taught = share * _less(self.lexicon.taught[start * _ROW + end], 1.0)
        if role == AS_STEM:
            survey.row.seek(survey.piece.key(BEGINNING, start, end))
            is_word = survey.row.get(IS_WORD)
        for side in range(2):
            at = (start if side else end) * WIDTH + SURROUNDINGS_AT
            places.features[at + side] += share * uses  # left_morph_uses, right_morph_uses
            places.features[at + 2 + side] += taught  # left_morph_taught, right_morph_taught
            if role == AS_STEM:
                places.features[at + 4] += share * uses  # stem_uses
                places.features[at + 5] += share * is_word  # stem_is_word
                places.features[at + 6] += share / (end - start)  # stem_shortness
            else:
                places.features[at + 7] += share / (end - start)  # affix_shortness
        return is_word

    def _describe_inside(self, first: int, last: int, role: int, share: float, uses: float) -> None:
        places, lexicon = self.places, self.lexicon
        start, end = self.paths.stops[first], self.paths.stops[last]
        kind, size = (9, math.log(end - start)) if role == AS_STEM else (10, 1.0)
        for place in range(start + 1, end):
            at = place * WIDTH + SURROUNDINGS_AT
            places.features[at + 8] += share * uses  # inside_uses
            places.features[at + kind] += share * size  # inside_stem, inside_affix
        for stop in range(first + 1, last):
            place = self.paths.stops[stop]
            left, right = (start * _ROW + place) * 3, (place * _ROW + end) * 3
            if role == AS_STEM:
                prefixed = _less(lexicon.uses[left], lexicon.uses[right + 1])
                following = lexicon.uses[right + 1] + lexicon.uses[right + 2]
                halves = _less(lexicon.uses[left + 1], following)
                halves = prefixed if prefixed > halves else halves
            else:
                halves = _less(lexicon.uses[left + role], lexicon.uses[right + role])
            if halves:  # stem_halves, affix_halves
                at = place * WIDTH + SURROUNDINGS_AT + 2
                places.features[at + kind] += share * math.log(1 + halves)
