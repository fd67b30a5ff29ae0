"""Finding where a word's morphemes lie in its letters, and which cuts follow beyond doubt."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise
from typing import Final

from attrs import evolve

from morphfn.composing import as_written, nfc
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, Morpheme, Parse, Span, in_line
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, offsets
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Analysis, cut_at

# A change costs a little less in a stem than in an affix, so `baked` is bak+ed.
_IN_A_STEM: Final = 10
_ELSEWHERE: Final = 11


@lru_cache(4096)
def _folded(character: str) -> str:
    return Spelling().normalise(character)[:1] or character


def fold(text: str) -> str:
    """Fold case and typography, one character for one, so that offsets stay true."""
    return text.lower() if text.isascii() else "".join(map(_folded, text))


def _distances(one: str, other: str) -> list[list[int]]:
    """Return the edit distance between each beginning of one text and each of the other."""
    table = [list(range(len(other) + 1))]
    for letter in one:
        above, row = table[-1], [len(table)]
        for place, second in enumerate(other):
            row.append(min(above[place] + (letter != second), above[place + 1] + 1, row[-1] + 1))
        table.append(row)
    return table


def _is_anchored(forms: Sequence[str], pieces: Sequence[str]) -> bool:
    """Say whether each piece resembles its morph, and each cut touches an unchanged letter."""
    pairs = list(zip(forms, pieces, strict=True))
    return all(len(form) == len(piece) or set(form) & set(piece) for form, piece in pairs) and all(
        left[0][-1] == left[1][-1] or right[0][0] == right[1][0] for left, right in pairwise(pairs)
    )


def possible_cuts(word: str, forms: Sequence[str]) -> list[list[int]] | None:
    """Return each cut's places in the best alignments, unless the word is too unlike its morphs.

    >>> possible_cuts("baked", ["bake", "ed"]), possible_cuts("went", ["go", "ed"])
    ([[3, 4]], None)
    """
    underlying, ends = "".join(forms), list(accumulate(map(len, forms[:-1])))
    if underlying == word:
        return [[end] for end in ends]
    if max(len(word), len(underlying)) > 2 * MAX_WORD_LENGTH:
        return None
    before, after = _distances(underlying, word), _distances(underlying[::-1], word[::-1])
    best = before[-1][-1]
    if 2 * best > max(len(word), len(underlying)):
        return None
    costs = (zip(before[end], reversed(after[len(underlying) - end]), strict=True) for end in ends)
    return [[place for place, pair in enumerate(each) if sum(pair) == best] for each in costs]


def sure_cuts(word: str, forms: Sequence[str]) -> tuple[int, ...] | None:
    """Return the cuts on which all the best alignments of the morphs with the word agree.

    >>> sure_cuts("making", ["make", "ing"]), sure_cuts("baked", ["bake", "ed"])
    ((3,), None)
    """
    places = possible_cuts(word, forms)
    if places is None or any(len(each) > 1 for each in places):
        return None
    cuts = tuple(each[0] for each in places)
    pieces = [word[start:end] for start, end in pairwise((0, *cuts, len(word)))]
    return cuts if all(pieces) and _is_anchored(forms, pieces) else None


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


def _named(morpheme: Morpheme) -> str:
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
    overt = {n: fold(nfc(form)) for n, each in enumerate(morphemes) if (form := _named(each))}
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


def _sure_pieces(word: str, overt: Sequence[Morpheme], forms: list[str]) -> Analysis | None:
    """Cut a word whose morphemes stand in line. Each hyphen that they lack must lie at a cut."""
    letters = word if "".join(forms) == word else word.replace(HYPHEN, "")
    if (cuts := sure_cuts(letters, forms)) is None:
        return None
    morphs, roles, rest, is_past_stem = [], [], word, False
    for morpheme, piece in zip(overt, cut_at(letters, cuts), strict=True):
        if not rest.startswith(piece):
            return None
        role = STEM if morpheme.role == ROOT else morpheme.role
        is_past_stem |= role == STEM
        morphs.append(piece)
        roles.append(role if role != REDUPLICANT else SUFFIX if is_past_stem else PREFIX)
        rest = rest[len(piece) :]
        if letters != word and rest.startswith(HYPHEN):
            morphs.append(HYPHEN)
            roles.append(LINK)
            rest = rest[1:]
    return None if rest else Analysis(morphs, roles if is_past_stem else ())


def _pieces_around_infixes(parse: Parse, spelling: Spelling) -> Analysis | None:
    for each in parse.morphemes:
        spelled = "".join([parse.word[start:end] for start, end in each.spans])
        if spelling.normalise(spelled) != spelling.normalise(_named(each)):
            return None
    return Analysis(list(map(spelling.normalise, cut_at(parse.word, parse.cuts))))


def _pieces_in_line(parse: Parse, spelling: Spelling) -> Analysis | None:
    """Cut at each sign in the line of morphemes, those inside one of them too."""
    if not all(each.spans for each in parse.morphemes if each.role == INFIX):
        return None
    line = [form for _, form, _, each in in_line(parse.morphemes) if each.form]
    forms = [spelling.normalise(part) for form in line for part in re.findall("[^<>~]+", form)]
    found = _sure_pieces(spelling.normalise(parse.word), list(map(Morpheme, forms)), forms)
    return found and Analysis(found.morphs)


@lru_cache(maxsize=2**14)
def cuts_that_follow(parse: Parse, spelling: Spelling) -> Analysis | None:
    """Return the morphs of the normalised word, if an aligned parse leaves them beyond doubt.

    >>> making = Parse("Making", (Morpheme("make"), Morpheme("ing", "suffix")))
    >>> cuts_that_follow(making, Spelling())
    Analysis(morphs=('mak', 'ing'), roles=('stem', 'suffix'))
    """
    word, overt = spelling.normalise(parse.word), list(filter(_named, parse.morphemes))
    roles = {each.role for each in overt}
    if not overt or parse.is_only_glossed or PATTERN in roles:
        return None
    if INFIX in roles:
        found = _pieces_around_infixes(parse, spelling) or _pieces_in_line(parse, spelling)
    elif "~" not in word and any("~" in each.form for each in overt):
        found = _pieces_in_line(parse, spelling)
    else:
        found = _sure_pieces(word, overt, [spelling.normalise(_named(each)) for each in overt])
    if found is None or found.word != word or "" in found.morphs:
        return None
    return found if set(found.cuts) <= set(offsets(spelling.letters(word))) else None
