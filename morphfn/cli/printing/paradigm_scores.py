"""The scores of a grouping into paradigms."""

from collections.abc import Sequence

import click

from morphfn.cli.printing.curves import score_cells, score_data
from morphfn.cli.printing.output import counted, format_table, print_json
from morphfn.metrics.clusters import b_cubed, best_match


def print_paradigm_scores(
    predicted: Sequence[Sequence[str]], gold: Sequence[Sequence[str]], missing: int, as_json: bool
) -> None:
    """Print best-match F1 and B-cubed. `missing` gold words were unknown to what is scored."""
    best, cubed = best_match(predicted, gold), b_cubed(predicted, gold)
    words = len({word for each in gold for word in each})
    if as_json:
        scores = {"best_match": score_data(best), "b_cubed": score_data(cubed)}
        print_json(scores | {"words": words, "paradigms": len(gold), "missing": missing})
    else:
        size = f"{counted(words, 'word')}, {counted(len(gold), 'paradigm')}"
        rows = [["best match", *score_cells(best)], ["B-cubed", *score_cells(cubed)]]
        click.echo(format_table([size, "precision", "recall", "F1"], rows))
