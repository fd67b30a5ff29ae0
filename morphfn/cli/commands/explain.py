"""`morphfn explain`."""

from collections.abc import Iterator
from math import fsum, isinf
from typing import Any

import click
from attrs import asdict

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import format_table, print_json
from morphfn.formats.saved.model_file import read_model
from morphfn.history import Explanation, explain
from morphfn.history.cut_evidence import Cut
from morphfn.history.notation import analysis_label
from morphfn.morphemes import morphology_of
from morphfn.morphemes.explaining import reasons
from morphfn.values import cut_at

_STRONGEST = 7


def _heading(why: Explanation) -> str:
    winner = analysis_label(why.winner)
    if not why.candidates:
        return f"{why.word}: {winner}\nYou supplied this analysis at step {why.step:,}."
    had = why.previous and analysis_label(why.previous)
    if why.recorded:
        how = f"The decision made at step {why.step:,}, "
        how += f"when the word had been {had}." if had else "on first hearing the word."
    else:
        how = f"Decided anew with the grammar of step {why.step:,}, "
        how += f"whose lexicon has {had}." if had else "which has not heard the word."
        confident = tuple([cut.offset for cut in why.cuts if cut.confidence > 0.5])
        if confident != why.winner.cuts:
            morphs = "+".join(cut_at(why.word, confident))
            how += f"\n`segment` goes by each cut's confidence, not the winner, and gives {morphs}."
    return f"{why.word}: {winner}\n{how}"


def _hypotheses(why: Explanation, top: int) -> Iterator[str]:
    shown = why.candidates[:top]
    rows = [
        [
            number,
            analysis_label(each.analysis) + " (winner)" * (number == 1),
            ", ".join(each.generators) or "none, so left whole",
            f"{each.cost:z.2f}",
        ]
        for number, each in enumerate(shown, 1)
    ]
    table = format_table(["#", "hypothesis", "proposed by", "cost"], rows, left=3)
    yield table + more_rows(len(why.candidates) - top)
    if why.refused:
        refused = [[analysis_label(analysis), test] for analysis, test in why.refused[:top]]
        table = format_table(["kept from EVAL", "by"], refused, left=2)
        yield table + more_rows(len(why.refused) - top)
    verdicts = [
        [said[0].criterion, f"{said[0].weight:.3g}", *[f"{v.cost:z.2f} ({v.rank:g})" for v in said]]
        for said in zip(*[each.verdicts for each in shown], strict=True)
    ]
    numbers = [f"#{number}" for number in range(1, len(shown) + 1)]
    yield format_table(["criterion: cost (rank)", "weight", *numbers], verdicts)


def _cuts(why: Explanation) -> Iterator[str]:
    def place(cut: Cut) -> str:
        return f"{why.word[: cut.offset]}|{why.word[cut.offset :]}"

    if not any(cut.evidence for cut in why.cuts):
        rows = [[place(cut), f"{cut.confidence:.3f}"] for cut in why.cuts]
        yield from [format_table(["cut", "confidence"], rows)] if rows else []
        return
    rows = [
        [place(cut), f"{cut.confidence:.3f}", f"{fsum(e.log_odds for e in cut.evidence):+z.2f}"]
        for cut in why.cuts
    ]
    yield format_table(["cut", "confidence", "evidence (log-odds)"], rows)
    # The likeliest cut is shown even if it is not made, as the question then is why not.
    likeliest = max(why.cuts, key=lambda cut: cut.confidence)
    for cut in why.cuts:
        is_shown = cut.offset in why.winner.cuts or cut.confidence > 0.5 or cut is likeliest
        if is_shown and cut.evidence:
            *features, baseline = cut.evidence
            strongest, others = features[:_STRONGEST], features[_STRONGEST:]
            rows = [
                [e.feature, "" if e.value is None else f"{e.value:.4g}", f"{e.log_odds:+z.2f}"]
                for e in strongest
            ]
            if others:
                rest = fsum(e.log_odds for e in others)
                rows.append([f"{len(others)} others", "", f"{rest:+z.2f}"])
            rows.append([baseline.feature, "", f"{baseline.log_odds:+z.2f}"])
            yield format_table([f"evidence for {place(cut)}", "value", "log-odds"], rows)


def _without_infinity(_owner: object, _field: object, value: Any) -> Any:
    return str(value) if isinstance(value, float) and isinf(value) else value


@click.command("explain")
@model_argument
@click.argument("word")
@at_option
@top_option(6, "hypotheses")
@json_option
def command(model: str, word: str, step: int | str | None, top: int, as_json: bool) -> None:
    """Show why a word is cut as it is, and why a stem was restored.

    Lists each hypothesis, its generator, each criterion's cost, rank and
    weight, and the evidence for each cut. The lowest cost wins. With --at,
    it shows the last decision really made on the word by that step.
    """
    state = read_model(model, step=step).state
    why, morphology = explain(state, word, step), morphology_of(state)
    parse, because = str(morphology.parse(word)), list(reasons(morphology, word))
    if as_json:
        data = asdict(why, value_serializer=_without_infinity)
        print_json(data | {"parse": parse, "reasons": because})
        return
    tables = [*_hypotheses(why, top), *_cuts(why)] if why.candidates else []
    tables.append("\n".join([f"As morphemes: {parse}", *because]))
    click.echo("\n\n".join([_heading(why), *tables]))
