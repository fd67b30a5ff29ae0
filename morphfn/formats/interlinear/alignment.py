"""Finding where underlying morphs lie in the written word, if that is beyond doubt."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from unicodedata import combining, normalize

from attrs import evolve

from morphfn.formats.interlinear.marks import ZEROS, fold
from morphfn.formats.interlinear.words import INSIDE, Morph
from morphfn.spelling import MAX_WORD_LENGTH
from morphfn.values import HYPHEN, LINK, STEM, Analysis, cut_at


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


def _with_hyphens(word: str, morphs: Sequence[Morph], cuts: Sequence[int]) -> list[Morph] | None:
    """Cut a word at offsets that do not count its hyphens, each of which must lie at a cut."""
    pieces, rest = list[Morph](), word
    for morph, (start, end) in zip(morphs, pairwise((0, *cuts, len(word))), strict=True):
        piece = rest[: end - start]
        if HYPHEN in fold(piece):
            return None
        pieces.append(evolve(morph, form=piece))
        rest = rest[len(piece) :]
        if fold(rest[:1]) == HYPHEN:
            pieces.append(Morph(rest[0], LINK))
            rest = rest[1:]
    return pieces


def surface_morphs(word: str, morphs: Sequence[Morph]) -> list[Morph] | None:
    """Return the morphs in the word's own letters, or None if their places are in doubt."""
    overt = [each for each in morphs if each.form not in ZEROS]
    if not overt or max(len(word), sum(len(each.form) for each in overt)) > 2 * MAX_WORD_LENGTH:
        return None
    word = normalize("NFC", word)
    folded, forms = fold(word), [fold(normalize("NFC", each.form)) for each in overt]
    is_spelled = "".join(forms) == folded
    letters = folded if is_spelled else folded.replace(HYPHEN, "")
    if "".join(forms) != letters and any(each.role == INSIDE for each in overt):
        return None
    if (cuts := sure_cuts(letters, forms)) is None:
        return None
    if any(combining(letters[cut]) for cut in cuts):
        return None
    if letters != folded:
        return _with_hyphens(word, overt, cuts)
    return [evolve(each, form=piece) for each, piece in zip(overt, cut_at(word, cuts), strict=True)]


def analysis_of(morphs: Sequence[Morph]) -> Analysis:
    """Return surface morphs as an analysis, with their roles if the file gives them all."""
    roles = [each.role for each in morphs]
    are_known = STEM in roles and all(role and role != INSIDE for role in roles)
    return Analysis([each.form for each in morphs], roles if are_known else ())
