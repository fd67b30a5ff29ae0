"""The lattice as a word model. It keeps no beliefs, and its parts do all the deciding."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from math import fsum
from typing import Any

from attrs import evolve

from morphfn.lattice.cut_features import CUT_FEATURES, cut_features
from morphfn.lattice.examples import cut_examples
from morphfn.lattice.fitting import fit_tables
from morphfn.lattice.roles import ROLE_COUNTS
from morphfn.lattice.weights import STEP_SCALE, LatticeWeights
from morphfn.parts.view import View
from morphfn.parts.word_model import Evidence, Language, Learn, WordModel
from morphfn.spelling import offsets


def _weighed(weights: LatticeWeights, values: Mapping[str, float]) -> tuple[Evidence, ...]:
    tables, unit = weights.cut_tables, weights.cut_scale / STEP_SCALE
    # Fitting may move a constant from one table to another, so a bare step would mislead.
    means, found = [fsum(each.steps) / len(each.steps) for each in tables], []
    for table, mean in zip(tables, means, strict=True):
        value = float(values[table.feature])
        step = table.steps[bisect_left(table.edges, value)]
        found.append(Evidence(table.feature, value, (step - mean) * unit))
    found.sort(key=lambda each: -abs(each.log_odds))
    return (*found, Evidence("baseline", None, fsum(means) * unit))


class LatticeModel(WordModel):
    """A step table for each feature of a cut, fitted on gold, weighs the paths."""

    index = ROLE_COUNTS

    def explain(self, view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
        ends = offsets(view.letters(word))
        return {
            offset: _weighed(self.recipe.weights, dict(zip(CUT_FEATURES, row, strict=True)))
            for offset, row in zip(ends[1:-1], cut_features(view, word, ends), strict=True)
        }

    def fit(self, languages: Sequence[Language], learn: Learn) -> dict[str, Any]:
        examples = [
            cut_examples(list(words), gold, self.recipe.spelling) for words, gold in languages
        ]
        return {
            "weights": evolve(self.recipe.weights, cut_tables=fit_tables(CUT_FEATURES, examples))
        }
