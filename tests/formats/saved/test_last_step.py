import pytest

import morphfn as mf
from morphfn.formats.saved.container import pack
from morphfn.formats.saved.last_step import LastStep
from morphfn.formats.saved.model_file import run_to_data
from morphfn.formats.saved.segmenter_file import read_to_segment

STATE = mf.learn_all(mf.initial(), ["walk", "talk", "talk", "walked"])


@pytest.fixture
def path(tmp_path):
    return tmp_path / "my.model"


def test_only_a_run_that_just_heard_words_skips_its_history(path):
    mf.save(STATE, path)
    assert isinstance(opened := read_to_segment(path), LastStep)
    assert opened.vocabulary == ("talk", "walk", "walked")
    for event in (mf.Analysis(("a", "b")), mf.Affix("s", "suffix"), mf.load_recipe("untrained")):
        mf.save(mf.learn(STATE, event), path)
        assert not isinstance(read_to_segment(path), LastStep)


@pytest.mark.parametrize("beliefs", ["walk", "walk b", "walk b00~~~~~~", "walk é", "walk a/b", 7])
def test_malformed_last_beliefs_are_refused(path, beliefs):
    path.write_bytes(pack(run_to_data(STATE) | {"last_beliefs": beliefs}))
    with pytest.raises(mf.ModelFileError, match=r"my\.model: the model was altered"):
        read_to_segment(path)


@pytest.mark.parametrize(
    "beliefs", ["walked", "walked b", "dog b000000", "walked t" + "0" * 12 + "~1"]
)
def test_a_malformed_belief_in_the_journal_is_refused(path, beliefs):
    data = run_to_data(STATE)
    del data["last_beliefs"]
    data["journal"][-1][3] = beliefs
    path.write_bytes(pack(data))
    with pytest.raises(mf.ModelFileError, match="malformed"):
        mf.load(path)
