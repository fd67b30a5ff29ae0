"""The page: its data, and the markup, styles and scripts that it carries inside itself."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import zip_longest
from math import inf
from string import Template
from typing import Any, Final

from attrs import asdict, evolve
from toolz import concat, dissoc

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import ARRIVALS
from morphfn.history.notation import affix_label
from morphfn.history.walk import numbered
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_names, shipped_recipe
from morphfn.learner.state import State
from morphfn.parts.view import name_of, parts_within
from morphfn.report.csv_files import csv_files
from morphfn.report.featured import featured_words
from morphfn.report.inventories import inventory_table, paradigm_tables
from morphfn.report.series import Series, months, series_of
from morphfn.report.survey import Moment, Shown, Survey, moments_at
from morphfn.report.verdicts import (
    order_verdict,
    productive_means,
    resamples_verdict,
    seeds_verdict,
)
from morphfn.report.word_classes import map_data
from morphfn.report.words import foldings, script_bytes, script_json, word_lives
from morphfn.values import Affix

_ASSETS: Final = files("morphfn.report") / "assets"
_DRAWING: Final = ("dom", "saving", "runs", "axes", "affixes", "curves", "tables")
_OWN: Final = ("page.html", "words.js", "categories.js", "about.js", "main.js")
_CHARTED_AFFIXES: Final = 14
_LISTED_AFFIXES: Final = 2000
_TOO_LONG: Final = "affix_resamples"
_MOST_SESSION_STOPS: Final = 400
# The words take what room is left, so that the page of any run stays under 5 MB.
_DATA_BYTES: Final = 4_800_000
_ONE_MAP_ONLY: Final = "two runs' maps cannot be compared; report on one run to see its own"


def _recipe_name(recipe: Recipe) -> str:
    for name in shipped_names():
        if evolve(shipped_recipe(name), seed=recipe.seed, spelling=recipe.spelling) == recipe:
            return f"{name} with seed {recipe.seed}"
    roots = (recipe.generator, recipe.criterion)
    parts = dict.fromkeys(name_of(part) for root in roots for part in parts_within(root))
    return f"a custom one ({', '.join(parts)}) with seed {recipe.seed}"


def _recipes(state: State) -> list[tuple[int, str]]:
    later = [(step, entry) for step, entry in numbered(state) if isinstance(entry, Recipe)]
    # Of recipes set at one step, only the last heard a word.
    recipes = dict([(0, state.journal.first_recipe), *later])
    return [(step, _recipe_name(recipe)) for step, recipe in recipes.items()]


def _moment_data(moment: Moment) -> dict[str, Any]:
    measure = moment.measure
    return asdict(measure, recurse=False) | {
        "bpr": measure.bpr and measure.bpr.f1,
        "pooled": measure.pooled and measure.pooled.f1,
        "largest": [asdict(each, recurse=False) for each in moment.largest],
    }


def _charted(surveys: Sequence[Survey]) -> list[Affix]:
    """Choose the affixes of a given order, then each run's commonest in turn. Sort them by time."""
    by_stems = [sorted(survey.affixes, key=lambda each: -each.stems) for survey in surveys]
    ordered = [e for survey in surveys for e in survey.affixes if e.label in survey.order]
    in_turn = [*ordered, *filter(None, concat(zip_longest(*by_stems)))]
    chosen = list(dict.fromkeys(each.affix for each in in_turn))[:_CHARTED_AFFIXES]
    found = [{each.affix: each for each in survey.affixes} for survey in surveys]

    def time(affix: Affix) -> list[float]:
        its = [run.get(affix) for run in found]
        productive = [(each and each.productive_step) or inf for each in its]
        return [*productive, *[each.first_step if each else inf for each in its]]

    return sorted(chosen, key=time)


def _stops(run: Shown, charted: Sequence[Affix]) -> list[Moment]:
    """Add to a survey's moments the sessions' ends, and the steps that the chart marks."""
    survey = run.survey
    marked = [e for e in survey.affixes if e.affix in charted]
    steps = {step for each in marked for step in (each.first_step, each.productive_step) if step}
    sessions = [each for each in survey.sessions if each.age]
    if len(sessions) > _MOST_SESSION_STOPS:
        sessions = [e for e in sessions if any(e.start <= step <= e.end for step in steps)]
    steps |= {each.end for each in sessions if each.end}
    steps -= {each.measure.step for each in survey.moments}
    # Scoring is dear, so the added ones have no scores.
    added = moments_at(run.model.state, sorted(steps))
    return sorted([*survey.moments, *added], key=lambda each: each.measure.step)


def _run_data(run: Shown, charted: Sequence[Affix], tables: Mapping[str, Series]) -> dict[str, Any]:
    state, survey = run.model.state, run.survey
    found, moments = {each.affix: each for each in survey.affixes}, _stops(run, charted)

    def records(name: str) -> list[dict[str, Any]]:
        return tables[name].records if name in tables else []

    return {
        "name": run.name,
        "steps": state.step,
        "fingerprint": fingerprint(state),
        "version": run.model.package_version,
        "sources": [asdict(source) for source in run.model.sources],
        "recipes": _recipes(state),
        "sessions": [asdict(each) | {"months": months(each.age)} for each in survey.sessions],
        "affixesEver": len(survey.affixes),
        "affixes": [
            each
            and {
                "first": each.first_step,
                "firstWord": each.first_word,
                "productive": each.productive_step,
                "stems": [moment.stem_counts.get(each.affix, 0) for moment in moments],
            }
            for each in map(found.get, charted)
        ],
        "phases": [
            asdict(phase) | {"affixes": [asdict(affix) for affix, _ in phase.affixes[:4]]}
            for phase in survey.phases
        ],
        "moments": list(map(_moment_data, moments)),
        "ranges": records("affix_ranges")[:_LISTED_AFFIXES],
        "seedsVerdict": seeds_verdict(survey, tables),
        "intervals": records("affix_intervals")[:_LISTED_AFFIXES],
        "resamplesVerdict": resamples_verdict(survey, tables),
        "order": records("order"),
        "orderVerdict": order_verdict(survey, tables),
    }


def _listed(survey: Survey) -> dict[str, Series]:
    """Return the tables, with no more affixes than a page has room for."""
    tables, kept = series_of(survey), {each.label for each in survey.commonest(_LISTED_AFFIXES)}
    records = [record for record in tables["affixes"].records if record["affix"] in kept]
    return tables | {"affixes": evolve(tables["affixes"], records=records)}


def chart_data(runs: Sequence[Shown]) -> dict[str, Any]:
    """Return what the charts are drawn from, which the live page has too."""
    states, first = [run.model.state for run in runs], runs[0].survey
    charted = _charted([run.survey for run in runs])
    tables = {run.name: _listed(run.survey) for run in runs}
    productive = [each.affix for each in first.affixes if each.productive_step]
    saved = {name: dissoc(its, _TOO_LONG) for name, its in tables.items()}
    return {
        "runs": [_run_data(run, charted, tables[run.name]) for run in runs],
        "affixes": [{"label": affix_label(each), "role": each.role} for each in charted],
        "mostListed": _LISTED_AFFIXES,
        "productiveMeans": productive_means(first),
        "goldWords": first.gold_words,
        "featured": featured_words(states, set(productive) & set(charted) or charted),
        "csv": csv_files(saved),
    }


def _page_data(runs: Sequence[Shown]) -> dict[str, Any]:
    states, data = [run.model.state for run in runs], chart_data(runs)
    for described, state in zip(data["runs"], states, strict=True):
        described |= {"inventory": inventory_table(state), "paradigms": paradigm_tables(state)}
        heard = set(table(state.grammar, ARRIVALS).values())
        described["heard"], described["foldings"] = (
            len(heard),
            foldings(state.recipe.spelling, heard),
        )
    data["categories"] = map_data(states[0]) if len(runs) == 1 else {"missing": _ONE_MAP_ONLY}
    room = (_DATA_BYTES - script_bytes(data)) // len(runs)
    return data | {"lives": [word_lives(state, room) for state in states]}


def assembled(own: Iterable[Traversable], title: str, data: object, nonce: str = "") -> bytes:
    """Put the shared drawing code and looks, and a page's `own`, inside that page's markup."""
    shared = ["page.css", "charts.css", *[f"{name}.js" for name in _DRAWING]]
    assets = [*[_ASSETS / name for name in shared], *own]

    def joined(suffix: str) -> str:
        return "\n".join([each.read_text("utf-8") for each in assets if each.name.endswith(suffix)])

    page = Template(joined(".html")).substitute(
        title=escape(title),
        styles=joined(".css"),
        data=script_json(data),
        scripts=joined(".js"),
        nonce=nonce,
    )
    # A file's name may hold bytes that are not text.
    return page.encode("utf-8", "replace")


def page_of(runs: Sequence[Shown], title: str) -> bytes:
    """Return the whole page, of one run or two. It does not depend on the time or the place."""
    return assembled([_ASSETS / name for name in _OWN], title, _page_data(runs))
