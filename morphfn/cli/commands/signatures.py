"""`morphfn signatures`."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import counted, format_table, print_json, say
from morphfn.cli.printing.paper_notation import check_one_notation, in_paper_notation, paper_option
from morphfn.cli.printing.short_lists import listed_within
from morphfn.errors import InputError
from morphfn.formats.saved.model_file import read_model
from morphfn.grammar.affix_clusters import Entry, entries
from morphfn.grammar.grammar import Grammar
from morphfn.grammar.ngrams import CLASS_NAMES


def _unknown(grammar: Grammar, morph: str) -> InputError:
    if morph in grammar.analyses:
        hint = f"it is the word {'+'.join(grammar.analyses[morph].morphs)}, so name one of those"
    elif close := get_close_matches(morph.strip("-+"), sorted(grammar.morphs), n=1):
        hint = f"did you mean {close[0]!r}?"
    else:
        hint = "leave MORPH out to list them"
    return InputError(f"the model has no morph {morph!r:.60}; {hint}")


def _data(entry: Entry) -> dict[str, Any]:
    return {
        "morph": entry.morph,
        "class": CLASS_NAMES[entry.place],
        "tokens": entry.tokens,
        "signature": [frame._asdict() | {"tokens": count} for frame, count in entry.frames],
    }


def _overview(found: Sequence[Entry], top: int) -> str:
    rows = [
        [
            each.morph,
            CLASS_NAMES[each.place],
            listed_within(40, [f"{frame} {count:,}" for frame, count in each.frames], ", "),
            f"{len(each.frames):,}",
            f"{each.tokens:,}",
        ]
        for each in found[:top]
    ]
    header = ["morph", "class", "signature", "length", "tokens"]
    return format_table(header, rows, left=3) + more_rows(len(found) - top)


def _in_full(entry: Entry, top: int) -> str:
    title = f"{entry.morph}, {CLASS_NAMES[entry.place]}, in {counted(len(entry.frames), 'word')}"
    rows = [[frame, f"{count:,}"] for frame, count in entry.frames[:top]]
    return format_table([title, "tokens"], rows) + more_rows(len(entry.frames) - top)


@click.command("signatures")
@model_argument
@click.argument("morph", required=False)
@at_option
@top_option(20, "morphs, or words of MORPH,")
@paper_option
@json_option
def command(
    model: str, morph: str | None, step: int | None, top: int, paper: bool, as_json: bool
) -> None:
    """Show what each morph, or one MORPH, occurs with.

    A signature lists the words that a morph is in, with _ in its place, and
    how often each was heard. A morph has one for each of its positional
    classes. The longest signatures come first.

    \b
      morphfn signatures my.model
      morphfn signatures my.model walk --paper
    """
    check_one_notation(paper, as_json)
    state = read_model(model, step=step).state
    grammar, found = state.grammar, entries(state.grammar)
    if morph is not None:
        morph = state.recipe.spelling.normalise(morph)
        if not (found := [each for each in found if each.morph == morph]):
            raise _unknown(grammar, morph)
    if as_json:
        print_json({"signatures": list(map(_data, found))})
    elif not found:
        say("The model has heard no word yet.")
    elif paper:
        shown = found if morph else found[:top]
        blocks = [in_paper_notation(grammar, e.morph, e.place, e.frames) for e in shown]
        click.echo("\n\n".join(blocks) + more_rows(len(found) - len(shown)))
    elif morph:
        click.echo("\n\n".join(_in_full(each, top) for each in found))
    else:
        click.echo(_overview(found, top))
