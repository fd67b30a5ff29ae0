"""A user's functions in a saved recipe: each by name, and a `partial` with its settings too."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import isfinite
from typing import Any

from morphfn.errors import RecipeError
from morphfn.learner.recipe import Recipe, parts_of
from morphfn.parts.slots import is_shipped
from morphfn.parts.view import name_of
from morphfn.settings import plain_number

Function = Callable[..., Any]
Functions = Mapping[str, Function]


class _Reopened(partial[Any]):
    """A `partial` that equals the one that was saved, so that their states are equal too."""

    def __eq__(self, other: object) -> bool:
        own = (self.func, self.args, self.keywords)
        return isinstance(other, partial) and own == (other.func, other.args, other.keywords)

    def __hash__(self) -> int:
        return hash(self.func)


def _to_data(value: Any) -> Any:
    value = plain_number(value)
    if type(value) in (bool, int, str) or (type(value) is float and isfinite(value)):
        return value
    if type(value) is tuple:
        return list(map(_to_data, value))
    if type(value) is list:
        return {"list": _to_data(tuple(value))}
    raise RecipeError(f"a file cannot hold its setting {value!r:.60}")


def _from_data(value: Any) -> Any:
    if isinstance(value, dict) and value.keys() == {"list"} and isinstance(value["list"], list):
        return list(_from_data(value["list"]))
    return tuple(map(_from_data, value)) if isinstance(value, list) else value


def _bound_data(function: partial[Any]) -> dict[str, Any]:
    settings = {name: _to_data(value) for name, value in function.keywords.items()}
    return {"settings": settings} | (
        {"arguments": _to_data(function.args)} if function.args else {}
    )


def _bound(function: object) -> dict[str, Any]:
    """Return what a `partial` binds, as data, or nothing if a file cannot hold that."""
    try:
        return _bound_data(function) if isinstance(function, partial) else {}
    except RecipeError:
        return {}


def unbound(function: Any) -> Any:
    """Return the function inside any `partial`."""
    return unbound(function.func) if isinstance(function, partial) else function


def _to_supply(function: Any) -> Any:
    """Return what the opener of a file must supply. A `partial` with attributes stays whole."""
    return function.func if _bound(function) and not vars(function) else function


def _own(recipes: Iterable[Recipe]) -> list[object]:
    return [part for each in recipes for part in parts_of(each) if not is_shipped(type(part))]


def function_names(*recipes: Recipe) -> dict[str, Function]:
    """Name the user's functions in some recipes. A second function called `f` becomes `f#2`."""
    named: dict[str, Function] = {}
    for function in map(_to_supply, _own(recipes)):
        if not any(function is known for known in named.values()):
            name, number = name_of(function), 1
            while name in named:
                number += 1
                name = f"{name_of(function)}#{number}"
            named[name] = function
    return named


def check_savable(*recipes: Recipe) -> None:
    """Refuse recipes that a file would give back without one of their settings."""
    for function in _own(recipes):
        if isinstance(function, partial):
            try:
                _bound_data(function)
            except RecipeError as error:
                raise RecipeError(
                    f"cannot save the partial of {name_of(function)}, as {error}; bind only "
                    "numbers, strings, and tuples or lists of them, or write a function of your own"
                ) from None


def function_to_data(function: object, functions: Functions) -> dict[str, Any]:
    """Refer to one of the functions that `function_names` named."""
    supplied = _to_supply(function)
    name = next(name for name, each in functions.items() if each is supplied)
    return {"function": name} | _bound(function)


def is_function_data(data: Mapping[str, Any]) -> bool:
    """Say whether a table of a recipe refers to a user's function."""
    return (
        data.keys() <= {"function", "settings", "arguments"}
        and isinstance(data.get("function"), str)
        and isinstance(data.get("settings", {}), dict)
        and isinstance(data.get("arguments", []), list)
    )


def function_from_data(data: Mapping[str, Any], functions: Functions, where: str) -> Function:
    """Return the supplied function that a table refers to, with the table's settings bound."""
    name, bound = data["function"], {key: data[key] for key in data if key != "function"}
    if name not in functions:
        # The first release called every partial "partial", and programs supply theirs so.
        namesakes = [f for f in functions.values() if name_of(f) == name.partition("#")[0]]
        if bound and len(same := [each for each in namesakes if _bound(each) == bound]) == 1:
            return same[0]
        raise RecipeError(
            f"{where} is the user's function {name!r:.60}, which morphfn never imports"
            + f" (it was given only: {', '.join(sorted(functions)):.200})" * bool(functions)
            + "; run `morphfn --functions FILE.py COMMAND` with the file that defines it, "
            f"or in Python pass functions={{{name!r:.60}: ...}}"
        )
    function = functions[name]
    if not bound or _bound(function) == bound:
        return function
    arguments = _from_data(bound.get("arguments", []))
    settings = {key: _from_data(value) for key, value in bound.get("settings", {}).items()}
    if not isinstance(function, partial):
        return _Reopened(function, *arguments, **settings)
    reopened = _Reopened(function.func, *arguments, **settings)
    vars(reopened).update(vars(function))
    return reopened
