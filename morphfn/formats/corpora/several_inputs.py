"""Several inputs as one stream of events, with a landmark after each file."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from morphfn.errors import InputError
from morphfn.formats.corpora.children import Child, children_warning
from morphfn.formats.corpora.corpus import CorpusEvent, CorpusStream
from morphfn.formats.corpora.file_order import can_be_read_twice, children_in, is_folder
from morphfn.formats.corpora.read_as import ReadAs
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.saved.model_file import Source
from morphfn.spelling import Spelling


def marked_events(
    paths: Sequence[str],
    read_as: ReadAs,
    spelling: Spelling,
    tell: Tell,
    sources: list[Source],
    opened: Mapping[str, FileStream] | None = None,
) -> Iterator[CorpusEvent]:
    """Yield the events of some inputs in the order given, with a landmark after each file.

    Each input is added to `sources` once it has been read.
    """
    if len(paths) > 1:
        tell(f"Reading the {len(paths):,} inputs in the order given.")
        _warn_of_listed_sessions(paths, read_as.encoding, tell)
    has_words, pipes = not paths, dict(opened or {})
    for path in paths:
        corpus = CorpusStream(path, read_as, spelling, tell, pipes.pop(path, None))
        yield from corpus.events(not read_as.as_released, is_alone=len(paths) == 1)
        sources.append(corpus.source)
        has_words |= corpus.has_words
    if not has_words:
        raise InputError(f"{paths[0]} and the other inputs hold no words; name other --speakers")


def _warn_of_listed_sessions(paths: Sequence[str], encoding: str | None, tell: Tell) -> None:
    children: dict[Path, Child | None] = {}
    warned = False
    for path in filter(can_be_read_twice, paths):
        own = children_in(files_in(path, Notes()) if is_folder(path) else [Path(path)], encoding)
        warned |= is_folder(path) and bool(children_warning(own))
        children |= own
    if warning := children_warning(children):
        if not warned:
            tell(warning)
        return
    files = [Path(path) for path in paths]
    dated = [(c.age, file) for file in files if (c := children.get(file)) and c.age]
    for (age, file), (next_age, next_file) in pairwise(dated):
        if next_age < age:
            tell(
                f"Warning: {file.name} ({age}) comes before {next_file.name} ({next_age}); "
                "name their folder to have them read by age."
            )
            return
