r"""Marking cuts with a separator, in a way that can be undone exactly.

A backslash goes before each separator that the text itself holds. Backslashes that stand right
before a separator of either kind are doubled, and all others are left alone.

>>> print(*separated([f"cat{CUT}s + dog{CUT}s"], "+"))
cat+s \+ dog+s
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from typing import Final

from morphfn.errors import InputError

# Stands for a cut until the separator is put in. No text that is read holds it.
CUT: Final = "\0"
MAX_SEPARATOR_LENGTH: Final = 16


def check_separator(separator: str) -> str:
    """Return `separator` if text can be marked with it and joined again."""
    is_sound = 0 < len(separator) <= MAX_SEPARATOR_LENGTH
    if not is_sound or re.search("[\\\\\0\ud800-\udfff]", separator):
        raise InputError(
            f"the separator {separator!r:.40} must be 1 to {MAX_SEPARATOR_LENGTH} characters "
            "without a backslash; try '+' or '@@ '"
        )
    return separator


def _apart_from(pieces: Iterable[str], characters: str) -> Iterator[str]:
    """Part text anew, so that no run of these characters lies in two pieces."""
    rest = ""
    for piece in pieces:
        if kept := piece.rstrip(characters):
            yield rest + kept
            rest = ""
        rest += piece[len(kept) :]
    if rest:
        yield rest


def _written(separator: str, run: str) -> str:
    # From the right, as what follows a character decides whether it looks like a separator.
    parts, ahead, is_before_separator = [], "", False
    for character in reversed(run):
        if character == CUT:
            part, is_before_separator = separator, True
        elif character == "\\":
            part = "\\\\" if is_before_separator else "\\"
        else:
            is_before_separator = (character + ahead).startswith(separator)
            part = "\\" + character if is_before_separator else character
        parts.append(part)
        ahead = (part + ahead)[: len(separator)]
    return "".join(reversed(parts))


def separated(pieces: Iterable[str], separator: str) -> Iterator[str]:
    """Put the separator for each `CUT`, and escape it wherever else it stands."""
    characters = f"{check_separator(separator)}\\{CUT}"
    run = re.compile(f"[{re.escape(characters)}]+")
    written = lru_cache(1024)(partial(_written, separator))
    for piece in _apart_from(pieces, characters):
        yield run.sub(lambda match: written(match[0]), piece)


def joined(pieces: Iterable[str], separator: str) -> Iterator[str]:
    r"""Undo `separated`, giving the text without its cuts.

    >>> print(*joined([r"cat+s \+ dog+s"], "+"))
    cats + dogs
    """
    first, others = re.escape(check_separator(separator)[0]), re.escape(separator[1:])
    pairs = r"(?<!\\)((?:\\\\)*+)"
    # An escape covers one character, as the next may start a separator that overlaps this one.
    mark = re.compile(rf"{pairs}(?:\\({first})(?={others})|{first}{others})")
    for piece in _apart_from(pieces, f"{separator}\\"):
        yield mark.sub(lambda match: match[1][::2] + (match[2] or ""), piece)
