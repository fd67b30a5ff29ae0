"""Finding where a word's morphemes lie in its letters."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Final

from attrs import evolve

from morphfn.composing import as_written, nfc
from morphfn.parses import INFIX, PATTERN, ROOT, Morpheme, Parse, Span
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import STEM

# A change costs a little less in a stem than in an affix, so `baked` is bak+ed.
_IN_A_STEM: Final = 10
_ELSEWHERE: Final = 11


@lru_cache(4096)
def _folded(character: str) -> str:
    return Spelling().normalise(character)[:1] or character


def fold(text: str) -> str:
    """Fold case and typography, one character for one, so that offsets stay true."""
    return text.lower() if text.isascii() else "".join(map(_folded, text))


def _owners(word: str, forms: dict[int, str], stems: set[int]) -> tuple[int, list[int]]:
    """Align forms that stand in line. Return the cost, and the form that each letter belongs to."""
    letters = "".join(forms.values())
    owner = [number for number, form in forms.items() for _ in form]
    if letters == word:
        return 0, owner
    # A letter that is added between two morphemes goes to the stem, if either is one.
    beside = [a if a in stems else b for a, b in pairwise([owner[0], *owner, owner[-1]])]
    changed = [_IN_A_STEM if each in stems else _ELSEWHERE for each in owner]
    added = [_IN_A_STEM if each in stems else _ELSEWHERE for each in beside]
    table = [[added[0] * size for size in range(len(word) + 1)]]
    for letter, change, add in zip(letters, changed, added[1:], strict=True):
        above, row = table[-1], [table[-1][0] + change]
        for at, other in enumerate(word):
            row.append(min(above[at] + change * (letter != other), above[at + 1] + change))
            row[-1] = min(row[-1], row[-2] + add)
        table.append(row)
    found, done, at = [], len(letters), len(word)
    while at:
        cost = table[done][at]
        if done and cost == table[done - 1][at - 1] + changed[done - 1] * (
            letters[done - 1] != word[at - 1]
        ):
            done, at = done - 1, at - 1
            found.append(owner[done])
        elif cost == table[done][at - 1] + added[done]:
            at -= 1
            found.append(beside[done])
        else:
            done -= 1
    return table[-1][-1], found[::-1]


def _owners_around(
    word: str, forms: dict[int, str], stems: set[int], infixes: Sequence[tuple[int, str]]
) -> tuple[int, list[int]]:
    """Take each infix out where that leaves the best alignment, and at best inside the word."""
    if not infixes:
        return _owners(word, forms, stems)
    (number, form), best = infixes[0], None
    places = [at for at in (*range(1, len(word)), 0) if word.startswith(form, at)]
    for at in places[: 8 // len(infixes) or 1]:
        cost, rest = _owners_around(word[:at] + word[at + len(form) :], forms, stems, infixes[1:])
        if best is None or cost < best[0]:
            best = cost, [*rest[:at], *[number] * len(form), *rest[at:]]
    return best or _owners_around(word, forms, stems, infixes[1:])


def _spans(owners: Sequence[int]) -> Iterator[tuple[int, Span]]:
    start = 0
    for number, run in groupby(owners):
        end = start + len(list(run))
        yield number, (start, end)
        start = end


def name_in_word(morpheme: Morpheme) -> str:
    """Return the form that says most of a morpheme's letters in its word."""
    return morpheme.form if morpheme.allomorph is None else morpheme.allomorph


def is_placed(parse: Parse) -> bool:
    """Say whether a parse's spans lie in its word, and cover each letter once."""
    spans = sorted([span for each in parse.morphemes for span in each.spans])
    ends = [0, *[end for _, end in spans]]
    are_adjacent = all(start == at < end for (start, end), at in zip(spans, ends, strict=False))
    return are_adjacent and ends[-1] == len(parse.word)


def with_spans(parse: Parse) -> Parse:
    """Return a parse whose morphemes are aligned to its word, unless they have their spans.

    >>> host, infix = Morpheme("sulat"), Morpheme("um", "infix")
    >>> [each.spans for each in with_spans(Parse("Sumulat", (host, infix))).morphemes]
    [((0, 1), (3, 7)), ((1, 3),)]
    """
    if is_placed(parse):
        return parse
    if (word := nfc(parse.word)) != parse.word:
        return as_written(with_spans(evolve(parse, word=word)), parse.word)
    morphemes, word = parse.morphemes, fold(word)
    overt = {n: fold(nfc(form)) for n, each in enumerate(morphemes) if (form := name_in_word(each))}
    forms = {n: form for n, form in overt.items() if morphemes[n].role not in (INFIX, PATTERN)}
    if not forms or max(len(word), sum(map(len, overt.values()))) > 2 * MAX_WORD_LENGTH:
        owners = [next(iter(overt), 0)] * len(word)
    else:
        stems = {number for number in forms if morphemes[number].role in (STEM, ROOT)}
        infixes = [(n, form) for n, form in overt.items() if morphemes[n].role == INFIX]
        owners = _owners_around(word, forms, stems, infixes)[1]
        if patterns := [number for number in overt if morphemes[number].role == PATTERN]:
            owners = _with_pattern(word, owners, {n: forms[n] for n in stems}, patterns[0])
    spans = list(_spans(owners))
    placed = [
        evolve(each, spans=[span for owner, span in spans if owner == number])
        for number, each in enumerate(morphemes)
    ]
    return evolve(parse, morphemes=placed)


def _with_pattern(word: str, owners: list[int], roots: dict[int, str], pattern: int) -> list[int]:
    """Give the pattern those letters of a root's stretch that are not the root's own."""
    found = []
    for letter, owner in zip(word, owners, strict=True):
        if owner in roots and letter in roots[owner]:
            roots[owner] = roots[owner].partition(letter)[2]
        elif owner in roots:
            owner = pattern
        found.append(owner)
    return found
