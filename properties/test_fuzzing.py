"""Any bytes give a value or one of morphfn's own errors."""

import json
from contextlib import suppress

import pytest
import tomli_w
from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn.formats import read_corpus, read_segmentations
from morphfn.formats.corpora.detection import KINDS
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.saved.container import pack
from morphfn.formats.saved.model_file import run_to_data
from morphfn.formats.segmentations.lessons import supplied_lessons
from morphfn.formats.segmentations.supplied import supplied_affixes
from morphfn.learner.recipe_data import recipe_to_data, shipped_names, shipped_parts

MANY = settings(max_examples=max(200, settings().max_examples))

EVENTS = ["walk", mf.Word("walked", 2), mf.Analysis(("un", "do")), mf.Affix("s", "suffix"), "walk"]
RECIPES = [recipe_to_data(mf.load_recipe(name)) for name in shipped_names()]
RUN = run_to_data(
    mf.learn_all(mf.initial(), [*EVENTS, mf.UtteranceEnd(), mf.load_recipe("default"), "undone"]),
    unfinished=1,
)
NAMES = ["part", "function", "base", "recipe", "notes", "supplied", "suffix", "default", "walk"]

scraps = st.sampled_from(
    [
        *["a", "walk", "ed", "ä", "\u0301", "\xad", "1", "12.0", "1,234", "1e99", "²", "9" * 5000],
        *["\t", "\t", "\n", "\n", "\n", "\r", " ", " ", ",", ";", '"', ":", "-", "#", "/", "\\"],
        *[" + ", " @@", "/STM", "~", "word", "count", "\x1b", "\ufeff", "\xa0", "[", "<", "&", "("],
        *["@Begin\n", "*MOT:\t", "%mor:\t", "@ID:\t", "\x15", "1-2", "0", "\t_" * 8],
    ]
)
contents = st.one_of(
    st.binary(max_size=40),
    st.lists(scraps, max_size=30).map("".join).map(str.encode),
    st.lists(scraps, max_size=8).map("".join).map(lambda row: f"{row}\n{row}\n{row}".encode()),
)
leaves = st.one_of(
    st.booleans(),
    st.sampled_from([-1, 0, 1, 2, 10**400, 0.5, -1e308]),
    st.sampled_from([*NAMES, *sorted(shipped_parts()), "", "s walk", "xs wal k", "a b"]),
)
values = st.recursive(
    leaves,
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(NAMES), inner, max_size=2)
    ),
    max_leaves=4,
)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "input"


@st.composite
def damaged(draw, original, replacements):
    """A copy of nested data with one place, at any depth, replaced or removed."""
    data = place = json.loads(json.dumps(original))
    while True:
        key = draw(st.sampled_from(list(place) if isinstance(place, dict) else range(len(place))))
        if not (isinstance(place[key], dict | list) and place[key] and draw(st.integers(0, 5))):
            break
        place = place[key]
    if draw(st.integers(0, 5)):
        place[key] = draw(replacements)
    else:
        del place[key]
    return data


@MANY
@given(contents, st.none() | st.sampled_from(list(KINDS)))
def test_whatever_is_read_as_a_corpus_can_be_learned(path, content, format):
    path.write_bytes(content)
    events = ()
    with suppress(mf.MorphfnError):
        events = read_corpus(path, format=format).events
    assert len(list(mf.learn_all(mf.initial(), events[:5]).journal.events())) == len(events[:5])


@MANY
@given(contents)
def test_whatever_is_read_as_gold_spells_its_words(path, content):
    path.write_bytes(content)
    with suppress(mf.MorphfnError):
        for word, alternatives in read_segmentations(path, tell=len).items():
            assert all("".join(morphs) == word and all(morphs) for morphs in alternatives)
    for read in (supplied_affixes, supplied_lessons):
        with suppress(mf.MorphfnError):
            assert read(FileStream(path, None, Notes()), mf.Spelling())


@MANY
@given(st.one_of(st.binary(), *[damaged(RUN, st.none() | values).map(pack)] * 4))
def test_whatever_opens_as_a_model_can_be_used_and_saved(path, content):
    path.write_bytes(content)
    with suppress(mf.MorphfnError):
        state = mf.load(path)
        assert "".join(mf.segment(mf.learn(state, "walks"), "walking").morphs) == "walking"
        mf.save(state, path)
        assert mf.fingerprint(mf.load(path)) == mf.fingerprint(state)


damaged_recipes = st.sampled_from(RECIPES).flatmap(lambda recipe: damaged(recipe, values))


@MANY
@given(st.one_of(contents, *[damaged_recipes.map(tomli_w.dumps).map(str.encode)] * 4))
def test_whatever_opens_as_a_recipe_can_learn(path, content):
    path.write_bytes(content)
    with suppress(mf.MorphfnError):
        assert mf.learn_all(mf.initial(mf.load_recipe(path)), ["walk", "walks", "a"]).step == 3
