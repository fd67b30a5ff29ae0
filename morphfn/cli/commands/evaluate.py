"""`morphfn evaluate`."""

import click

from morphfn.cli.options import at_option, json_option, model_argument, threshold_option
from morphfn.cli.output import counted, format_table, print_json, progress
from morphfn.formats.model_file import read_model
from morphfn.formats.segmentations import read_segmentations
from morphfn.learner.segmenting import segment
from morphfn.metrics import evaluate


@click.command("evaluate")
@model_argument
@click.argument("gold_path", metavar="GOLD")
@at_option
@threshold_option
@json_option
def command(model: str, gold_path: str, step: int | None, threshold: float, as_json: bool) -> None:
    """Score a model's cuts against gold segmentations.

    GOLD has lines such as "walked<TAB>walk ed". BPR averages over words, and
    the pooled score counts all cuts together. The interval is a bootstrap.
    """
    gold = read_segmentations(gold_path)
    state = read_model(model, step=step).state
    predicted = {word: segment(state, word, threshold).morphs for word in progress(gold, "Scoring")}
    result = evaluate(predicted, gold)
    scores = {
        "bpr": (result.bpr, result.bpr_interval),
        "pooled": (result.pooled, result.pooled_interval),
    }
    if as_json:
        figures = {
            name: {
                "precision": s.precision,
                "recall": s.recall,
                "f1": s.f1,
                "f1_interval": interval,
            }
            for name, (s, interval) in scores.items()
        }
        print_json(figures | {"words": result.words})
        return
    rows = [
        [name, f"{s.precision:.1%}", f"{s.recall:.1%}", f"{s.f1:.1%}", f"{low:.1%} to {high:.1%}"]
        for name, (s, (low, high)) in zip(("BPR", "pooled"), scores.values(), strict=True)
    ]
    header = [counted(result.words, "word"), "precision", "recall", "F1", "95% interval of F1"]
    click.echo(format_table(header, rows))
