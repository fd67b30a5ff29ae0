"""The page: its data, and the markup, styles and scripts that it carries inside itself."""

from html import escape
from importlib.resources import files
from string import Template
from typing import Any, Final

from attrs import asdict, evolve

from morphfn.formats.saved.model_file import ModelFile
from morphfn.history.walk import numbered
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_names, shipped_recipe
from morphfn.learner.state import State
from morphfn.parts.view import name_of, parts_within
from morphfn.report.survey import Moment, Survey
from morphfn.report.tables import csv_files
from morphfn.report.word_classes import map_data
from morphfn.report.words import foldings, script_bytes, script_json, word_lives

_ASSETS: Final = files("morphfn.report") / "assets"
_SCRIPTS: Final = ("dom", "axes", "affixes", "curves", "words", "categories", "main")
_CHARTED_AFFIXES: Final = 14
_LISTED_AFFIXES: Final = 2000
# The words take what room is left, so that the page of any run stays under 5 MB.
_DATA_BYTES: Final = 4_800_000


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
        "paradigms": [asdict(each, recurse=False) for each in moment.paradigms],
    }


def _page_data(model: ModelFile, survey: Survey) -> dict[str, Any]:
    state, listed = model.state, evolve(survey, affixes=tuple(survey.commonest(_LISTED_AFFIXES)))
    data = {
        "steps": state.step,
        "fingerprint": fingerprint(state),
        "version": model.package_version,
        "sources": [asdict(source) for source in model.sources],
        "recipes": _recipes(state),
        "productiveStems": survey.productive_stems,
        "goldWords": survey.gold_words,
        "affixesEver": len(survey.affixes),
        "affixesListed": len(listed.affixes),
        "affixes": [
            {
                "label": each.label,
                "role": each.affix.role,
                "first": each.first_step,
                "firstWord": each.first_word,
                "productive": each.productive_step,
                "stems": [moment.stem_counts.get(each.affix, 0) for moment in survey.moments],
            }
            for each in survey.commonest(_CHARTED_AFFIXES)
        ],
        "phases": [
            asdict(phase) | {"affixes": [asdict(affix) for affix, _ in phase.affixes[:4]]}
            for phase in survey.phases
        ],
        "moments": list(map(_moment_data, survey.moments)),
        "categories": map_data(state),
        "csv": csv_files(listed),
        "foldings": foldings(state.recipe.spelling, state.grammar.words),
    }
    return data | {"lives": word_lives(state, _DATA_BYTES - script_bytes(data))}


def page_of(model: ModelFile, survey: Survey, title: str) -> bytes:
    """Return the whole page. Nothing in it depends on the time or the place."""

    def asset(name: str) -> str:
        return (_ASSETS / name).read_text("utf-8")

    page = Template(asset("page.html")).substitute(
        title=escape(title),
        styles=asset("page.css") + asset("charts.css"),
        data=script_json(_page_data(model, survey)),
        scripts="\n".join([asset(f"{name}.js") for name in _SCRIPTS]),
    )
    # A file's name may hold bytes that are not text.
    return page.encode("utf-8", "replace")
