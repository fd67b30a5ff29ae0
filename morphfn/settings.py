"""Checked fields for the settings that a recipe stores."""

from collections.abc import Callable, Iterable
from numbers import Real
from typing import Any

from attrs import Attribute

from morphfn.errors import RecipeError

Validator = Callable[[Any, "Attribute[Any]", Any], None]


def must_be(wanted: str, test: Callable[[Any], bool]) -> Validator:
    """Make an attrs validator whose error says what was `wanted`."""

    def validate(_owner: object, setting: "Attribute[Any]", value: object) -> None:
        if not test(value):
            raise RecipeError(f"{setting.name} must be {wanted}, not {value!r:.60}")

    return validate


def plain_number(value: Any) -> Any:
    """Turn one of NumPy's numbers into Python's, which a recipe file can hold."""
    item = getattr(value, "item", None)
    return item() if item and isinstance(value, Real) else value


def _within(wanted: str, kinds: tuple[type, ...], low: float, high: float) -> Validator:
    check = must_be(wanted, lambda value: type(value) in kinds and low <= value <= high)

    def validate(owner: object, setting: "Attribute[Any]", value: object) -> None:
        check(owner, setting, value := plain_number(value))
        # The owner is still being made. This spares every numeric field a converter.
        object.__setattr__(owner, setting.name, value)

    return validate


def whole_number(low: int, high: int) -> Validator:
    """Accept an int from `low` to `high`."""
    return _within(f"a whole number from {low:,} to {high:,}", (int,), low, high)


def number(low: float, high: float) -> Validator:
    """Accept an int or a float from `low` to `high`."""
    return _within(f"a number from {low:g} to {high:g}", (int, float), low, high)


def one_of(*names: str) -> Validator:
    """Accept any of the names."""
    return must_be(f"one of {', '.join(map(repr, names))}", lambda value: value in names)


def as_tuple(items: Iterable[Any]) -> tuple[Any, ...]:
    """Freeze a list setting."""
    if isinstance(items, str) or not isinstance(items, Iterable):
        raise RecipeError(f"expected a list, not {items!r:.60}")
    return tuple(map(plain_number, items))


def _is_function(value: object) -> bool:
    return callable(value) and not isinstance(value, type)


flag = must_be("true or false", lambda value: type(value) is bool)
function = must_be("a function, or a part made by calling its class", _is_function)
any_functions = must_be(
    "functions, or parts made by calling their classes",
    lambda values: all(map(_is_function, values)),
)
functions = must_be(
    "one or more functions, or parts made by calling their classes",
    lambda values: bool(values) and all(map(_is_function, values)),
)
