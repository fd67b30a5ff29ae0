"""The grammar's size and its score against gold, as the run went on."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import frozen

from morphfn.errors import InputError
from morphfn.grammar.signatures import Signature, description_length, signatures_to_stems
from morphfn.history.affixes import affixes_in
from morphfn.history.walk import states_at
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State, check_state
from morphfn.metrics.boundaries import Gold, Score, bpr, pooled
from morphfn.values import Affix

Signatures = Mapping[Signature, Sequence[str]]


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


def affixes_to_stem_counts(signatures: Signatures) -> Counter[Affix]:
    """Count the stems that take each affix."""
    counts: Counter[Affix] = Counter()
    for signature, stems in signatures.items():
        for affix in dict.fromkeys(each for frame in signature for each in affixes_in(frame)):
            counts[affix] += len(stems)
    return counts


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


def measure(state: State, signatures: Signatures, gold: Gold | None) -> Measure:
    """Measure one state. All gold words are scored, heard or not, as `evaluate` scores them."""
    grammar, scores = state.grammar, []
    if gold is not None:
        predicted = {word: segment(state, word).morphs for word in gold}
        scores = [bpr(predicted, gold), pooled(predicted, gold)]
    return Measure(
        state.step,
        len(grammar.words),
        len(grammar.morphs),
        sum(map(len, signatures.values())),
        len(affixes_to_stem_counts(signatures)),
        len(signatures),
        description_length(grammar),
        *scores,
    )


def growth(
    state: State, steps: Iterable[int] | None = None, *, gold: Gold | None = None
) -> Iterator[Measure]:
    """Lazily measure a run at ascending steps, by default up to 20. Gold adds the scores."""
    last = check_state(state).step
    if gold is not None:
        check_gold(gold)
    if not isinstance(steps, Iterable | None):
        raise InputError(f"steps must be a list of steps, not {steps!r:.60}; put it in a list")
    return (
        measure(each, signatures_to_stems(each.grammar), gold)
        for each in states_at(state, spread(last, 20) if steps is None else steps)
    )
