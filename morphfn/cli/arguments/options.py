"""Arguments and flags that several commands share."""

from collections.abc import Callable
from math import isnan
from typing import Any

import click

from morphfn.ages import parse_age
from morphfn.formats.segmentations.separators import check_separator

Command = Callable[..., Any]


def not_nan(_context: click.Context, _option: click.Parameter, value: float | None) -> Any:
    """Refuse the one number that a range lets through."""
    if value is not None and isnan(value):
        raise click.BadParameter("give a number from 0 to 1")
    return value


def _usable_separator(_context: click.Context, _option: click.Parameter, value: str) -> str:
    return check_separator(value)


def step_or_age(text: str) -> int | str:
    """Read the value of `--at`: a step as a number, or an age as it is written in full.

    >>> step_or_age("1200"), step_or_age("2;6")
    (1200, '2;06')
    """
    try:
        if ";" in text:
            return str(parse_age(text))
        if int(text) >= 0:
            return int(text)
    except ValueError:
        pass
    raise click.BadParameter(
        f"{text!r:.60} is neither a step nor an age; give a number of words, such as 5000, "
        "or years;months.days in quotes, such as '2;06' or '2;06.15'"
    )


model_argument = click.argument("model", type=click.Path())
at_option = click.option(
    "--at",
    "step",
    type=step_or_age,
    metavar="STEP|AGE",
    help="Use the model as it was after this many words, or at an age such as '2;06'.",
)
threshold_option = click.option(
    "--threshold",
    type=click.FloatRange(0, 1),
    callback=not_nan,
    default=0.5,
    show_default=True,
    metavar="P",
    help="Cut where the confidence is above this.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, not a table.")
separator_option = click.option(
    "--separator",
    default="+",
    show_default=True,
    callback=_usable_separator,
    metavar="TEXT",
    help="What stands at each cut, such as '@@ '.",
)
