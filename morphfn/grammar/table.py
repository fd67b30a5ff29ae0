"""A persistent mapping that reads nearly as fast as a dict, and the drafts that change it."""

from collections.abc import ItemsView, Iterator, Mapping, MutableMapping
from typing import Any, Final, TypeVar

from attrs import field, frozen
from pyrsistent import PMap, pmap

K = TypeVar("K")
V = TypeVar("V")

# Merging copies the base, so waiting for this share of changes keeps its cost per change fixed.
_MERGE_SHARE: Final = 1 / 8
_UNREAD: Final[Any] = object()


@frozen(eq=False, repr=False)
class Table(Mapping[K, V]):
    """A frozen dict under a small `PMap` of later changes, in which None marks a deletion.

    >>> before = Table.of({"walk": 1})
    >>> draft = Overlay(before)
    >>> draft["talk"] = 2
    >>> dict(before), dict(close(draft))
    ({'walk': 1}, {'walk': 1, 'talk': 2})
    """

    _base: dict[K, V]
    _size: int
    _changes: PMap[K, V | None] = field(default=pmap())

    @classmethod
    def of(cls, entries: dict[K, V]) -> "Table[K, V]":
        """Wrap a dict, which the caller must never touch again."""
        return cls(entries, len(entries))

    def get(self, key: K, default: Any = None) -> Any:
        """Return the value under `key`, or `default`."""
        # A miss in a PMap raises inside, which costs more than asking first.
        value = self._changes[key] if key in self._changes else self._base.get(key)
        return default if value is None else value

    def __getitem__(self, key: K) -> V:
        value: V | None = self.get(key)
        if value is None:
            raise KeyError(key)
        return value

    def __iter__(self) -> Iterator[K]:
        return iter(self._merged() if self._changes else self._base)

    def items(self) -> ItemsView[K, V]:
        """Return the entries, without a look-up for each."""
        return (self._merged() if self._changes else self._base).items()

    def __len__(self) -> int:
        return self._size

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Table):
            return self is other or self._merged() == other._merged()
        return super().__eq__(other)

    def __repr__(self) -> str:
        return f"<Table of {self._size:,} entries>"

    def opened(self) -> "Overlay[K, V]":
        """Return a draft of the table."""
        return Overlay(self)

    def _merged(self) -> dict[K, V]:
        return _apply(self._base.copy(), self._changes)


class Overlay(MutableMapping[K, V]):
    """The draft of a table. It opens and closes in time that the table's size does not touch."""

    __slots__ = ("_read", "_table", "_written")

    def __init__(self, table: Table[K, V]) -> None:
        self._table = table
        self._read = table.get if table._changes else table._base.get
        self._written: dict[K, V | None] = {}

    def get(self, key: K, default: Any = None) -> Any:
        """Return the value under `key`, or `default`."""
        value = self._written.get(key, _UNREAD)
        if value is _UNREAD:
            return self._read(key, default)
        return default if value is None else value

    def __getitem__(self, key: K) -> V:
        value: V | None = self._written[key] if key in self._written else self._read(key)
        if value is None:
            raise KeyError(key)
        return value

    def __contains__(self, key: Any) -> bool:
        return self.get(key) is not None

    def __setitem__(self, key: K, value: V) -> None:
        self._written[key] = value

    def __delitem__(self, key: K) -> None:
        self._written[key] = None

    def __iter__(self) -> Iterator[K]:
        return iter(self.as_dict())

    def __len__(self) -> int:
        return len(self._table) + sum(
            (value is not None) - (self._read(key) is not None)
            for key, value in self._written.items()
        )

    def as_dict(self) -> dict[K, V]:
        """Copy the draft into a plain dict, which is the faster draft for a long batch."""
        return _apply(self._table._merged(), self._written)

    def closed(self) -> Table[K, V]:
        """Return the table with the draft's changes, sharing all that did not change."""
        table = self._table
        if not self._written:
            return table
        if len(table._changes) + len(self._written) > len(table._base) * _MERGE_SHARE:
            return Table.of(self.as_dict())
        size, changes = table._size, table._changes.evolver()
        for key, value in self._written.items():
            if value != (old := self._read(key)):
                changes[key] = value
                size += (value is not None) - (old is not None)
        return Table(table._base, size, changes.persistent()) if changes.is_dirty() else table


def close(draft: Any) -> Any:
    """Turn a draft, which must not be used again, into a table."""
    return Table.of(draft) if isinstance(draft, dict) else draft.closed()


def for_reading(draft: Mapping[K, V]) -> Mapping[K, V]:
    """Return the fastest way to read a table, or a draft for as long as it is not changed."""
    if type(draft) is Table and not draft._changes:
        return draft._base
    if type(draft) is Overlay and not draft._written and not draft._table._changes:
        return draft._table._base
    return draft


def bump(counts: MutableMapping[K, int], key: K, change: int) -> int:
    """Change a count and return it. Zero leaves no entry, so a table equals its recount."""
    count = counts.get(key, 0) + change
    if count:
        counts[key] = count
    else:
        del counts[key]
    return count


def _apply(entries: dict[K, V], changes: Mapping[K, V | None]) -> dict[K, V]:
    for key, value in changes.items():
        if value is None:
            entries.pop(key, None)
        else:
            entries[key] = value
    return entries
