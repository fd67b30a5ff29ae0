"""Telling the changes that a stem undergoes from chance neighbours and from sister forms.

`making` is `make` with its e lost. But `mus+ing` only looks like `must`, and Finnish `talo+ssa`
is no `talon` that lost its n: the two are sisters, each with an affix of its own.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence, Set
from math import log
from typing import Final, NamedTuple

from toolz import groupby

from morphfn.morphemes.operations import DOUBLE, Derivation, Operation, ending_of

_FEWEST_CHANGED, _MANY = 3, 12
# A change must happen in this share of the words in which it could.
_LEAST_REGULAR: Final = 0.3


class Use(NamedTuple):
    """An operation in so many `words`. It puts `letters` in place of what is lost, then `affix`.

    `rarity` is the mean log-ratio of a parent's count to its child's. `cut_share` of the parents
    lose an affix by it, and `kept_share` keep what is lost before another affix.
    """

    operation: Operation
    letters: str
    affix: str
    words: int = 0
    rarity: float = 0.0
    cut_share: float = 0.0
    kept_share: float = 0.0
    is_of_sisters: bool = False


def _share(uses: Sequence[Use], of: Callable[[Use], float]) -> float:
    return sum([each.words * of(each) for each in uses]) / sum([each.words for each in uses])


def _stems_in(its: Sequence[Derivation]) -> int:
    """Count the stems, roughly: confirm, confirms and confirmed are no three witnesses."""
    if len(its) >= _MANY:
        return len(its)
    stems = {each.parent.removesuffix(each.operation.lost) for each in its}
    return sum(not any(stem.endswith(other) for other in stems - {stem}) for stem in stems)


class Changes:
    """The `uses` of the operations worth keeping, and the `stem_letters` among what they lose.

    Those are the vowels that belong to the stem, as they yield only to another vowel.
    """

    def __init__(
        self,
        found: Sequence[Derivation],
        counts: Mapping[str, int],
        outer: Mapping[str, str],
        vowels: Set[str],
    ) -> None:
        self._counts, self._outer, self._vowels = counts, outer, vowels
        self.children = Counter([each.parent for each in found if not each.operation.lost])
        self._plain = Counter([each.operation.added for each in found if not each.operation.lost])
        self._changed = Counter([each.operation.added for each in found if each.operation.lost])
        self.after = Counter([(each.operation, ending_of(each.parent, vowels)) for each in found])
        self.cut_off = Counter(outer.values())
        uses = {
            operation: self._use(its)
            for operation, its in groupby(2, found).items()
            if operation == ("", its[0].cut_off) or _stems_in(its) >= _FEWEST_CHANGED
        }
        self.uses = {operation: use for operation, use in uses.items() if not operation.lost}
        self.stem_letters: set[str] = set()
        met = Counter[tuple[str, bool]]()
        for (operation, ending), count in self.after.items():
            for size in (1, 2):
                met[ending[-size:], operation.added[0] in vowels] += count
        kinds = groupby(
            lambda u: (u.operation.lost, u.operation.added[0] in vowels), self._usual(uses)
        )
        for (lost, is_before_vowel), its in sorted(kinds.items(), reverse=True):
            self._judge(lost, is_before_vowel, its, met[lost, is_before_vowel])

    def _use(self, its: Sequence[Derivation]) -> Use:
        lost, added = operation = its[0].operation
        votes, counts, size = Counter([each.cut_off for each in its]), self._counts, len(its)

        def merit(at: int) -> float:
            return float((self._plain[added[at:]] + 0.5) * (votes[added[at:]] + 1) ** 0.5)

        at = 1 if added[0] == DOUBLE else max(range(min(len(added), len(lost) + 1)), key=merit)
        rarity = sum([log(counts[each.parent] / counts[each.word]) for each in its]) / (size + 1)
        parents = [each.parent for each in its] if lost else []
        cut = sum([0 < len(self._outer.get(parent, "")) <= len(lost) for parent in parents])
        kept = sum([parent in self.children for parent in parents])
        return Use(operation, added[:at], added[at:], size, rarity, cut / size, kept / size)

    def _usual(self, uses: Mapping[Operation, Use]) -> list[Use]:
        """Return the changes that their affix usually makes in words that end so."""
        after = [(uses[op], ending, n) for (op, ending), n in self.after.items() if op in uses]
        met, won = Counter[tuple[str, str]](), defaultdict[Use, float](float)
        for use, ending, count in after:
            met[use.affix, ending] += count
        for use, ending, count in after:
            won[use] += count * count / (met[use.affix, ending] + 1)
        return [u for u, n in won.items() if u.operation.lost and n >= _LEAST_REGULAR * u.words]

    def _judge(self, lost: str, is_before_vowel: bool, its: Sequence[Use], met: int) -> None:
        """Judge together the operations that lose the same letters before one kind of sound."""
        plain, words = self._plain, sum([each.words for each in its])
        is_rule = (
            words >= _LEAST_REGULAR * met
            # No other loss explains the same words as often, and other stems take the affix whole.
            and _share(its, lambda e: 2 * e.words >= self._changed[e.operation.added]) >= 0.5
            and _share(its, lambda e: 2 * plain[e.affix] > e.words) > 0.5
        )
        cut_share = _share(its, lambda each: each.cut_share)
        by_letters = Counter[str]()
        for use in its:
            by_letters[use.letters] += use.words
        # A vowel that turns into another before many affixes may well be cut off, as in cit+y.
        is_turned = by_letters.most_common(1)[0][0] in self._vowels and len(its) >= _MANY
        is_stem = (
            is_rule
            and is_before_vowel
            and lost in self._vowels
            and 2 * plain[lost] - 1 <= self.cut_off[lost] <= 8 * words
            and (
                cut_share < (0.85 if is_turned else 0.7)
                or _share(its, lambda each: each.kept_share) > 0.6
            )
        )
        if is_stem:
            self.stem_letters.add(lost)
        for use in its:
            if use.letters and 8 * by_letters[use.letters] < words and by_letters[""] > words / 2:
                # What few operations put in its place is rather part of their affix: e, and -ative.
                use = use._replace(letters="", affix=use.operation.added)
            is_near = len(lost) == 1 or not set(lost).isdisjoint(use.letters)
            is_change = lost in self.stem_letters or (
                is_rule and is_near and max(cut_share, use.cut_share) < 0.5
            )
            if is_change and 8 * by_letters[use.letters] >= words and plain[use.affix] > 1:
                self.uses[use.operation] = use
            elif use.cut_share > 0.4 and not is_stem:
                self.uses[use.operation] = use._replace(is_of_sisters=True)
