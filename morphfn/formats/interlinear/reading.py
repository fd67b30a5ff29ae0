"""Reading any of the field formats. Each reader is loaded only when a file needs it."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Final, NamedTuple, Protocol, cast

from morphfn.errors import InputError
from morphfn.formats.io.decoding import TextStream

if TYPE_CHECKING:
    from morphfn.formats.interlinear.words import Record

# Running text, or the tokens into which the file has already split it.
Utterance = str | tuple[str, ...]


class NoAnalysesError(InputError):
    """A file has no analysed word that can be used, though others beside it may."""


def no_analyses(stream: TextStream) -> NoAnalysesError:
    """Return the error for a text that nobody has analysed."""
    return NoAnalysesError(
        f"{stream.name}: it has no words that a person cut into morphs; give a file with a "
        "tier of morphs. Guesses count once you have checked them and taken their mark off"
    )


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

    def records(self, stream: TextStream, choice: Choice) -> Iterator["Record"]: ...


def _reader(format: str) -> _Reader:
    return cast(_Reader, import_module(f"morphfn.formats.interlinear.readers.{format}"))


def field_utterances(
    stream: TextStream, format: str, tiers: Sequence[str] = (), speakers: Sequence[str] = ()
) -> Iterator[Utterance]:
    """Yield the utterances of the language's own tiers, or of those that are named."""
    return filter(None, _reader(format).utterances(stream, Choice(tiers, speakers)))


def records_in(stream: TextStream, format: str, choice: Choice = AUTOMATIC) -> Iterator["Record"]:
    """Yield each utterance with all that a person said of it, or each form in a lexicon."""
    return _reader(format).records(stream, choice)


def transcribed(stream: TextStream, format: str, choice: Choice) -> Iterator["Record"]:
    """Yield the records under which answers can be written, where a reader has others too."""
    reader = _reader(format)
    return cast(Iterator["Record"], getattr(reader, "transcribed", reader.records)(stream, choice))
