"""All chains of morphs through a piece at once: prefixes, a stem, then stems or suffixes."""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import whole_zeros, zeros
from morphfn.chains.kernel.lexicon import Lexicon
from morphfn.chains.kernel.places import Places

# A cut weighs exp(trust * log-odds + bonus), and is not tried at log-odds under this.
_HOPELESS = -3.0
# A morph's weight in another role than it was given. It is not 0, as given roles may be no chain.
_OTHER_ROLE = 0.02
_IS_COMPILED = not __file__.endswith(".py")


class Paths:
    """Sums, for each place and role, over the chains that cut only at `stops`.

    `entering` is the weight of all ways to begin a morph there, `ending` of all ways to end one
    there, and `leaving` of all ways on from there. `onward` is for all ways on from a beginning.
    A morph may pass over stops if `is_free`, and `scale` turns a weight into a chance.
    Given `cuts` are one number, with bit p set for a cut at place p.
    """

    def __init__(self, lexicon: Lexicon, places: Places, trust: float, bonus: float) -> None:
        self.lexicon, self.places, self.trust, self.bonus = lexicon, places, trust, bonus
        self.stop_count = 0
        self.stops = whole_zeros(layout.PLACES)
        self.cut_weight = zeros(layout.PLACES)
        self.entering = zeros(layout.PLACES, layout.ROLES)
        self.ending = zeros(layout.PLACES, layout.ROLES)
        self.leaving = zeros(layout.PLACES, layout.ROLES)
        self.onward = zeros(layout.PLACES, layout.ROLES)
        self.is_free, self.scale = False, 0.0
        self.best_before = whole_zeros(layout.PLACES, layout.ROLES)
        self.best_roles = whole_zeros(layout.PLACES)

    def sum_all(self) -> None:
        """Sum the chains that cut wherever the letters leave any hope."""
        survey, self.stop_count = self.lexicon.survey, 1
        for place in range(1, survey.piece.size):
            log_odds = self.places.log_odds[place]
            if self.lexicon.given_affix(place):
                log_odds = max(log_odds, -1.0)
            if log_odds > _HOPELESS:
                self._stop(place, survey.math.exp(self.trust * log_odds + self.bonus))
        self._stop(survey.piece.size, 1.0)
        if _IS_COMPILED:
            for last in range(self.stop_count):
                for first in range(last):
                    key = survey.piece.key(layout.MORPH, self.stops[first], self.stops[last])
                    survey.row.expect(key)
        self._sum(True)

    def sum_through(self, cuts: int, roles: list[int] | None) -> None:
        """Sum the chains with just these cuts, which differ only in roles. Lean to any given."""
        self._stop_at(cuts, roles)
        self._sum(False)

    def _stop(self, place: int, weight: float) -> None:
        self.stops[self.stop_count], self.cut_weight[place] = place, weight
        self.stop_count += 1

    def _stop_at(self, cuts: int, roles: list[int] | None) -> None:
        """Look the morphs up, favouring the given roles or else those that they have in lessons."""
        lexicon, size, self.stop_count = self.lexicon, self.lexicon.survey.piece.size, 1
        for end in range(1, size + 1):
            if cuts >> end & 1 or end == size:
                morph = self.stop_count - 1
                lexicon.look_up(start := self.stops[morph], end)
                wanted = roles[morph] if roles else lexicon.taught_role(start, end)
                if wanted >= 0:
                    for role in range(layout.ROLES):
                        lexicon.chance[start][end][role] *= 1.0 if role == wanted else _OTHER_ROLE
                self._stop(end, 1.0)

    def _sum(self, is_free: bool) -> None:
        self.is_free = is_free
        self._forward()
        self._backward()
        total = self.entering[0][layout.AS_PREFIX] * self.onward[0][layout.AS_PREFIX]
        total += self.entering[0][layout.AS_STEM] * self.onward[0][layout.AS_STEM]
        self.scale = 1 / total if 1e-300 < total < 1e300 else 0.0

    def _forward(self) -> None:
        lexicon, entering = self.lexicon, self.entering[0]
        entering[layout.AS_PREFIX] = lexicon.start_prefix
        entering[layout.AS_STEM], entering[layout.AS_SUFFIX] = 1 - lexicon.start_prefix, 0.0
        for last in range(1, self.stop_count):
            end, prefix, stem, suffix = self.stops[last], 0.0, 0.0, 0.0
            for first in range(0 if self.is_free else last - 1, last):
                start = self.stops[first]
                if self.is_free:
                    lexicon.look_up(start, end)
                entering, chance = self.entering[start], lexicon.chance[start][end]
                prefix += entering[layout.AS_PREFIX] * chance[layout.AS_PREFIX]
                stem += entering[layout.AS_STEM] * chance[layout.AS_STEM]
                suffix += entering[layout.AS_SUFFIX] * chance[layout.AS_SUFFIX]
            entering, ending, weight = self.entering[end], self.ending[end], self.cut_weight[end]
            prefix = ending[layout.AS_PREFIX] = prefix * weight
            stem = ending[layout.AS_STEM] = stem * weight
            suffix = ending[layout.AS_SUFFIX] = suffix * weight
            joined = (stem + suffix) * lexicon.compound
            entering[layout.AS_PREFIX] = prefix * lexicon.prefix_prefix
            entering[layout.AS_STEM] = prefix * lexicon.prefix_stem + joined
            entering[layout.AS_SUFFIX] = stem * lexicon.stem_suffix + suffix * lexicon.suffix_suffix

    def _backward(self) -> None:
        lexicon, leaving = self.lexicon, self.leaving[self.stops[self.stop_count - 1]]
        leaving[layout.AS_PREFIX], leaving[layout.AS_STEM] = 0.0, lexicon.stem_end
        leaving[layout.AS_SUFFIX] = lexicon.suffix_end
        for first in range(self.stop_count - 2, -1, -1):
            start, prefix, stem, suffix = self.stops[first], 0.0, 0.0, 0.0
            for last in range(first + 1, self.stop_count if self.is_free else first + 2):
                end = self.stops[last]
                leaving, chance = self.leaving[end], lexicon.chance[start][end]
                prefix += chance[layout.AS_PREFIX] * leaving[layout.AS_PREFIX]
                stem += chance[layout.AS_STEM] * leaving[layout.AS_STEM]
                suffix += chance[layout.AS_SUFFIX] * leaving[layout.AS_SUFFIX]
            leaving, onward = self.leaving[start], self.onward[start]
            onward[layout.AS_PREFIX], onward[layout.AS_STEM] = prefix, stem
            onward[layout.AS_SUFFIX] = suffix
            weight, joined = self.cut_weight[start], lexicon.compound * stem
            prefixed = lexicon.prefix_prefix * prefix + lexicon.prefix_stem * stem
            leaving[layout.AS_PREFIX] = weight * prefixed
            leaving[layout.AS_STEM] = weight * (lexicon.stem_suffix * suffix + joined)
            leaving[layout.AS_SUFFIX] = weight * (lexicon.suffix_suffix * suffix + joined)

    def find_roles(self, cuts: int, guess: list[int] | None) -> int:
        """Count the morphs that these cuts make, and put their likeliest roles in `best_roles`."""
        self._stop_at(cuts, guess)
        lexicon, morphs = self.lexicon, self.stop_count - 1
        prefix, stem, suffix = lexicon.start_prefix, 1 - lexicon.start_prefix, 0.0
        for morph in range(morphs):
            if morph:
                before, joined = self.best_before[morph], max(stem, suffix) * lexicon.compound
                prefixed = prefix * lexicon.prefix_stem
                first, later = stem * lexicon.stem_suffix, suffix * lexicon.suffix_suffix
                joins = layout.AS_STEM if stem >= suffix else layout.AS_SUFFIX
                before[layout.AS_PREFIX] = layout.AS_PREFIX
                before[layout.AS_STEM] = layout.AS_PREFIX if prefixed > joined else joins
                before[layout.AS_SUFFIX] = layout.AS_STEM if first >= later else layout.AS_SUFFIX
                prefix, stem = prefix * lexicon.prefix_prefix, max(prefixed, joined)
                suffix = max(first, later)
            chance = lexicon.chance[self.stops[morph]][self.stops[morph + 1]]
            prefix, stem = prefix * chance[layout.AS_PREFIX], stem * chance[layout.AS_STEM]
            suffix *= chance[layout.AS_SUFFIX]
        ends_in_stem = stem * lexicon.stem_end >= suffix * lexicon.suffix_end
        self.best_roles[morphs - 1] = layout.AS_STEM if ends_in_stem else layout.AS_SUFFIX
        for morph in range(morphs - 1, 0, -1):
            self.best_roles[morph - 1] = self.best_before[morph][self.best_roles[morph]]
        return morphs
