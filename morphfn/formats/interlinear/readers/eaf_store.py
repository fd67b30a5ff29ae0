"""An ELAN file's annotations, kept in a temporary database.

The file gives one tier after another and says what they are only at its end, so nothing can be
put in order of time until all has been read.
"""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain
from typing import Final, NamedTuple
from xml.etree.ElementTree import Element

from attrs import define, field

from morphfn.errors import FileAccessError, InputError
from morphfn.formats.interlinear.safe_xml import batches
from morphfn.formats.io.decoding import TextStream

ROOT: Final = "ANNOTATION_DOCUMENT"
MAX_TIERS: Final = 5000
_SAMPLE_SIZE: Final = 50
_MOST_LEVELS: Final = 20
_CELLS_AT_ONCE: Final = 100
_TABLES: Final = """
    PRAGMA temp_store = FILE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
    CREATE TABLE slots (id TEXT PRIMARY KEY, time INTEGER) WITHOUT ROWID;
    CREATE TABLE annotations (id TEXT, anchor TEXT, other TEXT, value TEXT);
    CREATE TABLE timed (time, place, tier, root, id, parent, previous, value);
"""


@define
class Tier:
    """A tier, with its first values and the rows of the database that hold all of them."""

    name: str
    parent: str
    speaker: str
    type: str
    first_row: int
    size: int = 0
    is_timed: bool = True
    constraint: str = ""
    has_vocabulary: bool = False
    sample: list[str] = field(factory=list)


class Annotation(NamedTuple):
    """An annotation. `root` is the timed one that it is, or that it hangs from.

    In a timed annotation, `parent` and `previous` are the slots of its start and its end.
    """

    time: int
    tier: str
    root: str
    id: str
    parent: str
    previous: str
    value: str


class Store:
    """The tiers of one file, and their annotations in order of time."""

    def __init__(self, stream: TextStream, database: sqlite3.Connection) -> None:
        self.tiers: dict[str, Tier] = {}
        self._name, self._database = stream.name, database
        self._rows, self._time = 0, "0"
        database.executescript(_TABLES)
        types: dict[str, Element] = {}
        for holder, batch in batches(stream, ROOT, {"TIME_ORDER", "TIER", "LINGUISTIC_TYPE"}):
            if holder.tag == "TIME_ORDER":
                self._add_slots(batch)
            elif holder.tag == "TIER":
                self._add(self._tier(holder), batch)
            else:
                types[holder.get("LINGUISTIC_TYPE_ID", "")] = holder
        for tier in self.tiers.values():
            if (kind := types.get(tier.type)) is not None:
                tier.constraint = kind.get("CONSTRAINTS", "")
                tier.has_vocabulary = bool(kind.get("CONTROLLED_VOCABULARY_REF"))

    def _insert(self, table: str, columns: Sequence[Sequence[object]]) -> None:
        """Add rows many to a statement, which is twice as fast as `executemany`."""
        row = f"({', '.join('?' * len(columns))})"
        cells, step = list(chain.from_iterable(zip(*columns, strict=True))), _CELLS_AT_ONCE
        whole = len(cells) - len(cells) % step
        statement = f"REPLACE INTO {table} VALUES {', '.join([row] * (step // len(columns)))}"
        self._database.executemany(
            statement, (cells[at : at + step] for at in range(0, whole, step))
        )
        rest = zip(*(each[whole // len(columns) :] for each in columns), strict=True)
        self._database.executemany(f"REPLACE INTO {table} VALUES {row}", rest)

    def _add_slots(self, slots: Sequence[Element]) -> None:
        times = [each.get("TIME_VALUE", "") for each in slots]
        if not re.fullmatch(r"(?:[0-9]{1,18} )*", " ".join([*times, ""])):
            times = list(map(self._time_of, slots))
        self._time = times[-1] if times else self._time
        self._insert("slots", [[each.get("TIME_SLOT_ID", "") for each in slots], times])

    def _time_of(self, slot: Element) -> str:
        """A slot without a time takes that of the one before it, as slots are in order."""
        self._time = slot.get("TIME_VALUE", "").strip() or self._time
        if not re.fullmatch(r"-?[0-9]{1,18}(\.[0-9]*)?", self._time):
            raise InputError(
                f"{self._name}, time slot {slot.get('TIME_SLOT_ID')}: {self._time!r:.40} is not "
                "a time; give milliseconds"
            )
        return self._time

    def _tier(self, element: Element) -> Tier:
        name = element.get("TIER_ID", "")
        if name not in self.tiers:
            if len(self.tiers) == MAX_TIERS:
                raise InputError(f"{self._name}: it has over {MAX_TIERS:,} tiers; export fewer")
            parent, speaker = element.get("PARENT_REF", ""), element.get("PARTICIPANT", "")
            kind = element.get("LINGUISTIC_TYPE_REF", "")
            self.tiers[name] = Tier(name, parent, speaker.strip(), kind, self._rows + 1)
        tier = self.tiers[name]
        if tier.first_row + tier.size != self._rows + 1:
            raise InputError(f"{self._name}: two tiers are called {name!r:.60}; rename one")
        return tier

    def _add(self, tier: Tier, batch: Sequence[Element]) -> None:
        inner = [each[0] for each in batch if len(each)]
        if not inner:
            return
        tier.is_timed = inner[0].tag == "ALIGNABLE_ANNOTATION"
        anchor = "TIME_SLOT_REF1" if tier.is_timed else "ANNOTATION_REF"
        other = "TIME_SLOT_REF2" if tier.is_timed else "PREVIOUS_ANNOTATION"
        columns = [
            [each.get(key, "") for each in inner] for key in ("ANNOTATION_ID", anchor, other)
        ]
        values = [each.findtext("ANNOTATION_VALUE", "") for each in inner]
        self._insert("annotations", [*columns, values])
        tier.size += len(values)
        self._rows += len(values)
        if wanted := _SAMPLE_SIZE - len(tier.sample):
            tier.sample += [each.strip()[:200] for each in values if each.strip()][:wanted]

    def lineage(self, tier: Tier) -> list[Tier]:
        """Return a tier, its parent, and so on up."""
        line = [tier]
        while line[-1].parent in self.tiers:
            line.append(self.tiers[line[-1].parent])
            if len(line) > _MOST_LEVELS:
                raise InputError(
                    f"{self._name}, tier {tier.name!r:.60}: it is its own ancestor, or has over "
                    f"{_MOST_LEVELS}; correct its PARENT_REF"
                )
        return line

    def _time_tier(self, tier: Tier) -> None:
        line = self.lineage(tier)
        top = next((at for at, each in enumerate(line) if each.is_timed), len(line) - 1)
        if top:
            self._database.execute("CREATE INDEX IF NOT EXISTS ids ON annotations (id)")
        joins = [f"LEFT JOIN annotations t{n + 1} ON t{n + 1}.id = t{n}.anchor" for n in range(top)]
        self._database.execute(
            f"INSERT INTO timed SELECT slots.time, t{top}.rowid, ?, t{top}.id, t0.id, t0.anchor, "
            f"t0.other, t0.value FROM annotations t0 {' '.join(joins)} "
            f"LEFT JOIN slots ON slots.id = t{top}.anchor WHERE t0.rowid BETWEEN ? AND ?",
            [tier.name, tier.first_row, tier.first_row + tier.size - 1],
        )

    def _in_order(self, tiers: Sequence[Tier], columns: str) -> sqlite3.Cursor:
        self._database.execute("DELETE FROM timed")
        for tier in tiers:
            self._time_tier(tier)
        for name, key in self._database.execute("SELECT tier, id FROM timed WHERE time IS NULL"):
            raise InputError(
                f"{self._name}, tier {name!r:.60}, annotation {key:.40}: it refers to a "
                "time slot or an annotation that is missing; correct it, or use a backup"
            )
        return self._database.execute(f"SELECT {columns} FROM timed ORDER BY time, place, rowid")

    def in_order(self, tiers: Sequence[Tier]) -> Iterator[Annotation]:
        """Yield the annotations of some tiers by the time at which they start."""
        return map(Annotation._make, self._in_order(tiers, ", ".join(Annotation._fields)))

    def values(self, tiers: Sequence[Tier]) -> Iterator[str]:
        """Yield just the text of those annotations, each on one line."""
        return chain.from_iterable(self._in_order(tiers, "replace(value, char(10), ' ')"))


@contextmanager
def stored(stream: TextStream) -> Iterator[Store]:
    """Read a file into a store, which is deleted afterwards."""
    try:
        with closing(sqlite3.connect("", check_same_thread=False)) as database:
            yield Store(stream, database)
    except sqlite3.OperationalError as error:
        raise FileAccessError(
            f"{stream.name}: cannot sort it in a temporary file ({error}); "
            "free some space, or set TMPDIR"
        ) from None
