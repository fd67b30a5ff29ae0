"""Gold tags, from `word/tag` text or CoNLL-U, and the maps that turn them into other tags."""

import csv
from collections.abc import Iterator, Mapping
from functools import cache

import regex
from attrs import frozen

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.annotated import CONLLU_COLUMNS, declared_columns
from morphfn.formats.corpora.text import given_words
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.notes import Notes, Tell

TaggedSentence = list[tuple[str, str]]

_CONLLU_ROW = regex.compile(r"\d+(?:[-.]\d+)?\t")
_LONGEST_ROW = 1000
_UNTAGGED = "_"


@frozen
class _File:
    name: str
    lines: list[tuple[int, str]]


def _read(path: PathLike, encoding: str | None, tell: Tell | None) -> _File:
    stream = FileStream(path, encoding, Notes(tell) if tell else Notes())
    return _File(stream.name, [(number, line.strip()) for number, line in stream.lines()])


def _slashed_sentences(file: _File) -> Iterator[TaggedSentence]:
    for number, line in file.lines:
        if line.startswith("#") and "/" not in line.split()[0]:
            continue
        parts = [token.rpartition("/") for token in line.split()]
        if bad := next((part for part in parts if not part[0] or not part[2]), None):
            raise InputError(
                f"{file.name}, line {number}: {''.join(bad)!r:.60} is not a word with a tag; "
                "write it as in 'walked/VERB', or give CoNLL-U"
            )
        yield [(word, tag) for word, _, tag in parts]


def _conllu_sentences(file: _File) -> Iterator[TaggedSentence]:
    with needs_extra("conllu", "reading CoNLL-U"):
        from conllu.exceptions import ParseException
        from conllu.parser import parse_id_value

    columns = declared_columns(file.lines) or CONLLU_COLUMNS
    if missing := {"ID", "FORM", "UPOS"} - set(columns):
        raise InputError(f"{file.name}: it has no column {min(missing)}; give a file that has")
    key, form, tag = map(columns.index, ("ID", "FORM", "UPOS"))
    sentence: TaggedSentence = []
    written, last_part = "", 0
    for number, line in file.lines:
        if not line:
            yield sentence
            sentence, written, last_part = [], "", 0
        if not line or line.startswith("#"):
            continue
        row = line.split("\t")
        try:
            is_row = max(key, form, tag) < len(row) <= len(columns)
            place = parse_id_value(row[key].strip()) if is_row else None
        except ParseException:
            place = None
        if place is None:
            raise InputError(
                f"{file.name}, line {number}: {line!r:.60} is not a CoNLL-U row; "
                "give a number, the word, its lemma and its tag, with tabs between"
            )
        if isinstance(place, tuple):
            if place[1] == "-":
                written, last_part = row[form], place[2]
        elif written or place > last_part:
            # A contraction is one written word, and has the tag of its first part.
            sentence.append((written or row[form], row[tag].strip()))
            written = ""
    yield sentence


def _is_conllu(file: _File) -> bool:
    first = next((line for _, line in file.lines if line and line[0] != "#"), "")
    return bool(_CONLLU_ROW.match(first) or declared_columns(file.lines))


def read_tagged(
    path: PathLike,
    *,
    encoding: str | None = None,
    tell: Tell | None = None,
) -> list[TaggedSentence]:
    """Return the sentences of a tagged file, as pairs of a word and its tag.

    The words are those that `learn` would find: punctuation and numerals go, and the other
    tokens stand as they are.
    """
    file = _read(path, encoding, tell)
    words = cache(given_words)
    read = _conllu_sentences if _is_conllu(file) else _slashed_sentences
    sentences = [
        [(word, tag) for token, tag in sentence if tag != _UNTAGGED for word in words(token)]
        for sentence in read(file)
    ]
    if not any(sentences):
        raise InputError(
            f"{file.name}: it holds no tagged word; give word/tag text, or CoNLL-U with UPOS"
        )
    return list(filter(None, sentences))


def _cells(line: str) -> list[str]:
    """Part a line at tabs, at spaces or, as a spreadsheet saves it, at semicolons or commas."""
    if len(tabbed := [cell.strip() for cell in line.split("\t") if cell.strip()]) > 1:
        return tabbed[:2]
    spaced = line.split()
    # A comma may be a tag itself, or end one.
    if len(spaced) == 2 and not regex.fullmatch(".+[,;]", spaced[0]):
        return spaced
    parted = (next(csv.reader([line], delimiter=mark, skipinitialspace=True)) for mark in ";,")
    rows = ([cell.strip() for cell in row if cell.strip()] for row in parted)
    return next((row for row in rows if len(row) in (0, 2)), spaced)


def read_tag_map(
    path: PathLike, *, encoding: str | None = None, tell: Tell | None = None
) -> dict[str, str]:
    """Read lines that each hold a tag and the tag to use instead."""
    file = _read(path, encoding, tell)
    tag_map: dict[str, str] = {}
    for number, line in file.lines:
        row = _cells(line[:_LONGEST_ROW])
        # The Penn tag set has the tag #.
        if not row or (line.startswith("#") and not line.startswith("#\t")):
            continue
        if len(row) != 2:
            raise InputError(
                f"{file.name}, line {number}: {line!r:.60} is not two tags; "
                "write it as in 'NNS<TAB>NOUN'"
            )
        old, new = (regex.sub(r'^"(.+)"$', r"\1", cell) for cell in row)
        if tag_map.setdefault(old, new) != new:
            raise InputError(
                f"{file.name}, line {number}: the tag {old!r:.60} is mapped to both "
                f"{tag_map[old]!r:.60} and {new!r:.60}; keep one"
            )
    if not tag_map:
        raise InputError(f"{file.name}: it maps no tag; give lines such as 'NNS<TAB>NOUN'")
    return tag_map


def map_tags(
    sentences: list[TaggedSentence], tag_map: Mapping[str, str]
) -> tuple[list[TaggedSentence], list[str]]:
    """Map the tags, in any case. Also return those that the map lacks, which stay as they are.

    >>> map_tags([[("cats", "nns"), ("oh", "uh")]], {"NNS": "NOUN"})
    ([[('cats', 'NOUN'), ('oh', 'uh')]], ['uh'])
    """
    folded = {old.casefold(): new for old, new in tag_map.items()}
    tags = {tag for sentence in sentences for _, tag in sentence}
    found = {tag: tag_map.get(tag) or folded.get(tag.casefold()) for tag in tags}
    mapped = [[(word, found[tag] or tag) for word, tag in sentence] for sentence in sentences]
    return mapped, sorted(tag for tag in tags if not found[tag])
