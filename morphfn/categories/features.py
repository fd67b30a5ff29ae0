"""Morphological vectors: what a word's morphs, and its stem's other forms, say about it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Final

import numpy as np
from attrs import frozen
from scipy.sparse import csr_array

from morphfn.categories.contexts import Sparse
from morphfn.values import LINK, PREFIX, SUFFIX, Analysis

Feature = tuple[str, ...]

# A feature of fewer words than this cannot mark a class.
_FEWEST_WORDS: Final = 3
# The last morph says the most, and a word can have many suffixes that replace its own.
_WEIGHTS: Final = {"last": 1.5, "replaces": 0.5}


def outer_affixes(analysis: Analysis) -> tuple[str, str]:
    """Return a word's first prefix and last suffix, each empty if it has none.

    >>> outer_affixes(Analysis(("walk", "er", "s"), ("stem", "suffix", "suffix")))
    ('', 's')
    """
    morphs, roles = analysis.morphs, analysis.roles
    if len(morphs) == 1:
        return "", ""
    return morphs[0] if roles[0] == PREFIX else "", morphs[-1] if roles[-1] == SUFFIX else ""


def bases_to_suffixes(analyses: Iterable[Analysis]) -> dict[str, list[str]]:
    """Map what comes before a last suffix to all the last suffixes that it takes."""
    suffixes = defaultdict(set)
    for analysis in analyses:
        if suffix := outer_affixes(analysis)[1]:
            suffixes[analysis.word.removesuffix(suffix)].add(suffix)
    return {base: sorted(found) for base, found in suffixes.items()}


def features_of(analysis: Analysis, takes: Mapping[str, Sequence[str]]) -> list[Feature]:
    """List a word's edges, the suffixes that it takes, and those that replace its own."""
    word, (prefix, suffix) = analysis.word, outer_affixes(analysis)
    others = takes.get(word.removesuffix(suffix), ()) if suffix else ()
    return [
        ("prefix", prefix),
        ("last", analysis.morphs[-1] if len(analysis.morphs) > 1 else ""),
        ("linked", "yes" if LINK in analysis.roles else "no"),
        *[("takes", each) for each in takes.get(word, [""])],
        *[("replaces", suffix, other) for other in others if other != suffix],
    ]


@frozen(eq=False)
class FeatureSpace:
    """The column of each feature, and the suffixes that each base takes."""

    columns: Mapping[Feature, int]
    takes: Mapping[str, Sequence[str]]

    def vectors(self, analyses: Iterable[Analysis]) -> Sparse:
        """Return a row for each word, with a weight for each of its features."""
        starts, columns = [0], []
        for analysis in analyses:
            features = features_of(analysis, self.takes)
            columns += [self.columns[each] for each in features if each in self.columns]
            starts.append(len(columns))
        weights = np.array([_WEIGHTS.get(each[0], 1) for each in self.columns], np.float32)
        entries = (weights[columns], np.array(columns, int), np.array(starts))
        return csr_array(entries, shape=(len(starts) - 1, max(1, len(self.columns))))


def feature_space(analyses: Sequence[Analysis], lexicon: Iterable[Analysis]) -> FeatureSpace:
    """Find the features of some words. The rest of the lexicon adds to their stems' forms."""
    takes = bases_to_suffixes([*analyses, *lexicon])
    counts = Counter(each for analysis in analyses for each in features_of(analysis, takes))
    kept = sorted(feature for feature, count in counts.items() if count >= _FEWEST_WORDS)
    return FeatureSpace({feature: column for column, feature in enumerate(kept)}, takes)
