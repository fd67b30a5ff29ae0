"""The features that default-3 adds: how common the word is, and a closer look at likely places."""

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout
from morphfn.chains.kernel.cuts import Cuts
from morphfn.chains.kernel.survey import Edge

# A word counts as common from about one token in so many, in a text of at least so many.
_COMMON = 1000.0
_SHORTEST_TEXT = 3000.0
# How many cases a gram needs to outweigh the one that is a letter shorter.
_BACKING_OFF = 3.0
_NO_CHANCE = 3e-7


class CloseUp:
    """Fills the columns from FIRST_WIDTH on, once the chains are summed."""

    def __init__(self, cuts: Cuts) -> None:
        self.cuts = cuts
        self.around = self.cuts.around
        self.paths, self.places = self.around.paths, self.around.places
        self.lexicon, self.survey = self.paths.lexicon, self.places.survey
        self.math = self.places.math

    def describe(self, is_heard: bool, repeats: int) -> None:
        """Describe each place of a piece whose word has been heard again so often."""
        survey, paths, best = self.survey, self.paths, 0.0
        survey.row.seek(layout.REPEATS_ROW)
        tokens = survey.words + survey.row.get(layout.COUNT) - survey.belief.repeats() + repeats
        commonness = self.math.log(1 + _COMMON * repeats / (tokens + _SHORTEST_TEXT))
        for place in range(1, survey.piece.size):
            row, best = self.places.features[place], max(best, self.around.cut[place])
            for column in range(feature.FIRST_WIDTH, feature.WIDTH):
                row[column] = 0.0
            row[feature.HEARD], row[feature.COMMONNESS] = 1.0 if is_heard else 0.0, commonness
        for stop in range(1, paths.stop_count - 1):
            place = paths.stops[stop]
            self._describe_chains(place, best)
            self._describe_side(survey.left, place)
            self._describe_side(survey.right, place)
            for side in range(2):
                self._describe_grams(side, place)
                self._describe_best(side, stop)

    def _describe_chains(self, place: int, best: float) -> None:
        places, piece, math = self.places, self.survey.piece, self.math
        row, cut = places.features[place], min(self.around.cut[place], 1.0)
        before = places.log_odds[place - 1] if place > 1 else -4.0
        after = places.log_odds[place + 1] if place + 1 < piece.size else -4.0
        row[feature.TRIED] = 1.0
        row[feature.CHAINS_CHANCE] = cut
        row[feature.CHAINS_SURENESS] = math.log((cut + 1e-5) / (1 - cut + 1e-5))
        row[feature.BEHIND_BEST] = best - cut
        row[feature.AGAINST_BEST] = math.log((cut + 1e-4) / (best + 1e-4))
        row[feature.LETTERS_PEAK] = places.log_odds[place] - max(before, after)
        row[feature.SAME_LETTERS] = 1.0 if piece.codes[place - 1] == piece.codes[place] else 0.0

    def _describe_side(self, edge: Edge, place: int) -> None:
        survey, math, size = self.survey, self.math, self.survey.piece.size
        row, side = self.places.features[place], edge.side * feature.CLOSE_SIDE
        start = place if edge.side else 0
        end = size if edge.side else place
        length, commonest = end - start, 0.0
        row[side + feature.TIMES_CUT] = math.log(1 + max(edge.cuts[length], 0) / layout.SHARES)
        row[side + feature.BY_CHANCE] = self._by_chance(start, end)
        if length > 1 and edge.is_word[length - 1]:
            row[side + feature.SHORTER_IS_WORD] = 1.0
        if length + 1 < size and edge.is_word[length + 1]:
            row[side + feature.LONGER_IS_WORD] = 1.0
        if length > 2:
            row[side + feature.CHAINS_FURTHER] = self.around.cut[place - 2 + 4 * edge.side]
        for letter in range(start, end):
            commonest = max(commonest, self.lexicon.first_letter[letter])
        nearest = self.lexicon.first_letter[place - 1 + edge.side]
        row[side + feature.NEAREST_LETTER] = math.log(nearest) + survey.letter_entropy
        row[side + feature.COMMONEST_LETTER] = math.log(commonest) + survey.letter_entropy

    def _by_chance(self, start: int, end: int) -> float:
        lexicon = self.lexicon
        spelled = lexicon.first_letter[start] * lexicon.as_stem[end] / lexicon.as_stem[start + 1]
        return self.math.log(spelled * (self.survey.words + 10) + _NO_CHANCE)

    def _describe_grams(self, side: int, place: int) -> None:
        survey, math, row = self.survey, self.math, self.places.features[place]
        mirror, usual = side * feature.CLOSE_SIDE, (survey.words + 1) / (survey.letters + 5)
        onward = after_two = self.lexicon.first_letter[place - side]
        at_edge = usual
        for length in range(1, min(survey.piece.size - place if side else place, 4) + 1):
            start = place if side else place - length
            count, longer = survey.gram_count[start][length], survey.gram_count[start - side]
            onward = (longer[length + 1] + _BACKING_OFF * onward) / (count + _BACKING_OFF)
            after_two = onward if length <= 2 else after_two
            if length != 3:
                stops = survey.gram_at_edge[start][length][side]
                at_edge = (stops + _BACKING_OFF * at_edge) / (count + _BACKING_OFF)
                if length == 2:
                    unusual = (stops + usual) / ((count + 1) * usual)
                    row[mirror + feature.AT_EDGE_2] = math.log(unusual)
        shares = survey.gram_cuts[place - 1 + side][1][side] - survey.belief.cuts[place]
        cases = survey.gram_count[place - 1 + side][1]
        row[mirror + feature.LETTER_CUTS] = self.cuts.rate(shares, cases)
        row[mirror + feature.NEXT_AFTER_2] = math.log(after_two + 1e-4)
        row[mirror + feature.NEXT_AFTER_4] = math.log(onward + 1e-4)
        row[mirror + feature.LIKE_AN_EDGE] = math.log(at_edge / usual + 0.05)

    def _describe_best(self, side: int, stop: int) -> None:
        paths, place, best = self.paths, self.paths.stops[stop], -1.0
        best_start = best_end = best_role = 0
        for other in range(stop + 1 if side else 0, paths.stop_count if side else stop):
            start = place if side else paths.stops[other]
            end = paths.stops[other] if side else place
            for role in range(layout.ROLES):
                weight = paths.entering[start][role] * self.lexicon.chance[start][end][role]
                weight *= paths.leaving[end][role]
                if weight > best:
                    best, best_start, best_end, best_role = weight, start, end, role
        self._describe_morph(side, best_start, best_end, best_role)

    def _describe_morph(self, side: int, start: int, end: int, role: int) -> None:
        survey, math, uses = self.survey, self.math, self.lexicon.uses[start][end]
        row, mirror = self.places.features[start if side else end], side * feature.CLOSE_SIDE
        total = uses[layout.AS_PREFIX] + uses[layout.AS_STEM] + uses[layout.AS_SUFFIX]
        row[mirror + feature.BEST_USES] = math.log(1 + uses[role])
        row[mirror + feature.BEST_OTHER_USES] = math.log(1 + total - uses[role])
        if end - start <= layout.LONGEST_GRAM:
            anywhere = survey.gram_count[start][end - start]
            row[mirror + feature.BEST_RELIABILITY] = math.log((total + 0.1) / (anywhere + 1))
        row[mirror + feature.BEST_BY_CHANCE] = self._by_chance(start, end)
        row[mirror + feature.BEST_SHORTNESS] = 1 / (end - start)
        row[mirror + feature.BEST_IS_STEM] = 1.0 if role == layout.AS_STEM else 0.0
        survey.row.seek(survey.piece.key(layout.BEGINNING, start, end))
        row[mirror + feature.BEST_IS_WORD] = 1.0 if survey.row.get(layout.IS_WORD) else 0.0
        is_outermost = end == survey.piece.size if side else start == 0
        row[mirror + feature.BEST_IS_OUTERMOST] = 1.0 if is_outermost else 0.0
