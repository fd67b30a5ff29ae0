"""The grammar's size and its score against gold, as the run went on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import tee

from attrs import frozen

from morphfn.errors import InputError
from morphfn.history.landmarks import Session
from morphfn.history.lexicon import Lexicon, lexicons_at
from morphfn.history.walk import states_at, step_of
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State, check_state
from morphfn.metrics.boundaries import Gold, Score, bpr, pooled


@frozen
class Measure:
    """The size of the grammar at a step, its description length in bits, and any scores."""

    step: int
    words: int
    morphs: int
    stems: int
    affixes: int
    signatures: int
    description_length: float
    bpr: Score | None = None
    pooled: Score | None = None


def spread(last: int, count: int) -> list[int]:
    """Choose up to `count` round steps, ending at `last`, and closer where a run is young.

    >>> spread(29_379, 5)
    [240, 1900, 6300, 15000, 29379]
    """
    if last <= count:
        return list(range(min(1, last), last + 1))
    rounded = {round(float(f"{last * (place / count) ** 3:.2g}")) for place in range(1, count)}
    first = 10 if last >= 1000 else 1
    return sorted({step for step in rounded if first <= step < last} | {last})


def stops(last: int, count: int, sessions: Sequence[Session], *, scored: bool = False) -> list[int]:
    """Choose about `count` steps to measure at. A run with ages stops where its sessions end.

    Stops that are `scored` are dear, so then no session gets one beyond the count.
    """
    ends = sorted({each.end for each in sessions if each.age and each.end})
    if not ends:
        return spread(last, count)
    # Nobody wants a few of the sessions left out for the sake of a round number.
    if len(ends) > (count if scored else 1.5 * count):
        gaps = max(1, count - 1)
        ends = [ends[-1 - round(place * (len(ends) - 1) / gaps)] for place in range(count)]
    # A few sessions would make a poor curve by themselves, and much happens within the first.
    if 2 * len(ends) <= count:
        between = spread(last, count - len(ends))
    else:
        between = [] if scored else spread(min(ends), 1 + count // 12)
    return sorted({*ends, *between, last})


def check_gold(gold: Gold) -> None:
    """Before any long work, refuse gold that could not be scored."""
    if not isinstance(gold, Mapping):
        raise InputError(
            f"gold must be a dict such as {{'cats': [['cat', 's']]}}, not {gold!r:.60}; "
            "read a file with `morphfn.formats.read_segmentations`"
        )
    if not gold:
        raise InputError("there are no gold words to score; give at least one")
    for word, alternatives in gold.items():
        if not alternatives or any(isinstance(m, str) or "".join(m) != word for m in alternatives):
            raise InputError(
                f"the gold for {word!r} is {alternatives!r:.60}; give a list of alternatives "
                "that each spell the word, such as [['cat', 's']]"
            )


def _scores(state: State, gold: Gold) -> tuple[Score, Score]:
    """Score all gold words, heard or not, as `evaluate` scores them."""
    predicted = {word: segment(state, word).morphs for word in gold}
    return bpr(predicted, gold), pooled(predicted, gold)


def measured(
    state: State, steps: Iterable[int], gold: Gold | None
) -> Iterator[tuple[Measure, Lexicon]]:
    """Yield the measure at ascending steps, with the lexicon. Only scores need whole states."""
    steps, scored = tee(steps)
    states = states_at(state, scored)
    for lexicon in lexicons_at(state, steps):
        measure = Measure(
            lexicon.step,
            len(lexicon.words),
            len(lexicon.morphs),
            lexicon.stems,
            len(lexicon.carriers),
            len(lexicon.signatures),
            lexicon.description_length,
            *(_scores(next(states), gold) if gold else ()),
        )
        yield measure, lexicon


def growth(
    state: State, steps: Iterable[int | str] | None = None, *, gold: Gold | None = None
) -> Iterator[Measure]:
    """Lazily measure a run at ascending steps or ages, by default up to 20. Gold adds scores."""
    last = check_state(state).step
    if gold is not None:
        check_gold(gold)
    if isinstance(steps, str) or not isinstance(steps, Iterable | None):
        raise InputError(f"steps must be a list of steps, not {steps!r:.60}; put it in a list")
    chosen = spread(last, 20) if steps is None else (step_of(state, each) for each in steps)
    return (measure for measure, _ in measured(state, chosen, gold))
