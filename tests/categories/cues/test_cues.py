from math import log2

import pytest

import morphfn as mf
from morphfn.categories import compare_cues, find_cues, find_kernel, score_cues, score_kernel
from tests.categories.toy import NOUNS, SENTENCES, VERBS, heard

STATE = heard(SENTENCES)
GOLD = [
    [tuple(token.split("/")) for token in line.split()]
    for line in [
        "The/D dogs/N walk/V",
        "a/D dog/N walks/V",
        "it/P is/V unwalked/A",
        "we/P walked/V",
    ]
]


def test_cues_come_with_their_most_telling_neighbour():
    state = heard(
        [f"two {n}+s" for n in NOUNS] + [f"{v}+ed off" for v in VERBS[:4]] + ["a dog", "a cat"]
    )
    assert find_cues(state, 2, 0) == ("*s", "two *s", "*ed", "*ed off")
    assert find_cues(state, 0, 1)[2:] == ("Ø.s_Ø", "a Ø.s_Ø", "Ø.s_s", "two Ø.s_s")


@pytest.mark.parametrize(
    ("cue", "tokens", "shares"),
    [
        ("*s", 3, {"N": 1 / 3, "V": 2 / 3}),
        ("the|a *s", 1, {"N": 1}),
        ("*s unwalked", 1, {"V": 1}),
        ("walk *", 0, {}),  # the next word is in another sentence
        ("un*", 1, {"A": 1}),
        ("Ø.s_s", 2, {"N": 0.5, "V": 0.5}),
        ("Ø.ed.s_s", 1, {"V": 1}),
        ("Ø.ed.s", 3, {"V": 1}),
        ("Ø.un-_un-", 1, {"A": 1}),
    ],
)
def test_a_cue_matches_by_letters(cue, tokens, shares):
    (score,) = score_cues(STATE, [cue], GOLD)
    assert (score.cue, score.tokens, dict(score.shares)) == (cue, tokens, shares)


@pytest.mark.parametrize("cue", ["", "s", "*a*", "a b *s", "*s *ed", "Ø.s_ed", "Ø..s", "s.s"])
def test_a_malformed_cue_is_refused(cue):
    with pytest.raises(mf.InputError, match="is not a cue"):
        score_cues(STATE, [cue], GOLD)


def test_a_signature_tells_the_plurals_from_the_verbs():
    gold = [[(noun + end, "N") for noun in NOUNS for end in ("", "s")]]
    gold += [[(verb + end, "V") for verb in VERBS[:2] for end in ("", "s", "ed")]]
    by_cue = {each.cue: each for each in compare_cues(STATE, gold)}
    assert (by_cue["*s"].words, by_cue["*s"].by_affix, by_cue["*s"].by_signature) == (8, 0.75, 1)


def test_the_kernel_and_its_splits():
    state = heard([f"the {noun}" for noun in NOUNS] + [f"we {verb}" for verb in VERBS] + ["oh no"])
    kernel = find_kernel(state)
    assert (kernel.words, kernel.closed) == (("the", "we", "no"), ("the", "we"))
    assert {frozenset(half) - {"oh", "no"} for half in kernel.open} == {
        frozenset(NOUNS),
        frozenset(VERBS),
    }
    # Each pair is one token of 26, as is its second word, and its first word is 6 of them.
    assert (kernel.left, kernel.right, kernel.side) == (0, pytest.approx(log2(26 / 6)), "right")
    gold = [[("the", "DET"), ("dog", "NOUN"), ("cat", "VERB"), ("kick", "VERB"), ("oh", "INTJ")]]
    scores = score_kernel(state, kernel, gold)
    assert (scores.closed_or_open.accuracy, scores.closed_or_open.baseline) == (0.8, 0.6)
    assert (scores.noun_or_verb.tokens, scores.noun_or_verb.accuracy) == (3, 2 / 3)
