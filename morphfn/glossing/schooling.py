"""The fold over what was taught, and its memory of recent results, so that an answer costs little.

Before a sentence is learned it may be glossed as a test, by the experience of a while ago. The
rankers learn from those tests, where words are as new as they will be in the next text.
"""

from collections import deque
from collections.abc import Sequence
from itertools import groupby
from typing import Final

from attrs import frozen

from morphfn.glossing.evidence import Witness
from morphfn.glossing.search import LONGEST
from morphfn.glossing.experience import Experience, Lesson
from morphfn.glossing.ranking import Example, Ranker, example_of, shipped_rankers
from morphfn.glossing.units import path_of
from morphfn.parses import Usage
from morphfn.spelling import Spelling

# The examiner is replaced when the lessons have grown by this factor, and by so many.
_GROWTH: Final = 1.15
_LEAST_GROWTH: Final = 50
# Up to so many lessons every sentence is a test, and after that ever fewer are.
_ALL_TESTED: Final = 700
_REHEARSED: Final = 2


@frozen(eq=False)
class Schooling:
    """What follows from some lessons. `earlier` is the schooling that sets the tests."""

    lessons: Sequence[Lesson]
    witness: Witness
    rankers: tuple[Ranker, ...]
    examples: tuple[Example, ...] = ()
    owed: float = 0.0
    earlier: "Schooling | None" = None


def examples_in(witness: Witness, usages: Sequence[Usage]) -> list[Example]:
    """Gloss the taught words of one sentence as if they were not."""
    experience, found = witness.experience, []
    scene = experience.scene_of(usages[0].sentence, usages)
    paths = witness.first_guesses(scene)
    for usage in usages:
        word = scene.words[at := scene.positions.index(usage.position)]
        if 0 < len(word) <= LONGEST:
            right = path_of(usage.parse, experience.spelling)
            is_taught = word in experience.tally.paths
            found.append(example_of(is_taught, witness.candidates(scene, at, paths), right))
    return found


def _sentence_of(lesson: Lesson) -> object:
    return lesson.sentence if isinstance(lesson, Usage) else object()


def _continued(start: Schooling, lessons: Sequence[Lesson]) -> Schooling:
    """Go on from a schooling whose lessons these begin with."""
    done, earlier, owed = len(start.lessons), start.earlier, start.owed
    experience = start.witness.experience.fork()
    rankers, examples = list(start.rankers), list(start.examples)

    def so_far() -> Schooling:
        witness = Witness(experience)
        return Schooling(lessons[:done], witness, tuple(rankers), tuple(examples), owed, earlier)

    for _, group in groupby(lessons[done:], _sentence_of):
        run, since = list(group), len(earlier.lessons) if earlier else 0
        usages = [each for each in run if isinstance(each, Usage)]
        if usages and done >= max(since * _GROWTH, since + _LEAST_GROWTH):
            earlier = None  # so that no chain of them stays in memory
            earlier = so_far()
            experience = experience.fork()
        owed = min(owed, 1) + _ALL_TESTED / max(done, _ALL_TESTED)
        if usages and earlier and owed >= 1:
            owed -= 1
            for example in examples_in(earlier.witness, usages):
                examples.append(example)
                ages = [0, *[len(examples) * n // 7 for n in range(1, _REHEARSED + 1)]]
                for each in [examples[-1 - age] for age in ages]:
                    rankers[each.is_taught] = rankers[each.is_taught].after(each)
        experience.add(run)
        done += len(run)
    return so_far()


_recent: Final[deque[Schooling]] = deque(maxlen=6)


def _leads_to(known: Schooling, lessons: Sequence[Lesson]) -> bool:
    """Say whether the fold over some lessons passes through a known schooling."""
    size = len(known.lessons)
    if 0 < size < len(lessons) and _sentence_of(lessons[size - 1]) == _sentence_of(lessons[size]):
        return False
    return known.lessons == lessons[:size]


def schooling_of(lessons: list[Lesson], spelling: Spelling) -> Schooling:
    """Return what follows from some lessons. What was worked out before only saves time."""
    known = [each for each in list(_recent) if each.witness.experience.spelling == spelling]
    starts = [each for each in known if _leads_to(each, lessons)]
    starts.append(Schooling([], Witness(Experience(spelling)), shipped_rankers()))
    found, last = max(starts, key=lambda each: len(each.lessons)), len(lessons)
    while last and _sentence_of(lessons[last - 1]) == _sentence_of(lessons[-1]):
        last -= 1
    # The last sentence may yet gain a usage, so the fold is kept as it was before that too.
    for size in (last, len(lessons)):
        if size > len(found.lessons):
            _recent.append(found := _continued(found, lessons[:size]))
    return found
