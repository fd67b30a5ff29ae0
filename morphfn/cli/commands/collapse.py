"""`morphfn collapse`."""

from collections.abc import Sequence
from statistics import fmean
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict

from morphfn.cli.arguments.categorising import count_option, input_options, open_inputs, percent
from morphfn.cli.arguments.options import json_option, model_argument
from morphfn.cli.printing.output import format_table, print_json, say

if TYPE_CHECKING:
    from morphfn.categories import Collapse, Split
    from morphfn.categories.signature_collapse.length import Length
    from morphfn.categories.signatures import Signature

_TERMS = ("letters", "stems", "affixes", "tags", "model", "data", "total")


def _terms(length: "Length") -> dict[str, float]:
    return {term: getattr(length, term) for term in _TERMS}


def _signature_data(signature: "Signature") -> dict[str, Any]:
    return {"signature": signature.label, "members": signature.members, "stems": signature.stems}


def _collapse_data(result: "Collapse") -> dict[str, Any]:
    stages = [
        {
            "signatures": [{"signature": s.label, "members": s.members} for s in stage.signatures],
            "length": _terms(stage.length),
            "random": list(map(_terms, stage.random)),
        }
        for stage in result.stages
    ]
    return {
        "stages": stages,
        "variants": list(map(asdict, result.variants)),
        "signatures": list(map(_signature_data, result.signatures)),
    }


def _length_table(result: "Collapse", has_tags: bool) -> str:
    terms = [term for term in _TERMS if has_tags or term != "tags"]
    start = result.stages[0].length.total

    def row(name: str, signatures: int, lengths: Sequence["Length"]) -> list[object]:
        bits = [fmean(getattr(each, term) for each in lengths) for term in terms]
        return [name, signatures, *(f"{each:,.0f}" for each in bits), f"{bits[-1] - start:+,.0f}"]

    rows = []
    for number, stage in enumerate(result.stages):
        size = len(stage.signatures)
        rows.append(row(f"round {number}" if number else "start", size, [stage.length]))
        if stage.random:
            rows.append(row("  at random", size, stage.random))
    return format_table(["bits", "signatures", *terms, "change"], rows)


def _collapse_tables(result: "Collapse", has_tags: bool) -> list[str]:
    tables = [_length_table(result, has_tags)]
    collapsed = [each for each in result.stages[-1].signatures if len(each.members) > 1]
    if collapsed:
        rows = [[each.label, "  ".join(each.members), f"{len(each.stems):,}"] for each in collapsed]
        tables.append(format_table(["collapsed", "from", "stems"], rows, left=2))
    if result.variants:
        rows = [
            [each.signature, each.of, "  ".join(f"{a}~{b}" for a, b in each.pairs if a != b)]
            for each in result.variants
        ]
        tables.append(format_table(["spelling variant", "of", "with"], rows, left=3))
    return tables


def _split_table(splits: Sequence["Split"], has_tags: bool) -> str:
    header = ["transform", *["tag"] * has_tags, "left", "words", "right"]
    rows = []
    for split in splits:
        purity = " to ".join(map(percent, split.purity)) if split.purity else "-"
        figures = [f"{split.cut:.2f}", f"{split.chance:.2f}", *[purity] * has_tags]
        for is_first, use in zip((True, False), split.uses, strict=True):
            shown = map(" ".join, (use.left, use.words, use.right))
            row = [split.transform * is_first, *[use.tag or "-"] * has_tags, *shown]
            rows.append([*row, f"{use.tokens:,}", *(each * is_first for each in figures)])
    figures = ["tokens", "cut", "chance", *["purity"] * has_tags]
    return format_table(header + figures, rows, left=len(header))


@click.command("collapse")
@model_argument
@click.option(
    "--theta",
    type=click.FloatRange(min=0),
    default=1.0,
    show_default=True,
    metavar="T",
    help="How alike contexts must be. A lower value collapses more.",
)
@count_option("--rounds", 2, 0, 100, "The most rounds of collapsing.")
@count_option("--draws", 20, 0, 1000, "How often to make as many collapses at random.")
@count_option("--signatures", 50, 1, 500, "How many of the most reliable signatures to use.")
@count_option("--frequent", 200, 0, 2000, "How many frequent words stand for themselves.")
@count_option("--split", 0, 0, 10_000, "Also split the N most ambiguous transforms in two.")
@input_options
@json_option
def command(
    model: str,
    theta: float,
    rounds: int,
    draws: int,
    signatures: int,
    frequent: int,
    split: int,
    as_json: bool,
    **files: Any,
) -> None:
    """Collapse the signatures whose words have like contexts.

    Prints the description length after each round, beside the mean of as many
    collapses at random; then the collapses, and the spelling variants. --gold
    adds the part-of-speech terms, and changes no collapse.

    \b
      morphfn collapse my.model --theta 1.2 --split 10
    """
    from morphfn.categories import collapse, split_transforms

    inputs = open_inputs(model, **files)
    shared: dict[str, Any] = {"signatures": signatures, "frequent": frequent}
    shared |= {"text": inputs.text, "tagged": inputs.tagged}
    result = collapse(inputs.state, theta, rounds=rounds, draws=draws, **shared)
    splits = split_transforms(inputs.state, **shared)[:split] if split else ()
    if not result.signatures:
        say("No two stems share two affixes, so there is no signature; learn from more text.")
    elif rounds and len(result.stages) == 1:
        say(f"No two signatures collapse at --theta {theta:g}.")
    if split and not splits:
        say("No transform has tokens enough to split.")
    if as_json:
        print_json(_collapse_data(result) | {"splits": list(map(asdict, splits))})
        return
    tables = _collapse_tables(result, bool(inputs.tagged))
    click.echo("\n\n".join(tables + [_split_table(splits, bool(inputs.tagged))] * bool(splits)))
