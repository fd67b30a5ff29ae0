"""Pairing the words of a text line with the morphs and the glosses on the lines below it."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Final

from attrs import evolve

from morphfn.formats.interlinear.marks import BLANK, MARKS
from morphfn.formats.interlinear.notation import Cell, reading_of
from morphfn.formats.interlinear.words import UNCLEAR, Reading, Token, bare, is_word

# Toolbox lines up columns by bytes, and people by characters.
_MEASURES: Final[tuple[Callable[[str], int], ...]] = (lambda text: len(text.encode()), len)
_MOST_WORDS_TO_MATCH: Final = 500
_ALIKE: Final = 0.6
_UNSIGNED: Final = str.maketrans("", "", f"{MARKS}<>")

# The tokens of a line that go together, by their places in it.
Group = list[int]


def _by_marks(tokens: Sequence[str], tying: str = MARKS) -> list[Group]:
    """Gather the tokens of a line into words: a hyphen ties a token to its neighbour.

    >>> _by_marks("un- tie -d the dog-s".split())
    [[0, 1, 2], [3], [4]]
    """
    groups: list[Group] = []
    for at, token in enumerate(tokens):
        if groups and (token[0] in tying or tokens[at - 1][-1] in tying):
            groups[-1].append(at)
        else:
            groups.append([at])
    return groups


def _starts(line: str, measure: Callable[[str], int]) -> Iterator[int]:
    column = 0
    for space, token in re.findall(r"(\s*)(\S+)", line.rstrip()):
        yield column + measure(space)
        column += measure(space + token)


def by_columns(above: str, line: str) -> list[Group] | None:
    """Gather the tokens that stand under each token above, if the columns line up."""
    for measure in _MEASURES if "  " in above + line else ():
        heads, starts = list(_starts(above, measure)), list(_starts(line, measure))
        worded = {at for at, token in zip(heads, above.split(), strict=True) if is_word(token)}
        if worded and starts and heads[0] <= starts[0] and worded <= set(starts):
            groups: list[Group] = [[] for _ in heads]
            for place, start in enumerate(starts):
                groups[bisect_right(heads, start) - 1].append(place)
            return groups
    return None


def by_count(above: Sequence[str], tokens: Sequence[str]) -> list[Group] | None:
    """Return a group of tokens for each word above, if they are as many, punctuation aside."""
    # A clitic may be written as a word of its own.
    for tying in (MARKS, MARKS.replace("=", ""), ""):
        groups = _by_marks(tokens, tying)
        if len(groups) == len(above):
            return groups
        filled = [g for g in groups if any(is_word(tokens[at]) or BLANK in tokens[at] for at in g)]
        if len(filled) == sum(map(is_word, above)):
            rest = iter(filled)
            return [next(rest) if is_word(each) else [] for each in above]
    return None


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def likeness(one: str, other: str) -> float:
    """Say how alike the first letters of two texts are, from 0 to 1."""
    return SequenceMatcher(None, _letters(one[:300])[:100], _letters(other[:300])[:100]).ratio()


def _by_spelling(words: Sequence[str], tokens: Sequence[str]) -> list[Group | None]:
    """Where the lines are out of step, pair only the words that their morphs all but spell."""
    groups = _by_marks(tokens)[:_MOST_WORDS_TO_MATCH]
    above = list(map(_letters, words[:_MOST_WORDS_TO_MATCH]))
    below = [_letters("".join([tokens[at] for at in each])) for each in groups]
    paired: list[Group | None] = [None] * len(words)
    for _, start, end, first, last in SequenceMatcher(None, above, below, False).get_opcodes():
        if end - start == last - first:
            for word, group in zip(range(start, end), range(first, last), strict=True):
                paired[word] = (
                    groups[group] if likeness(above[word], below[group]) > _ALIKE else None
                )
    return paired


def under_words(text: str, line: str, tokens: Sequence[str]) -> Sequence[Group | None]:
    """Return the tokens of a line of morphs under each token of the text, or None if unclear."""
    words = text.split()
    return by_columns(text, line) or by_count(words, tokens) or _by_spelling(words, tokens)


def under_morphs(morphs: str, line: str) -> list[str] | None:
    """Return what a line of glosses or tags has for each token of the line of morphs."""
    above, tokens = morphs.split(), line.split()
    groups = by_columns(morphs, line)
    if groups is None and len(above) != len(tokens):
        groups = by_count(above, tokens)
        if groups is None:
            return _word_by_word(above, tokens)
    return tokens if groups is None else [" ".join([tokens[at] for at in g]) for g in groups]


def _word_by_word(morphs: Sequence[str], tokens: Sequence[str]) -> list[str] | None:
    """Pair the glosses within each word, so that a slip in one costs no other its own."""
    words = _by_marks(morphs)
    if (groups := by_count(["".join([morphs[at] for at in w]) for w in words], tokens)) is None:
        return None
    found = []
    for word, group in zip(words, groups, strict=True):
        parts = [tokens[at] for at in group]
        if len(parts) != len(word):
            parts = list(filter(None, re.split(f"[{MARKS}]", "".join(parts))))
        found += parts if len(parts) == len(word) else [""] * len(word)
    return found


def _without_copies(cells: list[Cell], before: str, after: str) -> list[Cell]:
    """Take off the morphs, and then off their glosses, the punctuation copied from the text."""
    if cells and (form := cells[0].form.lstrip(before)) != cells[0].form:
        cells[0] = cells[0]._replace(form=form, gloss=cells[0].gloss.lstrip(before))
    if cells:
        form, gloss = cells[-1].form.rstrip(after), cells[-1].gloss
        copied = after if form != cells[-1].form else ",;" * bool(after)
        cells[-1] = cells[-1]._replace(form=form, gloss=gloss.rstrip(copied) or gloss)
    return cells


@lru_cache(2**14)
def _read(
    token: str, cells: tuple[Cell, ...], gloss: str, pos: str
) -> tuple[str, int, int, Reading | None]:
    forms = "".join([each.form for each in cells])
    # The morphs show whether an apostrophe or a colon at the edge is a letter.
    unused = "".join([sign for sign in "'’‘:" if cells and sign not in forms])
    word = bare(bare(token).strip(unused)) or token
    start = max(token.find(word), 0)
    end = start + len(word)
    before, after = (edge.translate(_UNSIGNED) for edge in (token[:start], token[end:]))
    reading = reading_of(_without_copies(list(cells), before, after), gloss.rstrip(after), pos)
    # A hyphen may be the word's own, but no other sign is.
    if reading and reading.morphemes and re.search(r"\w[=~<]+\w|^=|=$", word):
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


def is_cut_line(text: str, glosses: str) -> bool:
    """Say whether a text line has a sign wherever its line of glosses has one."""
    signs, below = (len(re.findall(f"[{MARKS}]", each)) for each in (text, glosses))
    return 0 < below <= 1.25 * signs


def glossed_tokens(text: str, glosses: Sequence[str], is_cut: bool) -> Iterator[Token]:
    """Yield the words of a text that has glosses right under it, and may be cut itself."""
    for (at, token), gloss in zip(_offsets(text), glosses, strict=False):
        found = cut_token(token, gloss, at=at) if is_cut else token_of(token, (), gloss, at=at)
        if is_word(token) and found.reading:
            yield found


def cells_of(morphs: str, *lines: str) -> list[Cell]:
    """Return each token of a line of morphs, with its gloss and its tags from the lines below."""
    forms = morphs.split()
    columns = [(line.strip() and under_morphs(morphs, line)) or [""] * len(forms) for line in lines]
    return list(map(Cell, forms, *columns))
