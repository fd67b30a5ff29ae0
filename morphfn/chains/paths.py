"""All chains of morphs through a piece at once: prefixes, a stem, then stems or suffixes."""

import math

from morphfn.chains.layout import AS_PREFIX, AS_STEM, AS_SUFFIX, LONGEST, MORPH, whole_zeros, zeros
from morphfn.chains.lexicon import Lexicon
from morphfn.chains.places import Places

_ROW = LONGEST + 1
# A cut weighs exp(_TRUST * log-odds + _BONUS), and is not tried at log-odds under _HOPELESS.
_TRUST = 1.5
_BONUS = 0.5
_HOPELESS = -3.0
# A morph's weight in another role than it was given. It is not 0, as given roles may be no chain.
_OTHER_ROLE = 0.02
_IS_COMPILED = not __file__.endswith(".py")


class Paths:
    """Sums over the chains that cut only at `stops`. What a place has for a role is at 3p + role.

    `entering` is the weight of all ways to begin a morph there, `ending` of all ways to end one
    there, and `leaving` of all ways on from there. `onward` is for all ways on from a beginning.
    A morph may pass over stops if `is_free`, and `scale` turns a weight into a chance.
    """

    def __init__(self, lexicon: Lexicon, places: Places) -> None:
        self.lexicon, self.places = lexicon, places
        self.stop_count = 0
        self.stops = whole_zeros(_ROW)
        self.cut_weight = zeros(_ROW)
        self.entering, self.ending = zeros(3 * _ROW), zeros(3 * _ROW)
        self.leaving, self.onward = zeros(3 * _ROW), zeros(3 * _ROW)
        self.is_free, self.scale = False, 0.0
        self.best_before = whole_zeros(3 * _ROW)

    def sum_all(self) -> None:
        """Sum the chains that cut wherever the letters leave any hope."""
        size, self.stop_count = self.lexicon.survey.piece.size, 1
        for place in range(1, size + 1):
            log_odds = self.places.log_odds[place] if place < size else 0.0
            if place < size and self.lexicon.given_affix(place):
                log_odds = max(log_odds, -1.0)
            if log_odds > _HOPELESS:
                self.stops[self.stop_count] = place
                self.stop_count += 1
                self.cut_weight[place] = (
                    math.exp(_TRUST * log_odds + _BONUS) if place < size else 1.0
                )
        survey = self.lexicon.survey
        for last in range(self.stop_count if _IS_COMPILED else 0):
            for first in range(last):
                survey.row.expect(survey.piece.key(MORPH, self.stops[first], self.stops[last]))
        self._sum(True)

    def sum_through(self, cuts: list[int], roles: list[int]) -> None:
        """Sum the chains with just these cuts, which differ only in roles. Lean to any given."""
        self._stop_at(cuts)
        self._look_up_between_stops(roles)
        self._sum(False)

    def _look_up_between_stops(self, roles: list[int]) -> None:
        """Favour the given roles or, without them, those that the morphs have in lessons."""
        lexicon = self.lexicon
        for morph in range(self.stop_count - 1):
            lexicon.look_up(self.stops[morph], self.stops[morph + 1])
            at = (self.stops[morph] * _ROW + self.stops[morph + 1]) * 3
            wanted = roles[morph] if roles else lexicon.taught_role()
            for role in range(3 if wanted >= 0 else 0):
                lexicon.chance[at + role] *= 1.0 if role == wanted else _OTHER_ROLE

    def _stop_at(self, cuts: list[int]) -> None:
        size, self.stop_count = self.lexicon.survey.piece.size, 1
        for place in [*cuts, size]:
            if not self.stops[self.stop_count - 1] < place <= size:
                raise ValueError("cuts must ascend inside the piece")
            self.stops[self.stop_count], self.cut_weight[place] = place, 1.0
            self.stop_count += 1

    def _sum(self, is_free: bool) -> None:
        self.is_free = is_free
        self._forward()
        self._backward()
        total = self.entering[AS_PREFIX] * self.onward[AS_PREFIX]
        total += self.entering[AS_STEM] * self.onward[AS_STEM]
        self.scale = 1 / total if 1e-300 < total < 1e300 else 0.0

    def _forward(self) -> None:
        lexicon = self.lexicon
        self.entering[AS_PREFIX] = lexicon.start_prefix
        self.entering[AS_STEM], self.entering[AS_SUFFIX] = 1 - lexicon.start_prefix, 0.0
        for last in range(1, self.stop_count):
            end, prefix, stem, suffix = self.stops[last], 0.0, 0.0, 0.0
            for first in range(0 if self.is_free else last - 1, last):
                start = self.stops[first]
                if self.is_free:
                    lexicon.look_up(start, end)
                at = (start * _ROW + end) * 3
                prefix += self.entering[3 * start] * lexicon.chance[at]
                stem += self.entering[3 * start + 1] * lexicon.chance[at + 1]
                suffix += self.entering[3 * start + 2] * lexicon.chance[at + 2]
            at, weight = 3 * end, self.cut_weight[end]
            prefix = self.ending[at] = prefix * weight
            stem = self.ending[at + 1] = stem * weight
            suffix = self.ending[at + 2] = suffix * weight
            self.entering[at] = prefix * lexicon.prefix_prefix
            self.entering[at + 1] = (
                prefix * lexicon.prefix_stem + (stem + suffix) * lexicon.compound
            )
            self.entering[at + 2] = stem * lexicon.stem_suffix + suffix * lexicon.suffix_suffix

    def _backward(self) -> None:
        lexicon, at = self.lexicon, 3 * self.stops[self.stop_count - 1]
        self.leaving[at], self.leaving[at + 1] = 0.0, lexicon.stem_end
        self.leaving[at + 2] = lexicon.suffix_end
        for first in range(self.stop_count - 2, -1, -1):
            start, prefix, stem, suffix = self.stops[first], 0.0, 0.0, 0.0
            for last in range(first + 1, self.stop_count if self.is_free else first + 2):
                end = self.stops[last]
                at = (start * _ROW + end) * 3
                prefix += lexicon.chance[at] * self.leaving[3 * end]
                stem += lexicon.chance[at + 1] * self.leaving[3 * end + 1]
                suffix += lexicon.chance[at + 2] * self.leaving[3 * end + 2]
            at, weight = 3 * start, self.cut_weight[start]
            self.onward[at], self.onward[at + 1], self.onward[at + 2] = prefix, stem, suffix
            self.leaving[at] = weight * (
                lexicon.prefix_prefix * prefix + lexicon.prefix_stem * stem
            )
            self.leaving[at + 1] = weight * (lexicon.stem_suffix * suffix + lexicon.compound * stem)
            self.leaving[at + 2] = weight * (
                lexicon.suffix_suffix * suffix + lexicon.compound * stem
            )

    def best_roles(self, cuts: list[int], guess: list[int]) -> list[int]:
        """Return the likeliest roles of the morphs that these cuts make, leaning to any guess."""
        self._stop_at(cuts)
        self._look_up_between_stops(guess)
        lexicon, morphs = self.lexicon, self.stop_count - 1
        prefix, stem, suffix = lexicon.start_prefix, 1 - lexicon.start_prefix, 0.0
        for morph in range(morphs):
            at = (self.stops[morph] * _ROW + self.stops[morph + 1]) * 3
            if morph:
                joined = max(stem, suffix) * lexicon.compound
                prefixed = prefix * lexicon.prefix_stem
                first, later = stem * lexicon.stem_suffix, suffix * lexicon.suffix_suffix
                self.best_before[3 * morph] = AS_PREFIX
                self.best_before[3 * morph + 1] = (
                    AS_PREFIX if prefixed > joined else AS_STEM if stem >= suffix else AS_SUFFIX
                )
                self.best_before[3 * morph + 2] = AS_STEM if first >= later else AS_SUFFIX
                prefix, stem = prefix * lexicon.prefix_prefix, max(prefixed, joined)
                suffix = max(first, later)
            prefix, stem = prefix * lexicon.chance[at], stem * lexicon.chance[at + 1]
            suffix *= lexicon.chance[at + 2]
        role = AS_STEM if stem * lexicon.stem_end >= suffix * lexicon.suffix_end else AS_SUFFIX
        roles = [role] * morphs
        for morph in range(morphs - 1, 0, -1):
            role = roles[morph - 1] = self.best_before[3 * morph + role]
        return roles
