"""One row of each kind of segmentation file."""

import re
from collections.abc import Callable, Sequence
from typing import Final

from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Analysis, cut_at, cuts_of

SEGMENTATIONS: Final = "segmentations"
MORPHO_CHALLENGE: Final = "morpho-challenge"
SIGMORPHON: Final = "sigmorphon"
MORFESSOR: Final = "morfessor"
PARAMA: Final = "parama"

FLATCAT_TAGS: Final = {"PRE": PREFIX, "STM": STEM, "SUF": SUFFIX}

Morphs = tuple[str, ...]


def _plain(word: str, text: str) -> list[Analysis]:
    if "".join(text.split()) == word:  # a comma in the word parts no alternatives
        return [Analysis(text.split())]
    alternatives = text.split(", " if "," in word else ",")
    return [_tagged(each.split(), word) for each in alternatives if each.strip()]


def _tagged(morphs: Sequence[str], word: str = "") -> Analysis:
    """Take FlatCat's tags off the morphs, if all have one."""
    parts = [morph.rpartition("/") for morph in morphs]
    if "".join(morphs) == word or not all(m and t in (*FLATCAT_TAGS, "ZZZ") for m, _, t in parts):
        return Analysis(morphs)
    roles = [LINK if m == HYPHEN else FLATCAT_TAGS.get(tag, "") for m, _, tag in parts]
    return Analysis([morph for morph, _, _ in parts], roles if all(roles) else ())


def _roles(morphs: Sequence[str], labels: Sequence[str]) -> list[str]:
    """Read roles from labels: `+PL` is an inflection, and `_p` and `_s` end those of affixes."""
    roles: list[str] = []
    for morph, label in zip(morphs, labels, strict=True):
        if morph == HYPHEN:
            roles.append(LINK)
        elif label.endswith(("_p", "_PFX")):
            roles.append(PREFIX)
        elif label.endswith("_s") or label.startswith("+"):
            roles.append(SUFFIX if STEM in roles else PREFIX)
        else:
            roles.append(STEM)
    return roles if STEM in roles else []


def _labelled(word: str, text: str) -> list[Analysis]:
    analyses = []
    for alternative in text.split(", "):
        pairs = [re.fullmatch(r"((?:\\.|[^\\:])+):(.+)", each) for each in alternative.split()]
        if not all(pairs):
            return []
        kept = [pair for pair in pairs if pair and pair[1] != "~"]
        morphs = [re.sub(r"\\([:~\\])", r"\1", pair[1]) for pair in kept]
        analyses.append(Analysis(morphs, _roles(morphs, [pair[2] for pair in kept])))
    return analyses


def _canonical(word: str, text: str) -> list[Analysis]:
    first, *others = text.split()
    morphs = [first, *[each.removeprefix("@@") for each in others]]
    joined = "".join(morphs)
    # The analyses give names their capital where the word has none, and the other way round.
    if len(joined) == len(word) and joined.lower() == word.lower():
        return [Analysis(cut_at(word, cuts_of(morphs)))]
    return [Analysis(morphs)]


# For the formats that have a column of words: from a word and the cell beside it to its analyses.
CELL_READERS: Final[dict[str, Callable[[str, str], list[Analysis]]]] = {
    SEGMENTATIONS: _plain,
    MORPHO_CHALLENGE: _labelled,
    SIGMORPHON: _canonical,
}


def morfessor_row(line: str) -> tuple[str, list[Analysis]] | None:
    """Read `count m1 + m2`, where the count may be missing and the morphs may have tags.

    >>> morfessor_row("3 walk/STM + ed/SUF")
    ('walked', [Analysis(morphs=('walk', 'ed'), roles=('stem', 'suffix'))])
    """
    tokens = line.split()
    if len(tokens) % 2 == 0 and not (tokens and tokens.pop(0).isdecimal()):
        return None
    if any(token != "+" for token in tokens[1::2]):
        return None
    analysis = _tagged(tokens[::2])
    return analysis.word, [analysis]


def _with_hyphens(word: str, pieces: Sequence[str]) -> Analysis:
    """Put back the word's own hyphens, which look like cuts, as morphs."""
    morphs, rest = [], word
    for piece in (*filter(None, pieces), ""):
        while rest.startswith(HYPHEN):
            morphs.append(HYPHEN)
            rest = rest[1:]
        morphs.append(piece)
        rest = rest[len(piece) :]
    return Analysis(morphs[:-1])


def parama_row(line: str) -> tuple[str, list[Analysis]] | None:
    """Read `word:m1-m2`, with any alternatives after spaces.

    >>> parama_row("well-fed:well-fed")[1][0].morphs
    ('well', '-', 'fed')
    """
    word, _, text = line.partition(":")
    alternatives = text.replace(", ", " ").split()
    analyses = [_with_hyphens(word.strip(), each.split(HYPHEN)) for each in alternatives]
    return (word.strip(), analyses) if analyses else None


# For the formats that are not tables: from a line to its word and analyses.
LINE_READERS: Final = {MORFESSOR: morfessor_row, PARAMA: parama_row}
