import pytest

import morphfn as mf
import morphfn.paramor
from morphfn.criteria import DescriptionLength
from morphfn.generators import Whole
from morphfn.paramor import Paradigm, ParaMor, paramor
from morphfn.segmenters import segment
from tests.paradigm_words import VERBS, WORDS

VERB_PARADIGM = Paradigm(("", "ed", "ing", "s"), tuple(sorted(VERBS)), 32)


def test_the_public_names():
    assert morphfn.paramor.__all__ == ["ParaMor", "Paradigm", "paramor"]


def test_it_finds_the_paradigm_in_words_counts_events_or_a_state():
    state = mf.learn_all(
        mf.initial(mf.Recipe(generator=Whole(), criterion=DescriptionLength())), WORDS
    )
    events = [*map(mf.Word, map(str.upper, WORDS)), mf.UtteranceEnd()]
    for source in (WORDS, dict.fromkeys(WORDS, 2), events, state):
        assert paramor(source).paradigms == (VERB_PARADIGM,)


def test_a_cut_needs_the_stem_with_another_suffix():
    model = paramor([*WORDS, "cat", "dogs"])
    assert segment(model, "Cats") == mf.Segmentation("Cats", (3,), (1.0,), ("stem", "suffix"))
    assert segment(model, "dogs").morphs == ("dogs",)
    assert segment(model, "doging").morphs == ("dog", "ing")


def test_the_other_suffix_must_be_of_the_same_paradigm_and_each_paradigm_cuts():
    paradigms = (Paradigm(("", "s"), (), 0), Paradigm(("ing", "ings"), (), 0))
    model = ParaMor(paradigms, ("walking",), False, mf.Spelling())
    assert segment(model, "walks").morphs == ("walks",)
    assert segment(model, "walkings").morphs == ("walk", "ing", "s")


def test_reversed_words_give_prefixes():
    model = paramor([p + verb for verb in VERBS for p in ("", "un", "pre")], prefixes=True)
    assert [each.affixes for each in model.paradigms] == [("", "pre", "un")]
    cut = segment(model, "pretravel")
    assert (cut.morphs, cut.roles) == (("pre", "travel"), ("prefix", "stem"))


def test_only_the_most_frequent_long_words_are_searched():
    counts = {word: 1 if word.endswith("ing") else 2 for word in WORDS} | {"a": 9, "short": 9}
    assert paramor(counts, top=24).paradigms[0].affixes == ("", "ed", "s")
    assert paramor(counts, min_length=7).paradigms[0].affixes == ("ed", "ing", "s")


def test_a_paradigm_must_cover_enough_types():
    assert paramor(WORDS, min_types=32).paradigms == (VERB_PARADIGM,)
    assert paramor(WORDS, min_types=33).paradigms == ()


def test_a_symbol_is_one_letter():
    words = [verb + ending for verb in VERBS for ending in ("sh", "s")]
    model = paramor(words, spelling=mf.Spelling(symbols=["sh", "lsh"]))
    assert model.paradigms[0].affixes == ("s", "sh")
    assert segment(model, "wandersh").morphs == ("wander", "sh")
    assert segment(model, "travelsh").morphs == ("travelsh",)


@pytest.mark.parametrize(
    ("source", "settings"),
    [("one string", {}), (3, {}), ([3], {}), ({"a": 0}, {}), ([], {"top": 0}), ([], {"top": None})],
)
def test_bad_arguments_are_refused(source, settings):
    with pytest.raises(mf.InputError):
        paramor(source, **settings)
