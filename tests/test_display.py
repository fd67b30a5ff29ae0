import morphfn as mf
from tests.toy import PLAIN

STATE = mf.learn_all(mf.initial(PLAIN), ["<b>", "<b>s", "walk"])


def test_a_state_shows_its_commonest_morphs_as_text():
    assert repr(STATE) == "<State at step 3: 3 words, 3 morphs>"
    assert "<tbody><tr><td><bdi>&lt;b&gt;</bdi></td><td><bdi>2</bdi>" in STATE._repr_html_()


def test_a_segmentation_shows_a_row_for_each_morph():
    result = mf.Segmentation("<b>s", (3,), (0.875,), ("stem", "suffix"))
    assert repr(result) == "<Segmentation '<b>+s', cuts 3:0.88>"
    assert "<b>" not in result._repr_html_()
    assert "<bdi>s</bdi></td><td><bdi>suffix</bdi></td><td><bdi>0.88" in result._repr_html_()
