"""The target child of a CHAT transcript: its age, and whether it is another transcript's too."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.ages import Age, parse_age
from morphfn.errors import InputError

TARGET_CHILD: Final = "Target_Child"
USUAL_CODE: Final = "CHI"

_MONTHS: Final = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"
# An age may be given to the month, so one child's birthday comes out this many days apart.
_SLACK_IN_DAYS: Final = 62


@frozen
class Child:
    """What a transcript's headers say of its target child. `born` is a day's ordinal."""

    written_age: str = ""
    name: str = ""
    corpus: str = ""
    sex: str = ""
    born: int | None = None
    has_peer: bool = False

    @property
    def age(self) -> Age | None:
        """Its age, unless that is missing or malformed."""
        with suppress(InputError):
            return parse_age(self.written_age)
        return None


def _day(written: str) -> int | None:
    with suppress(ValueError):
        day, month, year = written.upper().split("-")
        return date(int(year), _MONTHS.split().index(month) + 1, int(day)).toordinal()
    return None


def _born(birth: str, recorded: str, written_age: str) -> int | None:
    age, day = Child(written_age).age, _day(recorded)
    if age is None or day is None:
        return _day(birth)
    return _day(birth) or day - round(365.25 * (age.years + age.months / 12)) - age.days


def target_child(tiers: Iterable[str]) -> Child | None:
    """Return the target child that a transcript's headers name, if they name one.

    >>> print(target_child(["@ID:\\teng|Own|CHI|2;3.4|male|||Target_Child|||"]).age)
    2;03.04
    """
    parted = (tier.partition(":") for tier in tiers if tier.startswith("@"))
    pairs = [(key.strip(), value.strip()) for key, _, value in parted]
    headers = dict(reversed(pairs))
    rows = [[*map(str.strip, value.split("|")), *[""] * 8] for key, value in pairs if key == "@ID"]
    ids = {row[2]: row for row in rows}
    people = {
        words[0]: words for words in map(str.split, headers.get("@Participants", "").split(","))
        if words
    }  # fmt: skip
    codes = [
        code for code in people | ids if TARGET_CHILD in (*people.get(code, ()), *ids.get(code, ()))
    ]
    if not codes and USUAL_CODE not in people | ids:
        return None
    code = USUAL_CODE if USUAL_CODE in codes or not codes else codes[0]
    _, corpus, _, age, sex, *_ = ids.get(code, [""] * 5)
    age = age or headers.get(f"@Age of {code}", "")
    born = _born(headers.get(f"@Birth of {code}", ""), headers.get("@Date", ""), age)
    return Child(age, " ".join(people.get(code, [])[1:-1]), corpus, sex, born, len(codes) > 1)


def age_warning(child: Child | None, name: str) -> str:
    """Return what is wrong with a transcript's age, or nothing."""
    if child and child.age:
        return ""
    if child and child.written_age:
        fault = f"gives the age {child.written_age!r:.30}, which is not years;months.days"
    else:
        fault = "gives no age of a target child"
    return f"Warning: {name} {fault}; it is read without one. An @ID line holds it, as in 2;06.15."


def _series(file: Path) -> str:
    """Return what a file's name shares with the other sessions of its child: ann of ann07.cha."""
    return re.split(r"[-_ ]?\d", file.name.lower())[0] or file.parent.name


def _sign_of_several(children: Mapping[Path, Child]) -> str:
    for trait in ("name", "sex", "corpus"):
        firsts: dict[str, str] = {}
        for file, child in children.items():
            if value := getattr(child, trait):
                firsts.setdefault(value.casefold(), f"{value!r:.30} in {file.name}")
        if len(firsts) > 1:
            return f"the {trait} is {' and '.join(list(firsts.values())[:3])}"
    births = sorted((child.born, file) for file, child in children.items() if child.born)
    if births and births[-1][0] - births[0][0] > _SLACK_IN_DAYS:
        return (
            f"the dates and ages in {births[0][1].name} and {births[-1][1].name} fit no one birth"
        )
    if shared := [file for file, child in children.items() if child.has_peer]:
        return f"{shared[0].name} has more than one target child"
    if all(child.name or child.born for child in children.values()):
        return ""
    series = [name for name, files in Counter(map(_series, children)).items() if files > 1]
    return f"there are series named {' and '.join(series[:3])}" if len(series) > 1 else ""


def children_warning(children: Mapping[Path, Child | None]) -> str:
    """Return a warning if some transcripts seem to be of several children, or nothing."""
    sign = _sign_of_several({file: child for file, child in children.items() if child})
    return sign and (
        f"Warning: the transcripts seem to hold several children ({sign}), so their ages are "
        "mixed; learn each child's files in a run of their own."
    )
