"""Paradigms as tables: stems down the side, and their affixes across the top."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import Final, NamedTuple

from attrs import evolve, frozen

from morphfn.morphemes.morphology import Morphology
from morphfn.morphemes.pieces import Pieces
from morphfn.parses import INFIX, REDUPLICANT, ZERO
from morphfn.values import PREFIX, STEM, SUFFIX

BARE: Final = "∅"
UNHEARD: Final = "·"
_MOST_OTHERS: Final = 3
_SIGNS: Final = {PREFIX: "{}-", SUFFIX: "-{}", INFIX: "<{}>", REDUPLICANT: "RED~"}


class Affix(NamedTuple):
    """A morpheme that a form adds to its stem, with its gloss if one was taught."""

    form: str
    role: str
    gloss: str | None = None
    is_clitic: bool = False

    @property
    def label(self) -> str:
        """The form with its sign."""
        sign = _SIGNS[self.role].replace("-", "=") if self.is_clitic else _SIGNS[self.role]
        return sign.format(self.form or ZERO)


def _affix(form: str, role: str, gloss: str | None = None, is_clitic: bool = False) -> Affix:
    """Every copy is one morpheme, whatever its letters."""
    return Affix("" if role == REDUPLICANT else form, role, gloss, is_clitic)


Frame = tuple[Affix, ...]


def label_of(frame: Frame) -> str:
    """Write a frame without its glosses.

    >>> label_of((Affix("ge", "prefix"), Affix("t", "suffix"), Affix("e", "suffix"))), label_of(())
    ('ge-…-t-e', '∅')
    """
    sides = [
        "".join([each.label for each in frame if (each.role == SUFFIX) == after])
        for after in (False, True)
    ]
    return "…".join(filter(None, sides)) or BARE


@frozen
class Row:
    """A paradigm's stem and gloss, its forms by what they add to that, and all of its forms."""

    stem: str
    gloss: str | None
    cells: dict[Frame, list[str]]
    forms: Sequence[str]


def _beyond(morphology: Morphology, core: Pieces, stem: str, word: str) -> Frame | None:
    """Return what a word adds to a stem: its parse's affixes, or else the letters around it."""
    pieces = morphology.pieces(word)
    forms, inner = [each.form for each in pieces], [each.form for each in core]
    for at in range(len(forms)):
        rest = pieces[:at] + pieces[at + len(inner) :]
        if forms[at : at + len(inner)] == inner and all(each.role in _SIGNS for each in rest):
            return tuple([_affix(form, role) for form, role, _ in rest])
    last = pieces[-1]
    for held in (stem, stem[:-1]) if len(stem) > 2 else (stem,):
        before, found, after = word.partition(held)
        if after and last.role == SUFFIX:
            # A doubled or a changed last letter is the stem's.
            between = after.removesuffix(last.spelled_in(word))
            if between in ("", stem[-1]) or (len(between) == 1 and held != stem):
                after = last.form
        if found:
            return tuple([Affix(*each) for each in ((before, PREFIX), (after, SUFFIX)) if each[0]])
    return None


def _core(morphology: Morphology, name: str, forms: Sequence[str]) -> Pieces:
    """Strip a name of the affixes that many of its forms lack, or of all if it was taught."""
    core = morphology.pieces(name)
    if morphology.is_taught(name):
        return tuple([each for each in core if each.role not in _SIGNS]) or core
    if all(name in form for form in forms):
        return core
    uses = Counter([each[:2] for form in forms for each in morphology.pieces(form)])
    kept = [each.role not in _SIGNS or 4 * uses[each[:2]] >= 3 * len(forms) for each in core]
    places = [place for place, is_kept in enumerate(kept) if is_kept] or [0]
    return core[places[0] : places[-1] + 1]


def row_of(morphology: Morphology, name: str, forms: Sequence[str], unheard: Sequence[str]) -> Row:
    """Take a paradigm apart, with some forms that were not heard."""
    core = _core(morphology, name, forms)
    is_whole = core == morphology.pieces(name) and not morphology.is_taught(name)
    stem = name if is_whole else "".join([each.form for each in core])
    cells: dict[Frame, list[str]] = {}
    gloss = None
    for form in (*forms, *unheard):
        frame = () if form == stem else _beyond(morphology, core, stem, form)
        if morphology.is_taught(form):
            morphemes = morphology.parse(form).morphemes
            frame = tuple(
                [
                    _affix(m.form, m.role, m.gloss, m.is_clitic)
                    for m in morphemes
                    if m.role in _SIGNS
                ]
            )
            gloss = gloss or "-".join([m.gloss for m in morphemes if m.role == STEM and m.gloss])
        if frame is not None:
            cells.setdefault(frame, []).append(form)
    return Row(stem, gloss or None, cells, forms)


@frozen
class Pattern:
    """Paradigms that share most of some `frames`, such as ∅, -s and -ing.

    `elsewhere` gives the heard word that would fill a row's gap, but is in another paradigm.
    """

    frames: tuple[Frame, ...]
    members: tuple[Row, ...]
    elsewhere: Callable[[Row, Frame], str | None]

    def others(self, row: Row) -> list[str]:
        """Return the forms that no column holds."""
        shown = {form for frame in self.frames for form in row.cells.get(frame, ())}
        return [form for form in row.forms if form not in shown]

    @property
    def header(self) -> list[str]:
        """The names of the columns."""
        glosses = ["-".join([each.gloss for each in frame if each.gloss]) for frame in self.frames]
        labels = [f"{label_of(f)} {g}".rstrip() for f, g in zip(self.frames, glosses, strict=True)]
        return ["stem", *labels, *["other forms"] * any(map(self.others, self.members))]

    def _cell(self, row: Row, frame: Frame) -> str:
        if frame in row.cells:
            return "/".join(row.cells[frame])
        return f"({word})" if (word := self.elsewhere(row, frame)) else UNHEARD

    @property
    def rows(self) -> list[list[str]]:
        """The cells, as text."""
        width, rows = len(self.header), []
        for row in self.members:
            others = self.others(row)
            more = [f"and {len(others) - _MOST_OTHERS:,} more"] * (len(others) > _MOST_OTHERS)
            cells = [self._cell(row, frame) for frame in self.frames]
            stem = f"{row.stem} '{row.gloss}'" if row.gloss else row.stem
            rows.append([stem, *cells, " ".join(others[:_MOST_OTHERS] + more)][:width])
        return rows


def heard_with(morphology: Morphology, row: Row, frame: Frame) -> str | None:
    """Return a heard word that is a row's stem in a frame, by the grammar or by its letters."""
    made = [row.stem]
    prefixes = [each for each in frame if each.role == PREFIX]
    for form, role, *_ in [each for each in frame if each.role == SUFFIX] + prefixes[::-1]:
        attached = [word for base in made for word, _ in morphology.attach(base, form, role)[:3]]
        made = attached + [base + form if role == SUFFIX else form + base for base in made]
    is_linear = all(each.role in (PREFIX, SUFFIX) for each in frame)
    return next((word for word in made if is_linear and word in morphology.counts), None)


def _with_glosses(rows: Sequence[Row]) -> list[Row]:
    """Move each form that was not taught to the commonest glossed column with its affixes."""
    glossed = Counter([f for row in rows for f in row.cells if any(each.gloss for each in f)])
    columns = {label_of(frame): frame for frame, _ in glossed.most_common()[::-1]}
    found = []
    for row in rows:
        cells: dict[Frame, list[str]] = {}
        for frame, forms in row.cells.items():
            column = frame if frame in glossed else columns.get(label_of(frame), frame)
            cells.setdefault(column, []).extend(forms)
        found.append(evolve(row, cells=cells))
    return found


def patterns_of(
    morphology: Morphology, rows: Sequence[Row], typical: Sequence[Row], columns: int | None
) -> list[Pattern]:
    """Put paradigms in tables, under the frames that are commonest among the `typical` ones."""
    rows = _with_glosses(rows)
    usual = Counter(frame for each in typical for frame in each.cells)

    def commonest(group: Sequence[Row]) -> list[Frame]:
        here = Counter(frame for row in group for frame in row.cells)
        return sorted(here, key=lambda frame: (-here[frame], -usual[frame]))[:columns]

    patterns = []
    while rows:
        seed = set(commonest(rows[:1]))
        alike = [row for row in rows if 3 * len(seed & row.cells.keys()) >= 2 * len(seed)]
        base = next(iter(rows[0].cells), ())
        frames = sorted(commonest(alike), key=lambda f: (bool(f), f != base, label_of(f)))
        patterns.append(Pattern(tuple(frames), tuple(alike), partial(heard_with, morphology)))
        rows = [row for row in rows if 3 * len(seed & row.cells.keys()) < 2 * len(seed)]
    return patterns
