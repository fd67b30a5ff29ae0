import pickle
import sys
from itertools import product

import pytest

import morphfn as mf
import morphfn.mimic
from morphfn.mimic import mimic
from morphfn.mimic.tagger import Tagger
from morphfn.mimic.tags import LABELS, features_of
from morphfn.mimic.training import fit_temperature, tagging_accuracy
from morphfn.paramor import paramor
from morphfn.segmenters import listed, segment
from tests.paradigm_words import ANALYSES, WORDS

STEMS = ["".join(letters) for letters in product("bkmpt", "aou", "lrf", "pkt")]
# A tagger that is sure, by 12 units, that an "s" starts an affix and that nothing else does.
SURE = Tagger(
    {"00s": ((LABELS.index("SA"), 1200),), "00a": ((LABELS.index("^S"), 9000),)}
    | {"10as": ((LABELS.index("SS"), -9000),)},
    ((0, 0, 0),) * len(LABELS),
)


def test_the_public_names():
    assert morphfn.mimic.__all__ == ["Mimic", "mimic"]


def test_features_count_letters_and_see_the_edges():
    assert features_of(["ch", "a"])[1][:7] == [
        *("30  cha", "20 cha", "10cha", "00a"),
        *("01a ", "02a  ", "03a   "),
    ]


def test_it_repeats_its_source_and_goes_on_to_new_words():
    source = paramor(WORDS)
    model = mimic(source)
    assert [list(segment(model, word).morphs) for word in WORDS] == ANALYSES
    assert segment(source, "Graveling").morphs == ("Graveling",)
    assert segment(model, "Graveling").morphs == ("Gravel", "ing")
    assert model.accuracy is None


def test_it_learns_prefixes_links_and_compounds():
    roles = ("prefix", "stem", "link", "stem", "suffix")
    model = mimic(listed(mf.Analysis(("ne", s, "-", s[::-1], "is"), roles) for s in STEMS))
    cut = segment(model, "nezork-krozis")
    assert (cut.morphs, cut.roles) == (("ne", "zork", "-", "kroz", "is"), roles)
    assert model.accuracy == 1


def test_accuracy_is_measured_on_words_that_were_not_trained_on():
    # Cuts that follow no rule can be learned by heart, but not foreseen.
    rows = [(s + "e")[: 1 + n * n % 7 % 4] for n, s in enumerate(STEMS)]
    model = mimic(listed([row, (s + "e")[len(row) :]] for row, s in zip(rows, STEMS, strict=True)))
    assert model.accuracy < 0.9


def test_accuracy_counts_every_letter():
    assert tagging_accuracy(SURE, 1, [("as", "SA"), ("as", "SI")]) == 3 / 4


def test_the_temperature_makes_confidences_as_sure_as_they_are_right():
    # Right 19 times in 20 is log-odds of about 3, a quarter of the tagger's 12.
    assert fit_temperature(SURE, [("as", "SA")] * 19 + [("as", "SI")]) == 4
    assert fit_temperature(SURE, [("as", "SA")]) == 1


def test_training_again_gives_the_same_model_and_it_pickles():
    model = mimic(listed(ANALYSES))
    assert mimic(listed(ANALYSES)) == model == pickle.loads(pickle.dumps(model))


def test_it_trains_on_the_words_given():
    assert mimic(paramor(WORDS), ["Travels", "travels", "cat"]).vocabulary == ("travels", "cat")


def test_a_source_without_cuts_is_refused():
    with pytest.raises(mf.InputError, match="nothing to imitate"):
        mimic(listed([["whole"]]))


def test_only_training_needs_the_extra(monkeypatch):
    model = mimic(listed(ANALYSES))
    monkeypatch.setitem(sys.modules, "pycrfsuite", None)
    assert segment(model, "travels").morphs == ("travel", "s")
    with pytest.raises(mf.MissingExtraError, match=r"\[mimic\]"):
        mimic(listed(ANALYSES))


@pytest.mark.parametrize("blocks", [0, 4])
def test_a_full_temporary_folder_is_an_error_and_no_crash(shell, tmp_path, blocks):
    mf.save(mf.learn_all(mf.initial(), [mf.Analysis([s, "ed"]) for s in STEMS]), tmp_path / "m")
    result = shell(f"ulimit -f {blocks}; morphfn mimic m -o mimic.model")
    assert (result.returncode, "set TMPDIR" in result.stderr) == (2, True)
