"""Productivity by the Tolerance Principle (Yang 2016): of N words, N / ln N may be exceptions.

Unlabelled text does not say which words are verbs, or that "went" is a form of "go". So the rule
that is tested is one of spelling: a word that ends in "ed" has the suffix -ed. Its exceptions are
the words in which the lexicon gives some of those letters to the stem, such as "red" and "need".
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from math import log
from typing import Final

from attrs import frozen

from morphfn.grammar.signatures import stem_frames
from morphfn.history.lives import changes
from morphfn.history.notation import affix_label, affixes_in
from morphfn.history.walk import check_count
from morphfn.learner.state import State
from morphfn.values import PREFIX, SUFFIX, Affix, Analysis

PRODUCTIVE_STEMS: Final = 5


def tolerated(words: int) -> float:
    """Return how many exceptions a rule for so many words may have. One word allows none.

    >>> round(tolerated(9), 1), round(tolerated(100), 1)
    (4.1, 21.7)
    """
    return words / log(words) if words > 1 else 0.0


@frozen
class Tolerance:
    """An affix as a rule: the `words` that it could apply to, and the `exceptions` among them.

    It has been productive without a break since `productive_step`, which is None if it is not now.
    """

    affix: Affix
    words: int
    exceptions: tuple[str, ...]
    productive_step: int | None

    @property
    def label(self) -> str:
        """The affix with a hyphen where its stem goes."""
        return affix_label(self.affix)

    @property
    def limit(self) -> float:
        """The most exceptions that it may have."""
        return tolerated(self.words)


def _used(analysis: Analysis) -> dict[Affix, None]:
    return {affix: None for _, frame in stem_frames(analysis) for affix in affixes_in(frame)}


def _seeming(analysis: Analysis, known: dict[tuple[str, str], Affix]) -> Iterator[Affix]:
    """Yield the known affixes that a word's edges spell with letters of its stem."""
    word, frames = analysis.word, [frame for _, frame in stem_frames(analysis)]
    before, after = ("".join(frames[0].before), "".join(frames[-1].after)) if frames else ("", "")
    edges = [(word[:size], PREFIX) for size in range(len(before) + 1, len(word))]
    edges += [(word[-size:], SUFFIX) for size in range(len(after) + 1, len(word))]
    return (known[edge] for edge in edges if edge in known)


def tolerance(state: State, *, stems: int = PRODUCTIVE_STEMS) -> tuple[Tolerance, ...]:
    """Judge every affix that the run ever used by the Tolerance Principle, the productive first.

    The formula passes any rule for up to four words, so at least `stems` words must follow it.
    """
    check_count(stems, "stems")
    history = list(changes(state))
    used = (affix for _, change in history for affix in _used(change.analysis))
    known = {(affix.text, affix.role): affix for affix in used}
    followers: Counter[Affix] = Counter()
    exceptions: defaultdict[Affix, set[str]] = defaultdict(set)
    since: dict[Affix, int] = {}

    def tally(analysis: Analysis, change: int) -> Iterable[Affix]:
        its = _used(analysis)
        others = [affix for affix in _seeming(analysis, known) if affix not in its]
        for affix in its:
            followers[affix] += change
        for affix in others:
            (exceptions[affix].add if change > 0 else exceptions[affix].remove)(analysis.word)
        return [*its, *others]

    def size(affix: Affix) -> int:
        return followers[affix] + len(exceptions[affix])

    for step, together in groupby(history, key=lambda pair: pair[1].step):
        touched: set[Affix] = set()
        for previous, change in together:
            touched.update(tally(previous, -1) if previous else ())
            touched.update(() if change.forgotten else tally(change.analysis, 1))
        for affix in touched:
            if followers[affix] >= stems and len(exceptions[affix]) <= tolerated(size(affix)):
                since.setdefault(affix, step)
            else:
                since.pop(affix, None)

    def commonest_first(affix: Affix) -> tuple[str, ...]:
        return tuple(sorted(exceptions[affix], key=lambda word: (-state.grammar.words[word], word)))

    return tuple(
        Tolerance(affix, size(affix), commonest_first(affix), since.get(affix))
        for affix in sorted(known.values(), key=lambda affix: since.get(affix, state.step + 1))
    )
