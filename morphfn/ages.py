"""A child's age, written as in CHILDES: years;months.days."""

import re
from typing import Final, NamedTuple

from morphfn.errors import InputError

_WRITTEN: Final = re.compile(r"(\d{1,3});(?:(\d{1,2})(?:\.(\d{1,2})?)?)?", re.ASCII)
_MONTHS: Final = 12
_MOST_DAYS: Final = 31
_MEAN_DAYS: Final = 365.25 / _MONTHS


class Age(NamedTuple):
    """An age, which sorts from young to old.

    >>> print(parse_age("2;6"), parse_age("2;06.4"), parse_age("2;10") > parse_age("2;9.30"))
    2;06 2;06.04 True
    """

    years: int
    months: int
    days: int

    @property
    def in_months(self) -> float:
        """The age as one number, for an axis. No day counts as the next month."""
        return round(_MONTHS * self.years + self.months + min(self.days / _MEAN_DAYS, 0.99), 2)

    def __str__(self) -> str:
        return f"{self.years};{self.months:02}" + (f".{self.days:02}" if self.days else "")


def parse_age(text: object) -> Age:
    """Read `2;`, `2;06` or `2;06.15`. What is left out counts as 0."""
    if isinstance(text, str) and (written := _WRITTEN.fullmatch(text.strip())):
        age = Age(*[int(number or 0) for number in written.groups()])
        if age.months < _MONTHS and age.days <= _MOST_DAYS:
            return age
    raise InputError(f"{text!r:.60} is not an age; write years;months.days, as in '2;06.15'")
