"""A word as its morphemes, and the events by which a person teaches one."""

from collections.abc import Iterable, Iterator
from typing import Final

from attrs import field, frozen

from morphfn.display import html_table
from morphfn.errors import InputError
from morphfn.values import LINK, ROLES, STEM, Analysis, plain_int

INFIX: Final = "infix"
REDUPLICANT: Final = "reduplicant"
ROOT: Final = "root"
PATTERN: Final = "pattern"
MORPHEME_ROLES: Final = (*ROLES, INFIX, REDUPLICANT, ROOT, PATTERN)
ZERO: Final = "Ø"
UNKNOWN_GLOSS: Final = "?"

Span = tuple[int, int]


def _spans(spans: Iterable[Iterable[int]]) -> tuple[Span, ...]:
    try:
        return tuple([(plain_int(start), plain_int(end)) for start, end in spans])
    except (TypeError, ValueError):
        raise InputError(
            f"spans are pairs of offsets, as in ((0, 3),), not {spans!r:.60}"
        ) from None


@frozen
class Morpheme:
    """A unit of a word, in its underlying form and with no signs.

    `spans` are the offsets of its letters in the word. A zero morpheme has none, and an infix's
    host or a root has several. A gloss that was only guessed from a translation `is_proposed`.
    `allomorph` is the variant that a source named for this word, beside the form.
    """

    form: str
    role: str = STEM
    spans: tuple[Span, ...] = field(default=(), converter=_spans)
    gloss: str | None = None
    is_proposed: bool = field(default=False, kw_only=True)
    is_clitic: bool = field(default=False, kw_only=True)
    pos: str | None = field(default=None, kw_only=True)
    lexeme: str | None = field(default=None, kw_only=True)
    homograph: int | None = field(default=None, kw_only=True)
    allomorph: str | None = field(default=None, kw_only=True)


def _morphemes(morphemes: Iterable[Morpheme]) -> tuple[Morpheme, ...]:
    return tuple(morphemes)


def _lines(lines: Iterable[str] | None) -> tuple[str, ...] | None:
    return None if lines is None else tuple(lines)


@frozen(repr=False, cache_hash=True)
class Parse:
    """A word as its morphemes. `gloss` and `pos` are those of the whole word, if a person gave any.

    Given to `learn`, it is kept whole. Its spans may then be left out. `lines` are a person's own
    line of morphemes and line of glosses, where those depart from the Leipzig rules.

    >>> host = Morpheme("sulat", spans=((0, 1), (3, 7)), gloss="write")
    >>> wrote = Parse("sumulat", (host, Morpheme("um", "infix", ((1, 3),), "AV")))
    >>> str(wrote), wrote.glosses, wrote.cuts
    ('s<um>ulat', '<AV>write', (1, 3))
    """

    word: str
    morphemes: tuple[Morpheme, ...] = field(converter=_morphemes)
    confidence: float = 1.0
    gloss: str | None = field(default=None, kw_only=True)
    pos: str | None = field(default=None, kw_only=True)
    lines: tuple[str, ...] | None = field(default=None, kw_only=True, converter=_lines)

    @property
    def cuts(self) -> tuple[int, ...]:
        """The offsets at which the letters of one morpheme meet those of another."""
        return tuple(sorted({start for each in self.morphemes for start, _ in each.spans} - {0}))

    @property
    def stems(self) -> tuple[str, ...]:
        """The forms of its stems and roots."""
        return tuple([each.form for each in self.morphemes if each.role in (STEM, ROOT)])

    @property
    def is_glossed(self) -> bool:
        """Whether the word or any of its morphemes has a gloss."""
        return bool(self.gloss) or any(each.gloss for each in self.morphemes)

    @property
    def is_only_glossed(self) -> bool:
        """Whether it stands for a word that was glossed as a whole, and may yet have cuts."""
        return bool(self.gloss) and [each.gloss for each in self.morphemes] == [None]

    def letters_of(self, morpheme: Morpheme) -> str:
        """Return the letters that one of its morphemes has in the word."""
        return "".join([self.word[start:end] for start, end in morpheme.spans])

    @property
    def glosses(self) -> str:
        """The gloss line that goes under `str(parse)`, with `?` for an unknown gloss."""
        if self.lines:
            return self.lines[1]
        if self.gloss and not any(each.gloss for each in self.morphemes):
            return self.gloss
        return "".join([sign + gloss for sign, _, gloss, _ in in_line(self.morphemes)])

    def __str__(self) -> str:
        if self.lines:
            return self.lines[0]
        return "".join([sign + form for sign, form, _, _ in in_line(self.morphemes)])

    def __repr__(self) -> str:
        glosses = f" {self.glosses!r}" if any(each.gloss for each in self.morphemes) else ""
        return f"<Parse {str(self)!r}{glosses} {self.confidence:.2f}>"

    def _repr_html_(self) -> str:
        rows = [(each.form or ZERO, each.role, each.gloss or "") for each in self.morphemes]
        return html_table(self.word, ["morpheme", "role", "gloss"], rows)


def _hosted(morphemes: tuple[Morpheme, ...]) -> Iterator[tuple[Morpheme, list[Morpheme]]]:
    """Yield each morpheme that stands in line, with the infixes that it holds."""
    lined = [each for each in morphemes if each.role not in (INFIX, LINK)]
    held: list[list[Morpheme]] = [[] for _ in lined]
    for number, infix in enumerate(morphemes):
        if infix.role == INFIX and lined:
            at = infix.spans[0][0] if infix.spans else -1
            around = (n for n, each in enumerate(lined) if each.spans and _holds(each, at))
            before = sum(each.role not in (INFIX, LINK) for each in morphemes[:number])
            held[next(around, max(before - 1, 0))].append(infix)
    yield from zip(lined, held, strict=True) if lined else ((each, []) for each in morphemes)


def _holds(host: Morpheme, offset: int) -> bool:
    return host.spans[0][0] < offset < host.spans[-1][1]


def _with_infixes(host: Morpheme, infixes: list[Morpheme]) -> str:
    form = host.form or ZERO
    for infix in reversed(infixes):
        at = infix.spans[0][0] if infix.spans and host.spans else None
        place = 1 if at is None else sum(end - start for start, end in host.spans if end <= at)
        form = f"{form[:place]}<{infix.form}>{form[place:]}"
    return form


def in_line(morphemes: tuple[Morpheme, ...]) -> Iterator[tuple[str, str, str, Morpheme]]:
    """Yield each morpheme but the infixes, after its Leipzig sign, its form and its gloss."""
    sign, last, is_past_stem = "", None, False
    for each, infixes in _hosted(morphemes):
        if last is not None:
            # The sign is that of the morpheme which lies further from the stem.
            is_after = is_past_stem and each.role not in (STEM, ROOT)
            outer = each if is_after else last
            is_clitic = outer.is_clitic or (each.is_clitic and is_past_stem)
            sign = "~" if outer.role == REDUPLICANT else "=" if is_clitic else "-"
        held = "".join([f"<{infix.gloss or UNKNOWN_GLOSS}>" for infix in infixes])
        yield sign, _with_infixes(each, infixes), held + (each.gloss or UNKNOWN_GLOSS), each
        last, is_past_stem = each, is_past_stem or each.role in (STEM, ROOT)


def _words(words: Iterable[str]) -> tuple[str, ...]:
    if isinstance(words, str) or not isinstance(words, Iterable):
        raise InputError(f"a sentence takes a list of its words, not {words!r:.60}; split a string")
    return tuple(words)


@frozen(cache_hash=True)
class Sentence:
    """The tokens of a sentence as they stand in a text. A `label` tells two equal ones apart."""

    words: tuple[str, ...] = field(converter=_words)
    translation: str | None = None
    label: str = ""


@frozen
class Usage:
    """The event of being taught the parse of one word of a sentence, counted from 0.

    It replaces what was taught of that word of that sentence, if the sentence has a label. One
    that `is_on_file` was read from a glossed text, and so answers for no other with that sentence.
    """

    parse: Parse
    sentence: Sentence
    position: int
    is_on_file: bool = field(default=False, kw_only=True, eq=False, repr=False)


@frozen
class Withdrawal:
    """The event of taking back a usage, or a parse or an analysis wherever it was taught.

    A parse is known by its forms, and by those of its glosses that are given.
    """

    taught: Parse | Usage | Analysis
