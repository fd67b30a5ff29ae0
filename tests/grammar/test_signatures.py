from math import log2

import pytest

import morphfn as mf
from morphfn.grammar.signatures import (
    description_length,
    signatures_to_stems,
    stem_frames,
    stems_to_frame_counts,
    stems_to_signatures,
)


def grammar_of(*analyses):
    return mf.learn_all(mf.initial(), [mf.Analysis(each.split()) for each in analyses]).grammar


def written(signature):
    return " ".join(map(str, signature))


def test_a_frame_counts_tokens():
    counts = stems_to_frame_counts(grammar_of("clock s", "clock", "clock s"))
    assert {str(frame): count for frame, count in counts["clock"].items()} == {"_": 1, "_+s": 2}


def test_a_signature_holds_prefixes_and_suffixes_together():
    signatures = stems_to_signatures(grammar_of("un lock ed", "lock", "lock er s"))
    assert written(signatures["lock"]) == "_ _+er+s un+_+ed"


def test_each_stem_of_a_compound_has_its_own_frame():
    compound = mf.Analysis(("re", "do", "man", "s"), ("prefix", "stem", "stem", "suffix"))
    assert [(stem, str(frame)) for stem, frame in stem_frames(compound)] == [
        ("do", "re+_"),
        ("man", "_+s"),
    ]


def test_equal_signatures_merge_and_the_largest_comes_first():
    rules = signatures_to_stems(grammar_of("the", "dog s", "dog", "cat", "cat s"))
    assert [(written(signature), stems) for signature, stems in rules.items()] == [
        ("_ _+s", ("cat", "dog")),
        ("_", ("the",)),
    ]


def test_description_length_on_paper():
    # Three letters and the end mark take 2 bits each: aa, bb, ab and s are 11 such symbols.
    # Two stems point to one signature and one to the other. Three slots and one s fill the frames.
    expected = 11 * 2 + (2 * log2(3 / 2) + log2(3)) + (3 * log2(4 / 3) + log2(4))
    assert description_length(grammar_of("aa", "aa s", "bb", "bb s", "ab")) == pytest.approx(
        expected
    )
    assert description_length(grammar_of()) == 0
