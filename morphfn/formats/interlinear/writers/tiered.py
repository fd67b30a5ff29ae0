"""Writing any of the formats that have tiers. Each writer is loaded only when it is asked for."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Protocol, cast

from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.writers.columns import Analyser, Line
from morphfn.formats.io.decoding import TextStream


class _Writer(Protocol):
    def new(self, lines: Iterable[Line], title: str, has_glosses: bool) -> Iterator[str]: ...

    def added(self, stream: TextStream, text: str, choice: Choice, analyser: Analyser) -> str: ...


def _writer(format: str) -> _Writer:
    return cast(_Writer, import_module(f"morphfn.formats.interlinear.writers.{format}"))


def new_file(format: str, lines: Iterable[Line], title: str, has_glosses: bool) -> str:
    """Return a file of utterances with their morphs."""
    printable = "".join(filter(str.isprintable, title))
    return "".join(_writer(format).new(filter(None, lines), printable, has_glosses))


def with_morphs(stream: TextStream, format: str, choice: Choice, analyser: Analyser) -> str:
    """Return a file with all that it holds, and a tier of guessed morphs."""
    text = "".join(stream.chunks())
    pieces = (text[start : start + 2**16] for start in range(0, len(text), 2**16))
    again = TextStream(stream.name, pieces, stream.notes)
    return _writer(format).added(again, text, choice, analyser)
