"""The prefixes and suffixes that a model cuts off its words."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Final, overload

from attrs import frozen

from morphfn.display import html_table
from morphfn.models.protocol import Model, RunSegmenter, Segmenter, as_segmenter, evenly, segment
from morphfn.values import HYPHEN, PREFIX, SUFFIX, Analysis

SHOWN: Final = 30
_EXAMPLES: Final = 3
_GLANCE: Final = 600
HEADER: Final = ("affix", "position", "examples", "words", "tokens", "heard once")


@frozen
class AffixUse:
    """A prefix or suffix, and the number of `words` that have it.

    `tokens` is how often those were heard, and `once` the share of them heard only once; both are
    None if the model keeps no counts. Its usual `position` is 1 next to the stem, 2 after one other
    affix, and so on, and `outermost` is the share of its uses with no affix beyond it.
    """

    text: str
    role: str
    words: int
    tokens: int | None
    once: float | None
    position: int
    outermost: float
    examples: tuple[str, ...]

    @property
    def label(self) -> str:
        """The affix with a hyphen where its stem goes."""
        return f"{self.text}-" if self.role == PREFIX else f"-{self.text}"


def cells_of(use: AffixUse) -> list[str]:
    """Return an affix as a row under `HEADER`."""
    return [
        use.label,
        f"{use.position}, {'outer' if use.outermost >= 0.5 else 'inner'}",
        " ".join(use.examples),
        f"{use.words:,}",
        "" if use.tokens is None else f"{use.tokens:,}",
        "" if use.once is None else f"{use.once:.0%}",
    ]


@frozen(repr=False)
class Inventory(Sequence[AffixUse]):
    """A model's affixes, from the one in the most words down."""

    _all: tuple[AffixUse, ...]

    @overload
    def __getitem__(self, place: int) -> AffixUse: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[AffixUse]: ...
    def __getitem__(self, place: int | slice) -> AffixUse | Sequence[AffixUse]:
        return self._all[place]

    def __len__(self) -> int:
        return len(self._all)

    def __repr__(self) -> str:
        prefixes = sum(each.role == PREFIX for each in self._all)
        return f"<Inventory: {prefixes:,} prefixes, {len(self) - prefixes:,} suffixes>"

    def _repr_html_(self) -> str:
        return html_table(repr(self)[1:-1], HEADER, map(cells_of, self[:SHOWN]))


def analyses_of(segmenter: Segmenter, words: Sequence[str]) -> list[Analysis]:
    """Return what `segment` says of some words."""
    cuts = (segment(segmenter, word) for word in words)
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
    uses = []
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
            )
        )
    uses.sort(key=lambda use: (-use.words, -(use.tokens or 0), use.text, use.role))
    return Inventory(tuple(uses))


def affixes_among(model: Model, most: int | None) -> Inventory:
    """Count the affixes of only the `most` frequent words, which is quicker."""
    segmenter = as_segmenter(model)
    counts = segmenter.state.grammar.words if isinstance(segmenter, RunSegmenter) else None
    return inventory_from(analyses_of(segmenter, segmenter.vocabulary[:most]), counts)


def affixes_of(model: Model) -> Inventory:
    """List the prefixes and suffixes that `segment` finds in the words that any model has heard."""
    return affixes_among(model, None)


def commonest_affixes(model: Model, most: int = 8) -> list[str]:
    """Name the commonest affixes at a glance, from a few hundred words of all frequencies."""
    segmenter = as_segmenter(model)
    glanced = analyses_of(segmenter, evenly(segmenter.vocabulary, _GLANCE))
    return [use.label for use in inventory_from(glanced, None)[:most]]
