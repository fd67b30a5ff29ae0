"""`morphfn cues`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict

from morphfn.cli.arguments.categorising import (
    Inputs,
    count_option,
    input_options,
    open_inputs,
    percent,
)
from morphfn.cli.arguments.options import json_option, model_argument
from morphfn.cli.printing.output import format_table, print_json, say

if TYPE_CHECKING:
    from morphfn.categories import Kernel

_WORDS_SHOWN = 10
_TAGS = ("NOUN", "VERB")
# A section is its data for JSON, and its table.
_Section = tuple[dict[str, Any], str]


def _listed_cues(cues: Sequence[str]) -> _Section:
    bare = [cue for cue in cues if " " not in cue]
    framed = {part: cue for cue in cues if " " in cue for part in cue.split() if part in bare}
    rows = [[cue, framed.get(cue, "-")] for cue in bare]
    table = format_table(["cue", "with its most telling neighbour"], rows, left=2)
    return {"cues": [{"cue": cue} for cue in cues]}, table if rows else ""


def _scored_cues(inputs: Inputs, cues: Sequence[str]) -> _Section:
    from morphfn.categories import score_cues

    scores = score_cues(inputs.state, cues, inputs.tagged or [])
    data = [
        {"cue": s.cue, "tokens": s.tokens, "shares": dict(sorted(s.shares.items()))} for s in scores
    ]
    used = {tag for sentence in inputs.tagged or [] for _, tag in sentence}
    rows = [
        [
            each.cue,
            f"{each.tokens:,}",
            *(
                percent(each.shares.get(tag, 0) if each.tokens and tag in used else None)
                for tag in _TAGS
            ),
            f"{each.best} {percent(each.shares[each.best]):>6}" if each.best else "-",
        ]
        for each in scores
    ]
    table = format_table(["cue", "tokens", *_TAGS, "commonest tag"], rows)
    return {"cues": data}, table if rows else ""


def _predictions(inputs: Inputs, affixes: int) -> _Section:
    from morphfn.categories import compare_cues

    found = compare_cues(inputs.state, inputs.tagged or [], affixes, text=inputs.text)
    rows = [[p.cue, f"{p.words:,}", percent(p.by_affix), percent(p.by_signature)] for p in found]
    table = format_table(["tag guessed for", "words", "by affix", "by signature"], rows)
    return {"predictions": list(map(asdict, found))}, table if rows else ""


def _kernel(kernel: "Kernel") -> _Section:
    names = ("kernel", "closed", "open 1", "open 2")
    groups = zip(names, (kernel.words, kernel.closed, *kernel.open), strict=True)
    rows = [[name, " ".join(words[:_WORDS_SHOWN]), f"{len(words):,}"] for name, words in groups]
    where = "neither side" if kernel.side == "neither" else f"the {kernel.side}"
    side = (
        f"Closed words select on {where}: "
        f"mean PMI is {kernel.left:.2f} bits to their left, {kernel.right:.2f} to their right."
    )
    table = format_table(["set", "first words", "words"], rows, left=2)
    return {"kernel": asdict(kernel) | {"side": kernel.side}}, f"{table}\n\n{side}"


def _kernel_scores(inputs: Inputs, kernel: "Kernel") -> _Section:
    from morphfn.categories import score_kernel

    scores = score_kernel(inputs.state, kernel, inputs.tagged or [])
    splits = {"closed or open": scores.closed_or_open, "noun or verb": scores.noun_or_verb}
    rows = [
        [name, f"{each.tokens:,}", percent(each.accuracy), percent(each.baseline)]
        for name, each in splits.items()
        if each
    ]
    table = format_table(["split", "tokens", "right", "all on one side"], rows)
    return {"kernel_scores": asdict(scores)}, table if rows else ""


@click.command("cues")
@model_argument
@count_option("--affixes", 8, 0, 100, "How many of the commonest affixes to use.")
@count_option("--signatures", 4, 0, 100, "How many of the most reliable signatures to use.")
@click.option(
    "--cue",
    "own",
    multiple=True,
    metavar="CUE",
    help="With --gold, also score this cue, such as 'the|a *s' or '0.ed.ing.s_s'. Repeatable.",
)
@input_options
@json_option
def command(
    model: str, affixes: int, signatures: int, own: tuple[str, ...], as_json: bool, **files: Any
) -> None:
    """Show the cues to word categories: affixes, signatures and a kernel of words.

    With --gold, which may be another corpus, shows how well each cue predicts
    the tags NOUN and VERB, and scores the classes that the kernel gives.

    \b
      morphfn cues my.model --gold treebank.conllu
    """
    from morphfn.categories import find_cues, find_kernel

    if own and files["gold"] is None:
        raise click.UsageError("--cue goes with --gold")
    inputs = open_inputs(model, **files)
    cues = find_cues(inputs.state, affixes, signatures, text=inputs.text)
    kernel = find_kernel(inputs.state, text=inputs.text)
    if inputs.tagged:
        if not any(tag in _TAGS for sentence in inputs.tagged for _, tag in sentence):
            say(f"Warning: {files['gold']} has no tag NOUN or VERB; map its tags with --tag-map.")
        sections = [_scored_cues(inputs, [*cues, *own]), _predictions(inputs, affixes)]
        sections += [_kernel(kernel), _kernel_scores(inputs, kernel)]
    else:
        sections = [_listed_cues(cues), _kernel(kernel)]
    if as_json:
        print_json({key: value for data, _ in sections for key, value in data.items()})
    else:
        click.echo("\n\n".join(table for _, table in sections if table))
