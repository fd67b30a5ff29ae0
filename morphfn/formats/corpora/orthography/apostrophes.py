"""Telling an apostrophe that is a letter at a word's edge from a quotation mark or an elision."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Final

import regex

_APOSTROPHE: Final = regex.compile("['’‘]")
_OPENING: Final = regex.compile(r"^[^\p{L}\p{N}']*+'[^\p{L}\p{N}']*+[\p{L}\p{N}]")
_CLOSING: Final = regex.compile(r"(?r)([\p{L}\p{M}\p{N}])?([^\p{L}\p{M}\p{N}']*)'[^\p{L}\p{N}']*$")
_EDGED_WORD: Final = regex.compile(r"'?[\p{L}\p{N}][\p{L}\p{M}\p{N}':+-]*(?<![:-])")
_INSIDE: Final = regex.compile(r"([\p{L}\p{M}]++)'([\p{L}\p{M}]++)")
_LONGEST_TOKEN: Final = 100
_LONGEST_QUOTATION: Final = 300

_FEWEST_WORDS: Final = 8
_PLAIN_SHARE: Final = 0.01
_DOUBTFUL_SHARE: Final = 0.002


def _unpaired(tokens: Iterable[tuple[int, str]]) -> tuple[Counter[str], int, int]:
    """Return the words whose apostrophe is in no pair, the pairs, and those closed by a stop."""
    alone: list[str] = []
    opened: tuple[int, str] | None = None
    pairs = stopped = 0
    for place, token in tokens:
        opens, closing = _OPENING.match(token), _CLOSING.search(token)
        if opened and (opens or place - opened[0] > _LONGEST_QUOTATION):
            alone.append(opened[1])
            opened = None
        if opens:
            opened = place, token
        if closing:
            is_after_a_letter = closing[1] and not closing[2]
            stopped += bool(opened) and not is_after_a_letter
            pairs += bool(opened)
            alone += [token] if is_after_a_letter and not opened else []
            opened = None
    alone += [opened[1]] if opened else []
    found = (_EDGED_WORD.search(token) for token in alone)
    words = (match[0] for match in found if match and regex.search(r"\p{L}", match[0]))
    return Counter(word for word in words if "'" in (word[0], word[-1])), pairs, stopped


def _is_varied(items: Sequence[str], few: int, most: float) -> bool:
    """Say whether a few kinds make up no more than a share of the items."""
    commonest = Counter(items).most_common(few)
    return len(items) >= _FEWEST_WORDS and sum(n for _, n in commonest) <= most * len(items)


def _acts_as_a_letter(edged: set[str], tokens: set[str]) -> bool:
    """Say whether it keeps any company. An elision keeps that of a few letters or clitics."""
    inside = sorted({pair for token in tokens for pair in _INSIDE.findall(token.lower())})
    if all(_is_varied([pair[side] for pair in inside], 5, 0.65) for side in (0, 1)):
        return True
    return _is_varied([word[-2] for word in edged if word[-1] == "'"], 2, 0.7) or _is_varied(
        [word[1] for word in edged if word[0] == "'"], 1, 0.7
    )


def edge_apostrophes(running: Sequence[str], tokens: int, words: int) -> tuple[Counter[str], bool]:
    """Return the words whose first or last letter may be an apostrophe, and whether it plainly is.

    `running` is a text parted at its spaces, with so many `tokens` of so many different `words`.
    """
    marked = [
        (place, _APOSTROPHE.sub("'", token))
        for place, token in enumerate(running)
        if not token.isalpha() and len(token) <= _LONGEST_TOKEN and _APOSTROPHE.search(token)
    ]
    alone, pairs, stopped = _unpaired(marked)
    edged, share = set(map(str.lower, alone)), alone.total() / max(tokens, 1)
    if _acts_as_a_letter(edged, {token for _, token in marked}) and alone.total() > pairs / 2:
        is_common = min(share, len(edged) / words) >= _PLAIN_SHARE and len(edged) >= _FEWEST_WORDS
        if is_common and 5 * stopped <= alone.total():
            return alone, True
        return alone if share >= _DOUBTFUL_SHARE and len(edged) > 1 else Counter(), False
    is_doubtful = share >= _PLAIN_SHARE and alone.total() > max(2, pairs + 2 * stopped)
    return alone if is_doubtful else Counter(), False
