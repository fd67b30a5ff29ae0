"""How well affixes and signatures predict a word's tag (Ćavar and others, 2006, section 6)."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Final

import numpy as np
from attrs import evolve, frozen
from pyrsistent import pmap

from morphfn.categories.analyses import Analyser, analyser
from morphfn.categories.classes.summary import telling_scores
from morphfn.categories.contexts import Contexts, Text, check_count, contexts_of, neighbour_counts
from morphfn.categories.cues.patterns import (
    Pattern,
    among,
    is_writable,
    matching_tokens,
    parse_pattern,
)
from morphfn.categories.features import outer_affixes
from morphfn.categories.gold import Tagged, gold_of
from morphfn.categories.signatures import Affixation, forms_of, most_reliable
from morphfn.errors import InputError
from morphfn.learner.state import State, check_state

MAX_CUES: Final = 100


@frozen
class CueScore:
    """A cue, the tokens that it matches, and each tag's share of them."""

    cue: str
    tokens: int
    shares: Mapping[str, float]

    @property
    def best(self) -> str | None:
        """The commonest tag, if the cue matches anything."""
        return min(self.shares, key=lambda tag: (-self.shares[tag], tag), default=None)


def commonest_affixes(
    analyse: Analyser, words: Iterable[str], most: int
) -> dict[Affixation, set[str]]:
    """Return the first prefixes and last suffixes that the most words bear, with those words."""
    bearers: dict[Affixation, set[str]] = {}
    for word in words:
        prefix, suffix = outer_affixes(analyse(word))
        for affix in {Affixation(prefix, ""), Affixation("", suffix)} - {Affixation("", "")}:
            bearers.setdefault(affix, set()).add(word)
    ranked = sorted(bearers, key=lambda affix: (-len(bearers[affix]), affix))
    return {affix: bearers[affix] for affix in ranked[:most]}


def _bare_cues(
    state: State, contexts: Contexts, affixes: int, signatures: int
) -> Iterator[tuple[Pattern, set[str]]]:
    """Yield the commonest affixes, and the most reliable signatures, each with its words."""
    analyse = analyser(state)
    for affix, words in commonest_affixes(analyse, contexts.words, affixes).items():
        yield Pattern((affix,)), words
    forms = forms_of(analyse, dict.fromkeys(contexts.words, 1))
    for signature in most_reliable(forms, signatures):
        whole = signature.affixes
        for some in (whole, *((affix,) for affix in whole)):
            yield Pattern(some, whole), {each.on(stem) for each in some for stem in signature.stems}


def find_cues(
    state: State, affixes: int = 8, signatures: int = 4, *, text: Text | None = None
) -> tuple[str, ...]:
    """Return the commonest affixes, and the most reliable signatures and their transforms.

    After each comes the same with its most telling neighbour, if it has one.
    """
    affixes = check_count("the number of affixes", affixes, 0, MAX_CUES)
    signatures = check_count("the number of signatures", signatures, 0, MAX_CUES)
    contexts = contexts_of(state, text)
    # A neighbour counts once for each word, so that one set phrase cannot win.
    sides = [(side[:, :-1] > 0).astype(float) for side in neighbour_counts(contexts)]
    overall = np.concatenate([side.sum(axis=0) for side in sides])
    cues = []
    for pattern, words in _bare_cues(state, contexts, affixes, signatures):
        rows = np.flatnonzero(among(contexts, words))
        scores = telling_scores(np.concatenate([each[rows].sum(axis=0) for each in sides]), overall)
        is_right, number = divmod(int(scores.argmax()), contexts.edge)
        word = (contexts.words[number],)
        cues.append(pattern)
        if scores.max() > 0:
            cues.append(evolve(pattern, right=word) if is_right else evolve(pattern, left=word))
    return tuple(str(cue) for cue in cues if is_writable(cue, state.recipe.spelling))


def score_cues(state: State, cues: Iterable[str], tagged: Tagged) -> tuple[CueScore, ...]:
    """Match cues such as "*ing" or "the|a *s" against tagged sentences, in a state's spelling."""
    if isinstance(cues, str):
        raise InputError(f"expected a sequence of cues, such as [{cues!r}], not one string")
    spelling = check_state(state).recipe.spelling
    patterns = [parse_pattern(cue, spelling) for cue in cues]
    gold = gold_of(tagged, spelling)

    def scored(pattern: Pattern) -> CueScore:
        tags = Counter(gold.tags[matching_tokens(pattern, gold.contexts, gold.places)].tolist())
        shares = {gold.names[tag]: count / tags.total() for tag, count in tags.items()}
        return CueScore(str(pattern), tags.total(), pmap(shares))

    return tuple(map(scored, patterns))
