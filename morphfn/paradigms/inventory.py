"""A sketch of a model's morphology: its affixes, their variants, and how stems alternate."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from heapq import nsmallest
from typing import Final, cast, overload

from attrs import evolve, frozen
from toolz import groupby, unique

from morphfn.display import html_table
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import State
from morphfn.models.protocol import Model
from morphfn.morphemes import Morphology, morphology_of
from morphfn.morphemes.allomorphy import where
from morphfn.paradigms.occurrences import Change, Occurrence, label_of, occurrences
from morphfn.values import PREFIX, SUFFIX

SHOWN: Final = 30
_EXAMPLES: Final = 3
_HEADER: Final = (
    "affix",
    "gloss",
    "where",
    "position",
    "examples",
    "words",
    "tokens",
    "heard once",
)
ALTERNATION_HEADER: Final = ("alternation", "where", "examples", "words")


@frozen
class AffixUse:
    """An affix as it is spelled, and the number of `words` that have it.

    `tokens` is how often those were heard, and `once` the share of them heard only once; both are
    None if the model keeps no counts. Its usual `position` is 1 next to the stem, 2 after one other
    affix, and so on, and `outermost` is the share of its uses with no affix beyond it. Its
    `examples` are the words that are parsed most surely. It spells the morpheme `form`. If that has
    several `variants`, such as s and es, they are all listed, that form first, and `where` says
    in words where this one occurs. `glosses` are those that a person gave it, the commonest first.
    """

    text: str
    role: str
    words: int
    tokens: int | None
    once: float | None
    position: int
    outermost: float
    examples: tuple[str, ...]
    variants: tuple[str, ...] = ()
    form: str = ""
    where: str = ""
    glosses: tuple[str, ...] = ()
    is_clitic: bool = False

    @property
    def label(self) -> str:
        """The affix with a sign where its stem goes."""
        return label_of(self.text, self.role, self.is_clitic)


@frozen
class Alternation:
    """A `change` of a stem, such as "e is lost", beside some `affixes` in so many `words`."""

    change: str
    affixes: tuple[str, ...]
    words: int
    examples: tuple[str, ...]

    @property
    def cells(self) -> list[str]:
        """The alternation as a row under `ALTERNATION_HEADER`."""
        side = "after" if self.affixes[0].endswith("-") else "before"
        affixes = ", ".join([*self.affixes[:4], *["…"] * (len(self.affixes) > 4)])
        return [self.change, f"{side} {affixes}", ", ".join(self.examples), f"{self.words:,}"]


def _cells(use: AffixUse) -> list[str]:
    is_named = use.form in (use.text, "")
    name = use.label if is_named else f"{use.label} ({label_of(use.form, use.role)})"
    return [
        f"~ {use.label}" if use.text in use.variants[1:] else name,
        ", ".join(use.glosses[:_EXAMPLES]),
        use.where,
        f"{use.position}, {'outer' if use.outermost >= 0.5 else 'inner'}",
        " ".join(use.examples),
        f"{use.words:,}",
        "" if use.tokens is None else f"{use.tokens:,}",
        "" if use.once is None else f"{use.once:.0%}",
    ]


def table_of(uses: Iterable[AffixUse]) -> tuple[list[str], list[list[str]]]:
    """Return a header and rows, with no empty column. A tilde marks a variant of the one above."""
    rows = list(map(_cells, uses))
    kept = [n for n in range(len(_HEADER)) if any(row[n] for row in rows)]
    return [_HEADER[n] for n in kept], [[row[n] for n in kept] for row in rows]


def together(uses: Iterable[AffixUse]) -> list[AffixUse]:
    """Move the variants of a morpheme up to the commonest of them."""
    groups: defaultdict[object, list[AffixUse]] = defaultdict(list)
    for use in uses:
        groups[use.role, use.form or use.text].append(use)
    return [
        use
        for group in groups.values()
        for use in sorted(group, key=lambda use: (*use.variants, use.text).index(use.text))
    ]


@frozen(repr=False)
class Inventory(Sequence[AffixUse]):
    """A model's affixes, from the one in the most words down, and its stems' alternations."""

    _all: tuple[AffixUse, ...]
    alternations: tuple[Alternation, ...] = ()

    @overload
    def __getitem__(self, place: int) -> AffixUse: ...
    @overload
    def __getitem__(self, place: slice) -> "Inventory": ...
    def __getitem__(self, place: int | slice) -> "AffixUse | Inventory":
        # A slice is still a table in a notebook.
        return Inventory(self._all[place]) if isinstance(place, slice) else self._all[place]

    def __len__(self) -> int:
        return len(self._all)

    def __repr__(self) -> str:
        prefixes = sum(each.role == PREFIX for each in self._all)
        suffixes = sum(each.role == SUFFIX for each in self._all)
        others = f", {rest:,} others" if (rest := len(self) - prefixes - suffixes) else ""
        return f"<Inventory: {prefixes:,} prefixes, {suffixes:,} suffixes{others}>"

    def _repr_html_(self) -> str:
        affixes = html_table(repr(self)[1:-1], *table_of(together(self)[:SHOWN]))
        changes = [each.cells for each in self.alternations[:SHOWN]]
        return affixes + (html_table("", ALTERNATION_HEADER, changes) if changes else "")


def times_heard(state: State) -> Mapping[str, int]:
    """Count each word's tokens. A supplied analysis counts only for a word not otherwise heard."""
    words = state.grammar.words
    if not table(state.grammar, SUPPLIED):
        return words
    steps = (each for each in entries_of(state.journal) if isinstance(each, Step))
    lessons = Counter(step.word for step in steps if step.supplied)
    return {word: max(1, count - lessons[word]) for word, count in words.items()}


def _use(found: Sequence[Occurrence], heard: Mapping[str, int] | None) -> AffixUse:
    words = {each.word: each for each in found}
    counts = None if heard is None else [heard[word] for word in words]
    positions = Counter([each.position for each in found])
    glosses = Counter([each.gloss for each in found if each.gloss])
    # The most frequent words are often irregular, and make poor examples.
    surest = nsmallest(_EXAMPLES, words.values(), key=lambda each: (each.doubt, each.word))
    return AffixUse(
        found[0].text,
        found[0].role,
        words=len(words),
        tokens=None if counts is None else sum(counts),
        once=None if counts is None else counts.count(1) / len(counts),
        position=min(positions, key=lambda at: (-positions[at], at)),
        outermost=sum([each.is_outermost for each in found]) / len(found),
        examples=tuple([each.example for each in surest]),
        form=found[0].form,
        glosses=tuple(sorted(glosses, key=lambda gloss: (-glosses[gloss], gloss))),
        is_clitic=2 * sum([each.is_clitic for each in found]) > len(found),
    )


def _morpheme(
    found: Sequence[Occurrence], heard: Mapping[str, int] | None, vowels: frozenset[str]
) -> list[AffixUse]:
    by_text = groupby(lambda each: each.text, found)
    uses = sorted(
        (_use(its, heard) for its in by_text.values()),
        key=lambda u: (u.text != u.form, -u.words, u.text),
    )
    if len(uses) == 1:
        return uses
    step = -1 if found[0].role == PREFIX else 1
    said = where(
        {u.text[::step]: [e.host[::step] for e in by_text[u.text]] for u in uses}, vowels, step
    )
    variants = tuple([use.text for use in uses])
    return [evolve(use, variants=variants, where=said[use.text[::step]]) for use in uses]


def _alternation(found: Sequence[Change]) -> Alternation:
    affixes = Counter([each.affix for each in found])
    ranked = sorted(affixes, key=lambda affix: (-affixes[affix], affix))
    # The surest word with each of the commonest affixes, and then others, each of another stem.
    firsts = [min(each for each in found if each.affix == affix) for affix in ranked[:_EXAMPLES]]
    shown = list(unique([*firsts, *sorted(found)], key=lambda each: each.stem))[:_EXAMPLES]
    examples = tuple([f"{each.stem} → {each.word}" for each in shown])
    return Alternation(found[0].change, tuple(ranked), len(found), examples)


def _inventory(
    morphology: Morphology, progress: Callable[[Sequence[str]], Iterable[str]]
) -> Inventory:
    affixes, changes = occurrences(morphology, progress)
    heard = None if morphology.state is None else times_heard(morphology.state)
    vowels = morphology.evidence.vowels
    morphemes = groupby(lambda each: (each.role, each.form), affixes).values()
    uses = [use for found in morphemes for use in _morpheme(found, heard, vowels)]
    uses.sort(key=lambda use: (-use.words, -(use.tokens or 0), use.text, use.role, use.form))
    kinds = groupby(lambda each: (each.change, each.affix.endswith("-")), changes).values()
    alternations = sorted(map(_alternation, kinds), key=lambda each: (-each.words, each.change))
    return Inventory(tuple(uses), tuple(alternations))


def affixes_showing(model: Model, progress: Callable[[Sequence[str]], Iterable[str]]) -> Inventory:
    """Return what `affixes_of` does, passing the words to be parsed through `progress`."""
    morphology = morphology_of(model)
    if "affixes" not in morphology.memo:
        morphology.memo["affixes"] = _inventory(morphology, progress)
    return cast("Inventory", morphology.memo["affixes"])


def affixes_of(model: Model) -> Inventory:
    """List the affixes that `parse` finds in the words that any model has heard."""
    return affixes_showing(model, iter)
