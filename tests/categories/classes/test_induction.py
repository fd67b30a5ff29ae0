import numpy as np
import pytest

import morphfn as mf
from morphfn.categories import induce, score, tag
from tests.categories.toy import NOUNS, RECIPE, SENTENCES, TAGGED, VERBS, analysed, heard, text

STATE = heard(SENTENCES)
PLURALS, PASTS = {f"{noun}s" for noun in NOUNS}, {f"{verb}ed" for verb in VERBS}


@pytest.fixture(scope="module")
def found():
    return induce(STATE, 7)


def groups(categories):
    return [set(each.words) for each in categories.classes]


def test_the_toy_language_has_seven_classes(found):
    expected = [{"a"}, {"the"}, {"we"}, set(NOUNS), set(VERBS), PLURALS, PASTS]
    assert sorted(map(sorted, groups(found))) == sorted(map(sorted, expected))
    assert [each.tokens for each in found.classes] == [144, 144, 108, 108, 108, 36, 36]


def test_a_class_shows_its_affixes_and_neighbours(found):
    plurals = found.classes[tag(found, ["dogs"])[0]]
    assert (plurals.affixes, plurals.left, plurals.types) == (("-s",), ("the",), 6)
    assert set(plurals.right) <= PASTS


def test_each_kind_of_evidence_sees_only_its_own():
    # The plurals and the pasts have the same neighbours, and `in` and `on` the same morphs.
    words = [f"{noun}+s" for noun in NOUNS] + [f"{verb}+ed" for verb in VERBS]
    state = heard([f"in {word} on" for word in words])
    by_context, by_morphs = (induce(state, 3, evidence=each) for each in ("context", "morphology"))
    assert len(set(tag(by_context, ["dogs", "kicked"]))) == 1
    assert len(set(tag(by_context, ["in", "on"]))) == 2
    assert len(set(tag(by_morphs, ["dogs", "kicked"]))) == 2
    assert len(set(tag(by_morphs, ["in", "on"]))) == 1


def test_an_unseen_word_is_classed_by_its_neighbours(found):
    assert tag(found, text("we zzz a qqq")) == tag(found, text("we kick a dog"))


def test_a_word_missing_from_the_text_is_classed_by_its_morphs():
    state = mf.learn_all(STATE, map(analysed, ["wug+s", "blick+ed"]))
    found = induce(state, 7)
    assert found.count("wugs") == 0
    assert tag(found, ["wugs", "blicked"], neighbours=False) == tag(found, ["dogs", "kicked"])


def test_membership_is_soft_where_the_evidence_is_thin(found):
    assert max(found.membership("Dogs")) > 0.99
    assert max(found.membership("zzz")) < 0.9
    assert sum(found.membership("zzz")) == pytest.approx(1)


def test_morphology_alone_needs_no_contexts():
    state = mf.learn_all(mf.initial(RECIPE), [analysed(f"{noun}+s") for noun in NOUNS])
    assert groups(induce(state, 3, evidence="morphology")) == [PLURALS]


def test_scores_count_an_unseen_word_as_rare(found):
    assert score(found, TAGGED).rare is None
    scores = score(found, [*TAGGED, [("we", "WE"), ("zzz", "NOUN"), ("a", "A")]])
    assert scores.overall.many_to_one == 686 / 687
    assert (scores.rare.tokens, scores.rare.many_to_one) == (1, 0)


@pytest.mark.parametrize(
    "call",
    [
        lambda found: induce(STATE, 0),
        lambda found: induce(STATE, 2.5),
        lambda found: induce(STATE, evidence="tags"),
        lambda found: induce("model"),
        lambda found: tag(STATE, ["dog"]),
        lambda found: score(found, []),
        lambda found: score(found, [("dog", "NOUN")]),
    ],
)
def test_bad_arguments_are_refused(found, call):
    with pytest.raises(mf.InputError):
        call(found)


def test_the_number_of_classes_may_come_from_numpy(found):
    assert induce(STATE, np.int64(7)).classes == found.classes
