"""The rank correlations and intervals in words, which the terminal and the page share."""

from collections.abc import Mapping

from morphfn.history.affixes import TOLERANCE
from morphfn.history.comparing.resampling import TAIL
from morphfn.report.series import (
    BETWEEN_SEEDS,
    MEDIANS_WITH_ORDER,
    RESAMPLES_WITH_ORDER,
    RUN_WITH_ORDER,
    Record,
    Series,
)
from morphfn.report.survey import Survey

_WITH_ORDER = {
    RUN_WITH_ORDER: ("Rank correlation of this run with the given order", ""),
    MEDIANS_WITH_ORDER: ("Of the medians with that order", "single seeds give"),
    RESAMPLES_WITH_ORDER: ("Of the median resample with that order", "interval"),
}


def _rho(row: Record, of_what: str = "") -> str:
    if row["rho"] is None:
        return "there is no rank correlation, as all its affixes tie"
    ends = f" ({of_what} {row['lowest']:.2f} to {row['highest']:.2f})" if of_what else ""
    return f"Spearman's rho is {row['rho']:.2f}{ends}"


def seeds_verdict(survey: Survey, tables: Mapping[str, Series]) -> list[str]:
    """Say how stable the order of affixes is over seeds."""
    if not survey.stability:
        return []
    seeds = survey.stability.seeds
    (row,) = [r for r in tables["correlations"].records if r["comparison"] == BETWEEN_SEEDS]
    if len(seeds) == 1:
        return ["One seed shows no spread; give more."]
    named = f"seeds {seeds[0]} to {seeds[-1]}"
    if not survey.stability.affixes:
        return [f"No affix became productive with any of {named}."]
    if row["rho"] is None:
        return [f"With {named}, too few affixes became productive to have an order."]
    lines = [
        f"Stability of the order of {row['affixes']:,} affixes over {named}: "
        f"on average {_rho(row, 'pairs of seeds give')}."
    ]
    if all(len(set(each.steps)) == 1 for each in survey.stability.affixes):
        lines.append("Every seed gave the same steps.")
    return [*lines, "Seeds vary the learner alone; --resamples gives intervals for the sample."]


def productive_means(survey: Survey) -> str:
    """Say what makes an affix productive."""
    if survey.by != TOLERANCE:
        return f"{survey.productive_stems:,} stems have been heard both with it and without it"
    return (
        f"at least {survey.productive_stems:,} words have it and, of the N that have it or its "
        "letters at their edge, at most N / ln N are not cut there, for the rest of the run"
    )


def resamples_verdict(survey: Survey, tables: Mapping[str, Series]) -> list[str]:
    """Say what the intervals are, and how far to trust them."""
    if not (found := survey.resampling):
        return []
    count = len(found.runs)
    drawn = f"{count:,} resample{'s' * (count > 1)} of about {found.tokens:,} tokens"
    if not tables["affix_intervals"].records:
        return [f"No affix became productive in {drawn}."]
    return [
        f"95% intervals from {drawn}."
        if count >= TAIL - 1
        else f"The ranges of {drawn}; a 95% interval takes {TAIL - 1} or more.",
        "A resample repeats some utterances and lacks others, so its affixes tend to come late.",
    ]


def order_verdict(survey: Survey, tables: Mapping[str, Series]) -> list[str]:
    """Say how far the run agrees with the order that the user gave."""
    if not survey.order:
        return []
    lines = [
        f"{subject}: {_rho(row, ends)}."
        for row in tables["correlations"].records
        if row["comparison"] != BETWEEN_SEEDS
        for subject, ends in [_WITH_ORDER[row["comparison"]]]
    ]
    if found := survey.resampling:
        tied = len(found.runs) - len(found.correlations(survey.order))
        lines += [f"Left out, as all those affixes tie: {tied:,} of the resamples."] * bool(tied)
    used = {each.label for each in survey.affixes}
    never = [row["affix"] for row in tables["order"].records if not row["productive_step"]]
    for kind, is_used in (("Never productive", True), ("Never used", False)):
        if labels := [label for label in never if (label in used) == is_used]:
            lines.append(f"{kind} in this run, and so ranked last: {', '.join(labels)}")
    return lines
