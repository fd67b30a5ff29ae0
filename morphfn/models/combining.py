"""Joining segmenters, by the union of their cuts or the mean of their confidences."""

from collections.abc import Sequence
from functools import cached_property
from itertools import zip_longest
from math import fsum, nextafter
from typing import Final

from attrs import evolve, frozen
from toolz import concat, unique

from morphfn.errors import InputError
from morphfn.learner.segmenting import check_threshold
from morphfn.models.protocol import EVEN_ODDS, Model, Segmenter, as_segmenter
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling, are_compatible
from morphfn.values import cuts_of, guess_roles

UNION: Final = "union"
MEAN: Final = "mean"
# Under the mean, a cut that just one of two members is sure of gets a little less than a half.
THRESHOLDS: Final = {UNION: EVEN_ODDS, MEAN: 0.49}
MAX_DEPTH: Final = 20


def _centred(confidence: float, threshold: float) -> float:
    """Stretch a confidence so that a member's own threshold lies at one half."""
    if threshold == EVEN_ODDS:
        return confidence
    if confidence > threshold:
        return max(nextafter(0.5, 1), 0.5 + (confidence - threshold) / (1 - threshold) / 2)
    return confidence / threshold / 2 if confidence else 0.0


def _read(member: Segmenter, word: str) -> Reading:
    own = member.spelling.normalise(word)
    return member.read(own if len(own) == len(word) else word)


@frozen
class Combined:
    """Several segmenters that act as one."""

    members: tuple[Segmenter, ...]
    by: str
    threshold: float

    @cached_property
    def spelling(self) -> Spelling:
        # The spellings are compatible, so the finest gives the others all that they need.
        spellings = [member.spelling for member in self.members]
        return evolve(
            spellings[0],
            vowel_signs=any(each.vowel_signs for each in spellings),
            normalisation=max(each.normalisation for each in spellings),
        )

    @property
    def vocabulary(self) -> Sequence[str]:
        ranks = zip_longest(*[member.vocabulary for member in self.members])
        return tuple(unique(filter(None, concat(ranks))))

    def _join(self, confidences: Sequence[float]) -> float:
        if self.by == MEAN:
            return fsum(confidences) / len(confidences)
        return max(map(_centred, confidences, [member.threshold for member in self.members]))

    def read(self, word: str) -> Reading:
        readings = [_read(member, word) for member in self.members]

        def roles_of(morphs: Sequence[str]) -> Sequence[str]:
            cuts = set(cuts_of(morphs))
            for member, reading in zip(self.members, readings, strict=True):
                if cuts == {c for c, p in reading.confidences.items() if p > member.threshold}:
                    return reading.roles_of(morphs)
            return guess_roles(morphs)

        graded = [reading.confidences for reading in readings]
        cuts = sorted(set(concat(graded)))
        joined = {cut: self._join([each.get(cut, 0.0) for each in graded]) for cut in cuts}
        return Reading(joined, roles_of)


def _depth(segmenter: Segmenter) -> int:
    return 1 + max(map(_depth, segmenter.members)) if isinstance(segmenter, Combined) else 0


def combine(*models: Model, by: str = UNION, threshold: float | None = None) -> Combined:
    """Join models: by "union", to cut wherever any does, or by the "mean" of their confidences.

    The mean cuts above 0.49 unless another threshold is given.
    """
    members = tuple(map(as_segmenter, models))
    if by not in (UNION, MEAN):
        raise InputError(f"models are combined by {UNION!r} or {MEAN!r}, not by {by!r:.60}")
    if len(members) < 2:
        raise InputError("there is nothing to combine; give two models or more")
    first = members[0].spelling
    if others := [each.spelling for each in members if not are_compatible(each.spelling, first)]:
        raise InputError(
            f"the models normalise words differently, one by {first} and one by "
            f"{others[0]}; make them with the same spelling (--spelling-of MODEL)"
        )
    if max(map(_depth, members)) >= MAX_DEPTH:
        raise InputError(f"combinations nest at most {MAX_DEPTH} deep; combine the models at once")
    own = THRESHOLDS[by] if threshold is None else float(check_threshold(threshold))
    return Combined(members, by, own)
