"""What `segment` prints as aligned lines, as JSON, or as a file with a tier of morphs."""

import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice

from attrs import evolve

from morphfn.cli.arguments.analysers import Analyser
from morphfn.cli.arguments.texts import File, Texts
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import is_folder
from morphfn.formats.interlinear.passages import Labels, Passage, with_own
from morphfn.formats.interlinear.texts import Text, passages_in, text_in, tiered_format
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers.columns import Answered, Style
from morphfn.formats.interlinear.writers.leipzig import interlinear
from morphfn.formats.interlinear.writers.morph_types import systems_in
from morphfn.formats.io.streams import name_of
from morphfn.formats.segmentations.json_lines import json_line, lines_of
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS, whole_lines
from morphfn.formats.segmentations.separators import CUT
from morphfn.formats.segmentations.writers import forms_in_line
from morphfn.parses import Parse, Sentence

# A line with a CUT on both sides of each word, and those words' parses.
Parsed = tuple[str, list[Parse]]


def _fenced(word: str) -> str:
    return CUT + word + CUT


def passages_of_files(texts: Texts, analyser: Analyser, files: Iterable[File]) -> Iterator[Passage]:
    """Yield the passages of some files, and show the analyser what it can use of each."""
    labels = Labels()
    for stream, detected in files:
        analyser.systems = systems_in(stream) or analyser.systems
        passages = passages_in(stream, detected, texts.spelling, texts.read_as, labels)
        if isinstance(passages, list):
            analyser.look_at(passages)
        yield from passages


def _answered(passage: Passage, analyser: Analyser) -> Answered:
    """Without a person's morphemes to go by, the model's own cuts are what is asked for."""
    return passage, with_own(passage, analyser) if analyser.has_morphemes else analyser(passage)


def _marked(passage: Passage, analyser: Analyser) -> Parsed:
    pieces, parses, done, text = [], [], 0, passage.text.replace("\n", " ")
    answers = _answered(passage, analyser)[1]
    for start, word, answer in zip(passage.starts, passage.sentence.words, answers, strict=True):
        if has_letters(word) and " " not in word:
            end = next(
                (t.end for t in passage.record.tokens if t.start == start), start + len(word)
            )
            pieces += [text[done:start], _fenced(word)]
            parses.append(answer.parse if answer else analyser.word(word))
            done = end
    return "".join([*pieces, text[done:], "\n"]), parses


def _parsed_lines(texts: Texts, analyser: Analyser) -> Iterator[Parsed]:
    """Yield each line with its end. A field file's translations and analyses have their say."""
    for file in texts.files(in_place=True):
        if tiered_format(*file, texts.read_as) and analyser.is_taught:
            yield from (
                _marked(each, analyser) for each in passages_of_files(texts, analyser, [file])
            )
            continue
        for piece in whole_lines(texts.changed(_fenced, [file])):
            for line in re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", piece):
                parts = [[p] if at % 2 else p.split() for at, p in enumerate(line.split(CUT))]
                parses = iter(analyser.parses(Sentence(chain(*parts))))
                found = [list(islice(parses, len(each))) for each in parts][1::2]
                yield line, [own[0] for own in found]


def as_text(texts: Texts, analyser: Analyser) -> Iterator[str]:
    """Yield running text with each word's morphemes, and a CUT between any two."""
    if not analyser.is_taught:
        yield from texts.changed(lambda word: CUT.join(forms_in_line(analyser.word(word))))
        return
    for line, parses in _parsed_lines(texts, analyser):
        parts = line.split(CUT)
        parts[1::2] = [CUT.join(forms_in_line(each)) for each in parses]
        yield "".join(parts)


def as_json(texts: Texts, analyser: Analyser | None) -> Iterator[str]:
    """Yield a line of JSON for each line."""
    cut = lru_cache(CACHED_WORDS)(texts.cut)
    if analyser is None:
        for number, line in enumerate(lines_of(texts.changed(_fenced)), 1):
            yield json_line(number, line, cut)
    else:
        for number, (line, parses) in enumerate(_parsed_lines(texts, analyser), 1):
            yield json_line(number, line.rstrip("\r\n"), cut, parses, analyser.has_glosses)


def as_aligned(texts: Texts, analyser: Analyser, style: Style) -> Iterator[str]:
    """Yield interlinear text, which is wrapped only for a terminal."""
    most = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    passages = passages_of_files(texts, analyser, texts.files(in_place=True))
    return interlinear((_answered(each, analyser) for each in passages), style, most)


def _none_in(format: str, files: Iterator[File]) -> Iterator[File]:
    for stream, detected in files:
        if detected.format == format:
            raise InputError(
                f"{stream.name}: --to {format} adds a tier to one file at a time; "
                "name the file, not its folder"
            )
        yield stream, detected


def as_tiered(texts: Texts, analyser: Analyser, style: Style, format: str) -> Iterator[str]:
    """Yield the input with a new tier, or else a new file, once it is whole."""
    files = texts.files(in_place=True)
    first = list(islice(files, 1))
    if first and first[0][1].format == format and not is_folder(texts.path):
        text = text_in(first[0][0], format, texts.spelling, texts.read_as)
        analyser.look_at(text.passages)
        next(files, None)  # its counted warnings come at the end
    else:
        passages = passages_of_files(texts, analyser, _none_in(format, chain(first, files)))
        text = Text(name_of(texts.path), list(passages))
    style = evolve(style, systems=style.systems or analyser.systems)
    yield text.written(analyser, format, style, texts.messages.append)
