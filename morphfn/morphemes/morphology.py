"""A model's words as morphemes."""

from bisect import bisect_left
from collections import deque
from collections.abc import Mapping
from functools import cached_property
from typing import Any, Final, cast

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.grammar.table import Table
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import State, taught_of
from morphfn.models.protocol import Model, RunSegmenter, as_segmenter, segment
from morphfn.morphemes.evidence import Evidence
from morphfn.morphemes.forest import Forest, Node
from morphfn.morphemes.pieces import Piece, Pieces, as_cut, moved, stems_in, with_root
from morphfn.morphemes.settling import settled_state
from morphfn.parses import Morpheme, Parse
from morphfn.spelling import MAX_WORD_LENGTH, check_word
from morphfn.values import PREFIX, STEM, SUFFIX, Analysis

_FAINTEST: Final = 0.01


class Morphology:
    """The morphemes of one model, worked out as they are asked for. `morphology_of` gives it."""

    def __init__(self, model: Model) -> None:
        self._segmenter = as_segmenter(model)
        self.state = model if isinstance(model, State) else None
        self.spelling = self._segmenter.spelling
        # For what the layers above work out from this one.
        self.memo: dict[str, Any] = {}

    @cached_property
    def counts(self) -> Mapping[str, int]:
        """Each word, and how often it was heard: once, if the model keeps no counts."""
        if self.state is None:
            return dict.fromkeys(self._segmenter.vocabulary, 1)
        return cast("Table[str, int]", self.state.grammar.words).opened().as_dict()

    @cached_property
    def settled(self) -> "Morphology":
        """The morphology of a slightly earlier state, which many later ones share."""
        found = self if self.state is None else morphology_of(settled_state(self.state))
        found.settled = found
        return found

    @cached_property
    def unsettled(self) -> frozenset[str]:
        """The words that were first heard, or taught, since the settled state."""
        state, earlier = self.state, self.settled.state
        if state is None or earlier is None:
            return frozenset()
        since = entries_of(state.journal)[len(entries_of(earlier.journal)) :]
        taught = {e.word for e in since if isinstance(e, Step) and (e.taught or e.supplied)}
        return frozenset((self.counts.keys() - self.settled.counts.keys()) | taught)

    @cached_property
    def evidence(self) -> Evidence:
        """What the settled vocabulary shows as a whole."""
        if self.settled is not self:
            return self.settled.evidence
        words = sorted(self.counts)
        if self.state is None:
            cuts = (segment(self._segmenter, word) for word in words)
            return Evidence(self.counts, [Analysis(cut.morphs, cut.roles) for cut in cuts])
        taught = [(w, self._fixed(w) or ()) for w in taught_of(self.state).words()]
        analyses = self.state.grammar.analyses
        return Evidence(self.counts, [analyses[word] for word in words], taught)

    @cached_property
    def forest(self) -> Forest:
        """Each normalised word's parent."""
        return Forest(self._segmenter, self.evidence, self.counts, self._fixed)

    @cached_property
    def _has_lessons(self) -> bool:
        state = self.state
        return state is not None and bool(taught_of(state) or table(state.grammar, SUPPLIED))

    def _taught(self, word: str) -> list[Parse]:
        return taught_of(self.state).parses_of(word) if self.state and self._has_lessons else []

    def _fixed(self, word: str) -> Pieces | None:
        if self.state is None or not self._has_lessons:
            return None
        if taught := self._taught(word):
            normal, spelled = self.spelling.normalise, [m for m in taught[0].morphemes if m.spans]
            forms = [normal(m.form) if m.role == STEM else m.form for m in spelled]
            return tuple([Piece(f, m.role, m.spans) for f, m in zip(forms, spelled, strict=True)])
        if word in table(self.state.grammar, SUPPLIED):
            analysis = self.state.grammar.analyses[word]
            return as_cut(analysis.morphs, analysis.roles)
        return None

    def is_taught(self, word: str) -> bool:
        """Say whether a person gave a normalised word's parse or its cuts."""
        return self._fixed(word) is not None

    def _named(self, word: str, pieces: Pieces) -> Pieces:
        """Give morphemes the forms that a person has taught for their spellings."""
        if not (forms := self.evidence.taught_forms) or self.is_taught(word):
            return pieces
        named = []
        for each in pieces:
            # That hop+ing was taught as hope-ing does not make hope of the word hop.
            is_word = each.role == STEM and each.form in self.counts
            form = None if is_word else forms.get((each.role, each.spelled_in(word)))
            named.append(each._replace(form=form) if form else each)
        return tuple(named)

    def pieces(self, word: str) -> Pieces:
        """Return a normalised word's morphemes, with its stem whole where that has a root."""
        if not 0 < len(word) <= MAX_WORD_LENGTH:
            return as_cut([word], [STEM]) if word else ()
        return self._named(word, self.forest.node(word).pieces)

    def stems(self, word: str) -> list[str]:
        """Return the underlying forms of a word's stems: several, if it is a compound."""
        normal = self.spelling.normalise(check_word(word))
        return stems_in(self.pieces(normal)) or [normal] * bool(normal)

    def stem(self, word: str) -> str:
        """Return a word without its affixes, in its underlying form."""
        return "".join(self.stems(word))

    def _written(self, written: str, word: str, node: Node) -> Parse:
        pieces, roots = self._named(word, node.pieces), self.evidence.roots
        is_linear = all(each.role in (PREFIX, STEM, SUFFIX) for each in pieces)
        if roots and is_linear and not self.is_taught(word) and (places := roots.places(word)):
            pieces = with_root(pieces, places, word)
        if len(written) != len(word) or (not written.isascii() and written.lower() != word):
            known = self.spelling.offsets_in(written) | {0: 0, len(word): len(written)}
            ends = sorted(known)
            at = [known[ends[bisect_left(ends, n)]] for n in range(len(word) + 1)]
            pieces = moved(pieces, at)
        return Parse(written, [Morpheme(*each) for each in pieces], node.confidence)

    def parse(self, word: str) -> Parse:
        """Return the best parse of a word, heard or not. A taught word comes back as taught."""
        normal = self.spelling.normalise(check_word(word))
        if taught := self._taught(word):
            return taught[0]
        if not 0 < len(normal) <= MAX_WORD_LENGTH:
            return Parse(word, [Morpheme(word, STEM, ((0, len(word)),))] if word else [])
        return self._written(word, normal, self.forest.node(normal))

    def parses(self, word: str) -> tuple[Parse, ...]:
        """Return the rival parses of a word, the best first."""
        best, normal = self.parse(word), self.spelling.normalise(word)
        if not 0 < len(normal) <= MAX_WORD_LENGTH or self.is_taught(normal):
            return tuple(self._taught(word)) or (best,)
        rivals: dict[tuple[Morpheme, ...], float] = {}
        for node in self.forest.rivals(normal):
            if node.confidence >= _FAINTEST:
                rival = self._written(word, normal, node).morphemes
                rivals[rival] = max(rivals.get(rival, 0.0), node.confidence)
        rivals.pop(best.morphemes, None)
        # Together they have no more than the best leaves, and none has more than the best.
        left = (1 - best.confidence) / (sum(rivals.values()) or 1)
        scale = min(1.0, left, best.confidence / max(rivals.values(), default=1.0))
        ranked = sorted(rivals, key=lambda each: -rivals[each])
        return (best, *[Parse(word, each, rivals[each] * scale) for each in ranked])

    def attach(self, base: str, form: str, role: str) -> list[tuple[str, float]]:
        """Return the words that a prefix or suffix may make of a base, the likeliest first."""
        edge = self.evidence.edges[role == PREFIX]
        made = edge.attached(base[:: edge.step], form[:: edge.step]) if base else []
        return [(word[:: edge.step], share) for word, share in made]


# A state keeps its own. Other models cannot, so the last few are kept here.
_recent: Final[deque[tuple[Model, Morphology]]] = deque(maxlen=8)


def morphology_of(model: Model) -> Morphology:
    """Return the morphemes of any model, such as a state at any step."""
    if isinstance(model, RunSegmenter):
        model = model.state
    if isinstance(model, State):
        if "morphology" not in model._derived:
            model._derived["morphology"] = Morphology(model)
        return cast("Morphology", model._derived["morphology"])
    found = next((known for each, known in tuple(_recent) if each is model), None)
    if found is None:
        _recent.append((model, found := Morphology(model)))
    return found


def parse(model: Model, word: str) -> Parse:
    """Parse a word, heard or not, into morphemes in their underlying forms.

    >>> import morphfn as mf
    >>> words = "walk walks walking jump jumps jumping talk talks"
    >>> str(parse(mf.learn_all(mf.initial(), words.split()), "Talks"))
    'talk-s'
    """
    return morphology_of(model).parse(word)
