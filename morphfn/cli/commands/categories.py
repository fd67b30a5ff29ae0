"""`morphfn categories`."""

from typing import Any

import click
from attrs import asdict

from morphfn.cli.arguments.categorising import (
    classes_option,
    evidence_option,
    input_options,
    open_inputs,
    scores_data,
    scores_table,
)
from morphfn.cli.arguments.options import json_option, model_argument
from morphfn.cli.printing.output import format_table, print_json, say

_WORDS_SHOWN = 5


@click.command("categories")
@model_argument
@classes_option
@evidence_option
@input_options
@json_option
def command(model: str, classes: int, evidence: str, as_json: bool, **files: Any) -> None:
    """Find word classes, and show their typical words, affixes and neighbours.

    With --gold, each class also gets its commonest tag, and the classes are
    scored. A word is rare if it was seen five times or fewer.

    \b
      morphfn categories my.model --classes 12
    """
    from morphfn.categories import induce, score

    inputs = open_inputs(model, **files)
    found = induce(inputs.state, classes, evidence=evidence, text=inputs.text)
    if len(found.classes) < classes:
        say(f"The words fill {len(found.classes)} of the {classes} classes.")
    scores = score(found, inputs.tagged) if inputs.tagged else None
    if as_json:
        data = [
            asdict(each) | ({"tag": scores.tags.get(each.number)} if scores else {})
            for each in found.classes
        ]
        print_json({"classes": data} | ({"scores": scores_data(scores)} if scores else {}))
        return
    header = ["class", *["tag"] * bool(scores), "words", "affixes", "left", "right"]
    rows = [
        [
            each.number,
            *([scores.tags.get(each.number, "-")] if scores else []),
            *map(" ".join, (each.words[:_WORDS_SHOWN], each.affixes, each.left, each.right)),
            f"{each.types:,}",
            f"{each.tokens:,}",
        ]
        for each in found.classes
    ]
    click.echo(format_table([*header, "types", "tokens"], rows, left=len(header)))
    if scores:
        click.echo(f"\n{scores_table(scores)}")
