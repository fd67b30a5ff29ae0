"""Links between two words: how they part, and how strongly that speaks for one paradigm.

A link must rest on the grammar: it parts these words, or many that part alike, at an affix.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from math import exp, log, sqrt
from operator import mul
from typing import Final, NamedTuple

from morphfn.paradigms.clustering.alternations import AGAIN, Edge, alternations_at, shared_start
from morphfn.paradigms.clustering.edges import Trust
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.network import Evidence, Network
from morphfn.parses import INFIX, REDUPLICANT
from morphfn.values import PREFIX, STEM, SUFFIX

_SUREST_EVIDENCE: Final = 3.0
_GRAMMARS_EVIDENCE: Final = 2.5
_LEAST_CUT_SHARE: Final = 0.25
_ENOUGH_LETTERS: Final = 4
# A sum of many doubtful links must not outweigh one sure link.
_STEEPNESS: Final = 2.5
# A rate counts so many more words that lack the change, or a unique ending would seem regular.
_PRIOR: Final = 5
_FAINTEST: Final = 0.004
PAIR_NAMES: Final = ("stem_evidence", "same_stem", "after_letter", "is_stem")

# Two words' places, the evidence of what they share, and its last letter.
Pair = tuple[int, int, float, str]


class Link(NamedTuple):
    """Two words' places, the one with the shorter ending first, and how many letters they `share`.

    `kind` is the evidence of their alternation, and the rest their own, as `PAIR_NAMES` has it.
    """

    one: int
    other: int
    share: int
    kind: Evidence
    stem_evidence: float
    same_stem: float
    after_letter: float
    is_stem: float


class Side:
    """The links at one edge of the words, with what the grammar says of that edge.

    Counted from the far edge, a word's affixes begin at its `cuts`, and its stem ends at its
    entry in `stem_ends`.
    """

    def __init__(self, heard: Heard, edge: Edge, trust: Trust, is_start: bool, leads: bool) -> None:
        self.heard, self.edge, self.trust, self.is_start = heard, edge, trust, is_start
        self.is_doubted = is_start or not leads
        roles = (PREFIX if is_start else SUFFIX, INFIX, REDUPLICANT)
        self.cuts: list[list[int]] = []
        self.stem_ends: list[int] = []
        for word, pieces in zip(heard.words, heard.pieces, strict=True):
            spans = [
                (len(word) - end, len(word) - start, role) if is_start else (start, end, role)
                for _, role, its in pieces
                for start, end in its
            ]
            self.cuts.append(sorted([start for start, _, role in spans if role in roles]))
            self.stem_ends.append(max([end for _, end, r in spans if r == STEM], default=len(word)))
        words = zip(edge.words, self.cuts, strict=True)
        self.cut_off = Counter([word[cut:] for word, cuts in words for cut in cuts])
        self.ordered = sorted(edge.words)
        self._top = log(max(edge.counts.values(), default=2))
        self._free = {b: log(n) / self._top for (a, b), n in edge.counts.items() if not a}
        self._chain = cache(self._as_chain)

    def _as_chain(self, ending: str) -> float:
        """Spell an ending as suffixes that each follow whole words, and rate the rarest of them."""
        found = [
            min(self._free[ending[:size]], self._chain(ending[size:]))
            for size in range(1, len(ending) + 1)
            if ending[:size] in self._free
        ]
        return max(found, default=0.0) if ending else 1.0

    def _kin(self) -> Iterator[tuple[int, int]]:
        """Yield neighbours in the alphabet, and words of one stem, whose endings may be new."""
        words, stems = self.edge.words, self.heard.stems
        families = defaultdict(list)
        for place in (ordered := sorted(range(len(words)), key=words.__getitem__)):
            families[stems[place]].append(place)
        yield from pairwise(ordered)
        for family in families.values():
            shortest = min(family, key=lambda place: len(words[place]))
            yield from pairwise(family)
            yield from [(shortest, place) for place in family if place != shortest]

    def _pairs(self) -> dict[tuple[str, str], list[Pair]]:
        words, counts = self.edge.words, self.edge.counts
        trusted = {pair for pair in counts if self.trust.of(*pair)}
        found, surplus = defaultdict(list), log(len(words) or 1) + self.heard.evidence("")
        for fork in self.edge.forks if trusted else ():
            evidence = fork.evidence + surplus
            places = {ending: at for branch in fork.branches for ending, at in branch.items()}
            for a, b in filter(trusted.__contains__, alternations_at(fork)):
                found[a, b].append((places[a], places[b], evidence, fork.last))
        for one, other in dict.fromkeys(self._kin()) if self.trust.whole else ():
            if words[one] > words[other]:
                one, other = other, one
            share = shared_start(words[one], words[other])
            if share > 1 and (pair := (words[one][share:], words[other][share:])) not in counts:
                evidence = self.heard.evidence(stem := words[one][:share])
                if evidence > -1 or self.heard.stems[one] == self.heard.stems[other]:
                    found[pair].append((one, other, evidence, stem[-1]))
        return found

    def _cut_at(self, place: int, share: int) -> float:
        """Say whether a word has an affix in what it does not share, or one letter before."""
        last = self.cuts[place][-1] if self.cuts[place] else -2
        return 1.0 if last >= share else 0.5 if last == share - 1 else 0.0

    def _is_affixed(self, ending: str) -> bool:
        """Say whether an ending ends in something that the grammar often cuts off."""
        tails = [ending[start:] for start in range(len(ending))]
        words = self.edge.endings
        return any(self.cut_off[t] >= max(2, _LEAST_CUT_SHARE * words[t]) for t in tails)

    def _allowed(self, a: str, b: str, count: int, pairs: list[Pair]) -> tuple[list[Pair], float]:
        """Keep the pairs whose endings the grammar accounts for, and say what share it cuts."""
        words, stems = self.edge.words, self.heard.stems
        cut = [self._cut_at(other, len(words[other]) - len(b)) for _, other, _, _ in pairs]
        is_known = self._is_affixed(b)
        # The e of `make` needs no cut. The s of `makes` does, since words often take it on.
        if any(self.edge.counts.get(("", a[start:]), 0) >= count for start in range(len(a))):
            is_known = is_known and self._is_affixed(a)
            for at, (one, other, _, _) in enumerate(pairs):
                if stems[one] != stems[other]:
                    cut[at] *= self._cut_at(one, len(words[one]) - len(a))
        if (share := sum(cut) / len(cut)) < _LEAST_CUT_SHARE and not is_known:
            pairs = [pair for pair, is_cut in zip(pairs, cut, strict=True) if is_cut]
        # Between the forms of make and bake (m, b) recurs, but always beside one letter.
        letters = len({last for _, _, _, last in pairs})
        if self.is_doubted and letters < min(sqrt(count + 1), _ENOUGH_LETTERS):
            pairs = [pair for pair in pairs if stems[pair[0]] == stems[pair[1]]]
        return pairs, share

    def _kind(self, a: str, b: str, same: list[float]) -> dict[str, float]:
        """Describe an alternation. Where the grammar doubles a stem's letter, the affix counts."""
        counts, endings = self.edge.counts, self.edge.endings
        plain = a.removeprefix(AGAIN), b.removeprefix(AGAIN)
        if 2 * sum(same) >= len(same) and (min(plain), max(plain)) in counts:
            a, b = plain
        count = counts.get(pair := (min(a, b), max(a, b)), 1)
        return {
            "commonness": log(count) / self._top,
            "coverage": log((count - 0.9) / (max(endings[a], endings[b]) + _PRIOR)),
            "rarer_coverage": log((count - 0.9) / (min(endings[a], endings[b]) + _PRIOR)),
            "rarity": 1 / count,
            "tightness": sqrt(self.trust.tightness.get(pair, 0)),
            "stem_share": (sum(same) + 0.3) / (len(same) + 1),
            "is_bare": float(not a),
            "letters": log(len(a) + len(b)),
            "short_chain": self._chain(a),
            "long_chain": self._chain(b),
        }

    def links(self) -> Iterator[Link]:
        """Yield every link that the grammar allows."""
        words, endings, stems = self.edge.words, self.edge.endings, self.heard.stems
        for (a, b), found in self._pairs().items():
            count, trust = self.edge.counts.get((a, b), 1), self.trust.of(a, b)
            if len(a) > len(b):
                a, b, found = b, a, [(two, one, odds, last) for one, two, odds, last in found]
            pairs, cut_share = self._allowed(a, b, count, found)
            if not pairs:
                continue
            same = [float(stems[pair[0]] == stems[pair[1]]) for pair in pairs]
            kind = self._kind(a, b, same) | {"trust": trust, "cut_share": cut_share}
            commonness = kind["commonness"]
            lasts = Counter([last for _, _, evidence, last in pairs if evidence > 0])
            for (one, other, evidence, last), is_same in zip(pairs, same, strict=True):
                fitting = min(endings.get(last + a, 0), endings.get(last + b, 0))
                after_letter = log((lasts.get(last, 0) - (evidence > 0) + 0.3) / (fitting + _PRIOR))
                if is_same and last == AGAIN:
                    # The second n of `running` and `runner` is no further evidence.
                    evidence = self.heard.evidence(stems[one])
                if is_same and len(stems[one]) > 2:
                    # A short stem may be chance, but less so if the grammar finds it in both.
                    evidence = max(evidence, _GRAMMARS_EVIDENCE * commonness)
                share, evidence = len(words[one]) - len(a), max(-1, min(evidence, _SUREST_EVIDENCE))
                is_stem = commonness * (stems[other] == self.heard.words[one])
                yield Link(
                    one, other, share, kind, evidence * commonness, is_same, after_letter, is_stem
                )


def weighed(side: Side, network: Network) -> Iterator[tuple[Link, float]]:
    """Yield the links with their strengths. The network must have no units."""
    weights = dict(zip(network.names, network.direct, strict=True))
    own = [weights.pop(name, 0.0) for name in PAIR_NAMES]
    kind, base = None, 0.0
    for link in side.links():
        if link.kind is not kind:
            kind = link.kind
            base = network.bias + sum([weight * kind[name] for name, weight in weights.items()])
        odds = base + sum(map(mul, own, link[-len(own) :]))
        if (strength := link.kind["trust"] / (1 + exp(-odds)) ** _STEEPNESS) > _FAINTEST:
            yield link, strength
