from math import dist

import pytest

import morphfn as mf
from morphfn.categories import category_map
from tests.categories.toy import RECIPE, SENTENCES, heard


def test_words_with_like_contexts_lie_together_in_the_unit_square():
    found = category_map(heard(SENTENCES), classes=7)
    places = {point.word: (point.x, point.y) for point in found.points}
    nearest = min(places.keys() - {"kicked"}, key=lambda w: dist(places[w], places["kicked"]))
    assert nearest.endswith("ed")
    assert all(0 <= value <= 1 for place in places.values() for value in place)
    first = found.points[0]
    assert (first.word, first.count) == ("a", 144)
    assert found.classes[first.category].words == ("a",)


@pytest.mark.parametrize("sentence", ["a a", "a b", "a b c"])
def test_the_smallest_texts_have_a_map(sentence):
    assert {p.word for p in category_map(heard([sentence])).points} == set(sentence.split())


def test_a_word_list_has_no_map():
    with pytest.raises(mf.InputError, match="no contexts"):
        category_map(mf.learn_all(mf.initial(RECIPE), ["walk", "talk"]))
