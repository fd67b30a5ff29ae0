"""Reading any of the field formats. Each reader is loaded only when a file needs it."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Final, NamedTuple, Protocol, cast

from morphfn.errors import InputError
from morphfn.formats.io.decoding import TextStream

if TYPE_CHECKING:
    from morphfn.formats.interlinear.words import AnalysedWord

# Running text, or the tokens into which the file has already split it.
Utterance = str | tuple[str, ...]


class NoAnalysesError(InputError):
    """A file has no analysed word that can be used, though others beside it may."""


class Choice(NamedTuple):
    """The tiers and the speakers that the user named. With none, the reader chooses.

    It also does if the names are `shared` with other files, and this one has no such tier.
    """

    tiers: Sequence[str] = ()
    speakers: Sequence[str] = ()
    shared: bool = False


AUTOMATIC: Final = Choice()


class _Reader(Protocol):
    def utterances(self, stream: TextStream, choice: Choice) -> Iterator[Utterance]: ...

    def analysed_words(self, stream: TextStream, choice: Choice) -> Iterator["AnalysedWord"]: ...


def _reader(format: str) -> _Reader:
    return cast(_Reader, import_module(f"morphfn.formats.interlinear.readers.{format}"))


def field_utterances(
    stream: TextStream, format: str, tiers: Sequence[str] = (), speakers: Sequence[str] = ()
) -> Iterator[Utterance]:
    """Yield the utterances of the language's own tiers, or of those that are named."""
    return filter(None, _reader(format).utterances(stream, Choice(tiers, speakers)))


def analysed_words(
    stream: TextStream, format: str, choice: Choice = AUTOMATIC
) -> Iterator["AnalysedWord"]:
    """Yield each token that a person analysed or glossed, or each form in a lexicon."""
    return _reader(format).analysed_words(stream, choice)
