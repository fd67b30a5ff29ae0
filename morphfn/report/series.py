"""A survey's series as plain tables, for the terminal, the page, JSON and CSV alike."""

from collections.abc import Iterable, Sequence
from typing import Any, Final

from attrs import frozen

from morphfn.ages import parse_age
from morphfn.history import Measure, Resampling, Session, Stability
from morphfn.history.comparing.ranks import productive_steps, ranks, spearman
from morphfn.history.comparing.resampling import interval_of
from morphfn.history.comparing.seeds import rank_ranges
from morphfn.history.landmarks import session_at
from morphfn.history.notation import affix_label
from morphfn.report.survey import Survey

Record = dict[str, Any]

_SCORES: Final = [(kind, of) for kind in ("bpr", "pooled") for of in ("precision", "recall", "f1")]
_SIZES: Final = ("step", "words", "morphs", "stems", "affixes", "signatures")
_COMMONEST: Final = 5
# A row for every affix at every moment could outgrow the rest of the page.
_FOLLOWED_AFFIXES: Final = 100
# The columns that hold steps, and how the names of the columns that date them begin.
_DATED: Final = {"step": "", "start": "start_", "end": "end_"} | {
    f"{name}_step": f"{name}_"
    for name in ("first", "productive", "median", "earliest", "latest", "low", "high")
}
TABLE_NAMES: Final = (
    *("affixes", "phases", "growth", "affix_growth", "sessions"),
    *("affix_ranges", "affix_seeds", "order", "correlations"),
    *("tolerance", "affix_intervals", "affix_resamples"),
)
BETWEEN_SEEDS: Final = "between seeds"
RUN_WITH_ORDER: Final = "run with order"
MEDIANS_WITH_ORDER: Final = "medians with order"
RESAMPLES_WITH_ORDER: Final = "resamples with order"


@frozen
class Series:
    """A table, which knows its columns even if it has no record."""

    columns: tuple[str, ...]
    records: list[Record]


def months(age: str | None) -> float | None:
    """Return an age as one number."""
    return parse_age(age).in_months if age else None


def _table(names: str, rows: Iterable[Sequence[Any]], sessions: Sequence[Session] = ()) -> Series:
    """Name the cells of rows, and add the session and age of each step, after the other columns."""
    columns = names.split()
    dated = [column for column in columns if column in _DATED and sessions]
    added = [_DATED[each] + name for each in dated for name in ("session", "age", "months")]
    cells = {each: (each.label, each.age, months(each.age)) for each in sessions}
    records = []
    for row in rows:
        record = dict(zip(columns, row, strict=True))
        found = [session_at(sessions, record[column]) for column in dated]
        dates = [cell for each in found for cell in (cells[each] if each else [None] * 3)]
        records.append(record | dict(zip(added, dates, strict=True)))
    return Series((*columns, *added), records)


def _growth_row(measure: Measure) -> list[Any]:
    scores = [
        round(getattr(score, of), 6) if (score := getattr(measure, kind)) else None
        for kind, of in _SCORES
    ]
    sizes = [getattr(measure, name) for name in _SIZES]
    return [*sizes, round(measure.description_length, 1), *scores]


def _of_run(survey: Survey) -> dict[str, Series]:
    followed, sessions = survey.commonest(_FOLLOWED_AFFIXES), survey.sessions
    affixes = [
        [e.label, e.affix.role, e.first_word, e.first_step, e.productive_step, e.stems]
        for e in survey.affixes
    ]
    phases = [
        [number, phase.start, phase.end, phase.new_words, phase.affixed, " ".join(labels)]
        for number, phase in enumerate(survey.phases, 1)
        for labels in [[affix_label(affix) for affix, _ in phase.affixes[:_COMMONEST]]]
    ]
    growth = [_growth_row(moment.measure) for moment in survey.moments]
    growth_columns = " ".join([*_SIZES, "description_length", *map("_".join, _SCORES)])
    affix_growth = [
        [moment.measure.step, each.label, moment.stem_counts.get(each.affix, 0)]
        for moment in survey.moments
        for each in followed
    ]
    tables = {
        "affixes": _table(
            "affix role first_word first_step productive_step stems", affixes, sessions
        ),
        "phases": _table("phase start end new_words affixed commonest_affixes", phases, sessions),
        "growth": _table(growth_columns, growth, sessions),
        "affix_growth": _table("step affix stems", affix_growth, sessions),
    }
    if sessions:
        rows = [[each.label, each.age, months(each.age), each.start, each.end] for each in sessions]
        tables["sessions"] = _table("session age months start end", rows)
    if survey.tolerance:
        judged = [
            [e.label, e.words, len(e.exceptions), round(e.limit, 6), e.productive_step, examples]
            for e in survey.tolerance
            for examples in [" ".join(e.exceptions[:_COMMONEST])]
        ]
        names = "affix words exceptions limit productive_step examples"
        tables["tolerance"] = _table(names, judged, sessions)
    return tables


def _of_seeds(found: Stability, sessions: Sequence[Session]) -> dict[str, Series]:
    places, labels = rank_ranges(found), {each.label for each in found.affixes}
    ranges = [
        [
            e.label,
            e.affix.role,
            e.median,
            e.earliest,
            e.latest,
            sum(map(bool, e.steps)),
            len(e.steps),
            *places.get(e.affix, (None, None)),
        ]
        for e in found.affixes
    ]
    by_seed = [
        [seed, each.label, each.first_step, each.productive_step]
        for seed, run in zip(found.seeds, found.runs, strict=True)
        for each in run
        if each.label in labels
    ]
    range_columns = (
        "affix role median_step earliest_step latest_step "
        "productive_seeds seeds earliest_rank latest_rank"
    )
    return {
        "affix_ranges": _table(range_columns, ranges, sessions),
        "affix_seeds": _table("seed affix first_step productive_step", by_seed, sessions),
    }


def _of_resamples(found: Resampling, sessions: Sequence[Session]) -> dict[str, Series]:
    steps, count = found.affixes, len(found.runs)
    intervals = [
        [affix_label(affix), affix.role, *interval_of(its), count - its.count(None), count]
        for affix, its in steps.items()
    ]
    each = [
        [number, affix_label(affix), step]
        for affix, its in steps.items()
        for number, step in enumerate(its, 1)
    ]
    names = "affix role low_step median_step high_step productive_resamples resamples"
    return {
        "affix_intervals": _table(names, intervals, sessions),
        "affix_resamples": _table("resample affix productive_step", each, sessions),
    }


def _medians(found: Stability, labels: Iterable[str]) -> list[float | None]:
    medians = {each.label: each.median for each in found.affixes}
    return [medians.get(label) for label in labels]


def _of_order(survey: Survey) -> Series:
    labels, names = survey.order, "affix given_rank productive_step rank"
    steps = productive_steps(survey.affixes, labels)
    columns: list[Sequence[Any]] = [labels, range(1, len(labels) + 1), steps, ranks(steps)]
    if survey.stability:
        medians = _medians(survey.stability, labels)
        columns, names = [*columns, medians, ranks(medians)], f"{names} median_step median_rank"
    return _table(names, zip(*columns, strict=True), survey.sessions)


def _correlations(survey: Survey) -> Series:
    def row(name: str, affixes: int, rho: float | None, all_: Iterable[float | None]) -> list[Any]:
        known = [each for each in all_ if each is not None]
        figures = [rho, min(known, default=None), max(known, default=None)]
        return [name, affixes, *[each and round(each, 6) for each in figures]]

    found, labels, rows = survey.stability, survey.order, []
    given = range(len(labels))
    if found:
        ranked = len(rank_ranges(found))
        rows.append(row(BETWEEN_SEEDS, ranked, found.mean_correlation, found.correlations))
    if labels:
        rho = spearman(given, productive_steps(survey.affixes, labels))
        rows.append(row(RUN_WITH_ORDER, len(labels), rho, ()))
    if found and labels:
        rhos = [spearman(given, productive_steps(run, labels)) for run in found.runs]
        rho = spearman(given, _medians(found, labels))
        rows.append(row(MEDIANS_WITH_ORDER, len(labels), rho, rhos))
    if survey.resampling and labels:
        low, median, high = survey.resampling.rank_correlation(labels)
        rows.append(row(RESAMPLES_WITH_ORDER, len(labels), median, (low, high)))
    return _table("comparison affixes rho lowest highest", rows)


def series_of(survey: Survey) -> dict[str, Series]:
    """Return each table that a survey has something for, under its name."""
    tables = _of_run(survey)
    if survey.stability:
        tables |= _of_seeds(survey.stability, survey.sessions)
    if survey.resampling:
        tables |= _of_resamples(survey.resampling, survey.sessions)
    if survey.order:
        tables["order"] = _of_order(survey)
    if survey.stability or survey.order:
        tables["correlations"] = _correlations(survey)
    return tables
