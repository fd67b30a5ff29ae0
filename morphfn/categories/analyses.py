"""Any word's analysis, with the roles that its morphs have in the lexicon as a whole.

A recipe may call a long affix a stem (`walk+ing`, as if it were a compound). A "stem" that nearly
always leans on another stem is read here as the affix that it is.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Final

from attrs import frozen

from morphfn.learner.segmenting import segment
from morphfn.learner.state import State
from morphfn.values import LINK, PREFIX, STEM, SUFFIX, Analysis

_FEWEST_USES: Final = 5
_LEAST_BOUND_SHARE: Final = 0.8


def _leaning(analysis: Analysis, role: str) -> list[int]:
    """Return the places of the stems that could be suffixes, or prefixes, of another stem."""
    roles = analysis.roles
    if roles.count(STEM) < 2:
        return []
    places, has_host = [], False
    for place in range(len(roles))[:: 1 if role == SUFFIX else -1]:
        if roles[place] == STEM and has_host:
            places.append(place)
        has_host = roles[place] != LINK and (has_host or roles[place] == STEM)
    return places


def _bound(analyses: Iterable[Analysis], role: str) -> frozenset[str]:
    uses: Counter[str] = Counter()
    leaning: Counter[str] = Counter()
    for analysis in analyses:
        for morph, its_role in zip(analysis.morphs, analysis.roles, strict=True):
            uses[morph] += its_role == STEM
        for place in _leaning(analysis, role):
            leaning[analysis.morphs[place]] += 1
    return frozenset(
        morph
        for morph, count in leaning.items()
        if count >= max(_FEWEST_USES, _LEAST_BOUND_SHARE * uses[morph])
    )


def _recast(analysis: Analysis, bound: frozenset[str], role: str) -> Analysis:
    places = [place for place in _leaning(analysis, role) if analysis.morphs[place] in bound]
    if not places:
        return analysis
    roles = [role if place in places else each for place, each in enumerate(analysis.roles)]
    return Analysis(analysis.morphs, roles)


@frozen(eq=False)
class Analyser:
    """A function from a normalised word to its analysis, and that of each word in the lexicon."""

    _state: State
    lexicon: dict[str, Analysis]
    _suffixes: frozenset[str]
    _prefixes: frozenset[str]

    def __call__(self, word: str) -> Analysis:
        if known := self.lexicon.get(word):
            return known
        segmentation = segment(self._state, word)
        analysis = Analysis(segmentation.morphs, segmentation.roles)
        return _recast(_recast(analysis, self._suffixes, SUFFIX), self._prefixes, PREFIX)


def analyser(state: State) -> Analyser:
    """Find the bound stems of a state's lexicon, to analyse words with."""
    lexicon, bound = dict(state.grammar.analyses.items()), []
    for role in (SUFFIX, PREFIX):
        bound.append(_bound(lexicon.values(), role))
        lexicon = {word: _recast(each, bound[-1], role) for word, each in lexicon.items()}
    return Analyser(state, lexicon, *bound)
