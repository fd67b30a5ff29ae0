"""What a user says about how to read an input."""

from collections.abc import Sequence
from typing import Final

from attrs import field, frozen

from morphfn.errors import InputError
from morphfn.values import plain_int

BY_AGE: Final = "age"
NATURAL: Final = "natural"
BY_PATH: Final = "path"
FILE_ORDERS: Final = (BY_AGE, NATURAL, BY_PATH)


def _several(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _heading_or_number(column: str | int | None) -> str | None:
    return None if column is None else str(plain_int(column)).strip()


@frozen
class ReadAs:
    """What the user says of an input. Whatever is left out is detected.

    `as_released` finds the words that morphfn 0.1 found, for a run that it left unfinished.
    """

    format: str | None = None
    encoding: str | None = None
    speakers: Sequence[str] = field(default=(), converter=_several)
    column: str | None = field(default=None, converter=_heading_or_number)
    tiers: Sequence[str] = field(default=(), converter=_several)
    replacements: bool = False
    file_order: str = BY_AGE
    as_released: bool = False

    def __attrs_post_init__(self) -> None:
        if self.file_order not in FILE_ORDERS:
            raise InputError(
                f"there is no file order {self.file_order!r:.40}; "
                f"choose from: {', '.join(FILE_ORDERS)}"
            )


DETECTED: Final = ReadAs()
