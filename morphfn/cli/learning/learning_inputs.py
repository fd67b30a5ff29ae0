"""All that `morphfn learn` was told to read, as one stream of events."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Final

from attrs import field, frozen

from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import CorpusStream, ReadAs, language_corpus
from morphfn.formats.corpora.file_order import can_be_read_twice, is_folder, streams_of
from morphfn.formats.corpora.read_as import BY_AGE
from morphfn.formats.corpora.several_inputs import marked_events
from morphfn.formats.interlinear.passages import Labels
from morphfn.formats.interlinear.reading import Choice, NoAnalysesError
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.saved.model_file import Source
from morphfn.formats.segmentations.lessons import supplied_events
from morphfn.formats.segmentations.supplied import supplied_affixes, supplied_cuts
from morphfn.learner.journal import Event
from morphfn.spelling import Spelling

DEFAULT_TOP: Final = 50_000
# Up to this many bytes, counting the events first costs a second or two.
_MOST_BYTES_TO_COUNT: Final = 2**23


@frozen
class Inputs:
    """The files and the language to learn, in the order of the fields.

    A pipe whose start was looked at already is among those `opened`. A run that an earlier
    release began took `cuts_only` from the segmented files.
    """

    affixes: tuple[str, ...]
    segmented: tuple[str, ...]
    language: str | None
    top: int | None
    corpora: tuple[str, ...]
    read_as: ReadAs
    opened: Mapping[str, FileStream] = field(factory=dict)
    cuts_only: bool = False

    @property
    def paths(self) -> tuple[str, ...]:
        """Every file and folder that is read."""
        return (*self.affixes, *self.segmented, *self.corpora)

    def arguments(self) -> list[str]:
        """Return the arguments of `learn` that name these inputs again."""
        options = [
            *[("--affixes", each) for each in self.affixes],
            *[("--segmented", each) for each in self.segmented],
            ("--language", self.language),
            ("--top", self.top),
            ("--format", self.read_as.format),
            ("--encoding", self.read_as.encoding),
            ("--speakers", ",".join(self.read_as.speakers)),
            ("--column", self.read_as.column),
            *[("--tier", each) for each in self.read_as.tiers],
            ("--file-order", self.read_as.file_order != BY_AGE and self.read_as.file_order),
        ]
        flags = ["--replacements"] * self.read_as.replacements
        flags += ["--as-released"] * self.read_as.as_released
        corpora = [f"./{each}" if each[:1] == "-" and each[1:] else each for each in self.corpora]
        return corpora + [str(each) for option in options if option[1] for each in option] + flags

    def _silent(self, path: str, spelling: Spelling) -> CorpusStream:
        return CorpusStream(path, self.read_as, spelling, lambda message: None)

    def check(self, spelling: Spelling) -> None:
        """Read the start of each corpus, so that a wrong file is refused before hours of work."""
        for path in self.corpora[0 if self.language or self.segmented else 1 :]:
            if can_be_read_twice(path):
                next(self._silent(path, spelling).events(is_alone=False), None)

    def size(self, spelling: Spelling) -> int | None:
        """Return about how many events there are, if that is quick to find."""
        if self.affixes or self.segmented or not all(map(can_be_read_twice, self.corpora)):
            return None
        with suppress(OSError, InputError):
            named = list(map(Path, self.corpora))
            files = [file for each in named for file in (each, *each.glob("**/*"))]
            if sum(file.stat().st_size for file in files) <= _MOST_BYTES_TO_COUNT:
                listed = (self.top or DEFAULT_TOP) if self.language else 0
                return listed + sum(1 for p in self.corpora for _ in self._silent(p, spelling))
        return None

    def _supplied(
        self, path: str, read: Callable[[FileStream], Iterable[Event]], sources: list[Source]
    ) -> list[Event]:
        """Read a file, or a folder in which some texts may not have been analysed yet."""
        notes, events = Notes(say), list[Event]()
        for stream in streams_of(path, self.read_as.encoding, notes, order=None):
            try:
                events += read(stream)
            except NoAnalysesError:
                if not is_folder(path):
                    raise
                notes.count("passed over {} with no analysed words", "file", stream.name)
            else:
                sources.append(Source(Path(stream.name).name, stream.sha256))
        notes.sum_up()
        if not events:
            raise InputError(f"{path}: none of its files has analysed words; name another folder")
        return events

    def events(self, spelling: Spelling, sources: list[Source]) -> Iterator[Event]:
        """Yield the events, and add each input to `sources` once it has been read."""
        choice = Choice(self.read_as.tiers, self.read_as.speakers, shared=True)
        lessons = supplied_cuts if self.cuts_only else partial(supplied_events, labels=Labels())
        analyses = partial(lessons, choice=choice)
        for paths, read in ((self.affixes, supplied_affixes), (self.segmented, analyses)):
            for path in paths:
                yield from self._supplied(path, partial(read, spelling=spelling), sources)
        if self.language:
            top = self.top or DEFAULT_TOP
            listed = language_corpus(self.language, top, self.read_as.as_released)
            say(f"Reading {listed.source.name} as {listed.kind}.")
            sources.append(listed.source)
            yield from listed.events
        yield from marked_events(self.corpora, self.read_as, spelling, say, sources, self.opened)
