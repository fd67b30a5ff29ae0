"""The read-out that learns from supplied analyses how far to trust another read-out."""

from collections.abc import Callable, Mapping, Sequence
from typing import Final
from zlib import crc32

from attrs import field, frozen

from morphfn.lattice.tutor import fit_tutor
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.query import Correction, Query
from morphfn.parts.reading import Reading, ReadOut
from morphfn.parts.view import Criterion, Generator, Part, View
from morphfn.settings import function, whole_number

_MOST_LESSONS: Final = 100_000


@frozen
class Tutored(Part):
    """Correct another `readout` by what it gets wrong on the analyses that the user supplied.

    The correction is fitted once for each state, on at most so many `lessons`. With no supplied
    analysis, the confidences are the other read-out's.

    >>> import morphfn as mf
    >>> taught = mf.learn(mf.initial("default-1"), mf.Analysis(("walk", "ed")))
    >>> own = mf.Marginals()
    >>> before, after = (mf.try_part(taught, each, "talked") for each in (own, Tutored(own)))
    >>> after.confidences[4] > before.confidences[4]
    True
    """

    name = "tutored"
    kind = Kind.READOUT
    readout: ReadOut = field(validator=function, metadata=holds(Kind.READOUT))
    lessons: int = field(default=2000, validator=whole_number(1, _MOST_LESSONS))

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        reading = self.readout(view, word, generator, criterion)
        if not isinstance(view, Query) or view.correct is None:
            return reading
        return Reading(view.correct(word, reading.confidences), reading.roles_of)

    def _correction(
        self, supplied: Mapping[str, Sequence[int]], read: Callable[[str], Reading]
    ) -> Correction:
        # A checksum's order is the same everywhere, and favours no part of the alphabet.
        words = sorted(supplied, key=lambda word: (crc32(word.encode()), word))[: self.lessons]
        return fit_tutor(
            [(each, read(each).confidences, supplied[each]) for each in words]
        ).corrected
