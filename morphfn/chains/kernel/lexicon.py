"""How likely each string of a piece is as a prefix, a stem or a suffix, and each move between them.

Each role has a Pitman-Yor lexicon over expected counts. A new morph is spelled by the letters and
the letter pairs of the vocabulary.
"""

from collections.abc import Mapping

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.counts import Cursor
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.survey import Survey
from morphfn.values import PREFIX, SUFFIX

_AFFIX_STRENGTH = 10.0
_AFFIX_DISCOUNT = 0.3
_STEM_STRENGTH = 5000.0
_STEM_DISCOUNT = 0.5
# The chance that a new morph goes on for another letter.
_AFFIX_GOES_ON = 0.5
_STEM_GOES_ON = 0.8
# A stem of one letter is rare, but for scripts whose letters have over so many nats of entropy.
_ONE_LETTER_STEM = 0.01
_DENSE_SCRIPT = 4.0
_RAREST_LETTER = 1e-5
# Until the corpus outweighs so many words, the moves lean to plain words with a suffix or two.
_MOVE_STRENGTH = 100.0
# A supplied affix counts for at least these few uses and this share of all uses of its role.
_FEW_USES = 5.0
_SHARE_OF_USES = 0.01


class Lexicon:
    """The `chance` and the `uses` of each morph that was looked up, by its start, end and role."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.supplied: Mapping[tuple[str, str], bool] = {}
        self.chance = zeros(layout.PLACES, layout.PLACES, layout.ROLES)
        self.uses = zeros(layout.PLACES, layout.PLACES, layout.ROLES)
        self.taught = zeros(layout.PLACES, layout.PLACES)
        self.total = zeros(layout.ROLES)
        self.per_use, self.per_new = zeros(layout.ROLES), zeros(layout.ROLES)
        self.first_letter = zeros(layout.PLACES)
        self.as_stem, self.as_affix = zeros(layout.PLACES), zeros(layout.PLACES)

    def prepare(self) -> None:
        """Work out what all morphs of the piece that was surveyed have in common."""
        survey, row = self.survey, self.survey.row
        self.has_supplied = len(self.supplied) > 0
        for role in range(layout.ROLES):
            strength = _STEM_STRENGTH if role == layout.AS_STEM else _AFFIX_STRENGTH
            discount = _STEM_DISCOUNT if role == layout.AS_STEM else _AFFIX_DISCOUNT
            row.seek(layout.USES_ROW)
            self.total[role] = row.get(layout.COUNT + role) / layout.SHARES
            extra = row.get(layout.TAUGHT + role) * (layout.LESSON_WEIGHT - 1) / layout.SHARES
            self.per_use[role] = 1 / (self.total[role] + extra + strength)
            row.seek(layout.TYPES_ROW)
            types = row.get(layout.COUNT + role) / layout.SHARES
            self.per_new[role] = (strength + discount * types) * self.per_use[role]
        self._prepare_moves()
        # Products from the second letter on, so that any stretch is the ratio of two of them.
        self.as_stem[1] = self.as_affix[1] = 1.0
        for place in range(survey.piece.size):
            alone = (survey.gram_count[place][1] + 0.5) / (survey.letters + 15)
            alone = self.first_letter[place] = max(alone, _RAREST_LETTER)
            if place:
                pairs, before = survey.gram_count[place - 1][2], survey.gram_count[place - 1][1]
                paired = (pairs + 5 * alone) / (before + 5)
                stem, affix = 0.5 * alone + 0.5 * paired, 0.3 * alone + 0.7 * paired
                self.as_stem[place + 1] = self.as_stem[place] * stem * _STEM_GOES_ON
                self.as_affix[place + 1] = self.as_affix[place] * affix * _AFFIX_GOES_ON

    def _prepare_moves(self) -> None:
        row, words = self.survey.row, self.survey.beliefs
        prefixes, stems = self.total[layout.AS_PREFIX], self.total[layout.AS_STEM]
        suffixes = self.total[layout.AS_SUFFIX]
        row.seek(layout.OUTER_ROW)
        first_prefixes = row.get(layout.COUNT + layout.AS_PREFIX) / layout.SHARES
        self.start_prefix = self._share(first_prefixes, words, 0.3)
        again = self._share(prefixes - first_prefixes, prefixes, 0.3)
        self.prefix_prefix, self.prefix_stem = again, 1 - again
        self.compound = self._share(stems - words, stems + suffixes, 0.05)
        self.stem_end = self._share(
            row.get(layout.COUNT + layout.AS_STEM) / layout.SHARES, stems, 0.4
        )
        self.suffix_end = self._share(
            row.get(layout.COUNT + layout.AS_SUFFIX) / layout.SHARES, suffixes, 0.6
        )
        self.stem_suffix = max(1 - self.stem_end - self.compound, 0.01)
        self.suffix_suffix = max(1 - self.suffix_end - self.compound, 0.01)

    def _share(self, part: float, whole: float, usual: float) -> float:
        share = (max(part, 0.0) + _MOVE_STRENGTH * usual) / (whole + _MOVE_STRENGTH)
        return min(share, 0.99)

    def look_up(self, start: int, end: int) -> None:
        """Find the chance of a morph in each role, with the piece's own uses of it left out."""
        survey, chance, uses = self.survey, self.chance[start][end], self.uses[start][end]
        row, first = survey.row, self.first_letter[start]
        row.seek(survey.piece.key(layout.MORPH, start, end))
        affix = first * self.as_affix[end] / self.as_affix[start + 1] * (1 - _AFFIX_GOES_ON)
        stem = first * self.as_stem[end] / self.as_stem[start + 1] * (1 - _STEM_GOES_ON)
        chance[layout.AS_PREFIX] = self.per_new[layout.AS_PREFIX] * affix
        chance[layout.AS_STEM] = self.per_new[layout.AS_STEM] * stem
        chance[layout.AS_SUFFIX] = self.per_new[layout.AS_SUFFIX] * affix
        uses[layout.AS_PREFIX] = uses[layout.AS_STEM] = uses[layout.AS_SUFFIX] = 0.0
        self.taught[start][end] = 0.0
        if row.at or self.has_supplied:
            self._add_uses(row, start, end)
        if end - start == 1 and survey.letter_entropy < _DENSE_SCRIPT:
            chance[layout.AS_STEM] *= _ONE_LETTER_STEM

    def _add_uses(self, row: Cursor, start: int, end: int) -> None:
        survey, use, taught = self.survey, (start * layout.PLACES + end) * layout.ROLES, 0
        belief = survey.belief
        for role in range(layout.ROLES):
            uses = 0.0
            if count := row.get(layout.COUNT + role):
                own = belief.shares[use + role]
                counted = own * layout.LESSON_WEIGHT if belief.is_taught else own
                uses = (count - counted) / layout.SHARES
                if survey.lessons:
                    taught += row.get(layout.TAUGHT + role) - own * belief.is_taught
            if self.has_supplied and role != layout.AS_STEM and self._is_supplied(start, end, role):
                uses = max(uses, _FEW_USES + _SHARE_OF_USES * self.total[role])
            if uses > 0:
                discount = _STEM_DISCOUNT if role == layout.AS_STEM else _AFFIX_DISCOUNT
                discount *= uses if uses < 1 else 1.0
                self.chance[start][end][role] += (uses - discount) * self.per_use[role]
                self.uses[start][end][role] = uses
        self.taught[start][end] = taught / layout.SHARES

    def taught_role(self, start: int, end: int) -> int:
        """Return the one role that lessons give a morph, or else -1."""
        row, found = self.survey.row, -1
        if not self.survey.lessons:
            return found
        row.seek(self.survey.piece.key(layout.MORPH, start, end))
        for role in range(layout.ROLES):
            if 2 * row.get(layout.TAUGHT + role) > layout.SHARES:
                if found >= 0:
                    return -1
                found = role
        return found

    def given_affix(self, place: int) -> float:
        """Return how telling a supplied affix is that a cut would take off: long, or rarely met."""
        survey, rest, telling = self.survey, self.survey.piece.size - place, 0.0
        if not self.has_supplied:
            return telling
        if rest > 2 and self._is_supplied(0, place, layout.AS_PREFIX):
            telling += min(place, 3) * (1 + 4 / (survey.left.count[place] + 1))
        if place > 2 and self._is_supplied(place, place + rest, layout.AS_SUFFIX):
            telling += min(rest, 3) * (1 + 4 / (survey.right.count[rest] + 1))
        return telling

    def _is_supplied(self, start: int, end: int, role: int) -> bool:
        text = "".join(self.survey.piece.letters[start:end])
        return (PREFIX if role == layout.AS_PREFIX else SUFFIX, text) in self.supplied
