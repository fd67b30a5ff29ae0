"""Pairing the words of a text line with the morphs and the glosses on the lines below it."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import Final

from attrs import evolve

from morphfn.formats.interlinear.marks import MARKS, ZEROS
from morphfn.formats.interlinear.words import AnalysedWord, Morph, bare, has_letters, marked_morph

_CUT: Final = re.compile(f"[{MARKS}<>]+")
# Toolbox's older versions line up columns by bytes.
_MEASURES: Final[tuple[Callable[[str], int], ...]] = (len, lambda text: len(text.encode()))
_MOST_WORDS_TO_MATCH: Final = 500

Group = list[str]


def by_marks(line: str) -> list[Group]:
    """Gather the tokens of a line into words: a hyphen ties a token to its neighbour.

    >>> by_marks("un- tie -d the dog-s")
    [['un-', 'tie', '-d'], ['the'], ['dog-s']]
    """
    groups: list[Group] = []
    for token in line.split():
        if groups and (token[0] in MARKS or groups[-1][-1][-1] in MARKS):
            groups[-1].append(token)
        else:
            groups.append([token])
    return groups


def _starts(line: str, measure: Callable[[str], int]) -> Iterator[int]:
    column = 0
    for space, token in re.findall(r"(\s*)(\S+)", line.rstrip()):
        yield column + measure(space)
        column += measure(space + token)


def _by_columns(above: str, line: str) -> list[Group] | None:
    """Gather the tokens that stand under each token above, if the columns line up."""
    for measure in _MEASURES if "  " in above + line else ():
        heads, starts = list(_starts(above, measure)), list(_starts(line, measure))
        if heads and starts and heads[0] == starts[0] and set(heads) <= set(starts):
            groups: list[Group] = [[] for _ in heads]
            for start, token in zip(starts, line.split(), strict=True):
                groups[bisect_right(heads, start) - 1].append(token)
            return groups
    return None


def _is_filled(group: Group) -> bool:
    return any(each.isalnum() or each == "*" for token in group for each in token)


def _letters(group: Group) -> str:
    return "".join(filter(str.isalnum, "".join(group).lower()))


def _under(above: Sequence[Group], line: str) -> list[Group] | None:
    """Return a line's group for each group above, if they are as many, punctuation aside."""
    for groups in (by_marks(line), [[token] for token in line.split()]):
        if len(groups) == len(above):
            return groups
        if len(filled := list(filter(_is_filled, groups))) == sum(map(_is_filled, above)):
            rest = iter(filled)
            return [next(rest) if _is_filled(each) else [] for each in above]
    return None


def _by_spelling(words: Sequence[Group], line: str) -> list[Group]:
    """Where the lines are out of step, pair only the words that their morphs spell."""
    groups, paired = by_marks(line), [Group() for _ in words]
    above, below = (list(map(_letters, each[:_MOST_WORDS_TO_MATCH])) for each in (words, groups))
    for word, group, size in SequenceMatcher(None, above, below).get_matching_blocks():
        paired[word : word + size] = groups[group : group + size]
    return paired


def morphs_of(tokens: Sequence[str], glosses: Sequence[str] = ()) -> tuple[Morph, ...]:
    """Read one word's morphs, written `un- tie -d` or `un-tie-d`, with their glosses."""
    if any(token.startswith("*") and token not in ZEROS for token in tokens):
        return ()  # Toolbox's sign that it could not parse the word
    if len(tokens) == len(glosses):
        pairs = list(zip(tokens, glosses, strict=True))
    else:
        pairs = [(token, "") for token in tokens]
    morphs: list[Morph] = []
    for token, gloss in pairs:
        forms = _parts(token)
        if len(forms) == 1:
            morph = marked_morph(token, _gloss(gloss))
            morphs.append(evolve(morph, form=forms[0]))
        else:
            meanings = [] if "<" in token else [_gloss(each) for each in _CUT.split(gloss) if each]
            meanings = meanings if len(meanings) == len(forms) else [""] * len(forms)
            morphs += map(Morph, forms, [""] * len(forms), meanings)
    return tuple(morphs)


def _parts(token: str) -> list[str]:
    return [form for each in _CUT.split(token) if (form := bare(each))]


def _gloss(text: str) -> str:
    """Take off a gloss the punctuation that was copied from the text."""
    return text.strip('.,;:!?"«»“”„…*')


def _glosses(groups: Sequence[Group], line: str) -> list[Group]:
    tokens = line.split()
    if len(tokens) == sum(map(len, groups)):
        rest = iter(tokens)
        return [[next(rest) for _ in group] for group in groups]
    return _under(groups, line) or [[] for _ in groups]


def paired_words(text: str, morphs: str, glosses: str, place: str) -> Iterator[AnalysedWord]:
    """Yield the words of a text line. Without a line of morphs, the glosses are of whole words."""
    words = [[token] for token in text.split()]
    groups = _by_columns(text, morphs) or _under(words, morphs) or _by_spelling(words, morphs)
    if not morphs.strip():
        meanings = _glosses(words, glosses)
    elif (columns := _by_columns(morphs, glosses)) and len(columns) == sum(map(len, groups)):
        rest = iter(columns)
        meanings = [[" ".join(next(rest)) for _ in group] for group in groups]
    else:
        meanings = _glosses(groups, glosses)
    for (token,), group, meaning in zip(words, groups, meanings, strict=True):
        if has_letters(token):
            gloss = _gloss("".join(meaning))
            found = morphs_of(group, meaning) if morphs.strip() else None
            yield AnalysedWord(bare(token), found, place, gloss)
