"""The small immutable values that every layer passes around."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from numbers import Integral
from typing import Final, TypeVar

from attrs import field, frozen

from morphfn.ages import parse_age
from morphfn.display import html_table
from morphfn.errors import InputError

T = TypeVar("T")

PREFIX: Final = "prefix"
STEM: Final = "stem"
SUFFIX: Final = "suffix"
LINK: Final = "link"
ROLES: Final = (PREFIX, STEM, SUFFIX, LINK)
HYPHEN: Final = "-"

# Counts meet floats in the criteria, and a float holds whole numbers up to here.
MAX_COUNT: Final = 2**53

# What a memory may retain. There are no floats, so that a fingerprint is exact.
Note = int | str | tuple[int | str, ...]


def plain_int(value: T) -> T | int:
    """Turn any integer, such as NumPy's, into an int. Leave all else, bools too, to be checked."""
    if type(value) is int or isinstance(value, bool) or not isinstance(value, Integral):
        return value
    return int(value)


def is_note(value: object) -> bool:
    """Say whether a memory may retain this value."""
    items = value if type(value) is tuple else (value,)
    return all(type(item) is str or (type(item) is int and abs(item) < 2**63) for item in items)


def cuts_of(morphs: Sequence[str]) -> tuple[int, ...]:
    """Return the offsets at which one morph ends and the next begins.

    >>> cuts_of(("un", "kind", "ness"))
    (2, 6)
    """
    return tuple(accumulate(map(len, morphs[:-1])))


def cut_at(word: str, cuts: Iterable[int]) -> tuple[str, ...]:
    """Split a word at ascending offsets.

    >>> cut_at("unkindness", (2, 6))
    ('un', 'kind', 'ness')
    """
    return tuple([word[start:end] for start, end in pairwise((0, *cuts, len(word)))])


def guess_roles(morphs: Sequence[str]) -> tuple[str, ...]:
    """Between hyphens, call the first longest morph the stem and the others its affixes.

    >>> guess_roles(("un", "kind", "ness"))
    ('prefix', 'stem', 'suffix')
    """
    hyphens = [place for place, morph in enumerate(morphs) if morph == HYPHEN]
    roles: list[str] = []
    for before, after in pairwise((-1, *hyphens, len(morphs))):
        if lengths := [len(morph) for morph in morphs[before + 1 : after]]:
            stem = lengths.index(max(lengths))
            roles += [PREFIX] * stem + [STEM] + [SUFFIX] * (len(lengths) - stem - 1)
        roles.append(LINK)
    return tuple(roles[:-1])


def _strings(items: Iterable[str]) -> tuple[str, ...]:
    if isinstance(items, str):
        raise InputError(f"expected a sequence of strings, such as ({items!r},), not one string")
    return tuple(items)


@frozen
class Analysis:
    """A word as morphs with roles: what the lexicon stores, and what a user can supply.

    >>> Analysis(("walk", "ed")).word
    'walked'
    """

    morphs: tuple[str, ...] = field(converter=_strings)
    roles: tuple[str, ...] = field(default=(), converter=_strings)

    @property
    def word(self) -> str:
        """The word that the morphs spell."""
        return "".join(self.morphs)

    @property
    def cuts(self) -> tuple[int, ...]:
        """The offsets of the boundaries between the morphs."""
        return cuts_of(self.morphs)


@frozen
class Hypothesis(Analysis):
    """An analysis that GEN proposes. Roles and a log-probability are optional.

    >>> Hypothesis(("walk", "ed")).cuts
    (4,)
    """

    log_probability: float | None = None


@frozen(repr=False)
class Segmentation:
    """A word with its cuts, as offsets into it, and a confidence for each, and each morph's role.

    >>> walked = Segmentation("Walked", cuts=(4,), confidences=(0.9,), roles=("stem", "suffix"))
    >>> walked.morphs, walked.stems
    (('Walk', 'ed'), ('Walk',))
    >>> walked
    <Segmentation 'Walk+ed', cuts 4:0.90>
    """

    word: str
    cuts: tuple[int, ...]
    confidences: tuple[float, ...]
    roles: tuple[str, ...]

    @property
    def morphs(self) -> tuple[str, ...]:
        """The pieces of the word, in its own letters."""
        return cut_at(self.word, self.cuts) if self.word else ()

    @property
    def stems(self) -> tuple[str, ...]:
        """The morphs whose role is stem."""
        return tuple(m for m, role in zip(self.morphs, self.roles, strict=True) if role == STEM)

    def __repr__(self) -> str:
        cuts = "".join(
            f" {cut}:{p:.2f}" for cut, p in zip(self.cuts, self.confidences, strict=True)
        )
        return f"<Segmentation {'+'.join(self.morphs)!r}{cuts and ', cuts'}{cuts}>"

    def _repr_html_(self) -> str:
        before = ["", *[f"{confidence:.2f}" for confidence in self.confidences]]
        header = ["morph", "role", "confidence in the cut before it"]
        return html_table(self.word, header, zip(self.morphs, self.roles, before, strict=False))


@frozen
class Word:
    """The event of hearing a word `count` times, as an entry of a word list says."""

    text: str
    count: int = 1

    def __attrs_post_init__(self) -> None:
        if type(self.count) is not int:
            object.__setattr__(self, "count", plain_int(self.count))
        if type(self.count) is not int or not 1 <= self.count <= MAX_COUNT:
            raise InputError(
                f"the count of {self.text!r} must be an int from 1 to {MAX_COUNT:,}, "
                f"not {self.count!r}"
            )


@frozen
class Affix:
    """The event of being told that a string is a "prefix" or a "suffix". It is not a step."""

    text: str
    role: str

    def __attrs_post_init__(self) -> None:
        if self.role not in (PREFIX, SUFFIX):
            raise InputError(
                f"the role of {self.text!r:.60} must be 'prefix' or 'suffix', not {self.role!r:.60}"
            )


@frozen
class UtteranceEnd:
    """The event that closes an utterance. It is journalled, but it is not a step."""


def _written_age(age: str | None) -> str | None:
    return None if age is None else str(parse_age(age))


@frozen
class Landmark:
    """The event that closes a session or a file, with the child's age if it is known.

    It is journalled, but it is not a step, and it is no part of the fingerprint.

    >>> Landmark("adam1.cha", "2;3.4")
    Landmark(label='adam1.cha', age='2;03.04')
    """

    label: str
    age: str | None = field(default=None, converter=_written_age)

    def __attrs_post_init__(self) -> None:
        if not isinstance(self.label, str):
            raise InputError(f"a landmark's label must be a string, not {self.label!r:.60}")
