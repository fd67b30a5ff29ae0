"""`morphfn evaluate`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from morphfn.cli.arguments.groupings import groupings
from morphfn.cli.arguments.options import json_option
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import ReadAs, gold_from, gold_options
from morphfn.cli.arguments.segmenters import check_steps, segmenter_options, tuned, words_in
from morphfn.cli.arguments.sources import model_or_analyses, source_options
from morphfn.cli.printing.curves import curve_data, curve_text, score_cells, score_data
from morphfn.cli.printing.output import counted, format_table, print_json, progress, say
from morphfn.cli.printing.paper_scores import paper_scores, paper_scores_text
from morphfn.cli.printing.paradigm_scores import print_paradigm_scores
from morphfn.errors import InputError
from morphfn.formats.io.files import write_atomically
from morphfn.formats.paradigm_files import is_in_blocks
from morphfn.formats.saved.segmenter_file import is_model_file
from morphfn.metrics import Evaluation, evaluate
from morphfn.metrics.boundaries import Gold
from morphfn.metrics.curve import Point, precision_recall_curve
from morphfn.models.lookup import Listed, listed
from morphfn.models.protocol import Segmenter
from morphfn.report.curve_svg import curve_svg

AsWritten = dict[str, Sequence[str]]

# The plain --format and --encoding are for the gold.
_THEIRS = "--model-"


def _open(path: str, step: int | str | None, read_as: ReadAs) -> tuple[Segmenter, AsWritten]:
    """Open a model, or a tool's file, whose rows are also returned just as it wrote them."""
    opened = model_or_analyses(path, step, read_as, _THEIRS)
    if not isinstance(opened, list):
        return opened, {}
    return listed(opened), {each.word: each.morphs for each in reversed(opened)}


def _count_missing(model: Listed, gold: Gold, path: str) -> int:
    known = set(model.vocabulary)
    missing = [word for word in gold if model.spelling.normalise(word) not in known]
    if len(missing) == len(gold):
        raise InputError(f"{path}: it has none of the gold words; run the tool on those words")
    if missing:
        say(
            f"Warning: {path} lacks {len(missing):,} of the {counted(len(gold), 'gold word')}, "
            f"such as {missing[0]!r}; they are scored as left whole."
        )
    return len(missing)


def _curve(model: Segmenter, path: str, gold: Gold, readiness: dict[str, Any]) -> list[Point]:
    words = words_in(readiness["alpha_on"], model.spelling)
    try:
        return precision_recall_curve(model, gold, words=words, baseline=readiness["threshold"])
    except InputError as error:
        raise InputError(f"{path}: there is no curve to draw: {error}") from None


def _data(result: Evaluation) -> dict[str, Any]:
    return {
        "bpr": score_data(result.bpr) | {"f1_interval": result.bpr_interval},
        "pooled": score_data(result.pooled) | {"f1_interval": result.pooled_interval},
        "words": result.words,
    }


def _table(result: Evaluation) -> str:
    header = [counted(result.words, "word"), "precision", "recall", "F1", "95% interval of F1"]
    rows = [
        ["BPR", *score_cells(result.bpr), "{:.1%} to {:.1%}".format(*result.bpr_interval)],
        ["pooled", *score_cells(result.pooled), "{:.1%} to {:.1%}".format(*result.pooled_interval)],
    ]
    return format_table(header, rows)


def _refuse(**flags_for_cuts: object) -> None:
    for name, value in flags_for_cuts.items():
        if value is not False and value not in (None, ()):
            flag = name.replace("_", "-")
            raise click.UsageError(f"--{flag} is for scoring cuts, not paradigms; leave it out")


@click.command("evaluate")
@click.argument("path", metavar="MODEL", type=click.Path(allow_dash=True))
@click.argument("gold_path", metavar="GOLD")
@segmenter_options
@click.option("--curve", is_flag=True, help="Also draw precision against recall, as alpha varies.")
@click.option("--plot", metavar="FILE.svg", help="Write that curve as a picture.")
@click.option(
    "--papers",
    is_flag=True,
    help="Also score grammar rules, alignable words and the running parse distance.",
)
@click.option(
    "--paradigms", is_flag=True, help="Score paradigms, by best-match F1 and B-cubed, and not cuts."
)
@gold_options
@source_options(_THEIRS)
@json_option
def command(
    path: str,
    gold_path: str,
    step: int | str | None,
    curve: bool,
    plot: str | None,
    papers: bool,
    paradigms: bool,
    read_as: ReadAs,
    their_format: str | None,
    their_encoding: str | None,
    as_json: bool,
    **readiness: Any,
) -> None:
    """Score a model's cuts, or its paradigms, against gold.

    MODEL is any morphfn model, or another tool's file. GOLD has lines such as
    "walked<TAB>walk ed", or is a FLEx, ELAN, Toolbox or CHAT file. BPR averages
    over words, and the pooled score counts all cuts together. The interval is
    a bootstrap.

    With --paradigms, a file has a form on each line and a blank line between
    paradigms, or lines such as "walked<TAB>walk", or is UniMorph or CoNLL-U.

    \b
      morphfn evaluate my.model gold.tsv --curve
      morphfn evaluate morfessor-model.txt gold.tsv
      morphfn evaluate my.model lemmas.tsv --paradigms
    """
    if plot is not None:
        if Path(plot).suffix.lower() not in ("", ".svg"):
            raise click.BadParameter(
                "the picture is SVG; end its name in .svg", param_hint="--plot"
            )
        check_output(plot)
    if is_model_file(gold_path):
        raise InputError(f"{gold_path}: this is a model; name the model first, and then the gold")
    if paradigms or (not read_as.format and is_in_blocks(gold_path, read_as.encoding)):
        _refuse(curve=curve, plot=plot, papers=papers, model_format=their_format, **readiness)
        _refuse(format=read_as.format, tier=read_as.tiers, speakers=read_as.speakers)
        found = groupings(path, step, their_encoding, gold_path, read_as.encoding)
        print_paradigm_scores(*found, as_json=as_json)
        return
    gold = gold_from(gold_path, read_as)
    model, as_written = _open(path, step, ReadAs(their_format, their_encoding))
    check_steps(path, [model], step)
    extras: dict[str, Any] = {}
    if isinstance(model, Listed):
        extras["missing"] = _count_missing(model, gold, path)
    points = _curve(model, path, gold, readiness) if curve or plot else []
    if points and readiness["alpha"] is None:
        readiness["alpha_on"] = None  # it was meant for the curve
    cut = tuned(model, path, **readiness)
    # No confidence is above 1, and a tool's own rows must not get round that.
    as_written = as_written if cut.threshold < 1 else {}
    predicted = {w: as_written.get(w) or cut(w).morphs for w in progress(gold, "Scoring")}
    result = evaluate(predicted, gold)
    if plot:
        title = f"{Path(path).name} on {Path(gold_path).name}"
        write_atomically(plot, curve_svg(points, title).encode("utf-8"))
        say(f"Wrote {plot}.")
    texts = [_table(result)]
    if curve:
        extras["curve"] = curve_data(points)
        texts.append(curve_text(points))
    if papers:
        extras["papers"] = paper_scores(model, predicted, gold)
        texts.append(paper_scores_text(extras["papers"]))
    if as_json:
        print_json(_data(result) | {"threshold": cut.threshold} | extras)
    else:
        click.echo("\n\n".join(texts))
