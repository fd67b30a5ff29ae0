"""Signatures in the bracketed notation of the 2006 paper."""

from collections.abc import Iterable, Sequence

import click

from morphfn.grammar.affix_clusters import classed
from morphfn.grammar.grammar import Grammar
from morphfn.grammar.ngrams import LEFT_INDEPENDENT, RIGHT_INDEPENDENT
from morphfn.grammar.signatures import SLOT, Frame

paper_option = click.option(
    "--paper", is_flag=True, help="Print in the notation of Ćavar et al. (2006)."
)


def check_one_notation(paper: bool, as_json: bool) -> None:
    """Refuse two ways of printing at once."""
    if paper and as_json:
        raise click.UsageError("choose --paper or --json, not both")


def _marked(grammar: Grammar, frame: Frame) -> str:
    marked = [
        "#" * bool(place & LEFT_INDEPENDENT) + morph + "$" * bool(place & RIGHT_INDEPENDENT)
        for morph, place in classed(grammar, (*frame.before, SLOT, *frame.after))
    ]
    marked[len(frame.before)] = "_@0"
    return " ".join(marked)


def in_paper_notation(
    grammar: Grammar, name: str, place: int, frames: Sequence[tuple[Frame, int]]
) -> str:
    """Write `name (tokens class ((frame count) ...))`. # and $ mark a morph's free sides."""
    head = f"{name} ({sum(count for _, count in frames)} {place} ("
    lines: Iterable[str] = (f"(({_marked(grammar, frame)}) {count})" for frame, count in frames)
    return head + f"\n{' ' * len(head)}".join(lines) + "))"
