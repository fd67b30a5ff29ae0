from pathlib import Path

import pytest

import morphfn as mf
from morphfn.formats.saved.container import pack, read_container
from morphfn.mimic import mimic
from morphfn.paramor import paramor
from morphfn.segmenters import combine, listed, load, save, segment
from tests.graded import Graded
from tests.paradigm_words import WORDS

STORED = Path(__file__).parents[2] / "data"


def test_every_kind_comes_back_equal(tmp_path):
    state, paradigms = mf.learn_all(mf.initial(), WORDS[:5]), paramor(WORDS)
    kinds = [state, paradigms, mimic(paradigms), listed([["ç", "a"]])]
    for model in [*kinds, combine(combine(*kinds, by="mean", threshold=0.3), paradigms)]:
        save(model, tmp_path / "model")
        assert load(tmp_path / "model") == model


@pytest.mark.parametrize(
    ("kind", "word", "morphs", "confidence"),
    [
        ("paramor", "travels", ("travel", "s"), 1),
        ("mimic", "jumping", ("jump", "ing"), 0.5294),
        ("combined", "unkindly", ("un", "kind", "ly"), 0.5),
    ],
)
def test_files_of_the_first_release_open(kind, word, morphs, confidence):
    cut = segment(load(STORED / f"{kind}-1.model"), word)
    assert cut.morphs == morphs
    assert cut.confidences[0] == pytest.approx(confidence, abs=1e-4)


@pytest.mark.parametrize("kind", ["paramor", "mimic", "combined"])
def test_any_field_that_is_missing_or_of_another_type_is_reported(kind, tmp_path):
    data = read_container(STORED / f"{kind}-1.model")
    for key in data.keys() - {"package_version", "sources"}:
        others = {name: value for name, value in data.items() if name != key}
        for altered in (others, *[others | {key: bad} for bad in ([[7]], {"x": [7]}, -1)]):
            (tmp_path / "model").write_bytes(pack(altered))
            with pytest.raises(mf.ModelFileError, match="model: the model was altered"):
                load(tmp_path / "model")


def test_an_unknown_kind_asks_for_an_upgrade(tmp_path):
    (tmp_path / "model").write_bytes(pack({"kind": "neural"}))
    with pytest.raises(mf.ModelFileError, match=r"'neural'.*upgrade"):
        load(tmp_path / "model")


def test_a_users_own_segmenter_cannot_be_saved(tmp_path):
    with pytest.raises(mf.InputError, match="save a mimic"):
        save(combine(Graded({}), listed([])), tmp_path / "model")
    assert not list(tmp_path.iterdir())
