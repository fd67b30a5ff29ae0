"""All that a whole vocabulary shows of its morphemes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from math import log
from typing import Final

from morphfn.models.protocol import evenly
from morphfn.morphemes.edges import Cuts, Edge
from morphfn.morphemes.inner import Inner
from morphfn.morphemes.letters import Letters
from morphfn.morphemes.pieces import Piece
from morphfn.morphemes.roles import Roles
from morphfn.morphemes.roots import Roots, has_roots
from morphfn.values import PREFIX, STEM, SUFFIX, Analysis

_MOST_SPELLED: Final = 4000
_COMMON_PREFIX: Final = 0.002


class Evidence:
    """Statistics from words with their `counts`, their cuts, and the parses that were `taught`."""

    def __init__(
        self,
        counts: Mapping[str, int],
        analyses: Sequence[Analysis],
        taught: Iterable[tuple[str, Sequence[Piece]]] = (),
    ) -> None:
        self._words = words = [each.word for each in analyses]
        self.roles = roles = Roles(analyses, counts)
        self.letters = Letters(evenly(words, _MOST_SPELLED))
        self.vowels = vowels = self.letters.vowels
        cut: Cuts = {
            w: (a.morphs, roles.of(a.morphs, a.roles)) for w, a in zip(words, analyses, strict=True)
        }
        self._stems = {m for pair in cut.values() for m, r in zip(*pair, strict=True) if r == STEM}
        self.inner = Inner(dict.fromkeys(words), vowels)
        if self.inner.has_any:
            cut, counts = _with_hosts(cut, counts, self.inner)
        self.edges = Edge(SUFFIX, counts, cut, vowels), Edge(PREFIX, counts, cut, vowels)
        fewest = _COMMON_PREFIX * len(words)
        self.prefixes = {p[::-1] for p, n in self.edges[1].cut_off.items() if n >= max(fewest, 2)}
        # The share of the cut words whose parent was heard.
        free = sum([len(edge.derivations) + 0.5 for edge in self.edges])
        self.coverage = free / sum([edge.cut_off.total() + 1 for edge in self.edges])
        self.usual_count = sum([log(counts[word]) for word in words]) / (len(words) or 1)
        self.log_size = log(len(words) + 1)
        self.taught_forms = _taught_forms(taught)

    @cached_property
    def roots(self) -> Roots | None:
        """The roots and patterns, if the language has them."""
        return Roots(self._words) if has_roots(self._stems, self._words) else None


def _with_hosts(cut: Cuts, counts: Mapping[str, int], inner: Inner) -> tuple[Cuts, dict[str, int]]:
    """Put hosts in place of the words with an infix or a copy, which the learner cuts wrongly."""
    plain, hosts = dict[str, tuple[Sequence[str], Sequence[str]]](), dict(counts)
    for word, (morphs, roles) in cut.items():
        host = word
        while found := inner.find(host, counts, ()):
            host = found.host(host)
        if host == word:
            plain[word] = morphs, roles
        elif host not in counts and roles[-1] == SUFFIX and len(host) > len(morphs[-1]):
            plain[host] = (host[: -len(morphs[-1])], morphs[-1]), (STEM, SUFFIX)
            hosts[host] = counts[word]
    return plain, hosts


def _taught_forms(taught: Iterable[tuple[str, Sequence[Piece]]]) -> dict[tuple[str, str], str]:
    """Map a role and a spelling to the form that a person most often gave it."""
    forms: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for word, pieces in taught:
        for piece in pieces:
            forms[piece.role, piece.spelled_in(word)][piece.form] += 1
    return {key: found.most_common(1)[0][0] for key, found in forms.items()}
