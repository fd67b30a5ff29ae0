"""Typed keys to a grammar's tables, and the keys of the tables that every grammar has."""

from collections.abc import Mapping, MutableMapping
from typing import Any, Generic, Protocol, TypeVar

from morphfn.values import Analysis, Note

K = TypeVar("K")
V = TypeVar("V")


class TableKey(str, Generic[K, V]):
    """The name of a table, which tells the type checker what that table maps to what.

    It is a string underneath, so a look-up costs no call.
    """

    __slots__ = ()


class Tables(Protocol):
    """Tables to read, each under its key."""

    def __getitem__(self, key: TableKey[K, V], /) -> Mapping[K, V]: ...


class OpenTables(Protocol):
    """The tables of a draft, which an index may change."""

    def __getitem__(self, key: TableKey[K, V], /) -> MutableMapping[K, V]: ...


AnyKey = TableKey[Any, Any]

WORDS: TableKey[str, int] = TableKey("words")
ANALYSES: TableKey[str, Analysis] = TableKey("analyses")
NOTES: TableKey[str, Note] = TableKey("notes")
# The words whose analyses the user supplied, and the (role, text) of each supplied affix.
SUPPLIED: TableKey[str, bool] = TableKey("supplied")
SUPPLIED_AFFIXES: TableKey[tuple[str, str], bool] = TableKey("affixes")
# The supplied words, each under its rank of being first supplied, from 0.
LESSON_ARRIVALS: TableKey[int, str] = TableKey("lesson_arrivals")
# What the chains believed of each word when it was last decided.
BELIEFS: TableKey[str, str] = TableKey("beliefs")
# Each new word under its rank of arrival, from 0. A forgotten word stays, and may come again.
ARRIVALS: TableKey[int, str] = TableKey("arrivals")
ALPHABET: TableKey[str, int] = TableKey("alphabet")
MORPHS: TableKey[str, int] = TableKey("morphs")
# How many "letters" and "morphs" the word types hold in all.
TOTALS: TableKey[str, int] = TableKey("totals")
