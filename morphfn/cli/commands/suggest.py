"""`morphfn suggest`."""

from itertools import compress
from typing import Final

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.reading import ReadAs, corpus_options
from morphfn.cli.printing.output import print_json, say
from morphfn.formats.interlinear.texts import read_text
from morphfn.formats.interlinear.writers.columns import shown
from morphfn.formats.io.spreadsheet import csv_text, guarded
from morphfn.formats.saved.model_file import read_model
from morphfn.glossing import Question, glosser_of, suggest
from morphfn.glossing.suggesting import open_words, questions_of
from morphfn.learner.events import learnable
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State

_SHEET: Final = ("word", "morphemes", "glosses", "sentence", "translation")


def _about_text(state: State, path: str, read_as: ReadAs, top: int) -> list[Question]:
    passages = read_text(path, state.recipe.spelling, read_as, say).passages
    is_open = {each.sentence: each.is_open for each in passages}
    tokens = [word for each in passages for word in compress(each.sentence.words, each.is_open)]
    counts = open_words(state, [word for word in tokens if learnable(word, state.recipe.spelling)])
    glosser = glosser_of(state, text=is_open)
    return glosser.questions(is_open, top, lambda sentence, at: not is_open[sentence][at], counts)


def _cells(question: Question) -> tuple[str, ...]:
    guess, sentence = shown(question.parse), question.sentence
    text = " ".join(sentence.words) if sentence.words[1:] or sentence.translation else ""
    return guess.word, str(guess), guess.glosses, text, sentence.translation or ""


@click.command("suggest")
@model_argument
@click.argument("text", metavar="[INPUT]", required=False)
@at_option
@click.option(
    "--top",
    type=click.IntRange(min=1),
    default=20,
    show_default=True,
    metavar="N",
    help="How many words to list.",
)
@click.option(
    "--sentences", is_flag=True, help="Print a sheet with the guessed glosses and a sentence too."
)
@corpus_options
@json_option
def command(
    model: str,
    text: str | None,
    step: int | str | None,
    top: int,
    sentences: bool,
    read_as: ReadAs,
    as_json: bool,
) -> None:
    """List the words whose analysis by hand would save the most work.

    They are common and unsure words of INPUT, or else of all that the model
    heard. Prints word<TAB>morphs with the model's own guess. Correct the
    guesses, and give the file back:

    \b
      morphfn suggest my.model --top 100 > mine.tsv
      morphfn suggest my.model story.eaf --sentences > mine.tsv
      morphfn learn --from my.model --segmented mine.tsv -o better.model
    """
    state, questions = read_model(model, step=step).state, list[Question]()
    if text is not None:
        questions = _about_text(state, text, read_as, top)
    elif sentences:
        questions = questions_of(state, top)
    words = [each.word for each in questions] if text or sentences else suggest(state, top)
    guesses = {word: segment(state, word).morphs for word in words}
    sheet = [_cells(each) for each in questions if sentences]
    if as_json:
        rows = [{"word": word, "morphs": morphs} for word, morphs in guesses.items()]
        for row, cells in zip(rows, sheet, strict=False):
            row.update(zip(_SHEET[1:], cells[1:], strict=True))
        print_json(rows)
    elif sheet:
        click.echo(csv_text(_SHEET, sheet, "excel-tab").replace("\r\n", "\n"), nl=False)
    else:
        for word, morphs in guesses.items():
            click.echo(f"{guarded(word)}\t{guarded(' '.join(morphs))}")
    if not guesses:
        advice = "give a text that is not analysed yet" if text else "learn from a corpus first"
        say(f"Warning: {text or model} has no word left to segment; {advice}.")
