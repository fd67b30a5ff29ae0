"""Reading any of the field formats. Each reader is loaded only when a file needs it."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Protocol, cast

from morphfn.formats.interlinear.words import AnalysedWord, Choice, Utterance
from morphfn.formats.io.decoding import TextStream


class _Reader(Protocol):
    def utterances(self, stream: TextStream, choice: Choice) -> Iterator[Utterance]: ...

    def analysed_words(self, stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]: ...


def _reader(format: str) -> _Reader:
    return cast(_Reader, import_module(f"morphfn.formats.interlinear.readers.{format}"))


def field_utterances(
    stream: TextStream, format: str, tiers: Sequence[str] = (), speakers: Sequence[str] = ()
) -> Iterator[Utterance]:
    """Yield the utterances of the language's own tiers, or of those that are named."""
    return filter(None, _reader(format).utterances(stream, Choice(tiers, speakers)))


def analysed_words(
    stream: TextStream, format: str, tiers: Sequence[str] = (), speakers: Sequence[str] = ()
) -> Iterator[AnalysedWord]:
    """Yield each token that a person analysed or glossed, or each form in a lexicon."""
    return _reader(format).analysed_words(stream, Choice(tiers, speakers))
