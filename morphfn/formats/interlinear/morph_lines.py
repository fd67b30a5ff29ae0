"""Reading the words of a text line with the morphs and the glosses on the lines below it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Final

import regex
from attrs import evolve

from morphfn.alignment import fold
from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.notation import Cell, reading_of
from morphfn.formats.interlinear.pairing import Group, by_marks, under_morphs, under_words
from morphfn.formats.interlinear.words import UNCLEAR, Reading, Token, bare, is_word

_UNSAID: Final = re.compile(r"[#%]\S*|[0Ø∅](?:[._]\S*)?")
_UNSIGNED: Final = str.maketrans("", "", f"{MARKS}<>")


def _without_copies(cells: list[Cell], before: str, after: str) -> list[Cell]:
    """Take off the morphs, and then off their glosses, the punctuation copied from the text."""
    if cells and (form := cells[0].form.lstrip(before)) != cells[0].form:
        cells[0] = cells[0]._replace(form=form, gloss=cells[0].gloss.lstrip(before))
    if cells:
        form, gloss = cells[-1].form.rstrip(after), cells[-1].gloss
        copied = after if form != cells[-1].form else ",;" * bool(after)
        cells[-1] = cells[-1]._replace(form=form, gloss=gloss.rstrip(copied) or gloss)
    return cells


def _is_cut(word: str, line: str, reading: Reading) -> bool:
    """Say whether a word has signs of its own cuts in it. A hyphen may be just its spelling."""
    signs = {*regex.findall(r"(?<=\w)[=~<](?=\w)|^=|=$", word)} & {"=", *line}
    return bool(signs and reading.morphemes) and not any(
        signs & {*m.form} for m in reading.morphemes
    )


@lru_cache(2**14)
def _read(
    token: str, cells: tuple[Cell, ...], gloss: str, pos: str
) -> tuple[str, int, int, Reading | None]:
    forms = "".join([each.form for each in cells])
    # The morphs show whether an apostrophe or a colon at the edge is a letter.
    unused = "".join([sign for sign in "'’‘:" if cells and fold(sign) not in fold(forms)])
    word = bare(bare(token).strip(unused)) or token
    start = max(token.find(word), 0)
    end = start + len(word)
    before, after = (edge.translate(_UNSIGNED) for edge in (token[:start], token[end:]))
    reading = reading_of(_without_copies(list(cells), before, after), gloss.rstrip(after), pos)
    if reading and _is_cut(word, forms, reading):
        shown = reading_of([Cell(word)]) or UNCLEAR
        if len(shown.signs) == len(reading.signs) and len(cells) > 1:
            reading = evolve(reading, signs=shown.signs)
        word = word.translate(_UNSIGNED) or word
    return word, start, end, reading


def token_of(
    token: str, cells: Sequence[Cell], gloss: str = "", pos: str = "", at: int = 0
) -> Token:
    """Read a token of a text, which starts `at` an offset, with the morphs under it."""
    word, start, end, reading = _read(token, tuple(cells), gloss, pos)
    return Token(word, reading, at + start, at + end)


def cut_token(token: str, gloss: str = "", pos: str = "", at: int = 0) -> Token:
    """Read a token that is itself cut into morphs, and so is their letters run together."""
    found = token_of(token, [Cell(token, gloss, pos)], at=at)
    word = re.sub(f"(?<![^{MARKS}])[Ø∅0](?![^{MARKS}])", "", found.word).translate(_UNSIGNED)
    return Token(word or found.word, found.reading, found.start, found.end)


def _offsets(text: str) -> list[tuple[int, str]]:
    return [(each.start(), each[0]) for each in re.finditer(r"\S+", text)]


def paired_tokens(
    text: str, groups: Sequence[Group | None], cells: Sequence[Cell]
) -> Iterator[Token]:
    """Yield the words of a text that have morphs under them, as `under_words` found these."""
    for (at, token), group in zip(_offsets(text), groups, strict=True):
        if is_word(token):
            found = token_of(token, [cells[each] for each in group or ()], at=at)
            if group is None:
                yield Token(found.word, UNCLEAR, found.start, found.end)
            elif found.reading:
                yield found


def tokens_over(text: str, cells: Sequence[Cell]) -> list[Token]:
    """Return the words of a text that some morphs, which are not lined up, lie under."""
    # Some corpora mark the edges of clauses, and arguments that go unsaid.
    cells = [
        each for each in cells if not _UNSAID.fullmatch(each.form) or each.form in text.split()
    ]
    groups = under_words(text, "", [each.form for each in cells]) if cells else None
    return list(paired_tokens(text, groups, cells)) if groups else []


def signs_in(text: str) -> int:
    """Count the signs of cuts in a text."""
    return len(re.findall(f"[{MARKS}]", text))


def is_cut_line(text: str, glosses: str) -> bool:
    """Say whether a text line has a sign wherever its line of glosses has one."""
    return 0 < signs_in(glosses) <= 1.25 * signs_in(text)


def own_tokens(cells: Sequence[Cell], is_cut: bool) -> Iterator[Token]:
    """Yield the words of a line that has glosses right under it, and may be cut itself."""
    cells = [each for each in cells if not _UNSAID.fullmatch(each.form)]
    for group in by_marks([each.form for each in cells], MARKS * is_cut):
        form, gloss = ("".join([cells[at][side] for at in group]) for side in (0, 1))
        if is_word(form):
            pos = cells[group[0]].pos * (len(group) == 1)
            yield cut_token(form, gloss, pos) if is_cut else token_of(form, (), gloss, pos)


def glossed_tokens(text: str, glosses: Sequence[str], is_cut: bool) -> Iterator[Token]:
    """Yield such words with their offsets in the line."""
    for (at, token), gloss in zip(_offsets(text), glosses, strict=False):
        found = cut_token(token, gloss, at=at) if is_cut else token_of(token, (), gloss, at=at)
        if is_word(token) and found.reading:
            yield found


def cells_of(morphs: str, *lines: str) -> list[Cell]:
    """Return each token of a line of morphs, with its gloss and its tags from the lines below."""
    forms = morphs.split()
    columns = [(line.strip() and under_morphs(morphs, line)) or [""] * len(forms) for line in lines]
    return list(map(Cell, forms, *columns))
