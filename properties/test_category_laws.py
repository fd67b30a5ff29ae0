"""Classes, collapses and kernels keep their promises on any text, and the scores their own."""

from collections import Counter
from itertools import combinations, pairwise, product

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.sparse import csr_array
from sklearn.metrics import v_measure_score

from morphfn.categories import collapse, find_kernel, induce, split_transforms, tag
from morphfn.categories.signature_collapse.cuts import minimum_cut
from morphfn.metrics.tagging import score_tagging
from tests.categories.toy import heard, text

WORDS = [
    stem + end for stem, end in product(["ba", "di", "ku", "mo", "ne", "pu"], ["", "+s", "+t"])
]
utterances = st.lists(st.sampled_from(WORDS), min_size=2, max_size=6).map(" ".join)
texts = st.lists(utterances, min_size=1, max_size=12)
pairs = st.lists(st.tuples(st.integers(0, 3), st.sampled_from("NVA")), min_size=1, max_size=20)


@given(pairs)
def test_scores_agree_with_brute_force_and_scikit_learn(tokens):
    classes, tags = zip(*tokens, strict=True)
    best = max(sum(each[c] == t for c, t in tokens) for each in product("NVA", repeat=4))
    score = score_tagging(classes, tags)
    assert score.many_to_one == best / len(tokens)
    assert score.v_measure == pytest.approx(v_measure_score(tags, classes), abs=1e-9)


@given(texts, st.integers(1, 6), st.sampled_from(["both", "morphology", "context"]))
def test_tagging_the_heard_text_fills_the_classes_as_described(sentences, most, evidence):
    found = induce(heard(sentences), most, evidence=evidence)
    sizes = [each.tokens for each in found.classes]
    assert Counter(tag(found, text(*sentences))) == dict(enumerate(sizes))
    assert len(sizes) <= most
    assert sizes == sorted(sizes, reverse=True)
    for word in ("bas", "unheard"):
        shares = found.membership(word)
        assert sum(shares) == pytest.approx(1)
        assert shares[tag(found, [word], neighbours=False)[0]] == max(shares)


@st.composite
def texts_with_signatures(draw):
    endings = st.sets(st.sampled_from(["", "+s", "+t", "+n"]), min_size=2).map(sorted)
    signatures = draw(st.lists(endings, min_size=2, max_size=5))
    words = [
        a + b + e for a, ends in zip("bdkmp", signatures, strict=False) for b in "ai" for e in ends
    ]
    frames = st.sampled_from(["x {} y", "y {} x", "x {} x"])
    return [draw(frames).format(word) for word in words]


@given(texts_with_signatures(), st.floats(0, 1))
def test_a_collapse_loses_no_stem_and_makes_no_new_signature(sentences, theta):
    result = collapse(heard(sentences), theta, rounds=3, draws=1, frequent=2)
    start = result.stages[0].signatures
    for signatures in [*(stage.signatures for stage in result.stages), result.signatures]:
        assert sorted(s for each in signatures for s in each.stems) == sorted(
            s for each in start for s in each.stems
        )
        assert {each.label for each in signatures} <= {each.label for each in start}
    for before, after in pairwise(result.stages):
        assert len(after.signatures) < len(before.signatures)
        assert after.length.stems < before.length.stems
        # Every word is seen once here, so a coarser model cannot fit the data better.
        assert after.length.data >= before.length.data - 1e-9


@settings(max_examples=15)
@given(texts_with_signatures())
def test_a_split_shares_out_all_of_a_transforms_tokens(sentences):
    for split in split_transforms(heard(sentences * 10), frequent=2):
        assert split.uses[0].tokens >= split.uses[1].tokens > 0
        assert not set(split.uses[0].left) & set(split.uses[1].left)
        assert sum(use.tokens for use in split.uses) % 20 == 0


@given(st.lists(st.integers(0, 4), min_size=15, max_size=15))
def test_a_cut_is_the_normalised_weight_between_its_sides(weights):
    graph = np.zeros((6, 6))
    for (one, other), weight in zip(combinations(range(6), 2), weights, strict=True):
        graph[one, other] = graph[other, one] = weight
    assume(graph.any())
    cut, sides = minimum_cut(csr_array(graph))
    assume(np.abs(sides[graph.any(axis=0)]).min() > 1e-9)
    crossing = graph[sides > 0][:, sides < 0].sum()
    assert cut == pytest.approx(
        sum(crossing / graph[s].sum() for s in (sides > 0, sides < 0)), abs=1e-8
    )


@given(texts)
def test_the_kernel_is_the_plain_greedy_cover(sentences):
    lines = [each.replace("+", "").split() for each in sentences]
    counts = Counter(word for line in lines for word in line)
    reach = {word: {word} for word in sorted(counts, key=lambda word: (-counts[word], word))}
    for one, other in (pair for line in lines for pair in pairwise(line)):
        reach[one].add(other)
        reach[other].add(one)
    missing, chosen = set(counts), []
    while missing:
        chosen.append(max(reach, key=lambda word: len(reach[word] & missing)))
        missing -= reach[chosen[-1]]
    kernel = find_kernel(heard(sentences))
    assert kernel.words == tuple(chosen)
    assert sorted(kernel.closed + kernel.open[0] + kernel.open[1]) == sorted(counts)


@given(texts)
def test_a_mirrored_language_selects_on_the_other_side(sentences):
    forth = find_kernel(heard(sentences))
    back = find_kernel(heard([" ".join(reversed(each.split())) for each in sentences]))
    assert (forth.left, forth.right) == pytest.approx((back.right, back.left))
