"""`morphfn paradigms`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final

import click
from attrs import asdict

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.segmenters import open_segmenter
from morphfn.cli.printing.csv_file import csv_option, write_csv
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import format_table, print_json, say
from morphfn.cli.printing.paradigm_tables import overview, word_text
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.paradigms.grouping import (
    EVEN,
    SHOWN,
    Expected,
    Paradigm,
    Paradigms,
    paradigms_of,
    row_in,
)
from morphfn.paradigms.patterns import label_of
from morphfn.spelling import Spelling, check_word

_COLUMNS: Final = ("word", "paradigm", "stem", "pattern", "tokens", "confidence")
_INFLECTED_COLUMNS: Final = ("word", "form", "confidence")


def _data(found: Paradigms, paradigm: Paradigm) -> dict[str, Any]:
    row = row_in(found, paradigm)
    return {"name": paradigm.name, "stem": row.stem, "forms": paradigm.forms, "gloss": row.gloss}


def _word_data(found: Paradigms, word: str, spelling: Spelling) -> dict[str, Any]:
    return (
        {"word": word, "heard": spelling.normalise(word) in found.counts}
        | _data(found, found.of(word))
        | {"expected": [asdict(each) for each in found.expected(word)]}
    )


def _rows(found: Paradigms, words: Sequence[str]) -> Iterator[list[object]]:
    """Yield a row for each heard form, and for each form that is expected of the given words."""
    chosen: dict[Paradigm, dict[str, float]] = {}
    for word in words:
        guesses = chosen.setdefault(found.of(word), {})
        for guess in found.expected(word):
            guesses.setdefault(guess.form, guess.confidence)
    for each in chosen or found:
        guesses = chosen.get(each, {})
        row = row_in(found, each, tuple(guesses))
        labels = {form: label_of(frame) for frame, forms in row.cells.items() for form in forms}
        for form in (*each.forms, *guesses):
            tokens = found.counts.get(form, 0)
            yield [form, each.name, row.stem, labels.get(form), tokens, guesses.get(form)]


def _print_tables(found: Paradigms, words: Sequence[str], spelling: Spelling, top: int) -> None:
    related = [each for each in found if len(each.forms) > 1]
    texts = []
    for word in words:
        expected = found.expected(word)
        text = word_text(found, word, spelling.normalise(word), expected[:top])
        texts.append(text + more_rows(len(expected) - top))
    if texts:
        click.echo("\n\n\n".join(texts))
    elif related:
        click.echo(overview(found, related[:top]) + more_rows(len(related) - top))
    else:
        say("The model has not yet heard two forms of any word.")


def _print_inflected(
    made: Mapping[str, Sequence[Expected]], like: tuple[str, str], tsv: bool, as_json: bool
) -> None:
    for word in [word for word, forms in made.items() if not forms]:
        say(f"The grammar cannot yet inflect {word} as {like[0]} becomes {like[1]}.")
    rows = [[w, each.form, f"{each.confidence:.2f}"] for w, forms in made.items() for each in forms]
    if tsv:
        click.echo("\n".join(f"{w}\t{forms[0].form if forms else ''}" for w, forms in made.items()))
    elif rows and not as_json:
        click.echo(format_table(_INFLECTED_COLUMNS, rows, left=2))


@click.command("paradigms")
@model_argument
@click.argument("words", metavar="[WORD]...", nargs=-1)
@click.option(
    "--like",
    nargs=2,
    metavar="BASE FORM",
    help="Inflect each WORD as BASE is inflected in FORM: a wug test.",
)
@click.option(
    "--lumping",
    type=click.FloatRange(0, 1),
    default=EVEN,
    show_default=True,
    help="Lower it to split doubtful paradigms, or raise it to join more forms.",
)
@at_option
@top_option(SHOWN, "paradigms, or expected forms of a WORD,")
@click.option(
    "--tsv",
    is_flag=True,
    help="Print each word heard, or each WORD, a tab and its paradigm's name.",
)
@csv_option
@json_option
def command(
    model: str,
    words: tuple[str, ...],
    like: tuple[str, str] | None,
    lumping: float,
    step: int | str | None,
    top: int,
    tsv: bool,
    csv_path: str | None,
    as_json: bool,
) -> None:
    """Show which words are forms of one word.

    The largest paradigms come first, with a dot for a form not heard, and
    brackets around one that is in another paradigm. For each WORD, real or
    invented, it shows the whole paradigm and the forms that the grammar
    expects but has not heard.

    \b
      morphfn paradigms my.model
      morphfn paradigms my.model making wug --at 5000
      morphfn paradigms my.model wug gutch --like dog dogs
      morphfn paradigms my.model --tsv > lemmas.tsv
    """
    if tsv and as_json:
        raise click.UsageError("choose --tsv or --json, not both")
    if like and not words:
        raise click.UsageError("--like needs a WORD to inflect, as in: wug --like dog dogs")
    if not all(map(check_word, [*words, *(like or ())])):
        raise InputError("the empty string is not a word; leave it out")
    if csv_path is not None:
        check_output(csv_path)
    segmenter = open_segmenter(model, step).model
    spelling = segmenter.spelling
    with scans_spared():
        found = paradigms_of(segmenter, lumping)
    made = {word: found.inflect(word, like) for word in words} if like else {}
    if csv_path is not None and like:
        rows = [[w, each.form, each.confidence] for w, forms in made.items() for each in forms]
        write_csv(csv_path, _INFLECTED_COLUMNS, rows)
    elif csv_path is not None:
        write_csv(csv_path, _COLUMNS, _rows(found, words))
    if like:
        _print_inflected({word: forms[:top] for word, forms in made.items()}, like, tsv, as_json)
        if as_json:
            data = [
                _word_data(found, word, spelling) | {"inflected": [*map(asdict, forms)]}
                for word, forms in made.items()
            ]
            print_json({"like": like, "paradigms": data})
    elif tsv:
        click.echo("".join(f"{w}\t{found.of(w).name}\n" for w in words or found.counts), nl=False)
    elif as_json and words:
        print_json({"paradigms": [_word_data(found, word, spelling) for word in words]})
    elif as_json:
        print_json({"paradigms": [_data(found, each) for each in found]})
    else:
        _print_tables(found, words, spelling, top)
