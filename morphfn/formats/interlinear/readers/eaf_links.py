"""Which annotations of an ELAN file lie under which, by reference or by time."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cache

from morphfn.formats.interlinear.readers.eaf_store import Annotation, Store, Tier

Parts = dict[str, list[Annotation]]


def chained(annotations: Iterable[Annotation]) -> list[Annotation]:
    """Put the parts of one annotation in the order in which they name one another."""
    parts = list(annotations)
    if len(parts) == 1:
        return parts
    following, ordered = {each.previous: each for each in parts}, list[Annotation]()
    while part := following.pop(ordered[-1].id if ordered else "", None):
        ordered.append(part)
    return ordered if len(ordered) == len(parts) else parts


def _in_time(children: Sequence[Annotation], parents: Sequence[Annotation]) -> Parts:
    """Follow the slots that the parts of an annotation share, as these may have no time."""
    starting, parts = {each.parent: each for each in children}, Parts()
    for parent in parents:
        slot = parent.parent
        while slot != parent.previous and (child := starting.pop(slot, None)):
            parts.setdefault(parent.id, []).append(child)
            slot = child.previous
    times, placed = [each.time for each in parents], {c.id for p in parts.values() for c in p}
    for child in (each for each in children if parents and each.id not in placed):
        owner = parents[max(0, bisect_right(times, child.time) - 1)]
        parts.setdefault(owner.id, []).append(child)
    return parts


class Links:
    """Reads each tier of a store at most once. `lines` has each one's ancestors after itself."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.lines = {name: store.lineage(tier) for name, tier in store.tiers.items()}
        self.all = cache(lambda name: list(store.in_order([store.tiers[name]])))
        self.parts = cache(self._parts_of)
        self._under = cache(self._under_tier)

    def _parts_of(self, name: str, above: str) -> Parts:
        if self._store.tiers[name].is_timed:
            return _in_time(self.all(name), self.all(above))
        parts = Parts()
        for each in self.all(name):
            parts.setdefault(each.parent, []).append(each)
        return {parent: chained(each) for parent, each in parts.items()}

    def _under_tier(self, name: str, above: str) -> Parts:
        """Return a tier's annotations for each of another's, below it or beside it."""
        line, other = self.lines[name], self.lines[above]
        if name == above:
            return {each.id: [each] for each in self.all(name)}
        if other[0] in line or (len(line) > 1 and line[-1] != other[-1]):
            parts, middle = self.parts(name, line[1].name), self._under(line[1].name, above)
            return {
                key: [p for m in each for p in parts.get(m.id, ())] for key, each in middle.items()
            }
        if len(other) == 1:
            return self.parts(name, above)
        found, own = self._under(name, other[1].name), self.parts(above, other[1].name)
        return {each[0].id: found.get(key, []) for key, each in own.items()}

    def under(self, tier: Tier | None, above: Tier, annotation: Annotation) -> list[Annotation]:
        """Return the annotations of a tier that go with one of another."""
        return self._under(tier.name, above.name).get(annotation.id, []) if tier else []

    def text(self, tier: Tier | None, above: Tier, annotation: Annotation) -> str:
        """Return those annotations as one line."""
        parts = self.under(tier, above, annotation)
        return " ".join([word for each in parts for word in each.value.split()])
