"""The shipped recipes of the papers, on languages made for them."""

from itertools import product
from random import Random

import pytest

import morphfn as mf
from morphfn.criteria import Unfamiliar
from morphfn.generators import KnownMorphs


def cut(state, *words):
    return " ".join("+".join(mf.segment(state, word).morphs) for word in words)


def test_cavar2004_cuts_a_recurring_suffix_and_not_a_chance_likeness():
    stems = ["walk", "talk", "jump", "play", "car"]
    words = [*stems, "walked", "talked", "jumped", "carpet", "walks", "talks", "cars"]
    state = mf.learn_all(mf.initial("cavar2004"), words)
    assert cut(state, "played", "plays", "carpet", "baked") == "play+ed play+s carpet baked"


def test_cavar2006_finds_suffixes_where_no_stem_ever_stands_alone():
    stems = ["amic", "domin", "serv", "popul", "camp", "hort", "gladi", "numer"]
    words = list(map("".join, product(stems, ["us", "i", "orum", "e", "am"])))
    Random(0).shuffle(words)
    asked = ["dominorum", "servus", "horti"]
    heard = [word for word in words if word not in asked]
    assert cut(mf.learn_all(mf.initial("cavar2006"), heard), *asked) == "domin+orum serv+us hort+i"
    assert cut(mf.learn_all(mf.initial("cavar2004"), heard), *asked) == " ".join(asked)


@pytest.mark.parametrize(
    "recipe", ["cavar2004", mf.Recipe(generator=KnownMorphs(), criterion=Unfamiliar())]
)
def test_a_supplied_affix_need_not_recur(recipe):
    state = mf.learn_all(mf.initial(recipe), ["kind", "the"])
    assert cut(state, "kindness") == "kindness"
    assert cut(mf.learn(state, mf.Affix("ness", "suffix")), "kindness") == "kind+ness"


def test_unspaced_finds_what_recurs_and_calls_each_piece_a_stem():
    utterances = "look lookatthedog thedog seethedog see seethecat lookatthecat thecatsleeps"
    state = mf.learn_all(mf.initial("unspaced"), utterances.split())
    assert cut(state, "thedogsleeps") == "thedog+sleeps"
    assert set(mf.segment(state, "seethecat").roles) == {"stem"}
