"""The kinds of part. A shipped part declares its own, and a setting the kind that it holds."""

from enum import StrEnum
from typing import Any

from attrs import Attribute


class Kind(StrEnum):
    """What a part is for, in the word that messages use."""

    GENERATOR = "generator"
    TEST = "test"
    CRITERION = "criterion"
    POLICY = "revision"
    READOUT = "readout"
    MEMORY = "memory"
    FORGETTING = "forgetting policy"
    JUDGE = "judge"
    FEATURE = "feature"


def holds(kind: Kind) -> dict[str, Kind]:
    """Return the metadata of a field that holds one or more parts of a kind."""
    return {"holds": kind}


def kind_held(setting: "Attribute[Any]") -> Kind | None:
    """Return the kind of part that a field holds, if it holds any."""
    return setting.metadata.get("holds")
