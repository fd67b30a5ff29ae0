"""ParaMor's quick search and clustering agree with the algorithm written out slowly."""

from fractions import Fraction
from itertools import combinations, product

from hypothesis import given
from hypothesis import strategies as st

from morphfn.paramor import paramor
from morphfn.paramor.clusters import cluster
from morphfn.paramor.schemes import Scheme, search, suffixes_to_stems

_STEMS = ["".join(each) for each in product("bk", "ao", ["", "l", "m", "t"])]
_FORMS = [stem + ending for stem in _STEMS for ending in ("", "a", "s", "as", "em", "la")]


@st.composite
def vocabularies(draw):
    random, share = draw(st.randoms(use_true_random=True)), draw(st.sampled_from([0.3, 0.5, 0.8]))
    return [word for word in dict.fromkeys(_FORMS) if random.random() < share]


def slow_search(words):
    splits = {(word[:cut], word[cut:]) for word in words for cut in range(1, len(word) + 1)}
    suffixes = sorted({suffix for _, suffix in splits})
    for start in filter(None, suffixes):
        chosen, stems = {start}, {stem for stem, suffix in splits if suffix == start}
        while True:
            left = {f: {t for t in stems if (t, f) in splits} for f in suffixes if f not in chosen}
            best = max(left, key=lambda suffix: len(left[suffix]))
            if len(left[best]) < len(stems) / 4 or len(left[best]) <= len(chosen) + 1:
                break
            chosen, stems = chosen | {best}, left[best]
        if len(chosen) > 1:
            yield Scheme(frozenset(chosen), frozenset(stems))


def slow_clusters(schemes, stems_of, min_types):
    def pairs(group):
        return {pair for scheme in group for pair in scheme.pairs()}

    def likeness(one, other):
        both = one + other
        large = sum(len({t + f for t, f in s.pairs()}) >= min_types for s in both)
        suffixes = {suffix for scheme in both for suffix in scheme.suffixes}
        if len(both) - large > large:
            return 0
        if not all(stems_of[a] & stems_of[b] for a, b in combinations(suffixes, 2)):
            return 0
        return Fraction(len(pairs(one) & pairs(other)) ** 2, len(pairs(one)) * len(pairs(other)))

    groups = [[scheme] for scheme in schemes]
    while len(groups) > 1:
        one, other = max(combinations(groups, 2), key=lambda two: likeness(*two))
        if not likeness(one, other):
            break
        groups = [*[group for group in groups if group not in (one, other)], one + other]
    return set(map(frozenset, groups))


@given(vocabularies())
def test_the_search_finds_each_scheme_of_the_slow_one_once(words):
    schemes = search(suffixes_to_stems(words))
    assert len(schemes) == len(set(schemes))
    assert set(schemes) == set(slow_search(words))


@given(st.randoms(use_true_random=True), st.integers(6, 16))
def test_clustering_equals_the_slow_one(random, min_types):
    def some(items, fewest, most):
        return frozenset(random.sample(items, random.randint(fewest, most)))

    suffixes = list("stuvwx")
    stems_of = {suffix: some(_STEMS, 3, 9) for suffix in suffixes}
    drawn = [Scheme(some(suffixes, 2, 3), some(_STEMS, 3, 10)) for _ in range(10)]
    schemes = [
        scheme
        for scheme in dict.fromkeys(drawn)
        if all(stems_of[a] & stems_of[b] for a, b in combinations(scheme.suffixes, 2))
    ]
    quick = {frozenset(each.schemes) for each in cluster(schemes, stems_of, min_types)}
    assert quick == slow_clusters(schemes, stems_of, min_types)


@given(vocabularies())
def test_the_order_of_the_words_does_not_matter(words):
    assert paramor(words, min_length=1).paradigms == paramor(words[::-1], min_length=1).paradigms


@given(vocabularies())
def test_prefixes_are_the_suffixes_of_the_reversed_words(words):
    suffixes = paramor(words, min_length=1)
    prefixes = paramor([word[::-1] for word in words], min_length=1, prefixes=True)
    for word in words:
        mirrored = {len(word) - cut for cut in prefixes.read(word[::-1]).confidences}
        assert mirrored == set(suffixes.read(word).confidences)
