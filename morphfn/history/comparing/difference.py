"""What differs between two states, of one run or of two."""

from collections import Counter
from collections.abc import Mapping
from itertools import zip_longest
from typing import TypeVar

from attrs import frozen

from morphfn.grammar.signatures import Frames, signatures_to_stems
from morphfn.history.notation import lesson_label
from morphfn.learner.journal import entries_of, is_step
from morphfn.learner.state import State, check_state, taught_of
from morphfn.values import Analysis

K = TypeVar("K", str, Frames)


@frozen(repr=False)
class Difference:
    """What the second state gained and lost, each with its count and the commonest first.

    Words count tokens, morphs count uses in the lexicon, signatures stems, and taught parses uses.
    `reanalysed` holds both analyses of each shared word that differs in its cuts or its roles.
    The two runs agree in every word and outcome for their first `shared_steps`.
    """

    shared_steps: int
    words_gained: tuple[tuple[str, int], ...]
    words_lost: tuple[tuple[str, int], ...]
    morphs_gained: tuple[tuple[str, int], ...]
    morphs_lost: tuple[tuple[str, int], ...]
    signatures_gained: tuple[tuple[Frames, int], ...]
    signatures_lost: tuple[tuple[Frames, int], ...]
    reanalysed: tuple[tuple[Analysis, Analysis], ...]
    lessons_gained: tuple[tuple[str, int], ...] = ()
    lessons_lost: tuple[tuple[str, int], ...] = ()

    def __repr__(self) -> str:
        return (
            f"<Difference: words +{len(self.words_gained):,} -{len(self.words_lost):,}, "
            f"morphs +{len(self.morphs_gained):,} -{len(self.morphs_lost):,}, "
            f"signatures +{len(self.signatures_gained):,} -{len(self.signatures_lost):,}, "
            f"{len(self.reanalysed):,} reanalysed>"
        )


def _only_in(ours: Mapping[K, int], theirs: Mapping[K, int]) -> tuple[tuple[K, int], ...]:
    pairs = [(key, count) for key, count in ours.items() if key not in theirs]
    return tuple(sorted(pairs, key=lambda pair: (-pair[1], pair[0])))


def _signature_counts(state: State) -> dict[Frames, int]:
    return {each: len(stems) for each, stems in signatures_to_stems(state.grammar).items()}


def _shared_steps(before: State, after: State) -> int:
    both = zip_longest(*[filter(is_step, entries_of(each.journal)) for each in (before, after)])
    return next((step for step, (ours, theirs) in enumerate(both) if ours != theirs), before.step)


def diff(before: State, after: State) -> Difference:
    """Compare the grammars of two states."""
    old, new = check_state(before).grammar, check_state(after).grammar
    old_signatures, new_signatures = _signature_counts(before), _signature_counts(after)
    old_lessons, new_lessons = (Counter(map(lesson_label, taught_of(s))) for s in (before, after))
    changed = [word for word, had in old.analyses.items() if new.analyses.get(word, had) != had]
    changed.sort(key=lambda word: (-new.words[word], word))
    return Difference(
        _shared_steps(before, after),
        _only_in(new.words, old.words),
        _only_in(old.words, new.words),
        _only_in(new.morphs, old.morphs),
        _only_in(old.morphs, new.morphs),
        _only_in(new_signatures, old_signatures),
        _only_in(old_signatures, new_signatures),
        tuple([(old.analyses[word], new.analyses[word]) for word in changed]),
        _only_in(new_lessons, old_lessons),
        _only_in(old_lessons, new_lessons),
    )
