"""The ways to take one affix off a word, and the log-odds of each against leaving it whole.

Each starts from the learner's odds on the cut, and adds what the learner could not see.
"""

from collections.abc import Iterator, Mapping
from math import log
from typing import Final, NamedTuple

from morphfn.morphemes.changes import Use
from morphfn.morphemes.edges import Edge
from morphfn.morphemes.evidence import Evidence
from morphfn.morphemes.operations import DOUBLE, Operation, is_before

_SUREST: Final = 0.98
# The learner must see some reason for a cut, and more if the parent was never heard.
_FAINT, _DOUBTFUL = 0.1, 0.25
_FEWEST_LIKE: Final = 3
_IF_HEARD: Final = 2.3


class Cut(NamedTuple):
    """A string with the learner's confidence at each offset, and its `morphs` and `roles`.

    The word which it is, or is part of, was `heard` so many times.
    """

    word: str
    confidences: Mapping[int, float]
    morphs: tuple[str, ...]
    roles: tuple[str, ...]
    heard: int


class Choice(NamedTuple):
    """A parent, heard or not, and the operation at an edge that makes a word of it."""

    log_odds: float
    edge: Edge
    use: Use
    parent: str
    is_heard: bool


def _logit(chance: float) -> float:
    chance = _SUREST if chance > _SUREST else max(chance, 1 - _SUREST)
    return log(chance / (1 - chance))


def _fitting(edge: Edge, text: str, own: str) -> Iterator[Use]:
    """Yield the operations that could have given a word's ending, and the learner's `own`."""
    for start in range(len(text) - 1, 0, -1):
        if (ending := text[start:]) not in edge.tails:
            break
        for use in edge.by_ending.get(ending, ()):
            if use.letters != DOUBLE or (start > 1 and text[start - 1] == text[start - 2]):
                yield use
    if own and ("", own) not in edge.uses:
        yield Use(Operation("", own), "", own)


def _confidence(edge: Edge, use: Use, text: str, sure: Mapping[int, float]) -> float:
    """Return the learner's confidence in a cut at or near an affix: citi|es, cit|ies, citie|s."""
    junction = len(text) - len(use.affix) if edge.step > 0 else len(use.affix)
    if (confidence := sure.get(junction)) is None:
        return 0.0
    if use.letters:
        confidence = max(confidence, sure.get(junction + edge.step, 0.0))
    is_changed = use.letters or use.operation.lost
    if is_changed or text[-len(use.affix) - 1 :] in edge.variants.get(use.affix, ()):
        return max(confidence, sure.get(junction - edge.step, 0.0))
    return confidence


def _within(value: float, least: float, most: float) -> float:
    return least if value < least else most if value > most else value


class Chooser:
    """Weighs a word's possible parents by some evidence, and by the words heard so far."""

    def __init__(self, evidence: Evidence, counts: Mapping[str, int]) -> None:
        self._evidence, self._counts = evidence, counts
        self._coverage = _logit(evidence.coverage)
        self._gaps: dict[tuple[int, str], float] = {}

    def choices(self, cut: Cut) -> list[Choice]:
        """Return the ways to take an affix off a word."""
        return [each for edge in self._evidence.edges for each in self._at(edge, cut)]

    def _at(self, edge: Edge, cut: Cut) -> Iterator[Choice]:
        word, step, counts = cut.word, edge.step, self._counts
        text, size, outer = word[::step], len(word), -1 if step > 0 else 0
        own = cut.morphs[outer][::step] if cut.roles[outer] == edge.role else ""
        unheard, has_sister, has_parent = [], False, False
        for use in _fitting(edge, text, own):
            lost, added = use.operation
            confidence = _confidence(edge, use, text, cut.confidences)
            # A change hides the parent from the learner, and one letter is too little to go by.
            if confidence < (_FAINT / 4 if lost else _FAINT) or (lost and size - len(added) < 2):
                continue
            is_heard = (parent := (text[: size - len(added)] + lost)[::step]) in counts
            if use.is_of_sisters:
                has_sister = has_sister or is_heard
            elif not lost and edge.is_of_stem(added, text, is_heard):
                continue
            elif not is_heard:
                unheard.append((confidence, use, parent))
            elif is_before(parent, word, counts):
                odds = _logit(confidence) + self._if_heard(edge, use, cut, parent)
                has_parent = has_parent or odds > 0
                yield Choice(odds, edge, use, parent, True)
        bound = [each for each in unheard if _may_be_bound(edge, each[1], text, own)]
        if not has_parent and (confidence := max([p for p, _, _ in bound], default=0)) > _DOUBTFUL:
            # Of unheard parents only one is tried: the one that words with this ending have.
            def merit(each: tuple[float, Use, str]) -> float:
                sure, use, parent = each
                words = edge.like(use, text) + edge.expected(use, parent[::step])
                return words * sure * (1 + (use.operation == ("", own)))

            _, use, parent = max(bound, key=merit) if bound[1:] else bound[0]
            odds = _logit(confidence) + min(0, 0.3 + has_sister + self._if_bound(edge, use, cut))
            yield Choice(odds, edge, use, parent, False)

    def _gap(self, edge: Edge, affix: str) -> float:
        """A false affix leaves a heard word less often than the others do."""
        if (gap := self._gaps.get((edge.step, affix))) is None:
            gap = min(0.0, _logit(edge.free_share(affix)) - self._coverage)
            self._gaps[edge.step, affix] = gap
        return gap

    def _if_heard(self, edge: Edge, use: Use, cut: Cut, parent: str) -> float:
        evidence, form = self._evidence, edge.form_of(use.affix)
        of_parent = log(self._counts[parent]) - evidence.usual_count
        of_word = log(cut.heard) - evidence.usual_count if cut.heard else 0.0
        ratio = of_parent - of_word if cut.heard else use.rarity
        word, parent = cut.word[:: edge.step], parent[:: edge.step]
        share = (edge.bearers.get(form, 0) + 0.5) / edge.size
        return (
            _IF_HEARD
            + 2 * bool(use.operation.lost)
            # The affix is common, and comes in this way after such an ending.
            + 0.3 * log(share)
            + 0.5 * min(log(edge.rate(use, parent, edge.parents.get(word) == parent) / share), 1)
            + 0.5 * self._gap(edge, use.affix)
            # The likeness is no accident.
            + 0.1 * min(evidence.letters.surprisal(cut.word) - evidence.log_size, 10)
            - 3 / (len(word) - len(use.operation.added))
            # The parent is more frequent by as much as others are, and neither is very frequent.
            + 0.3 * (_within(ratio, -3, 3) - _within(ratio - use.rarity, 0, 4))
            + 0.4 * _within(ratio + 0.5, -4, 0)
            - 0.2 * max(of_word, 0)
            - 0.5 * max(of_parent - 5.5, 0)
            # Each takes the affixes that such words take, and both the same at the other edge.
            + 0.2 * (edge.families.lift(parent, form, True) + edge.families.lift(word, form, False))
            - 0.3 * log(1 + edge.children.get(word, 0))
            - evidence.edges[edge.step > 0].families.beyond(word[::-1], parent[::-1])
        )

    def _if_bound(self, edge: Edge, use: Use, cut: Cut) -> float:
        evidence, step, word = self._evidence, edge.step, cut.word[:: edge.step]
        # The more parents a corpus holds, the more it tells that this one is missing.
        odds, weight = evidence.coverage * self._gap(edge, use.affix), 3 * evidence.coverage**2
        if not cut.heard:
            return odds
        within = ("".join(cut.morphs[::step][:n][::step]) for n in range(1, len(cut.morphs) - 1))
        if not any(len(each) > 2 and each in self._counts for each in within):
            odds += min(0, log(1 - evidence.coverage) + 0.5)
        lift = edge.families.lift(word, edge.form_of(use.affix), False)
        often = log(cut.heard) - evidence.usual_count
        return weight * (odds + 0.2 * (lift - often) - 0.5 * log(1 + edge.children.get(word, 0)))


def _may_be_bound(edge: Edge, use: Use, text: str, own: str) -> bool:
    """Say whether an operation may lead to an unheard stem, where the learner cuts off `own`."""
    lost, added = use.operation
    if use.operation == ("", own):
        return True
    if len(added) < len(own) and text[-len(added) - 1] not in edge.stem_letters:
        return False
    is_usual = edge.step > 0 and edge.like(use, text) >= _FEWEST_LIKE
    if lost:
        return is_usual and lost in edge.stem_letters and len(lost) < len(added)
    return is_usual or use.letters == DOUBLE
