"""The prefixes and suffixes that a model cuts off its words."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Final, overload

from attrs import frozen

from morphfn.display import html_table
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import State
from morphfn.models.protocol import Model, RunSegmenter, Segmenter, as_segmenter, segment
from morphfn.paradigms.variants import variants_among
from morphfn.values import HYPHEN, PREFIX, SUFFIX, Analysis

SHOWN: Final = 30
_EXAMPLES: Final = 3
HEADER: Final = ("affix", "position", "examples", "words", "tokens", "heard once")


@frozen
class AffixUse:
    """A prefix or suffix, and the number of `words` that have it.

    `tokens` is how often those were heard, and `once` the share of them heard only once; both are
    None if the model keeps no counts. Its usual `position` is 1 next to the stem, 2 after one other
    affix, and so on, and `outermost` is the share of its uses with no affix beyond it. Its
    `examples` are the words that are cut most surely. If it is one of several `variants`, such as
    lar and ler, they are all listed, the commonest first.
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

    @property
    def label(self) -> str:
        """The affix with a hyphen where its stem goes."""
        return f"{self.text}-" if self.role == PREFIX else f"-{self.text}"


def cells_of(use: AffixUse) -> list[str]:
    """Return an affix as a row under `HEADER`. A tilde marks a variant of the one above."""
    return [
        f"~ {use.label}" if use.text in use.variants[1:] else use.label,
        f"{use.position}, {'outer' if use.outermost >= 0.5 else 'inner'}",
        " ".join(use.examples),
        f"{use.words:,}",
        "" if use.tokens is None else f"{use.tokens:,}",
        "" if use.once is None else f"{use.once:.0%}",
    ]


def together(uses: Iterable[AffixUse]) -> list[AffixUse]:
    """Move each variant up to the commonest of its kind."""
    groups: defaultdict[object, list[AffixUse]] = defaultdict(list)
    for use in uses:
        groups[use.role, use.variants or use.text].append(use)
    return [
        use
        for group in groups.values()
        for use in sorted(group, key=lambda use: (*use.variants, use.text).index(use.text))
    ]


@frozen(repr=False)
class Inventory(Sequence[AffixUse]):
    """A model's affixes, from the one in the most words down."""

    _all: tuple[AffixUse, ...]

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
        return f"<Inventory: {prefixes:,} prefixes, {len(self) - prefixes:,} suffixes>"

    def _repr_html_(self) -> str:
        return html_table(repr(self)[1:-1], HEADER, map(cells_of, together(self)[:SHOWN]))


def _surest_first(segmenter: Segmenter, words: Iterable[str]) -> list[Analysis]:
    # The most frequent words are often irregular, and make poor examples.
    cuts = [segment(segmenter, word) for word in words]
    cuts.sort(key=lambda cut: -min(cut.confidences, default=0))
    return [Analysis(cut.morphs, cut.roles) for cut in cuts]


def _affixes_in(analysis: Analysis) -> Iterator[tuple[tuple[str, str], int, bool]]:
    """Yield each affix and its role, its distance from the stem, and whether it is outermost."""
    morphs = list(zip(analysis.morphs, analysis.roles, strict=True))
    for side, outwards in ((SUFFIX, morphs), (PREFIX, morphs[::-1])):
        run: list[str] = []
        for morph, role in (*outwards, ("", "")):
            if role != side:
                yield from (((text, side), at, at == len(run)) for at, text in enumerate(run, 1))
                run = []
            elif text := morph.strip(HYPHEN):
                run.append(text)


def _variants(analyses: Iterable[Analysis]) -> dict[tuple[str, str], tuple[str, ...]]:
    hosts: dict[str, defaultdict[str, set[str]]] = {
        PREFIX: defaultdict(set),
        SUFFIX: defaultdict(set),
    }
    for each in analyses:
        for place, role in enumerate(each.roles):
            if role in hosts and (text := each.morphs[place].strip(HYPHEN)):
                host = each.morphs[:place] if role == SUFFIX else each.morphs[place + 1 :]
                hosts[role][text].add("".join(host))
    return {
        (text, role): tuple(group)
        for role, found in hosts.items()
        for group in variants_among(found)
        for text in group
    }


def inventory_from(analyses: Sequence[Analysis], counts: Mapping[str, int] | None) -> Inventory:
    """Count the affixes in some analyses. The examples are the earliest."""
    carriers: defaultdict[tuple[str, str], dict[str, Analysis]] = defaultdict(dict)
    positions: defaultdict[tuple[str, str], Counter[int]] = defaultdict(Counter)
    outermost = Counter[tuple[str, str]]()
    for analysis in analyses:
        if len(analysis.morphs) > 1:
            for affix, position, is_outermost in _affixes_in(analysis):
                carriers[affix][analysis.word] = analysis
                positions[affix][position] += 1
                outermost[affix] += is_outermost
    uses, variants = [], _variants(analyses)
    for affix, words in carriers.items():
        heard = None if counts is None else [counts[word] for word in words]
        uses.append(
            AffixUse(
                *affix,
                words=len(words),
                tokens=None if heard is None else sum(heard),
                once=None if heard is None else heard.count(1) / len(heard),
                position=min(positions[affix], key=lambda at: (-positions[affix][at], at)),
                outermost=outermost[affix] / positions[affix].total(),
                examples=tuple("+".join(a.morphs) for a in list(words.values())[:_EXAMPLES]),
                variants=variants.get(affix, ()),
            )
        )
    uses.sort(key=lambda use: (-use.words, -(use.tokens or 0), use.text, use.role))
    return Inventory(tuple(uses))


def times_heard(state: State) -> Mapping[str, int]:
    """Count each word's tokens. A supplied analysis counts only for a word not otherwise heard."""
    words = state.grammar.words
    if not table(state.grammar, SUPPLIED):
        return words
    steps = (each for each in entries_of(state.journal) if isinstance(each, Step))
    lessons = Counter(step.word for step in steps if step.supplied)
    return {word: max(1, count - lessons[word]) for word, count in words.items()}


def affixes_among(
    model: Model, most: int | None, progress: Callable[[Sequence[str]], Iterable[str]] = iter
) -> Inventory:
    """Count the affixes of only the `most` frequent words, which is quicker."""
    segmenter = as_segmenter(model)
    counts = times_heard(segmenter.state) if isinstance(segmenter, RunSegmenter) else None
    return inventory_from(_surest_first(segmenter, progress(segmenter.vocabulary[:most])), counts)


def affixes_of(model: Model) -> Inventory:
    """List the prefixes and suffixes that `segment` finds in the words that any model has heard."""
    return affixes_among(model, None)
