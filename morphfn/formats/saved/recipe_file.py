"""Recipes as TOML files."""

import re
import tomllib
from pathlib import Path
from typing import Final

from morphfn.errors import RecipeError
from morphfn.formats.io.decoding import read_text
from morphfn.formats.io.files import PathLike, check_path, write_atomically
from morphfn.formats.io.notes import Tell
from morphfn.formats.saved.function_file import given_or_supplied
from morphfn.learner.own_functions import Functions, check_savable
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import (
    MAX_NESTING,
    recipe_from_data,
    recipe_to_data,
    shipped_names,
    shipped_recipe,
)

MAX_RECIPE_LENGTH: Final = 2**20

_OLD_BASE: Final = 'In a recipe file, base = "default" means default-1, as it always has.'

# The TOML parser's time and memory grow with the square of a dotted key's length.
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_ENDLESS_KEY = rf"(?:\.[ \t]*+{_KEY_PART}[ \t]*+){{{2 * MAX_NESTING}}}"
_NUMBERS_DOWN_THE_PAGE = re.compile(r"\[\n((?:\s+[-+.\de]+,\n)+)\s*\]")


def recipe_to_toml(recipe: Recipe) -> str:
    """Write a recipe out in full."""
    import tomli_w

    text = tomli_w.dumps(recipe_to_data(recipe))
    return _NUMBERS_DOWN_THE_PAGE.sub(lambda row: f"[{' '.join(row[1].split())[:-1]}]", text)


def recipe_from_toml(
    text: str, functions: Functions | None = None, tell: Tell | None = None
) -> Recipe:
    """Read a recipe."""
    if re.search(_ENDLESS_KEY, text):
        raise RecipeError(f"parts are nested more than {MAX_NESTING} deep; flatten them")
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise RecipeError(f"this is not valid TOML: {error}; correct that place") from None
    if tell and data.get("base") == "default":
        tell(_OLD_BASE)
    return recipe_from_data(data, given_or_supplied(functions))


def load_recipe(name_or_path: PathLike, *, functions: Functions | None = None) -> Recipe:
    """Return a shipped recipe by its name, or else read one from a TOML file.

    `functions` supplies, by name, any of your own that the file refers to.
    """
    return read_recipe(name_or_path, functions)


def read_recipe(
    name_or_path: PathLike, functions: Functions | None = None, tell: Tell | None = None
) -> Recipe:
    """Do the work of `load_recipe`, and `tell` what the file's author may not expect."""
    name = check_path(name_or_path)
    is_bare = isinstance(name_or_path, str) and re.fullmatch(r"[\w-]+", name)
    if is_bare and (name in shipped_names() or not Path(name).exists()):
        return shipped_recipe(name)
    try:
        return recipe_from_toml(read_text(name, most=MAX_RECIPE_LENGTH), functions, tell)
    except RecipeError as error:
        raise RecipeError(f"{name}: {error}") from None


def save_recipe(recipe: Recipe, path: PathLike) -> None:
    """Write a recipe, fully expanded, to a TOML file."""
    check_savable(recipe)
    write_atomically(path, recipe_to_toml(recipe).encode("utf-8"))
