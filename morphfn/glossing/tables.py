"""Tables of counts that are cheap to fork: a fork copies a row only when it first changes it."""

from collections.abc import Callable, Hashable, Iterable
from copy import copy
from functools import lru_cache, partial
from typing import Any, Final, Generic, Self, TypeVar, cast
from weakref import proxy

K = TypeVar("K", bound=Hashable)
_REMEMBERED: Final = 2**15
F = TypeVar("F", bound=Callable[..., object])


def remembering(method: F) -> F:
    """Cache a bound method, with no cycle that would keep its object until a collection."""
    bound = cast(Any, method)
    return cast(F, lru_cache(_REMEMBERED)(partial(bound.__func__, proxy(bound.__self__))))


class Row(dict[K, float]):
    """Counts in the order that they first came, with their total."""

    __slots__ = ("order", "owner", "total")

    def __init__(self, counts: Iterable[tuple[K, float]] | dict[K, float] = ()) -> None:
        super().__init__(counts)
        self.owner: object = None
        self.order: list[K] | None = None
        self.total = 0.0

    def chance(self, key: K, otherwise: float, doubt: float = 1.0) -> float:
        """Smooth a key's share towards another chance, the more so the more varied the row is."""
        weight = doubt * len(self)
        return (
            (self.get(key, 0) + weight * otherwise) / (self.total + weight) if self else otherwise
        )

    def commonest(self, most: int) -> list[K]:
        """Return the keys with the highest counts, and of equal ones the earliest."""
        if self.order is None:
            self.order = sorted(self, key=self.__getitem__, reverse=True)
        return self.order[:most]


_EMPTY: Final = Row[Any]()


class Table(dict[Hashable, Row[K]], Generic[K]):
    """A row for each context. One that was never written to reads as empty."""

    def __init__(self, rows: Iterable[tuple[Hashable, Row[K]]] = ()) -> None:
        super().__init__(rows)
        self._mark = object()

    def __missing__(self, context: Hashable) -> Row[K]:
        return _EMPTY

    def own(self, context: Hashable) -> Row[K]:
        """Return a row that may be changed, as no other table shares it."""
        row = self.get(context, _EMPTY)
        if row.owner is not self._mark:
            total, row = row.total, Row(row)
            row.owner, row.total, self[context] = self._mark, total, row
        row.order = None
        return row

    def add(self, context: Hashable, key: K, count: float = 1) -> None:
        """Count a key in a context."""
        row = self.get(context, _EMPTY)
        if row.owner is not self._mark:
            row = self.own(context)
        row.order = None
        row[key] = row.get(key, 0) + count
        row.total += count


class Forkable:
    """Something made of tables, which is changed only between its fork and its first use."""

    def fork(self) -> Self:
        """Return a copy that can be changed while this one stays as it is."""
        other = copy(self)
        for name, value in vars(self).items():
            if isinstance(value, Table):
                setattr(other, name, Table(value.items()))
            elif isinstance(value, Forkable):
                setattr(other, name, value.fork())
            elif isinstance(value, dict):
                setattr(other, name, value.copy())
        return other
