"""The papers' evaluations, as `morphfn evaluate --papers` gives them."""

from statistics import fmean
from typing import Any, Final

from morphfn.cli.printing.curves import score_data
from morphfn.cli.printing.output import counted, format_table
from morphfn.metrics import pooled
from morphfn.metrics.boundaries import Gold, Predicted
from morphfn.metrics.papers.distance import WINDOW, running_distance
from morphfn.metrics.papers.rules import alignable, rule_score
from morphfn.models.protocol import Model, RunSegmenter, as_segmenter

_STRETCHES: Final = 10


def paper_scores(model: Model, predicted: Predicted, gold: Gold) -> dict[str, Any]:
    """Return the scores as JSON has them. Only a run has a running distance; others get None."""
    segmenter = as_segmenter(model)
    known, normal = set(segmenter.vocabulary), segmenter.spelling.normalise
    gold_morphs = {morph for each in gold.values() for morphs in each for morph in morphs}
    reachable = alignable(gold, {morph for morph in gold_morphs if normal(morph) in known})
    running = None
    if isinstance(segmenter, RunSegmenter):
        running = running_distance(segmenter.state, gold)
    return {
        "rules": score_data(rule_score(predicted, gold)),
        "alignable": {
            "words": len(reachable),
            "recall": pooled(predicted, reachable).recall if reachable else None,
        },
        "window": WINDOW,
        "running_distance": running,
    }


def _distance_text(running: list[tuple[int, float]] | None, window: int) -> str:
    if running is None:
        return "There is no running parse distance, as this model was not learned word by word."
    if not running:
        return f"There is no running parse distance, as under {window} steps heard a gold word."
    size = -(-len(running) // _STRETCHES)
    rows = []
    for start in range(0, len(running), size):
        steps, means = zip(*running[start : start + size], strict=True)
        figures = (f"{each:.2f}" for each in (fmean(means), min(means), max(means)))
        rows.append([f"{steps[0]:,} to {steps[-1]:,}", *figures])
    header = ["steps", f"parse distance over {window} words", "best", "worst"]
    return format_table(header, rows)


def paper_scores_text(scores: dict[str, Any]) -> str:
    """Lay out what `paper_scores` returned."""
    reachable = scores["alignable"]
    recall = "-" if reachable["recall"] is None else f"{reachable['recall']:.1%}"
    rows = [
        ["grammar rules", *(f"{share:.1%}" for share in scores["rules"].values())],
        [counted(reachable["words"], "alignable word"), "", recall, ""],
    ]
    table = format_table(["the papers' scores", "precision", "recall", "F1"], rows)
    return f"{table}\n\n{_distance_text(scores['running_distance'], scores['window'])}"
