"""Checking that each shipped part of a recipe stands where its kind belongs."""

from inspect import signature
from typing import Any, Final

from attrs import asdict

from morphfn.errors import RecipeError
from morphfn.parts.view import Part

# The last parameter of a shipped part tells its kind, and a setting's name the kind that it takes.
_KINDS: Final = {
    "word": ("generator", "generators"),
    "hypothesis": ("test",),
    "hypotheses": ("criterion", "criteria", "vote"),
    "is_new": ("revision", "policies"),
    "criterion": ("readout",),
    "decision": ("memory", "memories"),
}


def is_shipped(kind: type) -> bool:
    """Say whether a class is one of morphfn's own parts."""
    return issubclass(kind, Part) and kind.__module__.startswith("morphfn.")


def _slots_for(kind: Any) -> tuple[str, ...]:
    return _KINDS[list(signature(kind.__call__).parameters)[-1]]


def check_slots(owner: Any) -> None:
    """Refuse a misplaced part in a recipe, at any depth. A user's function may stand anywhere."""
    for slot, setting in asdict(owner, recurse=False).items():
        for part in setting if isinstance(setting, tuple) else (setting,):
            if is_shipped(type(part)):
                if slot not in (slots := _slots_for(type(part))):
                    raise RecipeError(
                        f"the part {part.name} is a {slots[0]}, and stands under {slot!r}, where "
                        "one of another kind belongs; move it, or choose another"
                    )
                check_slots(part)
