"""A run's timeline in a terminal: each step with its age and session, if the run has them."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from morphfn.cli.printing.long_tables import more_rows
from morphfn.cli.printing.output import format_table
from morphfn.history import Session
from morphfn.history.landmarks import has_ages, session_at
from morphfn.history.notation import affix_label
from morphfn.report.series import Record, Series, series_of
from morphfn.report.survey import Survey
from morphfn.report.verdicts import (
    order_verdict,
    productive_means,
    resamples_verdict,
    seeds_verdict,
)


def _number(value: float | None) -> str:
    return "never" if value is None else f"{value:,}".removesuffix(".0")


def _span(start: str, end: str) -> str:
    return start if start == end else f"{start} to {end}"


@frozen
class Calendar:
    """Writes the columns that place a step among a run's sessions. Without any, it has none."""

    sessions: Sequence[Session]

    @property
    def header(self) -> list[str]:
        """The names of the columns."""
        return ["age"] * has_ages(self.sessions) + ["session"] * bool(self.sessions)

    def cells(self, step: float | None) -> list[str]:
        """Return a step's cells, which are empty if it is in no session."""
        found = session_at(self.sessions, step)
        known = {"age": found.age or "", "session": found.label} if found else {}
        return [known.get(name, "") for name in self.header]

    @property
    def span_header(self) -> list[str]:
        """The name of the column for a stretch: its ages, or else its sessions."""
        return [f"{name}s" for name in self.header[:1]]

    def span(self, start: float | None, end: float | None) -> list[str]:
        """Return the cell for a stretch, whose end may be never."""
        ends = [(self.cells(step) or [""])[0] or "?" if step else "never" for step in (start, end)]
        return [_span(*ends)] * len(self.span_header)


def _affixes(survey: Survey, when: Calendar, top: int) -> str:
    if not survey.affixes:
        return "No word has been given an affix."
    header = ["affix", "first in", "first step", *when.header, "productive", *when.header]
    rows = [
        [
            each.label,
            each.first_word,
            _number(each.first_step),
            *when.cells(each.first_step),
            _number(each.productive_step),
            *when.cells(each.productive_step),
            _number(each.stems),
        ]
        for each in survey.commonest(top)
    ]
    return format_table([*header, "stems now"], rows, 2) + more_rows(len(survey.affixes) - top)


def _phases(survey: Survey, when: Calendar) -> str:
    header = ["phase", "steps", *when.span_header, "commonest affixes", "new words", "affixed"]
    rows = [
        [
            number,
            f"{phase.start:,} to {phase.end:,}",
            *when.span(phase.start, phase.end),
            " ".join(affix_label(affix) for affix, _ in phase.affixes[:5]),
            f"{phase.new_words:,}",
            f"{phase.affixed / phase.new_words:.0%}",
        ]
        for number, phase in enumerate(survey.phases, 1)
    ]
    return format_table(header, rows, len(header) - 2) if rows else ""


def _growth(survey: Survey, when: Calendar) -> str:
    header = ["step", *when.header, "words", "morphs", "affixes", "signatures", "bits"]
    rows = [
        [_number(m.step), *when.cells(m.step)]
        + [f"{size:,.0f}" for size in (m.words, m.morphs, m.affixes, m.signatures)]
        + [f"{m.description_length:,.0f}"]
        + [f"{score.f1:.1%}" for score in (m.bpr, m.pooled) if score]
        for m in (moment.measure for moment in survey.moments)
    ]
    return format_table(header + ["BPR F1", "pooled F1"] * bool(survey.gold_words), rows, left=0)


def _spread(record: Record, low: str, high: str, when: Calendar) -> list[str]:
    """Return an affix with its median, and the span between two of its columns."""
    median, ends = record["median_step"], (record[low], record[high])
    middle = [_number(median), *when.cells(median)[:1]]
    return [record["affix"], *middle, _span(*map(_number, ends)), *when.span(*ends)]


def _ranges(table: Series | None, when: Calendar, top: int) -> str:
    if not table or not table.records:
        return ""
    header = ["affix", "median productive", *when.header[:1], "range", *when.span_header]
    rows = [
        [
            *_spread(r, "earliest_step", "latest_step", when),
            f"{r['productive_seeds']} of {r['seeds']}",
            _span(*map(_number, places)) if places[0] else "",
        ]
        for r in table.records[:top]
        for places in [(r["earliest_rank"], r["latest_rank"])]
    ]
    return format_table([*header, "seeds", "rank"], rows) + more_rows(len(table.records) - top)


def _tolerance(survey: Survey, table: Series | None, when: Calendar, top: int) -> str:
    if not table:
        return ""
    shown = {each.label for each in survey.commonest(top)}
    rows = [
        [
            *(r["affix"], r["examples"], _number(r["words"]), _number(r["exceptions"])),
            *(f"{r['limit']:.1f}", _number(r["productive_step"])),
            *when.cells(r["productive_step"])[:1],
        ]
        for r in table.records
        if r["affix"] in shown
    ]
    header = ["affix", "some exceptions", "N", "exceptions", "N / ln N", "productive"]
    means = f"\n\nAn affix is productive if {productive_means(survey)}."
    return format_table([*header, *when.header[:1]], rows, 2) + means


def _intervals(survey: Survey, table: Series | None, when: Calendar, top: int) -> str:
    if not table or not table.records:
        return ""
    shown = [r for n, r in enumerate(table.records) if n < top or r["affix"] in survey.order]
    rows = [
        [
            *_spread(r, "low_step", "high_step", when),
            f"{r['productive_resamples']} of {r['resamples']}",
        ]
        for r in shown
    ]
    header = ["affix", "median productive", *when.header[:1], "interval", *when.span_header]
    return format_table([*header, "resamples"], rows) + more_rows(len(table.records) - len(shown))


def _order(table: Series | None, when: Calendar) -> str:
    if not table:
        return ""
    parts = [("productive", "productive_step", "rank"), ("median", "median_step", "median_rank")]
    header, rows = ["affix", "given rank"], [[r["affix"], r["given_rank"]] for r in table.records]
    for name, step, rank in (part for part in parts if part[1] in table.columns):
        header += [name, *when.header[:1], "rank"]
        for row, r in zip(rows, table.records, strict=True):
            row += [_number(r[step]), *when.cells(r[step])[:1], _number(r[rank])]
    return format_table(header, rows)


def timeline_text(survey: Survey, top: int) -> str:
    """Return the tables of affixes, phases and growth, then any others that were asked for."""
    when = Calendar(survey.sessions)
    has_more = survey.stability or survey.resampling or survey.order or survey.tolerance
    tables: Mapping[str, Series] = series_of(survey) if has_more else {}
    parts = [
        _affixes(survey, when, top),
        _tolerance(survey, tables.get("tolerance"), when, top),
        _phases(survey, when),
        _growth(survey, when),
        _ranges(tables.get("affix_ranges"), when, top),
        "\n".join(seeds_verdict(survey, tables)),
        _intervals(survey, tables.get("affix_intervals"), when, top),
        "\n".join(resamples_verdict(survey, tables)),
        _order(tables.get("order"), when),
        "\n".join(order_verdict(survey, tables)),
    ]
    return "\n\n".join(filter(None, parts))
