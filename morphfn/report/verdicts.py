"""The rank correlations in words, which the terminal and the page share."""

from collections.abc import Mapping

from morphfn.report.series import BETWEEN_SEEDS, RUN_WITH_ORDER, Record, Series
from morphfn.report.survey import Survey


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
    return lines


def order_verdict(survey: Survey, tables: Mapping[str, Series]) -> list[str]:
    """Say how far the run agrees with the order that the user gave."""
    if not survey.order:
        return []
    lines = [
        f"Rank correlation of this run with the given order: {_rho(row)}."
        if row["comparison"] == RUN_WITH_ORDER
        else f"Of the medians with that order: {_rho(row, 'single seeds give')}."
        for row in tables["correlations"].records
        if row["comparison"] != BETWEEN_SEEDS
    ]
    used = {each.label for each in survey.affixes}
    never = [row["affix"] for row in tables["order"].records if not row["productive_step"]]
    for kind, is_used in (("Never productive", True), ("Never used", False)):
        if labels := [label for label in never if (label in used) == is_used]:
            lines.append(f"{kind} in this run, and so ranked last: {', '.join(labels)}")
    return lines
