"""The cut tables: what the tries say about each place in a gold word, against whether it is cut."""

from collections.abc import Iterator, Sequence
from typing import Any, Final, cast

from morphfn.grammar.grammar import Grammar, recount, tables_of
from morphfn.grammar.indexes.tries import TRIES
from morphfn.lattice.cut_features import cut_features, mirror_image
from morphfn.lattice.fitting import Example
from morphfn.parts.word_model import NormalGold
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, Analysis

# Features are taken after so many word types, and weigh so much, to suit a young grammar too.
_AGES: Final = ((1000, 1), (5000, 2), (None, 3))
# Most gold is of suffixing languages. Its mirror image, at this weight, speaks for the others.
_MIRRORED: Final = 0.25


def _examples(
    types: Sequence[str], gold: NormalGold, spelling: Spelling, weight: int
) -> Iterator[Example]:
    whole = {word: Analysis((word,)) for word in types}
    grammar = recount(dict.fromkeys(types, 1), whole, (), {}, [TRIES], spelling)
    for word, alternatives in gold.items():
        analyses, letters = list(map(Analysis, alternatives)), spelling.letters(word)
        tables: Any = {key: cast("Any", each).opened() for key, each in tables_of(grammar).items()}
        if word not in whole and TRIES.notice:
            TRIES.notice(tables, word, letters)
        rows = cut_features(Grammar(tables, spelling), word, ends := offsets(letters))
        for cut, features in zip(ends[1:-1], rows, strict=True):
            if HYPHEN not in word[cut - 1 : cut + 1]:  # a forced cut teaches nothing
                for analysis in analyses:
                    yield Example(features, cut in analysis.cuts, weight / len(analyses))


def cut_examples(types: Sequence[str], gold: NormalGold, spelling: Spelling) -> list[Example]:
    """Describe each place in each gold word, under grammars of several ages, both ways round."""
    seen = [
        each for age, weight in _AGES for each in _examples(types[:age], gold, spelling, weight)
    ]
    return seen + [
        Example(mirror_image(each.features), each.is_cut, each.weight * _MIRRORED) for each in seen
    ]
