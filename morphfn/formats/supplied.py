"""What a user already knows of the language: analyses and affixes, as events to learn."""

import re
from collections.abc import Iterator

from morphfn.errors import InputError
from morphfn.formats.decoding import TextStream
from morphfn.formats.segmentations import segmented_rows
from morphfn.formats.tables import rows_of
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import PREFIX, SUFFIX, Affix, Analysis

# Grammars mark a clitic with =, and word processors turn a hyphen into a dash.
_EDGES = "-=\u2010\u2011\u2013\u2212"


def supplied_analyses(stream: TextStream, spelling: Spelling) -> list[Analysis]:
    """Return the first analysis of each word in a segmentation file, with any roles it gives."""
    analyses: dict[str, Analysis] = {}
    for row in segmented_rows(stream):
        if len(row.word) > MAX_WORD_LENGTH:
            what = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
            stream.notes.count(what, "word", row.place)
            continue
        try:
            analysis = normal_analysis(row.analyses[0], spelling)
        except InputError as error:
            raise InputError(f"{row.place}: {error}") from None
        analyses.setdefault(analysis.word, analysis)
    if not analyses:
        raise InputError(f"{stream.name}: no row's morphs spell its word; give surface morphs")
    return list(analyses.values())


def _affixes_in(line: str, spelling: Spelling) -> Iterator[Affix]:
    for token in re.split(r'[\s,;"]+', line.partition("#")[0]):
        text = token.strip(_EDGES)
        if text and token.startswith(text) != token.endswith(text):
            yield Affix(normal_word(text, spelling), PREFIX if token.startswith(text) else SUFFIX)
        elif token:
            return  # the rest is a gloss


def supplied_affixes(stream: TextStream, spelling: Spelling) -> list[Affix]:
    """Return the affixes of a file with lines such as `-ing` and `un-`, each once."""
    affixes: list[Affix] = []
    for number, line in rows_of(stream.lines()):
        try:
            found = list(_affixes_in(line, spelling))
        except InputError as error:
            raise InputError(f"{stream.place(number)}: {error}") from None
        if not found:
            raise InputError(
                f"{stream.place(number)}: {line.strip()!r:.60} is not a prefix or a suffix; "
                "put a hyphen on the side of the stem, as in un- and -ing, or a # before a heading"
            )
        affixes += found
    if not affixes:
        raise InputError(f"{stream.name}: it holds no affixes; write one a line, as in un- or -ing")
    return list(dict.fromkeys(affixes))
