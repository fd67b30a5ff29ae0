"""Recipes to and from plain data, and the recipes that ship with morphfn."""

import tomllib
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from typing import TYPE_CHECKING, Any, Final, TypeVar

from attrs import NOTHING, asdict, fields, has

import morphfn.criteria
import morphfn.generators
import morphfn.learner.policies  # noqa: F401  (importing a part's class is what lists it)
from morphfn.chains import CutWeights
from morphfn.errors import RecipeError
from morphfn.lattice import StepTable
from morphfn.learner.own_functions import Functions as Functions
from morphfn.learner.own_functions import function_from_data, function_to_data, is_function_data
from morphfn.learner.own_functions import function_names as function_names
from morphfn.learner.recipe import Recipe
from morphfn.learner.word_models import Weights
from morphfn.parts.slots import is_shipped
from morphfn.parts.view import Part
from morphfn.spelling import Spelling

T = TypeVar("T")
Data = dict[str, Any]

if TYPE_CHECKING:
    from importlib.resources.abc import Traversable

MAX_NESTING: Final = 32
DEFAULT: Final = "default-3"
# Recipe files from before the default moved on name their base like this.
FIRST_DEFAULT: Final = "default-1"


def _descendants(kind: type[Part]) -> Iterator[type[Part]]:
    for child in kind.__subclasses__():
        yield child
        yield from _descendants(child)


def shipped_parts() -> dict[str, type[Part]]:
    """Return the class of each part that a recipe can name."""
    return {
        kind.name: kind
        for kind in _descendants(Part)
        # attrs replaces each class with a slotted copy, and the draft may linger.
        if "name" in vars(kind) and "__slots__" in vars(kind) and is_shipped(kind)
    }


def recipe_to_data(recipe: Recipe, functions: Functions | None = None) -> Data:
    """Expand a recipe fully, into what TOML and JSON can hold."""
    named = functions or function_names(recipe)

    def plain(value: Any) -> Any:
        if callable(value) and not is_shipped(type(value)):
            return function_to_data(value, named)
        if has(type(value)):
            settings = asdict(value, recurse=False).items()
            kind = {"part": value.name} if isinstance(value, Part) else {}
            return kind | {key: plain(each) for key, each in settings if each is not None}
        return list(map(plain, value)) if isinstance(value, tuple) else value

    data: Data = plain(recipe)
    if recipe.judge == CutWeights():
        del data["judge"]  # so that a recipe from before there were judges is written as it was
    return data


def _hint(name: object, choices: list[str]) -> str:
    close = get_close_matches(name, choices, n=1) if isinstance(name, str) else []
    return (
        f"did you mean {close[0]!r}?" if close else f"choose from: {', '.join(choices) or 'none'}"
    )


def _table(data: object, where: str) -> Data:
    if not isinstance(data, dict):
        raise RecipeError(f"{where} must be a table of settings, not {data!r:.60}")
    return data


def _build(kind: type[T], settings: Data, where: str) -> T:
    known = {field.name: field for field in fields(kind)}  # type: ignore[arg-type]
    for name in settings.keys() - known.keys():
        raise RecipeError(f"{where} has no setting {name!r:.60}; {_hint(name, list(known))}")
    for name, field in known.items():
        if field.default is NOTHING and name not in settings:
            raise RecipeError(f"{where} lacks the setting {name!r}; add it")
    try:
        return kind(**settings)
    except RecipeError as error:
        raise RecipeError(f"in {where}, {error}") from None


def _setting(value: Any, where: str, functions: Functions, depth: int = 0) -> Any:
    if depth > MAX_NESTING:
        raise RecipeError(f"parts are nested more than {MAX_NESTING} deep; flatten them")
    if isinstance(value, list):
        return [_setting(each, where, functions, depth + 1) for each in value]
    if not isinstance(value, dict):
        return value
    if is_function_data(value):
        return function_from_data(value, functions, where)
    parts, name = shipped_parts(), value.get("part")
    if name is None:
        raise RecipeError(f'{where} must hold part = "NAME", or else only function = "NAME"')
    if not isinstance(name, str) or name not in parts:
        raise RecipeError(
            f"{where} names the unknown part {name!r:.60}; {_hint(name, sorted(parts))}"
        )
    settings = {
        key: _setting(each, f"{where}.{key}", functions, depth + 1)
        for key, each in value.items()
        if key != "part"
    }
    return _build(parts[name], settings, f"{where} ({name})")


def _weights(data: Data) -> Weights:
    def step_tables(key: str) -> list[StepTable]:
        tables = data[key] if isinstance(data[key], list) else [data[key]]
        return [
            _build(StepTable, _table(each, f"weights.{key}"), f"weights.{key}") for each in tables
        ]

    tables = {key: step_tables(key) for key in data if key.endswith("_tables")}
    return _build(Weights, data | tables, "weights")


def _with_inherited(value: Any, inherited: Any, depth: int = 0) -> Any:
    """Replace each `{ same_as = "base" }` with what the base has under the same key."""
    if value == {"same_as": "base"} and inherited is not None:
        return inherited
    if isinstance(value, list) and depth <= MAX_NESTING:
        return [_with_inherited(each, inherited, depth + 1) for each in value]
    if isinstance(value, dict) and depth <= MAX_NESTING:
        return {key: _with_inherited(each, inherited, depth + 1) for key, each in value.items()}
    return value


def _over_base(data: Data) -> Data:
    base, own = data["base"], {key: value for key, value in data.items() if key != "base"}
    merged = recipe_to_data(shipped_recipe(FIRST_DEFAULT if base == "default" else base))
    merged.setdefault("judge", {"part": CutWeights.name})
    for key, value in own.items():
        value = _with_inherited(value, merged.get(key))
        # A table that names no part adjusts the base's; any other replaces it.
        adjusts = isinstance(value, dict) and not value.keys() & {"part", "function"}
        merged[key] = (
            merged[key] | value if adjusts and isinstance(merged.get(key), dict) else value
        )
    return merged


def _resolved(value: Any, settings: Data, depth: int = 0) -> Any:
    """Replace each `{ same_as = "criterion" }` with what the recipe has under that key."""
    if depth > MAX_NESTING:
        return value
    if isinstance(value, list):
        return [_resolved(each, settings, depth + 1) for each in value]
    if not isinstance(value, dict):
        return value
    if value.keys() != {"same_as"}:
        return {key: _resolved(each, settings, depth + 1) for key, each in value.items()}
    if value["same_as"] != "criterion" or "criterion" not in settings:
        raise RecipeError('same_as stands for the recipe\'s own "criterion", and for nothing else')
    return settings["criterion"]


def recipe_from_data(data: object, functions: Functions | None = None) -> Recipe:
    """Build a recipe from plain data. `base` names a shipped recipe to start from."""
    settings = dict(_table(data, "a recipe"))
    if "base" in settings:
        settings = _over_base(settings)
    if "memories" in settings:
        settings["memories"] = _resolved(settings["memories"], settings)
    for key, value in settings.items():
        if key == "spelling":
            settings[key] = _build(Spelling, _table(value, key), key)
        elif key == "weights":
            settings[key] = _weights(_table(value, key))
        elif hasattr(fields(Recipe), key):
            settings[key] = _setting(value, key, functions or {})
    return _build(Recipe, settings, "the recipe")


def _shipped_folder() -> "Traversable":
    # It is slow to import, and opening a model does not need it.
    from importlib.resources import files

    return files("morphfn.learner") / "recipes"


def shipped_names() -> list[str]:
    """Return the names of the recipes that ship with morphfn."""
    names = [file.name for file in _shipped_folder().iterdir()]
    return sorted(["default", *[n.removesuffix(".toml") for n in names if n.endswith(".toml")]])


def shipped_recipe(name: object) -> Recipe:
    """Return a shipped recipe by its name."""
    if not isinstance(name, str) or name not in shipped_names():
        raise RecipeError(f"no recipe called {name!r:.60} ships; {_hint(name, shipped_names())}")
    return _read_shipped(DEFAULT if name == "default" else name)


@cache
def _read_shipped(name: str) -> Recipe:
    return recipe_from_data(tomllib.loads((_shipped_folder() / f"{name}.toml").read_text("utf-8")))
