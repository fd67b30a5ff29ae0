"""Paradigms as tables: stems down the side, and their endings or beginnings across the top."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import Final

from attrs import frozen

from morphfn.spelling import Spelling, offsets

BARE: Final = "∅"
UNHEARD: Final = "·"
_MOST_OTHERS: Final = 3

# A stem, and its forms from the shortest up.
Stemmed = tuple[str, Sequence[str]]


def stem_of(name: str, forms: Sequence[str], spelling: Spelling) -> str:
    """Return the long stretch of a paradigm's name that most of its forms share.

    >>> stem_of("make", ["make", "makes", "making"], Spelling())
    'mak'
    """
    if all(name in form for form in forms):
        return name
    places = offsets(spelling.letters(name))
    stretches = [name[start:end] for start, end in combinations(places, 2)]
    return max(stretches, key=lambda s: len(s) * sum(s in form for form in forms) ** 2)


def frame_of(stem: str, form: str) -> str | None:
    """Write what a form adds to a stem, if it holds the stem.

    >>> [frame_of("mach", form) for form in ("mach", "machen", "gemacht", "mächte")]
    ['∅', '-en', 'ge-…-t', None]
    """
    before, found, after = form.partition(stem)
    if not found:
        return None
    return "…".join(filter(None, [before and f"{before}-", after and f"-{after}"])) or BARE


@frozen
class Row:
    """A paradigm's stem, its forms by what they add to that, and all of its forms."""

    stem: str
    cells: dict[str, str]
    forms: Sequence[str]


def row_of(stem: str, forms: Sequence[str]) -> Row:
    """Take a paradigm apart."""
    return Row(stem, {frame: form for form in forms if (frame := frame_of(stem, form))}, forms)


@frozen
class Pattern:
    """Paradigms that share most of some `frames`, such as ∅, -s and -ing."""

    frames: tuple[str, ...]
    members: tuple[Row, ...]

    def others(self, row: Row) -> list[str]:
        """Return the forms that no column holds."""
        shown = {row.cells.get(frame) for frame in self.frames}
        return [form for form in row.forms if form not in shown]

    @property
    def header(self) -> list[str]:
        """The names of the columns."""
        has_others = any(map(self.others, self.members))
        return ["stem", *self.frames, *["other forms"] * has_others]

    @property
    def rows(self) -> list[list[str]]:
        """The cells, as text."""
        width, rows = len(self.header), []
        for row in self.members:
            others = self.others(row)
            more = [f"and {len(others) - _MOST_OTHERS:,} more"] * (len(others) > _MOST_OTHERS)
            cells = [row.cells.get(frame, UNHEARD) for frame in self.frames]
            rows.append([row.stem, *cells, " ".join(others[:_MOST_OTHERS] + more)][:width])
        return rows


def patterns_of(
    shown: Sequence[Stemmed], typical: Sequence[Stemmed], columns: int | None
) -> list[Pattern]:
    """Put paradigms in tables, under the frames that are commonest among the `typical` ones."""
    rows = [row_of(*each) for each in shown]
    usual = Counter(frame for each in typical for frame in row_of(*each).cells)

    def commonest(group: Sequence[Row]) -> list[str]:
        here = Counter(frame for row in group for frame in row.cells)
        return sorted(here, key=lambda frame: (-here[frame], -usual[frame]))[:columns]

    patterns = []
    while rows:
        seed = set(commonest(rows[:1]))
        alike = [row for row in rows if 3 * len(seed & row.cells.keys()) >= 2 * len(seed)]
        base = next(iter(rows[0].cells), BARE)
        frames = sorted(commonest(alike), key=lambda frame: (frame != BARE, frame != base, frame))
        patterns.append(Pattern(tuple(frames), tuple(alike)))
        rows = [row for row in rows if 3 * len(seed & row.cells.keys()) < 2 * len(seed)]
    return patterns
