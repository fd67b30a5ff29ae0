"""When each word was last heard. Only a run that can forget keeps these tables."""

from collections.abc import Container, Iterator, Mapping
from typing import Final

from morphfn.grammar.index import Recounted
from morphfn.grammar.keys import SUPPLIED, OpenTables, TableKey, Tables

LAST_HEARD: TableKey[str, int] = TableKey("last_heard")
# The same the other way round, less the supplied words, which are never forgotten.
HEARD_AT: TableKey[int, str] = TableKey("heard_at")
# Under "", the first step in HEARD_AT, or else the step that comes next.
_OLDEST: TableKey[str, int] = TableKey("oldest")
RECENCY: Final = (LAST_HEARD, HEARD_AT, _OLDEST)


def recency(last_heard: Mapping[str, int], supplied: Container[str], step: int) -> Recounted:
    """Count the tables in bulk, for a run that has come to a step."""
    heard_at = {then: word for word, then in last_heard.items() if word not in supplied}
    oldest = min(heard_at, default=step + 1)
    return {LAST_HEARD: dict(last_heard), HEARD_AT: heard_at, _OLDEST: {"": oldest}}


def stamp(tables: OpenTables, word: str, step: int, is_heard: bool) -> None:
    """Note that a word was heard at this step, or else that it was forgotten."""
    last_heard, heard_at = tables[LAST_HEARD], tables[HEARD_AT]
    if (before := last_heard.get(word, 0)) in heard_at:
        del heard_at[before]
    if not is_heard:
        del last_heard[word]
    else:
        last_heard[word] = step
        if word not in tables[SUPPLIED]:
            heard_at[step] = word
    first = oldest(tables)
    while first <= step and first not in heard_at:
        first += 1
    tables[_OLDEST][""] = first


def oldest(tables: Tables) -> int:
    """Return the step since which the stalest word that may be forgotten has not been heard."""
    return tables[_OLDEST][""]


def stalest(tables: Tables, step: int) -> Iterator[str]:
    """Yield the words that may be forgotten, from the one that was heard longest ago."""
    return filter(None, map(tables[HEARD_AT].get, range(oldest(tables), step + 1)))
