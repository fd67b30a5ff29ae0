"""What the commands on word categories share: their flags, their inputs and their scores."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict, frozen

from morphfn.cli.arguments.options import Command, at_option
from morphfn.cli.arguments.reading import ReadAs, corpus_from, corpus_options
from morphfn.cli.printing.output import counted, format_table, say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import CorpusEvent, text_of
from morphfn.formats.corpora.tags import TaggedSentence, map_tags, read_tag_map, read_tagged
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import read_model
from morphfn.learner.state import State
from morphfn.spelling import Spelling
from morphfn.values import UtteranceEnd

if TYPE_CHECKING:
    from morphfn.categories.classes.scoring import CategoryScores


_TAGS_NAMED = 5


def count_option(
    name: str, default: int, low: int, high: int, text: str
) -> Callable[[Command], Command]:
    """Make a flag that takes a whole number from `low` to `high`."""
    kind = click.IntRange(low, high)
    return click.option(name, type=kind, default=default, show_default=True, metavar="N", help=text)


classes_option = count_option("--classes", 45, 1, 500, "The most classes to find.")
evidence_option = click.option(
    "--evidence",
    type=click.Choice(["both", "morphology", "context"]),
    default="both",
    show_default=True,
    help="Cluster words by their morphs, their neighbours or both.",
)


def input_options(command: Command) -> Command:
    """Give a command the flags that `open_inputs` takes."""
    options = [
        at_option,
        click.option(
            "--text",
            metavar="FILE",
            help="Take the words and their contexts from this running text, not from the model.",
        ),
        click.option("--gold", metavar="FILE", help="Score against word/tag text or CoNLL-U."),
        click.option("--tag-map", metavar="FILE", help="Lines of a gold tag and its replacement."),
    ]
    command = corpus_options(command)
    for option in reversed(options):
        command = option(command)
    return command


@frozen
class Inputs:
    """A model's state, the text that gives contexts in its place, and tagged sentences."""

    state: State
    text: list[str | UtteranceEnd] | None
    tagged: list[TaggedSentence] | None


def as_text(events: Iterable[CorpusEvent]) -> list[str | UtteranceEnd]:
    """Return a corpus's words, without their counts, and its utterance ends."""
    return [event if isinstance(event, UtteranceEnd) else text_of(event) for event in events]


def _running_text(path: str, read_as: ReadAs, spelling: Spelling) -> list[str | UtteranceEnd]:
    text = as_text(corpus_from(path, read_as, spelling).events)
    if UtteranceEnd() not in text:
        raise InputError(f"{path}: a word list has no contexts; give --text running text")
    return text


def _tagged(gold: str, tag_map: str | None, encoding: str | None) -> list[TaggedSentence]:
    replacements = {} if tag_map is None else read_tag_map(tag_map, encoding=encoding, tell=say)
    sentences = read_tagged(gold, encoding=encoding, tell=say)
    if not replacements:
        return sentences
    sentences, missing = map_tags(sentences, replacements)
    if missing:
        named = ", ".join(missing[:_TAGS_NAMED]) + ", …" * (len(missing) > _TAGS_NAMED)
        say(f"Warning: {tag_map} leaves {counted(len(missing), 'tag')} unmapped: {named}")
    return sentences


def open_inputs(
    model: str,
    step: int | str | None,
    text: str | None,
    gold: str | None,
    tag_map: str | None,
    read_as: ReadAs,
) -> Inputs:
    """Read every file before any long work."""
    if tag_map is not None and gold is None:
        raise click.UsageError("--tag-map goes with --gold")
    with scans_spared():
        state = read_model(model, step=step).state
        spelling = state.recipe.spelling
        return Inputs(
            state,
            None if text is None else _running_text(text, read_as, spelling),
            None if gold is None else _tagged(gold, tag_map, read_as.encoding),
        )


def percent(share: float | None) -> str:
    """Write a share, or a dash for none.

    >>> percent(0.5), percent(None)
    ('50.0%', '-')
    """
    return "-" if share is None else f"{share:.1%}"


def scores_data(scores: "CategoryScores") -> dict[str, Any]:
    """Return the scores of some classes for JSON."""
    return {"overall": asdict(scores.overall), "rare": scores.rare and asdict(scores.rare)}


def scores_table(scores: "CategoryScores") -> str:
    """Lay out the scores of some classes."""
    rows = [
        [name, f"{each.tokens:,}", percent(each.many_to_one), percent(each.v_measure)]
        for name, each in (("all", scores.overall), ("rare", scores.rare))
        if each
    ]
    return format_table(["words", "tokens", "many-to-one", "V-measure"], rows)
