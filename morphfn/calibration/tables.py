"""The cut tables: what the tries say about each place in a gold word, against whether it is cut."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from morphfn.calibration.fitting import Example
from morphfn.grammar.grammar import recount
from morphfn.grammar.indexes.tries import TRIES
from morphfn.lattice.cut_features import cut_features, mirror_image
from morphfn.learner.draft import Draft
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.metrics.boundaries import Gold
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, Analysis

# Features are taken after so many word types, and weigh so much, to suit a young grammar too.
_AGES: Final = ((1000, 1), (5000, 2), (None, 3))
# Most gold is of suffixing languages. Its mirror image, at this weight, speaks for the others.
_MIRRORED: Final = 0.25


def _examples(
    types: Sequence[str], gold: Gold, spelling: Spelling, weight: int
) -> Iterator[Example]:
    whole = {word: Analysis((word,)) for word in types}
    grammar = recount(dict.fromkeys(types, 1), whole, (), {}, [TRIES], spelling)
    for alternatives in gold.values():
        analyses = [normal_analysis(Analysis(morphs), spelling) for morphs in alternatives]
        word = analyses[0].word
        draft = Draft(grammar, [TRIES], spelling)
        draft.notice(word, 1)
        ends = offsets(spelling.letters(word))
        rows = cut_features(draft.view(None, 0, 0, 0), word, ends)
        for cut, features in zip(ends[1:-1], rows, strict=True):
            if HYPHEN not in word[cut - 1 : cut + 1]:  # a forced cut teaches nothing
                for analysis in analyses:
                    yield Example(features, cut in analysis.cuts, weight / len(analyses))


def cut_examples(words: Iterable[str], gold: Gold, spelling: Spelling) -> list[Example]:
    """Describe each place in each gold word, under grammars of several ages, both ways round."""
    types = list(dict.fromkeys(normal_word(word, spelling) for word in words))
    seen = [
        each for age, weight in _AGES for each in _examples(types[:age], gold, spelling, weight)
    ]
    return seen + [
        Example(mirror_image(each.features), each.is_cut, each.weight * _MIRRORED) for each in seen
    ]
