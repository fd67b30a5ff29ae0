"""Inflecting a word as one example is inflected, with the variant that suits the word."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from heapq import nlargest
from math import log
from typing import Final

from morphfn.morphemes.morphology import Morphology
from morphfn.paradigms.analogy import Analogy
from morphfn.paradigms.clustering.alternations import shared_start
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.network import Evidence, Network, shares
from morphfn.paradigms.proposing import EdgeInflector
from morphfn.parses import INFIX, REDUPLICANT
from morphfn.values import PREFIX, SUFFIX

_MOST_BEGINNINGS: Final = 3
_USUAL: Final = log(0.2)
_PLAINLY: Final = 0.9
_VARIANT_ODDS: Final = 2.0


def _as_variant(evidence: Evidence) -> float:
    """Favour a change that like words plainly take in place of the example's, and never with it.

    The network has seen few corpora so small and regular that a handful of words can show this.
    """
    is_usual = evidence["chance"] > _USUAL and evidence["rivals_given"] > _PLAINLY
    return _VARIANT_ODDS * (is_usual and evidence["same_last"] and not evidence["beside_given"])


def edges_of(base: str, form: str) -> tuple[str, str]:
    """Return a form as it would be if only the start had changed, and if only the end had.

    >>> edges_of("machen", "gemacht")
    ('gemachen', 'macht')
    """
    at, its, size = SequenceMatcher(None, base, form).find_longest_match()
    if shared_start(base, form) >= min(size, 2):
        return base, form
    return form[: its + size] + base[at + size :], base[:at] + form[its:]


class Inflector:
    """Makes the form that is to a word as an example's form is to its base."""

    def __init__(self, morphology: Morphology, heard: Heard, analogy: Analogy) -> None:
        self._vowels = morphology.evidence.letters.vowels
        self.ends = EdgeInflector(morphology, heard, analogy, SUFFIX)
        self.starts = EdgeInflector(morphology, heard, analogy, PREFIX)

    def _onset(self, word: str) -> int:
        return next((at for at, letter in enumerate(word) if letter in self._vowels), 1)

    def _at_edges(
        self, word: str, base: str, form: str, kin: Sequence[str], network: Network
    ) -> dict[str, float]:
        def changed(edge: EdgeInflector, step: int, word: str, form: str) -> dict[str, float]:
            if form == base:
                return {word: 1.0}
            rivals = edge.rivals(word[::step], base[::step], form[::step], [k[::step] for k in kin])
            return shares(
                {made[::step]: network(each) + _as_variant(each) for made, each in rivals.items()}
            )

        begun, ended = edges_of(base, form)
        starts = changed(self.starts, -1, word, begun)
        return {
            made: starts[each] * chance
            for each in nlargest(_MOST_BEGINNINGS, starts, key=starts.__getitem__)[::-1]
            for made, chance in changed(self.ends, 1, each, ended).items()
        }

    def __call__(
        self,
        word: str,
        base: str,
        form: str,
        kin: Sequence[str],
        network: Network,
        grammar: Morphology,
    ) -> dict[str, float]:
        """Return the forms with their chances. `kin` are the word's heard forms."""
        had = {each.role for each in grammar.pieces(base)}
        for _, role, spans in grammar.pieces(form):
            if role in (INFIX, REDUPLICANT) and role not in had and spans:
                start, end = spans[0]
                host, found = form[:start] + form[end:], {}
                follows_onset = role == INFIX and start == self._onset(host)
                for made, chance in self(word, base, host, kin, network, grammar).items():
                    at = self._onset(made) if follows_onset else start
                    inner = form[start:end] if role == INFIX else made[start:end]
                    found[made[:at] + inner + made[at:]] = chance
                return found
        return self._at_edges(word, base, form, kin, network)
