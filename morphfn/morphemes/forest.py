"""Each word's parent and the operation between them, from which its morphemes follow."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import exp
from typing import Final, NamedTuple

from morphfn.models.protocol import Segmenter
from morphfn.morphemes.choices import Choice, Chooser, Cut
from morphfn.morphemes.evidence import Evidence
from morphfn.morphemes.inner import Insertion
from morphfn.morphemes.pieces import (
    Piece,
    Pieces,
    as_cut,
    mirrored,
    resized,
    shifted,
    with_insertion,
)
from morphfn.spelling import offsets
from morphfn.values import LINK, STEM, SUFFIX, cut_at, cuts_of

# A longer word keeps its cuts, which bounds the depth of the calls.
_LONGEST: Final = 60


class Node(NamedTuple):
    """A string's morphemes, and the `choices` that gave them, from the outermost in."""

    pieces: Pieces
    confidence: float = 1.0
    choices: tuple[Choice, ...] = ()
    insertion: Insertion | None = None


class Forest:
    """Parses normalised words, and remembers the heard ones. `fixed` gives the taught ones."""

    def __init__(
        self,
        segmenter: Segmenter,
        evidence: Evidence,
        counts: Mapping[str, int],
        fixed: Callable[[str], Pieces | None],
    ) -> None:
        self._segmenter, self._evidence, self._counts = segmenter, evidence, counts
        self._fixed, self._chooser = fixed, Chooser(evidence, counts)
        self._nodes: dict[str, Node] = {}
        self._cuts: dict[str, Cut] = {}

    def cut(self, word: str) -> Cut:
        """Return what the learner makes of a word."""
        if (known := self._cuts.get(word)) is None:
            reading, threshold = self._segmenter.read(word), self._segmenter.threshold
            sure = reading.confidences
            morphs = cut_at(word, sorted([at for at, p in sure.items() if p > threshold]))
            roles = self._evidence.roles.of(morphs, reading.roles_of(morphs) if morphs[1:] else ())
            if (
                roles[-2:] == (SUFFIX, SUFFIX)
                and morphs[-1] in self._evidence.edges[0].stem_letters
                and word[:-1] not in self._counts
            ):
                # at+e is one affix, whose e comes and goes as a stem's does.
                morphs, roles = (*morphs[:-2], morphs[-2] + morphs[-1]), roles[:-1]
            if threshold != 0.5:
                sure = {at: _recentred(p, threshold) for at, p in sure.items()}
            known = Cut(word, sure, morphs, roles, self._counts.get(word, 0))
            if known.heard:
                self._cuts[word] = known
        return known

    def node(self, word: str) -> Node:
        """Return the best parse of a word."""
        if (known := self._nodes.get(word)) is None:
            if fixed := self._fixed(word):
                known = Node(fixed)
            else:
                known = self._with_insertion(word) or self._best(self.cut(word))
            if word in self._counts:
                self._nodes[word] = known
        return known

    def rivals(self, word: str) -> list[Node]:
        """Return a word's parses by each choice of its outermost affix, and by its cuts alone."""
        cut = self.cut(word)
        found = [Node(as_cut(cut.morphs, cut.roles), 0.5 * self._as_sure(cut))]
        if len(word) <= _LONGEST and LINK not in cut.roles:
            choices = self._chooser.choices(cut)
            total = 1 + sum([exp(each.log_odds) for each in choices])
            found += [self._by(cut, each, exp(each.log_odds) / total) for each in choices]
            found.append(self._whole(cut, 1 / total))
        return found

    def _as_sure(self, cut: Cut) -> float:
        return min([max(p, 1 - p) for p in cut.confidences.values()], default=1.0)

    def _with_insertion(self, word: str) -> Node | None:
        evidence = self._evidence
        if not evidence.inner.has_any or len(word) > _LONGEST:
            return None
        if not (found := evidence.inner.find(word, self._counts, evidence.prefixes)):
            return None
        ends = offsets(self._segmenter.spelling.letters(word))
        if found.start not in ends or found.start + found.size not in ends:
            return None
        host = self.node(found.host(word))
        return Node(with_insertion(host.pieces, found, word), host.confidence, host.choices, found)

    def _best(self, cut: Cut) -> Node:
        if len(cut.word) > _LONGEST:
            return Node(as_cut(cut.morphs, cut.roles), self._as_sure(cut))
        if LINK in cut.roles:
            return self._parted(cut, cut.roles.index(LINK), 1.0)
        if not (choices := self._chooser.choices(cut)):
            return self._whole(cut, 1.0)
        best = max(choices, key=lambda each: each.log_odds)
        # A prefix is no rival of a suffix: the parent may lose it next.
        total = 1 + sum([exp(each.log_odds) for each in choices if each.edge is best.edge])
        if best.log_odds <= 0:
            return self._whole(cut, 1 / total)
        return self._by(cut, best, exp(best.log_odds) / total)

    def _whole(self, cut: Cut, confidence: float) -> Node:
        if cut.roles.count(STEM) > 1:
            last = len(cut.roles) - 1 - cut.roles[::-1].index(STEM)
            return self._parted(cut, last, confidence)
        return Node((Piece(cut.word, STEM, ((0, len(cut.word)),)),), confidence)

    def _parted(self, cut: Cut, place: int, confidence: float) -> Node:
        """Parse a compound's parts one by one, before and after one of its morphs."""
        ends, is_link = offsets(cut.morphs), cut.roles[place] == LINK
        pieces: Pieces = ()
        choices: tuple[Choice, ...] = ()
        edges = (0, ends[place], ends[place + is_link], ends[-1])
        for n, (start, end) in enumerate(pairwise(edges)):
            if part := cut.word[start:end]:
                link = Node(as_cut([part], [LINK]))
                node = link if n == 1 else self._within(cut, part, start, end)
                pieces, choices = pieces + shifted(node.pieces, start), node.choices + choices
                confidence = min(confidence, node.confidence)
        return Node(pieces, confidence, choices)

    def _within(self, cut: Cut, part: str, start: int, end: int) -> Node:
        """Parse a part of a word. Unless it was heard, it keeps the cuts that it has there."""
        ends = list(offsets(cut.morphs))
        if part in self._counts:
            return self.node(part)
        if len(part) != end - start or not {start, end} <= set(ends):
            return self._best(self.cut(part)._replace(heard=cut.heard))
        first, last = ends.index(start), ends.index(end)
        morphs = cut.morphs[first:last]
        roles = self._evidence.roles.of(morphs, cut.roles[first:last])
        sure = {at - start: p for at, p in cut.confidences.items() if start < at < end}
        return self._best(Cut(part, sure, morphs, roles, cut.heard))

    def _by(self, cut: Cut, choice: Choice, confidence: float) -> Node:
        """Give a word its parent's morphemes, and then the affix."""
        _, edge, use, parent, _ = choice
        size, step, (lost, added) = len(cut.word), edge.step, use.operation
        kept = size - len(added)
        node = self._within(cut, parent, *((0, kept) if step > 0 else (size - kept, size)))
        pieces = node.pieces if step > 0 else mirrored(node.pieces, len(parent))
        junction = size - len(use.affix)
        last = pieces[-1]
        is_replaced = last.role != STEM and last.spans[0][0] == kept < len(parent)
        if is_replaced and not (use.letters and lost in edge.stem_letters):
            # The parent is a sister, whose own affix gives way.
            junction = kept
        affixes = self._affixes(cut, choice, junction)
        pieces = resized(pieces, len(parent), junction) + affixes
        pieces = pieces if step > 0 else mirrored(pieces, size)
        return Node(pieces, min(confidence, node.confidence), (choice, *node.choices))

    def _affixes(self, cut: Cut, choice: Choice, start: int) -> Pieces:
        """Return what follows a parent. It is several affixes if the words between are unheard."""
        edge, size = choice.edge, len(cut.word)
        step, cuts = edge.step, [start]
        text = cut.word[::step]
        if len(cut.morphs) > 1 and start < size - 1:
            inner = cuts_of(cut.morphs[::step])
            cuts += [at for at in inner if at > start]
            if cuts[1:] == [start + 1] and (
                text[start] in edge.stem_letters
                or text[start + 1 :] in edge.variants.get(text[start:], ())
            ):
                cuts.pop()
        return tuple(
            [
                Piece(edge.form_of(text[a:b])[::step], edge.role, ((a, b),))
                for a, b in pairwise((*cuts, size))
            ]
        )


def _recentred(confidence: float, threshold: float) -> float:
    """Move a confidence so that a model's own threshold becomes even odds."""
    if confidence > threshold:
        return 1 - (1 - confidence) / (1 - threshold) / 2
    return confidence / threshold / 2 if threshold else 0.0
