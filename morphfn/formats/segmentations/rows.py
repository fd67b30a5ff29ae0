"""One row of each kind of segmentation file."""

import re
from collections.abc import Callable, Sequence
from typing import Final

from morphfn.alignment import fold
from morphfn.formats.segmentations.notation import marked_analysis
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Analysis, cut_at

SEGMENTATIONS: Final = "segmentations"
MORPHO_CHALLENGE: Final = "morpho-challenge"
SIGMORPHON: Final = "sigmorphon"
MORFESSOR: Final = "morfessor"
PARAMA: Final = "parama"
MARKED: Final = "marked"

FLATCAT_TAGS: Final = {"PRE": PREFIX, "STM": STEM, "SUF": SUFFIX}

Morphs = tuple[str, ...]


def _alternative(word: str, text: str, hyphens_cut: bool) -> Analysis:
    tagged = _tagged(text.split(), word)
    # SIGMORPHON's marks are left to its own reader.
    if " @@" in text or (tagged.word == word and not (hyphens_cut and HYPHEN in word)):
        return tagged
    marked = marked_analysis(word, " ".join(tagged.morphs), hyphens_cut)
    if marked and tagged.roles and len(marked.morphs) == len(tagged.morphs):
        return Analysis(marked.morphs, tagged.roles)
    return marked or tagged


def plain_analyses(word: str, text: str, hyphens_cut: bool = False) -> list[Analysis]:
    """Read alternatives with commas between them, and with spaces or marks at their cuts."""
    if "," in word and (whole := _alternative(word, text, hyphens_cut)).word == word:
        return [whole]
    alternatives = text.split(", " if "," in word else ",")
    return [_alternative(word, each, hyphens_cut) for each in alternatives if each.strip()]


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
    return [_as_written(word, each) for each in analyses]


def _as_written(word: str, analysis: Analysis) -> Analysis:
    """Give an analysis the word's capitals, if nothing else differs."""
    if analysis.word != word and fold(analysis.word) == fold(word):
        return Analysis(cut_at(word, analysis.cuts), analysis.roles)
    return analysis


def _canonical(word: str, text: str) -> list[Analysis]:
    first, *others = text.split()
    morphs = [first, *[each.removeprefix("@@") for each in others]]
    return [_as_written(word, Analysis(morphs))]


# For the formats that have a column of words: from a word and the cell beside it to its analyses.
CELL_READERS: Final[dict[str, Callable[[str, str], list[Analysis]]]] = {
    SEGMENTATIONS: plain_analyses,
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
    return (word.strip(), [_as_written(word.strip(), a) for a in analyses]) if analyses else None


def marked_row(line: str) -> tuple[str, list[Analysis]] | None:
    """Read a word that stands alone with marks at its cuts, as `segment` prints a word list.

    >>> marked_row("well+-+fed")[0], marked_row("x-t-ok")[0]
    ('well-fed', 'xtok')
    """
    line = line.replace("@@ ", "+")
    if re.search(r"[\t,;]|(?<![-=+])\s(?![-=+])", line):
        return None
    marks = r"\s*(?<!\\)\+\s*" if "+" in line else r"[-=\s]+"
    analysis = Analysis([each.replace("\\+", "+") for each in re.split(marks, line) if each])
    return (analysis.word, [analysis]) if analysis.word else None


# For the formats that are not tables: from a line to its word and analyses.
LINE_READERS: Final = {MORFESSOR: morfessor_row, PARAMA: parama_row, MARKED: marked_row}
