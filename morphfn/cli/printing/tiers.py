"""What `segment` prints as aligned lines, as JSON, or as a file with a tier of morphs."""

import shutil
import sys
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path

from morphfn.cli.arguments.texts import File, Texts
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import is_folder
from morphfn.formats.interlinear.glossary import Glossary, read_glossary
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.writers.columns import Analyser, fenced
from morphfn.formats.interlinear.writers.leipzig import interlinear
from morphfn.formats.interlinear.writers.tiered import new_file, with_morphs
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import name_of
from morphfn.formats.segmentations.json_lines import json_line, lines_of
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS


def glossary_from(path: str, texts: Texts) -> Glossary:
    """Read the user's glosses. `--tier` is for the input, and so counts only if they are in it."""
    stream = FileStream(path, texts.read_as.encoding, Notes(say))
    glossary = read_glossary(stream, texts.read_as.tiers)
    stream.notes.sum_up()
    return glossary


def as_json(texts: Texts, glossary: Glossary | None) -> Iterator[str]:
    """Yield a line of JSON for each line."""
    cut = lru_cache(CACHED_WORDS)(texts.cut)
    for number, line in enumerate(lines_of(texts.changed(fenced)), 1):
        yield json_line(number, line, cut, glossary.glosses if glossary else None)


def as_aligned(texts: Texts, glossary: Glossary | None) -> Iterator[str]:
    """Yield interlinear text, which is wrapped only for a terminal."""
    analyser = Analyser(texts.cut, texts.spelling, glossary)
    most = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    utterances = map(analyser.line, lines_of(texts.changed(fenced)))
    return interlinear(utterances, analyser.has_glosses, most)


def _none_in(format: str, files: Iterator[File]) -> Iterator[File]:
    for stream, detected in files:
        if detected.format == format:
            raise InputError(
                f"{stream.name}: --to {format} adds a tier to one file at a time; "
                "name the file, not its folder"
            )
        yield stream, detected


def as_tiered(texts: Texts, glossary: Glossary | None, format: str) -> Iterator[str]:
    """Yield the input with a new tier, or else a new file, once it is whole."""
    analyser = Analyser(texts.cut, texts.spelling, glossary)
    files = texts.files(in_place=True)
    first = list(islice(files, 1))
    if first and first[0][1].format == format and not is_folder(texts.path):
        choice = Choice(texts.read_as.tiers, texts.read_as.speakers)
        yield with_morphs(first[0][0], format, choice, analyser)
        next(files, None)  # its counted warnings come at the end
    else:
        marked = texts.changed(fenced, _none_in(format, chain(first, files)))
        lines = map(analyser.line, lines_of(marked))
        yield new_file(format, lines, Path(name_of(texts.path)).name, analyser.has_glosses)
