"""The fold over what was taught, and its memory of recent results, so that an answer costs little.

Before a sentence is learned it may be glossed as a test, by the experience of a while ago. The
rankers learn from those tests, where words are as new as they will be in the next text.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Final

from attrs import frozen

from morphfn.glossing.evidence import Candidate, Witness
from morphfn.glossing.experience import Experience, Lesson
from morphfn.glossing.ranking import Example, Ranker, example_of, shipped_rankers
from morphfn.glossing.scene import Scene
from morphfn.glossing.search import LONGEST
from morphfn.glossing.units import Path, path_of
from morphfn.parses import Usage
from morphfn.spelling import Spelling

# The examiner is replaced when the lessons have grown by this factor, and by so many.
_GROWTH: Final = 1.3
_LEAST_GROWTH: Final = 50
# Up to so many lessons every sentence is a test, and after that ever fewer are.
_ALL_TESTED: Final = 350
# Each new example is learned from with some older ones, which lie so far back among them all.
_REHEARSED: Final = (0, 0.15, 0.45, 0.8)


@frozen(eq=False)
class Schooling:
    """What follows from some lessons. `examiner` is the schooling that sets the tests."""

    lessons: list[Lesson]
    witness: Witness
    rankers: tuple[Ranker, ...]
    examples: tuple[Example, ...] = ()
    owed: float = 0.0
    examiner: "Schooling | None" = None


def examples_in(
    witness: Witness,
    usages: Sequence[Usage],
    candidates: Callable[[Scene, int, Sequence[Path]], Sequence[Candidate]],
) -> list[Example]:
    """Gloss the taught words of one sentence as if they were not."""
    experience, found = witness.experience, []
    scene = experience.scene_of(usages[0].sentence, usages)
    paths = witness.first_guesses(scene)
    for usage in usages:
        word = scene.words[at := scene.positions.index(usage.position)]
        # A word that was only taught one way is mostly plain sailing, so few of them will do.
        is_telling = len(experience.tally.paths[word]) != 1 or at % 3 == 1
        if is_telling and 0 < len(word) <= LONGEST:
            right = path_of(usage.parse, experience.spelling)
            is_taught = word in experience.tally.paths
            found.append(example_of(is_taught, candidates(scene, at, paths), right))
    return found


def _sentence_of(lesson: Lesson) -> object:
    return lesson.sentence if isinstance(lesson, Usage) else object()


def _continued(start: Schooling, lessons: list[Lesson]) -> Iterator[Schooling]:
    """Go on from a schooling whose lessons these begin with. Yield each examiner, and the end."""
    done, examiner, owed = len(start.lessons), start.examiner, start.owed
    experience = start.witness.experience.fork()
    rankers, examples = list(start.rankers), list(start.examples)

    def so_far(examiner: Schooling | None) -> Schooling:
        witness = Witness(experience)
        return Schooling(lessons[:done], witness, tuple(rankers), tuple(examples), owed, examiner)

    for _, group in groupby(lessons[done:], _sentence_of):
        run, since = list(group), len(examiner.lessons) if examiner else 0
        if done >= max(since * _GROWTH, since + _LEAST_GROWTH):
            # Whoever goes on from this one makes it the examiner anew, so it needs none of its own.
            yield (examiner := so_far(None))
            experience = experience.fork()
        owed = min(owed, 1) + _ALL_TESTED / max(done, _ALL_TESTED)
        if examiner and owed >= 1 and (usages := [e for e in run if isinstance(e, Usage)]):
            owed -= 1
            for example in examples_in(examiner.witness, usages, examiner.witness.candidates):
                examples.append(example)
                for each in [examples[-1 - int(len(examples) * age)] for age in _REHEARSED]:
                    rankers[each.is_taught] = rankers[each.is_taught].after(each)
        experience.add(run)
        done += len(run)
    yield so_far(examiner)


def _size(schooling: Schooling) -> int:
    return len(schooling.lessons)


def _leads_to(known: Schooling, lessons: list[Lesson], spelling: Spelling) -> bool:
    """Say whether the fold over some lessons passes through a known schooling."""
    size = len(known.lessons)
    if 0 < size < len(lessons) and _sentence_of(lessons[size - 1]) == _sentence_of(lessons[size]):
        return False
    return known.witness.experience.spelling == spelling and known.lessons == lessons[:size]


def _thinned(run: Iterable[Schooling], size: int) -> list[Schooling]:
    """Keep ever fewer of the older ones, so that undoing an answer costs as much as it is old."""
    in_order = sorted(run, key=_size, reverse=True)
    return list({(size - _size(each)).bit_length(): each for each in in_order}.values())


# The folds that were last worked out, each with a few of the schoolings on its way.
_recent: Final[deque[list[Schooling]]] = deque(maxlen=2)


def schooling_of(lessons: list[Lesson], spelling: Spelling) -> Schooling:
    """Return what follows from some lessons. What was worked out before only saves time."""
    runs, last = list(_recent), len(lessons)
    known = [each for each in set().union(*runs) if _leads_to(each, lessons, spelling)]
    nothing = Schooling([], Witness(Experience(spelling)), shipped_rankers())
    found = max(known, key=_size, default=nothing)
    while last and _sentence_of(lessons[last - 1]) == _sentence_of(lessons[-1]):
        last -= 1
    # The last sentence may yet gain a usage, so the fold is kept as it was before that too.
    for size in (last, len(lessons)):
        for each in _continued(found, lessons[:size]) if size > _size(found) else ():
            known = _thinned([*known, found := each], len(lessons))
    # A look at the past must not make the present be forgotten.
    present = max(runs, key=lambda run: _size(run[0]), default=[found])
    _recent.extend([present] * (_size(present[0]) > len(lessons)) + [[found, *known]])
    return found
