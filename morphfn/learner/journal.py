"""The journal: every event of a run, with its outcome."""

from collections.abc import Iterable, Iterator

from attrs import field, frozen
from pyrsistent import PVector, pvector

from morphfn.learner.recipe import Recipe
from morphfn.learner.teaching import Taught
from morphfn.values import Affix, Analysis, Landmark, Note, UtteranceEnd, Word

Event = str | Word | Analysis | Taught | Affix | UtteranceEnd | Landmark | Recipe


@frozen
class Step:
    """A word's entry: the winners in the order they were chosen, and the notes retained.

    If the user `supplied` the word's analysis, that is the first winner. A recipe with chains
    lists only the winners that change something. Its `beliefs` are the words that it decided or
    fitted, each followed by its new belief, all parted by spaces.

    `taught` is the event, if that was a parse, a usage or a withdrawal. The last has the count 0.
    A word is `released` when no lesson fixes its cuts any more.
    Last, each word that is `forgotten` has its count lowered to the number beside it, or goes at 0.
    """

    word: str
    count: int = 1
    winners: tuple[Analysis, ...] = ()
    notes: tuple[tuple[str, Note | None], ...] = ()
    supplied: bool = False
    beliefs: str = ""
    taught: Taught | None = None
    released: bool = False
    forgotten: tuple[tuple[str, int], ...] = ()


def beliefs_of(step: Step) -> Iterator[tuple[str, str]]:
    """Yield each word of which a step formed a belief, with that belief.

    >>> list(beliefs_of(Step("a", beliefs="a b")))
    [('a', 'b')]
    """
    fields = iter(step.beliefs.split(" ") if step.beliefs else ())
    return zip(fields, fields, strict=True)


# A token that changed only its own count is the bare string, which costs one pointer.
# What is taught of a numeral or a phrase, which the learner does not hear, is its own entry.
Entry = str | Step | Taught | Affix | UtteranceEnd | Landmark | Recipe


def is_step(entry: Entry) -> bool:
    """Say whether an entry is a word, and so counts as a step."""
    return isinstance(entry, str | Step)


def event_of(entry: Entry) -> Event:
    """Return the event that, learned again, should give this entry."""
    if not isinstance(entry, Step):
        return entry
    if entry.taught:
        return entry.taught
    if entry.supplied:
        return entry.winners[0]
    return entry.word if entry.count == 1 else Word(entry.word, entry.count)


@frozen(repr=False)
class Journal:
    """The recipe that a run began with, and all that happened since.

    `_edited` holds each of the user's functions that has changed since it took part, with the
    digest that it had, so that saving the run again does not hide the edit.
    """

    first_recipe: Recipe
    _entries: PVector[Entry] = field(default=pvector())
    _edited: tuple[tuple[object, str], ...] = field(default=(), eq=False)

    def events(self) -> Iterator[Event]:
        """Yield the run's events, normalised. Learning them again repeats the run."""
        return map(event_of, self._entries)

    def __repr__(self) -> str:
        return f"<Journal: {len(self._entries):,} events>"


def entries_of(journal: Journal) -> PVector[Entry]:
    """Return the entries. Their layout is morphfn's own, and not public."""
    return journal._entries


def landmarks_of(entries: Iterable[Entry]) -> list[tuple[int, Landmark]]:
    """Return each landmark, after the step at which it stands."""
    found, step = [], 0
    for entry in entries:
        if isinstance(entry, Landmark):
            found.append((step, entry))
        else:
            step += is_step(entry)
    return found


def extended(journal: Journal, entries: Iterable[Entry]) -> Journal:
    """Return the journal with more entries."""
    return Journal(journal.first_recipe, journal._entries.extend(entries), journal._edited)
