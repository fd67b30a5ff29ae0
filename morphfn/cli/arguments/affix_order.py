"""When affixes come: what counts as productive, and the file of an order to compare with."""

import re
from collections.abc import Callable
from typing import Final

import click
from toolz import compose

from morphfn.cli.arguments.options import Command
from morphfn.errors import InputError
from morphfn.formats.io.decoding import read_text
from morphfn.formats.io.spreadsheet import unguarded
from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, TOLERANCE
from morphfn.spelling import Spelling

_MOST_CHARACTERS: Final = 100_000
# What a word processor makes of a hyphen.
_DASHES: Final = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
# The numbers of a list, a comment, and a spreadsheet's quotes and empty cells are passed over.
_LINE: Final = re.compile(r'(?:\d+[.)]?\s+)?"?(?P<affix>[^\s",;]+)"?[\s,;]*(?:\s#.*)?')
_AFFIX: Final = re.compile(r"-?[^-]+|[^-]+-")

productivity_options: Callable[[Command], Command] = compose(
    click.option(
        "--stems",
        type=click.IntRange(min=1),
        default=PRODUCTIVE_STEMS,
        show_default=True,
        metavar="N",
        help="How many stems make an affix productive.",
    ),
    click.option(
        "--tolerance",
        "by",
        flag_value=TOLERANCE,
        callback=lambda _context, _option, value: value or STEMS,
        help="Judge productivity by the Tolerance Principle: of N words that end in an affix's "
        "letters, at most N / ln N are not cut there.",
    ),
)


def read_affixes(path: str, spelling: Spelling) -> list[str]:
    """Return the affixes, spelled as a model spells them, with their hyphens as they were given."""
    lines: dict[str, int] = {}
    for number, raw in enumerate(read_text(path, most=_MOST_CHARACTERS).splitlines(), 1):
        if not (line := raw.translate(_DASHES).strip()).strip(",;") or line.startswith("#"):
            continue
        found = _LINE.fullmatch(line)
        if not found or not _AFFIX.fullmatch(written := unguarded(found["affix"])):
            raise InputError(
                f"{path}, line {number}: {raw!r:.60} is not one affix; "
                "write one to a line, such as -ing or un-"
            )
        text = written.strip("-")
        if (label := written.replace(text, spelling.normalise(text))) in lines:
            raise InputError(
                f"{path}, line {number}: {label!r} is on line {lines[label]} too; spelling cannot "
                "tell two morphemes apart, so keep only the first"
            )
        lines[label] = number
    return list(lines)


def read_order(path: str, spelling: Spelling) -> list[str]:
    """Return the affixes of an order, the earliest first."""
    if len(affixes := read_affixes(path, spelling)) < 2:
        raise InputError(f"{path}: an order needs two affixes or more; write one to a line")
    return affixes
