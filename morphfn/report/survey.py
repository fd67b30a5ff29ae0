"""One walk through a run, which gathers all that the timeline and the page show."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from heapq import nsmallest
from typing import TYPE_CHECKING, Any, Final

from attrs import evolve, frozen

from morphfn.formats.saved.model_file import ModelFile
from morphfn.grammar.signatures import Frames
from morphfn.history import (
    Emergence,
    Measure,
    Phase,
    Resampling,
    Session,
    Stability,
    Tolerance,
    emergence,
    phases,
    resample,
    stability,
    tolerance,
)
from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, TOLERANCE
from morphfn.history.comparing.ranks import full_labels
from morphfn.history.landmarks import telling_sessions
from morphfn.history.lexicon import Lexicon
from morphfn.history.measures import check_gold, measured, stops
from morphfn.history.walk import check_count
from morphfn.learner.state import State
from morphfn.metrics.boundaries import Gold
from morphfn.values import Affix

if TYPE_CHECKING:
    from concurrent.futures import Executor

POINTS: Final = 40
MOST_POINTS: Final = 200
_SIGNATURES: Final = 10
_EXAMPLES: Final = 6


@frozen
class SignatureRow:
    """A signature, how many `stems` have it, and the few of them that are heard most."""

    signature: Frames
    stems: int
    examples: tuple[str, ...]


@frozen
class Moment:
    """A step's measures, the stems that take each affix, and its largest signatures."""

    measure: Measure
    stem_counts: Mapping[Affix, int]
    largest: tuple[SignatureRow, ...]


@frozen
class Survey:
    """A run's affixes, phases and sessions, which are exact, and its grammar at some `moments`.

    If they were asked for, it has the `stability` over seeds, a `resampling`, and an `order` to
    compare with. `by` is the measure of productivity, and `tolerance` the details of that one.
    """

    affixes: tuple[Emergence, ...]
    phases: tuple[Phase, ...]
    sessions: tuple[Session, ...]
    moments: tuple[Moment, ...]
    productive_stems: int
    gold_words: int
    order: tuple[str, ...]
    stability: Stability | None = None
    resampling: Resampling | None = None
    by: str = STEMS
    tolerance: tuple[Tolerance, ...] = ()

    def commonest(self, count: int) -> list[Emergence]:
        """Return the affixes that end with the most stems, in the order they became productive."""
        chosen = set(sorted(self.affixes, key=lambda each: -each.stems)[:count])
        return [each for each in self.affixes if each in chosen]


@frozen
class Shown:
    """A run with its survey, under the name that tells it from another."""

    name: str
    model: ModelFile
    survey: Survey


def _largest(lexicon: Lexicon) -> tuple[SignatureRow, ...]:
    signatures, words = lexicon.signatures, lexicon.words

    def row(signature: Frames) -> SignatureRow:
        edges = [("".join(frame.before), "".join(frame.after)) for frame in signature]

        def most_heard_first(stem: str) -> tuple[int, str]:
            return -sum([words.get(before + stem + after, 0) for before, after in edges]), stem

        stems = signatures[signature]
        examples = nsmallest(_EXAMPLES, stems, key=most_heard_first)
        return SignatureRow(signature, len(stems), tuple(examples))

    # A stem heard in one form shows nothing of how forms alternate.
    varied = [(-len(stems), signature) for signature, stems in signatures.items() if signature[1:]]
    return tuple([row(signature) for _, signature in nsmallest(_SIGNATURES, varied)])


def moments_at(state: State, steps: Iterable[int], gold: Gold | None = None) -> tuple[Moment, ...]:
    """Measure a run at ascending steps."""
    return tuple(
        Moment(measure, dict(lexicon.carriers), _largest(lexicon))
        for measure, lexicon in measured(state, steps, gold)
    )


def survey(
    state: State,
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
    *,
    order: Sequence[str] | None = None,
    by: str = STEMS,
    progress: Callable[[range], Iterable[int]] = iter,
) -> Survey:
    """Survey a run at about `points` steps. `progress` may wrap the range of all its steps."""
    stems, points = check_count(stems, "stems"), check_count(points, "points")
    if gold is not None:
        check_gold(gold)
    affixes, sessions = emergence(state, stems=stems, by=by), telling_sessions(state)
    labels = () if order is None else tuple(full_labels(order, affixes))
    chosen = set(stops(state.step, points, sessions, scored=bool(gold)))
    steps = filter(chosen.__contains__, progress(range(state.step + 1)))
    moments = moments_at(state, steps, gold)
    found = Survey(affixes, phases(state), sessions, moments, stems, len(gold or ()), labels, by=by)
    return evolve(found, tolerance=tolerance(state, stems=stems)) if by == TOLERANCE else found


def with_reruns(
    found: Survey,
    state: State,
    seeds: int | None,
    resamples: int | None,
    tokens: int | None,
    executor: "Executor | None",
    tell: Callable[[str, int, int], object] = lambda kind, total, done: None,
) -> Survey:
    """Add to a run's survey the seeds and resamples that were asked for. `tell` follows them."""
    how: dict[str, Any] = {"stems": found.productive_stems, "by": found.by, "executor": executor}
    if resamples is not None:
        on_run = partial(tell, "resample", resamples)
        drawn = resample(state, resamples, tokens=tokens, on_run=on_run, **how)
        found = evolve(found, resampling=drawn)
    if seeds is None:
        return found
    return evolve(
        found, stability=stability(state, seeds, on_run=partial(tell, "seed", seeds), **how)
    )
