"""`morphfn paramor`."""

from collections.abc import Callable, Sequence
from shutil import get_terminal_size
from textwrap import fill
from typing import Any

import click
from attrs import asdict

from morphfn.cli.arguments.options import Command, at_option, json_option
from morphfn.cli.arguments.overwriting import check_model_output, force_option
from morphfn.cli.arguments.reading import ReadAs, corpus_from, corpus_options
from morphfn.cli.arguments.segmenters import check_steps
from morphfn.cli.arguments.sources import spelling_from, spelling_option
from morphfn.cli.printing.output import counted, print_json, say
from morphfn.formats.corpora.corpus import language_corpus
from morphfn.formats.corpora.orthography.languages import language_spelling
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import Source
from morphfn.formats.saved.segmenter_file import (
    is_model_file,
    read_segmenter,
    sources_of,
    write_segmenter,
)
from morphfn.models.protocol import Segmenter
from morphfn.paramor import Paradigm, ParaMor, paramor
from morphfn.paramor.learning import MIN_LENGTH, TOP
from morphfn.spelling import Spelling
from morphfn.values import Landmark

_SHOWN_STEMS = 6
_WIDEST = 100
# A language's list holds short words too, which the search leaves out and the cutting needs.
_LISTED_FOR_EACH_SEARCHED = 2


def _described(number: int, paradigm: Paradigm, prefixes: bool) -> str:
    width = max(40, min(_WIDEST, get_terminal_size().columns))

    def line(label: str, items: Sequence[str]) -> str:
        first = f"   {label:9}"
        return fill(
            " ".join(items),
            width,
            initial_indent=first,
            subsequent_indent=" " * len(first),
            break_long_words=False,
            break_on_hyphens=False,
        )

    stems, more = paradigm.stems[:_SHOWN_STEMS], ["…"] * (len(paradigm.stems) > _SHOWN_STEMS)
    return "\n".join(
        [
            f"{number}. {counted(paradigm.types, 'word')}, {counted(len(paradigm.stems), 'stem')}",
            line(
                "prefixes" if prefixes else "suffixes", [each or "Ø" for each in paradigm.affixes]
            ),
            line("stems", [*stems, *more]),
        ]
    )


def _print(model: ParaMor, as_json: bool) -> None:
    if as_json:
        print_json({"prefixes": model.prefixes, "paradigms": list(map(asdict, model.paradigms))})
        return
    for number, paradigm in enumerate(model.paradigms, 1):
        click.echo(_described(number, paradigm, model.prefixes))


def _from_model(model: Segmenter, settings: dict[str, Any]) -> ParaMor:
    return model if isinstance(model, ParaMor) and not settings else paramor(model, **settings)


def _from_corpora(
    inputs: Sequence[str], language: str | None, read_as: ReadAs, settings: dict[str, Any]
) -> tuple[ParaMor, list[Source]]:
    spelling = settings.get("spelling", Spelling())
    if language:
        spelling = language_spelling(language, spelling)
    listed = _LISTED_FOR_EACH_SEARCHED * settings.get("top", TOP)
    corpora = [language_corpus(language, listed)] if language else []
    corpora += [corpus_from(path, read_as, spelling) for path in inputs]
    events = (
        event for corpus in corpora for event in corpus.events if not isinstance(event, Landmark)
    )
    return paramor(events, **settings | {"spelling": spelling}), [each.source for each in corpora]


def _count_option(flag: str, text: str) -> Callable[[Command], Command]:
    return click.option(flag, type=click.IntRange(min=1), metavar="N", help=text)


@click.command("paramor")
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option("-o", "--output", metavar="MODEL", help="Where to write the model.")
@force_option
@click.option("--language", metavar="CODE", help="Use a language's word list from wordfreq.")
@click.option("--prefixes", is_flag=True, help="Find paradigms of prefixes, not of suffixes.")
@_count_option("--top", f"Search so many of the most frequent words.  [default: {TOP}]")
@_count_option("--min-length", f"Search words of so many letters or more.  [default: {MIN_LENGTH}]")
@_count_option("--min-types", "The fewest words in a paradigm.  [default: 37, fewer in less text]")
@spelling_option
@at_option
@corpus_options
@json_option
def command(
    inputs: tuple[str, ...],
    output: str | None,
    language: str | None,
    spelling_of: str | None,
    step: int | None,
    read_as: ReadAs,
    as_json: bool,
    **given: Any,
) -> None:
    """Find paradigms with ParaMor, and print them.

    Each INPUT is a corpus, as for `learn`. Or name one model, to search its
    vocabulary; a ParaMor model, with no other setting, is printed as it is.
    Ø is the bare stem.

    \b
      morphfn paramor corpus.txt -o paramor.model
      morphfn paramor --language es
    """
    if not inputs and not language:
        raise click.UsageError("name an INPUT file (- for standard input), or a --language")
    has_model = any(map(is_model_file, inputs))
    if has_model and (len(inputs) > 1 or language):
        raise click.UsageError("a model must be the only INPUT")
    if output:
        check_model_output(output)
    settings = {name: value for name, value in given.items() if value}
    if spelling_of:
        settings["spelling"] = spelling_from(spelling_of)
    with scans_spared():
        opened = [read_segmenter(inputs[0], step=step)] if has_model else []
        check_steps(inputs[0] if inputs else "--language", opened, step)
        if opened:
            model, sources = _from_model(opened[0], settings), sources_of(inputs)
        else:
            model, sources = _from_corpora(inputs, language, read_as, settings)
        if output:
            write_segmenter(model, output, sources)
    _print(model, as_json)
    found = (
        f"{counted(len(model.paradigms), 'paradigm')} in {counted(len(model.vocabulary), 'word')}"
    )
    say(f"Wrote {output}: {found}." if output else f"Found {found}.")
    if not model.paradigms:
        say(
            "Warning: a paradigm needs three stems or more that share their affixes; "
            "give more words, or lower --min-length or --min-types."
        )
