"""The words that the page suggests: analyses that the model is sure of."""

from collections.abc import Collection, Iterable, Sequence
from heapq import nsmallest
from itertools import islice
from typing import Final

from morphfn.learner.segmenting import segment
from morphfn.learner.state import State
from morphfn.values import STEM, Affix

_FEATURED: Final = 4
_MOST_RANKED: Final = 5000
# Each costs a call or two of `segment`.
_MOST_TRIED: Final = 100
# Each cut must be above the first, and every other place at or below the second.
_SURE: Final = 0.8
_UNLIKELY: Final = 0.3


def _agrees(state: State, word: str, *thresholds: float) -> bool:
    held = state.grammar.analyses[word]
    cut = (segment(state, word, threshold) for threshold in thresholds)
    return all((each.morphs, each.roles) == (held.morphs, held.roles) for each in cut)


def featured_words(states: Sequence[State], affixes: Collection[Affix]) -> list[str]:
    """Choose much-heard words whose analysis `segment` gives: in the first run, with confidence.

    The best are a word of the corpus with one of the `affixes`, each with another one.
    """
    words, analyses = states[0].grammar.words, states[0].grammar.analyses
    wanted = {(each.text, each.role) for each in affixes}

    def dullness(word: str) -> tuple[bool, bool, bool, int, str]:
        pairs = list(zip(analyses[word].morphs, analyses[word].roles, strict=True))
        stems = [morph for morph, role in pairs if role == STEM]
        is_affixed = sum(pair in wanted for pair in pairs) == len(pairs) - 1 > 0
        # A short stem may be a word by chance, as in the+y.
        is_plain = len(stems) == 1 and stems[0] in words and len(stems[0]) > 3
        is_shared = all(word in state.grammar.words for state in states[1:])
        return not is_affixed, not is_shared, not is_plain, -words[word], word

    def sure_ones(candidates: Iterable[str]) -> list[str]:
        chosen: dict[frozenset[str], str] = {}
        for word in islice(candidates, _MOST_TRIED):
            pairs = zip(analyses[word].morphs, analyses[word].roles, strict=True)
            kind = frozenset(morph for morph, role in pairs if role != STEM)
            if len(chosen) == _FEATURED or kind in chosen:
                continue
            others = (_agrees(s, word, 0.5) for s in states[1:] if word in s.grammar.words)
            if _agrees(states[0], word, _SURE, _UNLIKELY) and all(others):
                chosen[kind] = word
        return list(chosen.values())

    most_heard = nsmallest(_MOST_RANKED, words.items(), key=lambda pair: (-pair[1], pair[0]))
    cut = [word for word, _ in most_heard if analyses[word].cuts]
    whole = (word for word, _ in most_heard if not analyses[word].cuts)
    return sure_ones(sorted(cut, key=dullness)) or sure_ones(whole)
