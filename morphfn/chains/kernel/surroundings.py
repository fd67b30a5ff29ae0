"""What the chains expect around each place: the morphs that meet there, and those that span it."""

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout
from morphfn.chains.kernel.belief import Belief
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.paths import Paths

# A little under a half, so that no even split of a share lies on the edge of rounding.
_ROUNDING = 0.47
_NEGLIGIBLE = 0.005


def _less(one: float, other: float) -> float:
    # In plain Python, the builtin `min` takes twice as long.
    return one if one < other else other


class Surroundings:
    """The chance of a `cut` at each place, and of the `whole` piece, and the features of morphs."""

    def __init__(self, paths: Paths) -> None:
        self.paths = paths
        self.lexicon, self.places = self.paths.lexicon, self.paths.places
        self.math = self.places.math
        self.cut = zeros(layout.PLACES)
        self.whole = 1.0

    def expect(self, belief: Belief) -> None:
        """Go through the morphs of the chains that were summed, and put them into a belief."""
        paths, size = self.paths, self.lexicon.survey.piece.size
        for place in range(size + 1):
            self.cut[place], row = 0.0, self.places.features[place]
            for column in range(feature.LEFT_MORPH_USES, feature.AFFIX_HALVES + 1):
                row[column] = 0.0
        self.whole = 1.0
        belief.forget_uses()
        if paths.scale:
            for first in range(paths.stop_count - 1):
                for last in range(first + 1, paths.stop_count if paths.is_free else first + 2):
                    self._expect_morph(belief, first, last)
        self.cut[size] = 0.0
        for place in range(1, size):
            belief.cuts[place] = int(self.cut[place] * layout.SHARES + _ROUNDING)

    def _expect_morph(self, belief: Belief, first: int, last: int) -> None:
        paths, lexicon = self.paths, self.lexicon
        start, end = paths.stops[first], paths.stops[last]
        for role in range(layout.ROLES):
            share = paths.entering[start][role] * paths.leaving[end][role] * paths.scale
            share *= lexicon.chance[start][end][role]
            share = 1.0 if share > 1 else share
            self.cut[end] += share
            if role == layout.AS_STEM and last - first == paths.stop_count - 1:
                self.whole = share
            if share > _NEGLIGIBLE:
                uses = self.math.log(1 + lexicon.uses[start][end][role])
                is_word = self._describe_ends(start, end, role, share, uses)
                self._describe_inside(first, last, role, share, uses)
                if shares := int(share * layout.SHARES + _ROUNDING):
                    belief.expect(start, end, role, shares)
                    if role == layout.AS_STEM and last - first < paths.stop_count - 1:
                        belief.expect_inner_stem(shares, is_word)

    def _describe_ends(self, start: int, end: int, role: int, share: float, uses: float) -> int:
        """Describe the places at which a morph begins and ends, and say if it is a free stem."""
        survey, is_word = self.lexicon.survey, 0
        taught = share * _less(self.lexicon.taught[start][end], 1.0)
        if role == layout.AS_STEM:
            survey.row.seek(survey.piece.key(layout.BEGINNING, start, end))
            is_word = survey.row.get(layout.IS_WORD)
        for side in range(2):
            row = self.places.features[start if side else end]
            row[feature.RIGHT_MORPH_USES if side else feature.LEFT_MORPH_USES] += share * uses
            row[feature.RIGHT_MORPH_TAUGHT if side else feature.LEFT_MORPH_TAUGHT] += taught
            if role == layout.AS_STEM:
                row[feature.STEM_USES] += share * uses
                row[feature.STEM_IS_WORD] += share * is_word
                row[feature.STEM_SHORTNESS] += share / (end - start)
            else:
                row[feature.AFFIX_SHORTNESS] += share / (end - start)
        return is_word

    def _describe_inside(self, first: int, last: int, role: int, share: float, uses: float) -> None:
        start, end = self.paths.stops[first], self.paths.stops[last]
        is_stem = role == layout.AS_STEM
        size = self.math.log(end - start) if is_stem else 1.0
        for place in range(start + 1, end):
            row = self.places.features[place]
            row[feature.INSIDE_USES] += share * uses
            row[feature.INSIDE_STEM if is_stem else feature.INSIDE_AFFIX] += share * size
        for stop in range(first + 1, last):
            place = self.paths.stops[stop]
            left, right = self.lexicon.uses[start][place], self.lexicon.uses[place][end]
            if is_stem:
                prefixed = _less(left[layout.AS_PREFIX], right[layout.AS_STEM])
                following = right[layout.AS_STEM] + right[layout.AS_SUFFIX]
                halves = _less(left[layout.AS_STEM], following)
                halves = prefixed if prefixed > halves else halves
            else:
                halves = _less(left[role], right[role])
            if halves:
                column = feature.STEM_HALVES if is_stem else feature.AFFIX_HALVES
                self.places.features[place][column] += share * self.math.log(1 + halves)
