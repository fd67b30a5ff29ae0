"""Any word's analysis, with the roles that its morphs have in the lexicon as a whole."""

from attrs import frozen

from morphfn.learner.segmenting import segment
from morphfn.learner.state import State
from morphfn.morphemes.roles import Roles
from morphfn.values import Analysis


@frozen(eq=False)
class Analyser:
    """A function from a normalised word to its analysis, and that of each word in the lexicon."""

    _state: State
    lexicon: dict[str, Analysis]
    _roles: Roles

    def __call__(self, word: str) -> Analysis:
        if known := self.lexicon.get(word):
            return known
        cut = segment(self._state, word)
        return Analysis(cut.morphs, self._roles.of(cut.morphs, cut.roles))


def analyser(state: State) -> Analyser:
    """Tell the stems of a state's lexicon from its affixes, to analyse words with."""
    stored = dict(state.grammar.analyses.items())
    roles = Roles(stored.values(), stored)
    lexicon = {w: Analysis(a.morphs, roles.of(a.morphs, a.roles)) for w, a in stored.items()}
    return Analyser(state, lexicon, roles)
