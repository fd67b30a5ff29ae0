"""Checking that each shipped part of a recipe stands where its kind belongs."""

from typing import Any

from attrs import fields

from morphfn.errors import RecipeError
from morphfn.parts.kinds import kind_held
from morphfn.parts.view import Part


def is_shipped(kind: type) -> bool:
    """Say whether a class is one of morphfn's own parts."""
    return issubclass(kind, Part) and kind.__module__.startswith("morphfn.")


def check_slots(owner: Any) -> None:
    """Refuse a misplaced part in a recipe, at any depth. A user's function may stand anywhere."""
    for slot in fields(type(owner)):
        setting = getattr(owner, slot.name)
        for part in setting if isinstance(setting, tuple) else (setting,):
            if is_shipped(type(part)):
                if kind_held(slot) not in (None, part.kind):
                    raise RecipeError(
                        f"the part {part.name} is a {part.kind}, and stands under {slot.name!r}, "
                        "where one of another kind belongs; move it, or choose another"
                    )
                check_slots(part)
