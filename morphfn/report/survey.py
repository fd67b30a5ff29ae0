"""One walk through a run, which gathers all that the timeline and the page show."""

from collections.abc import Callable, Iterable, Mapping
from typing import Final

from attrs import frozen

from morphfn.grammar.signatures import Signature, signatures_to_stems
from morphfn.history import Emergence, Measure, Phase, emergence, phases
from morphfn.history.affixes import PRODUCTIVE_STEMS
from morphfn.history.measures import affixes_to_stem_counts, check_gold, measure, spread
from morphfn.history.walk import check_count, states_at
from morphfn.learner.state import State
from morphfn.metrics.boundaries import Gold
from morphfn.values import Affix

POINTS: Final = 40
MOST_POINTS: Final = 200
_SIGNATURES: Final = 10
_EXAMPLES: Final = 6


@frozen
class Paradigm:
    """A signature, how many `stems` have it, and the few of them that are heard most."""

    signature: Signature
    stems: int
    examples: tuple[str, ...]


@frozen
class Moment:
    """A step's measures, the stems that take each affix, and its largest paradigms."""

    measure: Measure
    stem_counts: Mapping[Affix, int]
    paradigms: tuple[Paradigm, ...]


@frozen
class Survey:
    """A run's affixes and phases, which are exact, and its grammar at some `moments`."""

    affixes: tuple[Emergence, ...]
    phases: tuple[Phase, ...]
    moments: tuple[Moment, ...]
    productive_stems: int
    gold_words: int

    def commonest(self, count: int) -> list[Emergence]:
        """Return the affixes that end with the most stems, in the order they became productive."""
        chosen = set(sorted(self.affixes, key=lambda each: -each.stems)[:count])
        return [each for each in self.affixes if each in chosen]


def _moment(state: State, gold: Gold | None) -> Moment:
    signatures, words = signatures_to_stems(state.grammar), state.grammar.words

    def examples(signature: Signature) -> tuple[str, ...]:
        def tokens(stem: str) -> int:
            return sum(words.get("".join((*f.before, stem, *f.after)), 0) for f in signature)

        return tuple(sorted(signatures[signature], key=tokens, reverse=True)[:_EXAMPLES])

    # A stem heard in one form shows nothing of how forms alternate.
    largest = [signature for signature in signatures if len(signature) > 1][:_SIGNATURES]
    return Moment(
        measure(state, signatures, gold),
        affixes_to_stem_counts(signatures),
        tuple([Paradigm(each, len(signatures[each]), examples(each)) for each in largest]),
    )


def survey(
    state: State,
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
    progress: Callable[[range], Iterable[int]] = iter,
) -> Survey:
    """Survey a run at about `points` steps. `progress` may wrap the range of all its steps."""
    stems, points = check_count(stems, "stems"), check_count(points, "points")
    if gold is not None:
        check_gold(gold)
    affixes, chosen = emergence(state, stems=stems), spread(state.step, points)
    steps = filter(set(chosen).__contains__, progress(range(state.step + 1)))
    moments = tuple([_moment(each, gold) for each in states_at(state, steps)])
    return Survey(affixes, phases(state), moments, stems, len(gold or ()))
