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
_FAINT, _DOUBTFUL = 0.05, 0.25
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
    junction = len(text) - len(use.affix)
    if (confidence := sure.get(junction)) is None:
        return 0.0
    if use.letters:
        return max(
            confidence, sure.get(junction - len(use.letters), 0.0), sure.get(junction + 1, 0.0)
        )
    if text[junction - 1 :] in edge.variants.get(use.affix, ()):
        return max(confidence, sure.get(junction - 1, 0.0))
    return confidence


class Chooser:
    """Weighs a word's possible parents by some evidence, and by the words heard so far."""

    def __init__(self, evidence: Evidence, counts: Mapping[str, int]) -> None:
        self._evidence, self._counts = evidence, counts
        self._coverage = _logit(evidence.coverage)

    def choices(self, cut: Cut) -> list[Choice]:
        """Return the ways to take an affix off a word."""
        return [each for edge in self._evidence.edges for each in self._at(edge, cut)]

    def _at(self, edge: Edge, cut: Cut) -> Iterator[Choice]:
        word, step, counts = cut.word, edge.step, self._counts
        text, size, outer = word[::step], len(word), -1 if step > 0 else 0
        own = cut.morphs[outer][::step] if cut.roles[outer] == edge.role else ""
        if not own and text[-1] not in edge.tails:
            return
        sure = cut.confidences if step > 0 else {size - at: p for at, p in cut.confidences.items()}
        bound, has_sister = [], False
        for use in _fitting(edge, text, own):
            if (confidence := _confidence(edge, use, text, sure)) < _FAINT:
                continue
            lost, added = use.operation
            is_heard = (parent := (text[: size - len(added)] + lost)[::step]) in counts
            if use.is_of_sisters:
                has_sister = has_sister or is_heard
            elif (
                added in edge.stem_letters
                and not lost
                and (not is_heard or text in edge.changed_parents)
            ):
                continue
            elif is_heard:
                if is_before(parent, word, counts):
                    odds = _logit(confidence) + self._if_heard(edge, use, cut, parent)
                    yield Choice(odds, edge, use, parent, True)
            elif len(parent) < size and (not lost or lost in edge.stem_letters):
                is_own, like = use.operation == ("", own), edge.like(use, text)
                if (
                    is_own
                    or (like >= _FEWEST_LIKE and step > 0)
                    or (confidence > _DOUBTFUL and not lost)
                ):
                    bound.append(((like + 1) * confidence * (1 + is_own), confidence, use, parent))
        if bound and (confidence := max([each[1] for each in bound])) > _DOUBTFUL:
            # Of unheard parents only one is tried: the one that words with this ending have.
            _, _, use, parent = max(bound)
            odds = _logit(confidence) + has_sister + self._if_bound(edge, use, cut)
            yield Choice(odds, edge, use, parent, False)

    def _gap(self, edge: Edge, affix: str) -> float:
        """A false affix leaves a heard word less often than the others do."""
        return min(0.0, _logit(edge.free_share(affix)) - self._coverage)

    def _if_heard(self, edge: Edge, use: Use, cut: Cut, parent: str) -> float:
        evidence, form = self._evidence, edge.form_of(use.affix)
        ratio = log(self._counts[parent] / cut.heard) if cut.heard else use.rarity
        often = max(log(cut.heard) - evidence.usual_count, 0.0) if cut.heard else 0.0
        word, parent = cut.word[:: edge.step], parent[:: edge.step]
        share = (edge.bearers.get(form, 0) + 0.5) / edge.size
        return (
            _IF_HEARD
            + bool(use.operation.lost)
            # The affix is common, and comes in this way after such an ending.
            + 0.3 * log(share)
            + 0.5 * log(edge.rate(use, parent, edge.parents.get(word) == parent) / share)
            + 0.5 * self._gap(edge, use.affix)
            # The likeness is no accident.
            + 0.1 * min(evidence.letters.surprisal(cut.word) - evidence.log_size, 10)
            - 3 / (len(word) - len(use.operation.added))
            # The parent is the more frequent, by about as much as others are.
            + 0.3 * (max(-3, min(ratio, 3)) - max(0, min(ratio - use.rarity, 4)))
            + 0.4 * max(-4, min(ratio + 0.5, 0))
            - 0.2 * often
            # Each of the two takes the affixes that such words take.
            + 0.2 * (edge.families.lift(parent, form, True) + edge.families.lift(word, form, False))
            - 0.3 * log(1 + edge.children.get(word, 0))
        )

    def _if_bound(self, edge: Edge, use: Use, cut: Cut) -> float:
        evidence, step = self._evidence, edge.step
        odds = evidence.coverage * self._gap(edge, use.affix)
        if not cut.heard:
            return odds
        # The more parents a corpus holds, the more it tells that it holds no word within this one.
        within = ("".join(cut.morphs[::step][:n][::step]) for n in range(1, len(cut.morphs) - 1))
        if not any(len(each) > 2 and each in self._counts for each in within):
            odds += 0.5 * log(1 - evidence.coverage)
        lift = edge.families.lift(cut.word[::step], edge.form_of(use.affix), False)
        return odds + 0.2 * (lift - log(cut.heard) + evidence.usual_count)
