"""Runs that each format stored still open, and still replay to the same fingerprint.

These files and fingerprints must never change. `make pythons` checks them on each Python.
"""

from pathlib import Path

import pytest

import morphfn as mf
from morphfn import segmenters
from morphfn.formats.saved.segmenter_file import read_to_segment
from morphfn.learner.state import taught_of

FINGERPRINTS = {
    "cavar2004": "0c97d9b9ca5565738c87ee9cae4c575a4f6f3f07aa8d5aa0268dce23c5bcc567",
    "cavar2006": "26523850811535f415da2435e488c5250bc8a76611fc5851f7740c7aeb4c5483",
    "default": "14e04ed50e57bd770f8d42b883064b285a9f1e185459e7fee6f0948e3e402f96",
    "thorough": "5dd5d6447532c4500002951e2cd32ad88d4863a884e166275b21446477c4b6af",
    "unspaced": "c0364e3bd62840b7395bd98f2be914e50a0c926c0d3881391f49f42d02fc9f43",
}


@pytest.mark.parametrize("name", FINGERPRINTS)
def test_a_stored_run_opens_whole_and_replays(name):
    stored = mf.load(Path(__file__).parent / "data" / f"run-{name}-1.model")
    again = mf.learn_all(mf.initial(stored.journal.first_recipe), stored.journal.events())
    assert mf.fingerprint(stored) == mf.fingerprint(again) == FINGERPRINTS[name]
    assert stored == again
    assert mf.segment(stored, "children").morphs == ("child", "ren")


# Runs of default-2, with the cuts and confidences that they give. One has only heard words, and the
# other also a landmark, an affix and two lessons.
FORMAT_2 = {
    "heard": (
        "f36965d872530cf715f78aca4ab7b31404f099201e8cc7ca1ac389d8288dd321",
        {
            "walk+ed": (0.955236,),
            "Jump+ing+s": (0.891244, 0.734501),
            "kind+ness": (0.604399,),
            "unkind": (),
            "children": (),
            "well+-+be+ing": (0.851953, 0.851953, 0.778312),
        },
    ),
    "taught": (
        "91830e77e0d0275739ee1df3dcab6d1d07ed1ecd5248fb49817e9e49c309dc72",
        {
            "walk+ed": (0.953188,),
            "Jump+ing+s": (0.885829, 0.71103),
            "kind+ness": (0.876423,),
            "un+kind": (0.99332,),
            "child+ren": (1.0,),
            "well+-+be+ing": (0.851953, 0.851953, 0.751648),
        },
    ),
}


@pytest.mark.parametrize("name", FORMAT_2)
def test_a_stored_run_of_the_chains_opens_replays_and_answers_as_it_did(name):
    path = Path(__file__).parent / "data" / f"run-{name}-2.model"
    fingerprint, answers = FORMAT_2[name]
    stored = mf.load(path)
    again = mf.learn_all(mf.initial(stored.journal.first_recipe), stored.journal.events())
    assert mf.fingerprint(stored) == mf.fingerprint(again) == fingerprint
    assert stored == again
    only_to_segment = read_to_segment(path)
    for morphs, confidences in answers.items():
        found = mf.segment(stored, morphs.replace("+", ""))
        assert "+".join(found.morphs) == morphs
        assert found.confidences == pytest.approx(confidences, abs=1e-6)
        assert segmenters.segment(only_to_segment, found.word) == found


def test_a_stored_run_keeps_what_was_taught_withdrawn_and_forgotten():
    # A run of default-3 that holds 32 heard words, and was taught a sentence and a parse.
    stored = mf.load(Path(__file__).parent / "data" / "run-glossed-3.model")
    again = mf.learn_all(mf.initial(stored.journal.first_recipe), stored.journal.events())
    fingerprint = "f58a70dad656f916d95e8caac20ca7d9e3fbb0b537879706fd8763197f478a0f"
    assert mf.fingerprint(stored) == mf.fingerprint(again) == fingerprint
    assert stored == again
    assert "walk" in mf.at(stored, "2;03").grammar.words
    assert "walk" not in stored.grammar.words
    assert str(mf.parse(mf.at(stored, stored.step - 3), "hay")) == "ha-y"
    *usages, parse = taught_of(stored)
    assert (str(parse), parse.glosses) == ("s<um>ulat", "<AV>write")
    assert [(each.position, str(each.parse), each.parse.glosses) for each in usages] == [
        (0, "sheep-Ø", "sheep-PL"),
        (1, "go-ed", "go-PST"),
        (2, "make-ing", "make-PROG"),
    ]
    words = ["Sheep", "went", "making", "hay"]
    assert usages[0].sentence == mf.Sentence(words, "The sheep went to make hay.", "1")
    assert usages[0].parse.morphemes[0].pos == "n"
    # Its arithmetic is exact, so the confidences are the same to the last digit.
    found = [mf.segment(stored, word) for word in ("walked", "Helping", "making", "hay")]
    assert {"+".join(each.morphs): each.confidences for each in found} == {
        "walk+ed": (0.8101787211697368,),
        "Help+ing": (0.968915048912056,),
        "mak+ing": (1.0,),
        "hay": (),
    }
