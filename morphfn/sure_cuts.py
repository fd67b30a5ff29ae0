"""Which cuts of a word follow from its morphemes beyond doubt."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from morphfn.alignment import name_in_word
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, Morpheme, Parse, in_line
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, offsets
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Analysis, cut_at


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
        if spelling.normalise(spelled) != spelling.normalise(name_in_word(each)):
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
    word, overt = spelling.normalise(parse.word), list(filter(name_in_word, parse.morphemes))
    roles = {each.role for each in overt}
    if not overt or parse.is_only_glossed or PATTERN in roles:
        return None
    if INFIX in roles:
        found = _pieces_around_infixes(parse, spelling) or _pieces_in_line(parse, spelling)
    elif "~" not in word and any("~" in each.form for each in overt):
        found = _pieces_in_line(parse, spelling)
    else:
        found = _sure_pieces(
            word, overt, [spelling.normalise(name_in_word(each)) for each in overt]
        )
    if found is None or found.word != word or "" in found.morphs:
        return None
    return found if set(found.cuts) <= set(offsets(spelling.letters(word))) else None
