"""Short-term memory: how recent words begin and end, and the morphs of recent losers.

Its clock is the number of different words heard, so a text and its word list age alike.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import ARRIVALS, SUPPLIED_AFFIXES, OpenTables, TableKey
from morphfn.grammar.lexicon import LEXICON
from morphfn.grammar.ngrams import (
    INDEPENDENT,
    LEFT_INDEPENDENT,
    PLACED_COUNTS,
    RIGHT_INDEPENDENT,
    Placed,
)
from morphfn.spelling import Spelling, offsets
from morphfn.values import PREFIX, SUFFIX, Analysis

# An edge string maps to: when its latest word came, the letter that this word has next
# (none if that is all of it), and when the latest word with any other letter there came.
_Latest = tuple[int, str | None, int]
_Side = TableKey[str, _Latest]
BEGINNINGS: _Side = TableKey("recent_beginnings")
ENDINGS: _Side = TableKey("recent_endings")
_NEVER: Final[_Latest] = (0, None, 0)
_EDGE_ROLES: Final = {LEFT_INDEPENDENT: PREFIX, RIGHT_INDEPENDENT: SUFFIX}


def now(grammar: Grammar) -> int:
    """Return the number of different words heard."""
    return len(table(grammar, ARRIVALS))


def _affix_strings(side: _Side, word: str, letters: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield each string at one edge of a word, shortest first, and the next letter inward."""
    ends = offsets(letters)
    if side == BEGINNINGS:
        return zip([word[:end] for end in ends[1:]], [*letters[1:], ""], strict=True)
    return zip([word[end:] for end in ends[-2::-1]], [*letters[-2::-1], ""], strict=True)


def shared_affix_strings(grammar: Grammar, word: str, side: _Side, span: int) -> list[str]:
    """Return, longest first, what the word has in common at one edge with each recent word.

    That is the longest such string for each of the last `span` words, short of the whole word.
    """
    latest, oldest, shared = table(grammar, side), max(0, now(grammar) - span), []
    for edge, inward in _affix_strings(side, word, grammar.letters(word)):
        newest, letter, other = latest.get(edge, _NEVER)
        if inward and (other if letter == inward else newest) > oldest:
            shared.append(edge)
    return shared[::-1]


def _add(tables: OpenTables, word: str, letters: Sequence[str], arrival: int) -> None:
    for side in (BEGINNINGS, ENDINGS):
        latest = tables[side]
        for edge, inward in _affix_strings(side, word, letters):
            newest, letter, other = latest.get(edge, _NEVER)
            latest[edge] = (arrival, inward, other if letter == inward else newest)


def _notice(tables: OpenTables, word: str, letters: Sequence[str]) -> None:
    _add(tables, word, letters, len(tables[ARRIVALS]))


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    tables: Recounted = {BEGINNINGS: {}, ENDINGS: {}}
    for arrival, word in enumerate(analyses, 1):
        _add(tables, word, spelling.letters(word), arrival)
    return tables


RECENT_EDGES = Index("recent_edges", _recount, notice=_notice, needs=(LEXICON,))


def loser_note(use: Placed) -> str:
    """Name the note that holds (last moment, word) for a morph of a losing hypothesis."""
    return f"lost {use[1]} {use[0]}"


class Recall:
    """Counts of morphs in the lexicon and among recent losers, while one word is decided."""

    def __init__(self, grammar: Grammar, word: str) -> None:
        self._placed, self._now, self._word = table(grammar, PLACED_COUNTS), now(grammar), word
        self._affixes = table(grammar, SUPPLIED_AFFIXES) or None
        self._notes: Mapping[str, Any] = grammar.notes

    def uses(self, use: Placed) -> int:
        """Count a morph's uses in a positional class. An independent morph may stand anywhere.

        Failing that, it counts once if the user supplied it as an affix at that edge, or if a
        recent loser had it that was not this word's own.
        """
        morph, place = use
        count: int = self._placed.get(use, 0)
        if place != INDEPENDENT:
            count += self._placed.get((morph, INDEPENDENT), 0)
        if count:
            return count
        if self._affixes and (_EDGE_ROLES.get(place), morph) in self._affixes:
            return 1
        note = self._notes.get(loser_note(use))
        return int(note is not None and note[0] >= self._now and note[1] != self._word)
