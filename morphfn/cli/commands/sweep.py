"""`morphfn sweep`."""

import re
import tomllib
from pathlib import Path
from typing import Any

import click
from attrs import asdict
from toolz import concat

from morphfn.cli.arguments.affix_order import productivity_options, read_affixes
from morphfn.cli.arguments.executors import executor_options, open_executor
from morphfn.cli.arguments.options import json_option, threshold_option
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import ReadAs, comma_separated, corpus_options
from morphfn.cli.printing.output import counted, format_table, print_json, say
from morphfn.spelling import Spelling

_MOST_SEEDS = 100_000
_Rows = list[dict[str, Any]]


def _seeds(_context: object, _option: object, given: tuple[str, ...]) -> list[int] | None:
    seeds: list[int] = []
    for item in concat(each.split(",") for each in given):
        match = re.fullmatch(r"\s*(\d{1,19})(?:-(\d{1,19}))?\s*", item)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (1, 0)
        if not 0 <= last - first < _MOST_SEEDS:
            raise click.BadParameter(
                f"{item!r} is not a seed or a range of up to {_MOST_SEEDS:,}; write 0,1,2 or 0-9"
            )
        seeds += range(first, last + 1)
    return seeds or None


def _values(text: str) -> list[Any]:
    try:
        return list(tomllib.loads(f"values = [{text}]")["values"])
    except ValueError:
        items = [item.strip() for item in text.split(",")]
        return items if len(items) == 1 else list(concat(map(_values, items)))


def _settings(_context: object, _option: object, given: tuple[str, ...]) -> dict[str, list[Any]]:
    settings: dict[str, list[Any]] = {}
    for each in given:
        path, equals, values = each.partition("=")
        if not equals:
            raise click.BadParameter(f"{each!r} has no values; write revision.policies.0.words=1,3")
        settings.setdefault(path.strip(), []).extend(_values(values))
    return settings


def _corpora(
    inputs: tuple[str, ...], golds: tuple[str, ...], pairs: tuple[tuple[str, str], ...]
) -> dict[str, str | None]:
    if not inputs and not pairs:
        raise click.UsageError("name an INPUT file, or a --pair of a corpus and its gold")
    if len(golds) > 1 or (golds and not inputs):
        raise click.UsageError("one --gold scores every INPUT; use --pair to give each its own")
    corpora: dict[str, str | None] = {}
    for corpus, gold in (*[(each, golds[0] if golds else None) for each in inputs], *pairs):
        if corpora.setdefault(corpus, gold) != gold:
            raise click.UsageError(
                f"{corpus} is named twice, with different gold; sweep twice into the same table"
            )
    return corpora


def _affixes(given: str) -> list[str]:
    if Path(given).is_file():
        return read_affixes(given, Spelling(fold_case=False))
    return [each.strip() for each in given.split(",")]


def _when(row: dict[str, Any], affix: str) -> str:
    if not (step := row.get(f"step:{affix}")):
        return "" if row["error"] else "never"
    return row.get(f"age:{affix}") or f"{step:,}"


def _print_rows(rows: _Rows, labels: list[str], affixes: list[str]) -> None:
    scores = {"BPR": "bpr_f1", "pooled": "pooled_f1"} if any(row["gold"] for row in rows) else {}
    cells = [
        [
            *[row[label] for label in labels],
            *["" if row[score] is None else f"{row[score]:.1%}" for score in scores.values()],
            *[_when(row, affix) for affix in affixes],
            "" if row["morphs"] is None else f"{row['morphs']:,}",
            (row["fingerprint"] or row["status"])[:12],
        ]
        for row in rows
    ]
    click.echo(
        format_table([*labels, *scores, *affixes, "morphs", "fingerprint"], cells, len(labels))
    )


@click.command("sweep")
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="TABLE", help="The CSV file of results.")
@click.option("--gold", "golds", multiple=True, metavar="GOLD", help="Score every INPUT on this.")
@click.option(
    "--pair",
    "pairs",
    nargs=2,
    multiple=True,
    metavar="WORDS GOLD",
    help="A corpus with gold of its own. Repeat for more.",
)
@click.option(
    "--recipe",
    "recipes",
    multiple=True,
    metavar="NAME|FILE",
    help="A shipped recipe, or a TOML file. Repeat for more.",
)
@click.option(
    "--set",
    "settings",
    multiple=True,
    callback=_settings,
    metavar="PATH=VALUES",
    help="Vary a setting of the recipes, as in revision.policies.0.words=1,3. Repeat for more.",
)
@click.option(
    "--seed", "seeds", multiple=True, callback=_seeds, metavar="SEEDS", help="As in 0,1,2 or 0-9."
)
@click.option(
    "--order",
    "orders",
    multiple=True,
    callback=comma_separated,
    metavar="ORDERS",
    help="Any of given, reversed, shuffled, frequent-first and rare-first, with commas between.",
)
@click.option(
    "--emergence",
    metavar="AFFIXES|FILE",
    help="Add the step and age at which each affix is productive: -ing,-ed or a file of them.",
)
@productivity_options
@threshold_option
@click.option("--models", metavar="FOLDER", help="Keep each run's model here, named by its key.")
@corpus_options
@executor_options
@json_option
def command(
    inputs: tuple[str, ...],
    output: str,
    golds: tuple[str, ...],
    pairs: tuple[tuple[str, str], ...],
    recipes: tuple[str, ...],
    orders: tuple[str, ...],
    emergence: str | None,
    models: str | None,
    read_as: ReadAs,
    jobs: int | None,
    scheduler: str | None,
    as_json: bool,
    **axes: Any,
) -> None:
    """Learn and score a grid of corpora, recipes, settings, seeds and orders.

    TABLE is saved after each run, and the runs that it has are skipped, so the
    same command resumes a sweep. A run that fails does not stop the others,
    and makes the exit status 1.

    \b
      morphfn sweep corpus.txt --gold gold.tsv -o runs.csv \\
        --set revision.policies.0.words=1,3 --seed 0-4 --order given,shuffled
    """
    from morphfn.experiments import grid, sweep

    corpora = _corpora(inputs, golds, pairs)
    check_output(output)
    affixes = None if emergence is None else _affixes(emergence)
    trials = grid(
        list(corpora),
        gold={corpus: gold for corpus, gold in corpora.items() if gold},
        recipes=recipes or ["default"],
        orders=orders or ["given"],
        emergence=affixes,
        tell=say,
        **asdict(read_as),
        **axes,
    )
    labels = [
        label for label in trials[0].labels if label not in ("gold", "threshold", "productivity")
    ]
    ran = set()

    def report(row: dict[str, Any], left: int) -> None:
        ran.add(row["key"])
        name = ", ".join(f"{label} {row[label]}" for label in labels)
        outcome = f"Failed: {name}: {row['error']}" if row["error"] else f"Done: {name}"
        say(f"[{len(ran)}/{len(ran) + left}] {outcome}")

    say(f"The grid has {counted(len(trials), 'run')}.")
    try:
        with open_executor(jobs, scheduler) as (executor, _):
            rows = sweep(trials, executor, table=output, models=models, on_row=report)
    except KeyboardInterrupt:
        say(f"Stopped. The finished runs are in {output}; repeat the command to go on.")
        raise click.exceptions.Exit(130) from None
    failed = sum(bool(row["error"]) for row in rows)
    skipped = sum(row["key"] not in ran for row in rows)
    say(
        f"Wrote {output}: {len(rows) - failed - skipped:,} done now, {skipped:,} done before, "
        f"{failed:,} failed{' (repeat the command to try again)' * bool(failed)}."
    )
    if as_json:
        print_json(rows)
    else:
        _print_rows(rows, labels, affixes or [])
    if failed:
        raise click.exceptions.Exit(1)
