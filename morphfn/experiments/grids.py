"""From the values on each axis to every trial, all checked before the first one runs."""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import product
from typing import Any

from attrs import evolve, fields_dict
from toolz import unique

from morphfn.errors import InputError, RecipeError
from morphfn.experiments.orders import GIVEN, check_order
from morphfn.experiments.table_file import PRODUCTIVITY
from morphfn.experiments.trials import Material, Trial, Watch
from morphfn.formats.corpora.corpus import CorpusStream, ReadAs
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.notes import Tell
from morphfn.formats.saved.recipe_file import read_recipe
from morphfn.formats.segmentations.readers import read_segmentations
from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, check_measure
from morphfn.history.measures import check_gold
from morphfn.history.notation import check_label
from morphfn.history.walk import check_count
from morphfn.lattice import LatticeModel, LatticeWeights
from morphfn.learner.journal import Event
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.learner.recipe_data import (
    FIRST_DEFAULT,
    function_names,
    recipe_from_data,
    recipe_to_data,
)
from morphfn.learner.segmenting import check_threshold
from morphfn.metrics.boundaries import Gold
from morphfn.spelling import Spelling

_THE_CRITERION = {"same_as": "criterion"}
_LATTICE_WEIGHTS = fields_dict(LatticeWeights).keys()


def _replaced(data: Any, path: list[str], value: Any) -> Any:
    if not path:
        return value
    name, *rest = path
    if isinstance(data, list) and name.isdecimal() and int(name) < len(data):
        place = int(name)
        return [*data[:place], _replaced(data[place], rest, value), *data[place + 1 :]]
    # A last name that is missing may be a setting left at None; building the recipe checks it.
    if isinstance(data, dict) and (name in data or not rest):
        return data | {name: _replaced(data.get(name), rest, value)}
    places = map(str, range(len(data))) if isinstance(data, list) else ()
    choices = ", ".join(data if isinstance(data, dict) else places) or "nothing"
    raise RecipeError(f"there is no {name!r} at that place, which holds: {choices}")


def with_settings(recipe: Recipe, settings: Mapping[str, Any]) -> Recipe:
    """Change settings named by their dotted paths in a recipe file. A number indexes a list.

    >>> with_settings(read_recipe("default"), {"spelling.fold_case": False}).spelling.fold_case
    False
    """
    data = recipe_to_data(recipe)
    # A memory that watches the criterion must go on watching it when its settings change.
    data["memories"] = [
        {key: _THE_CRITERION if held == data["criterion"] else held for key, held in each.items()}
        for each in data["memories"]
    ]
    for path, value in settings.items():
        data = _replaced(data, path.split("."), value)
    return recipe_from_data(data, function_names(recipe))


def _plain(value: Any) -> Any:
    """Turn tuples and NumPy's numbers into what a recipe file could hold."""
    try:
        return json.loads(json.dumps(value, default=lambda each: each.tolist()))
    except AttributeError:
        raise InputError(
            f"{value!r:.60} is not a value that a recipe file could hold; "
            "to vary a part or a function, give several recipes"
        ) from None


def _label(value: Any) -> Any:
    return value if type(value) in (int, float, str) else json.dumps(value, ensure_ascii=False)


def _axis(name: str, values: Iterable[Any]) -> list[Any]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{name} must be a list of values, not {values!r:.60}")
    if not (listed := list(values)):
        raise InputError(f"{name} has no values, so the grid would be empty; give at least one")
    return listed


def _named(name: str, given: Mapping[str, Any] | Iterable[PathLike]) -> Mapping[str, Any]:
    listed = _axis(name, given)
    if isinstance(given, Mapping):
        return given
    if not all(isinstance(each, str | os.PathLike) for each in listed):
        raise InputError(f"{name} that are not files need names; give a dict from name to each")
    return {os.fspath(each): each for each in listed}


def _materials(
    corpus: PathLike | Iterable[Event],
    gold: Gold,
    spellings: set[Spelling],
    read: Callable[[PathLike, Spelling], CorpusStream],
) -> dict[Spelling, Material]:
    """Pack a corpus for each spelling. A file is read once for each notion of what a word is."""
    if not isinstance(corpus, str | os.PathLike):
        return dict.fromkeys(spellings, Material.of(corpus, gold))

    @cache
    def packed(spelling: Spelling) -> Material:
        stream = read(corpus, spelling)
        material = Material.of(stream.events(landmarks=True), gold)
        return evolve(material, sources=(stream.source,))

    return {each: packed(evolve(each, fold_case=True, dotless_i=False)) for each in spellings}


def _read_gold(path: PathLike, encoding: str | None, tell: Tell | None) -> Gold:
    read = partial(read_segmentations, tell=tell) if tell else read_segmentations
    if encoding:
        # Gold is often in UTF-8 where the corpus is not, and a code page would garble it.
        with suppress(InputError):
            return read(path, encoding="utf-8")
    return read(path, encoding=encoding)


def _gold_label(gold: PathLike | Gold) -> str | None:
    if isinstance(gold, str | os.PathLike):
        return os.fspath(gold)
    return f"{len(gold)} words" if gold else None


def _is_lattice_weight(path: str) -> bool:
    section, name, *_ = path.split(".")
    return section == "weights" and name in _LATTICE_WEIGHTS


def _takes(name: str, settings: Mapping[str, list[Any]]) -> bool:
    try:
        with_settings(read_recipe(name), {path: values[0] for path, values in settings.items()})
    except RecipeError:
        return False
    return True


def _are_for_the_first_default(settings: Mapping[str, list[Any]]) -> bool:
    """Say whether a grid was written when `default` meant default-1."""
    suit_the_default = _takes("default", settings) and not any(map(_is_lattice_weight, settings))
    return not suit_the_default and _takes(FIRST_DEFAULT, settings)


def _variants(
    recipes: Mapping[str, Recipe | PathLike],
    settings: Mapping[str, list[Any]],
    seeds: list[Any],
    tell: Tell,
) -> Iterable[tuple[dict[str, Any], Recipe]]:
    for name, given in recipes.items():
        if given == "default" and _are_for_the_first_default(settings):
            tell(f"These settings belong to {FIRST_DEFAULT}, so the grid uses that recipe.")
            name, given = FIRST_DEFAULT if name == given else name, FIRST_DEFAULT
        base = given if isinstance(given, Recipe) else read_recipe(given, tell=tell)
        is_idle = base.weights and LatticeModel.index not in indexes_of(base)
        for path in filter(_is_lattice_weight, settings) if is_idle else ():
            tell(f"The recipe {name} has no lattice, so {path} changes nothing.")
        for values in product(*settings.values()):
            chosen = dict(zip(settings, values, strict=True))
            try:
                recipe = with_settings(base, chosen)
            except RecipeError as error:
                shown = ", ".join(f"{path}={_label(value)}" for path, value in chosen.items())
                raise RecipeError(f"the recipe {name} cannot take {shown}: {error}") from None
            labels = {"recipe": name} | {path: _label(value) for path, value in chosen.items()}
            for seed in seeds or [recipe.seed]:
                yield labels | {"seed": seed}, evolve(recipe, seed=seed)


def _watch(affixes: Iterable[str], stems: int, by: str) -> Watch:
    labels = tuple(unique(map(check_label, _axis("emergence", affixes))))
    return Watch(labels, check_count(stems, "stems"), check_measure(by))


def grid(
    corpora: Iterable[PathLike] | Mapping[str, PathLike | Iterable[Event]],
    *,
    gold: Mapping[str, PathLike | Gold] | None = None,
    recipes: Iterable[PathLike] | Mapping[str, Recipe | PathLike] = ("default",),
    settings: Mapping[str, Iterable[Any]] | None = None,
    seeds: Iterable[int] | None = None,
    orders: Iterable[str] = (GIVEN,),
    threshold: float = 0.5,
    format: str | None = None,
    encoding: str | None = None,
    speakers: Sequence[str] = (),
    tell: Tell | None = None,
    emergence: Iterable[str] | None = None,
    stems: int = PRODUCTIVE_STEMS,
    by: str = STEMS,
    **reading: Any,
) -> list[Trial]:
    """List a trial for every combination, ready for `sweep`. Its `labels` say which it is.

    Give corpora and recipes as files, or as a dict by name. `gold` goes by the corpus's name.
    `settings` maps a dotted path in the recipe, such as "generator.best", to its values.
    `format`, `encoding` and `speakers` say how to read the corpora, and `tell` is given what
    the readers assumed or passed over. Each affix in `emergence`, such as "-ed", gets the columns
    "step:-ed" and "age:-ed", by `stems` and `by` as in `history.emergence`.
    """
    if not isinstance(gold, Mapping | None):
        raise InputError(f"gold must be a dict from a corpus's name to its gold, not {gold!r:.60}")
    named, golds = _named("corpora", corpora), {str(k): v for k, v in (gold or {}).items()}
    if unknown := sorted(golds.keys() - named.keys()):
        raise InputError(f"there is gold for {unknown[0]!r}, but the corpora are: {list(named)}")
    axes = {path: _plain(_axis(path, values)) for path, values in (settings or {}).items()}
    if loose := [path for path in axes if "." not in path]:
        raise InputError(
            f"{loose[0]!r} is not a setting's whole path, such as generator.best; "
            "seeds and whole recipes have axes of their own"
        )
    seed_axis = [] if seeds is None else _plain(_axis("seeds", seeds))
    say = tell or (lambda message: None)
    variants = list(_variants(_named("recipes", recipes), axes, seed_axis, say))
    order_axis = list(map(check_order, _axis("orders", orders)))
    threshold = float(check_threshold(threshold))
    watch = None if emergence is None else _watch(emergence, stems, by)
    measure = {PRODUCTIVITY: f"{by} {stems}"} if watch else {}
    read_as = ReadAs(
        format, encoding, [speakers] if isinstance(speakers, str) else speakers, **reading
    )
    spellings, trials = {recipe.spelling for _, recipe in variants}, []

    def read(path: PathLike, spelling: Spelling) -> CorpusStream:
        return CorpusStream(path, read_as, spelling, say)

    for name, corpus in named.items():
        answers = golds.get(name, {})
        inputs = {"corpus": name, "gold": _gold_label(answers)}
        if isinstance(answers, str | os.PathLike):
            answers = _read_gold(answers, encoding, tell)
        elif answers:
            check_gold(answers)
        materials = _materials(corpus, answers, spellings, read)
        for (chosen, recipe), order in product(variants, order_axis):
            labels = inputs | chosen | measure | {"order": order, "threshold": threshold}
            trials.append(
                Trial(labels, recipe, order, threshold, materials[recipe.spelling], watch)
            )
    return list(unique(trials, key=lambda trial: tuple(trial.labels.values())))
