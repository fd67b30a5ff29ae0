import pickle

import numpy as np
import pytest
from attrs import evolve
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.model_selection import GridSearchCV
from sklearn.naive_bayes import MultinomialNB
from sklearn.pipeline import make_pipeline

import morphfn as mf
import morphfn.integrations
from morphfn import segmenters
from morphfn.criteria import DescriptionLength
from morphfn.generators import Alignment
from morphfn.integrations import MorphTransformer
from tests.conftest import ROOT
from tests.paradigms.lists import WORDS

ALIGNING = mf.Recipe(generator=Alignment(), criterion=DescriptionLength())
DOCUMENTS = ["Walk and talk. We walked!", "They talked, talking", "", "walking 2 dogs"]


def test_the_public_names():
    assert morphfn.integrations.__all__ == ["MorphTransformer", "export_tokenizer"]


def test_morphs_numbers_and_punctuation_stand_apart():
    fitted = MorphTransformer(ALIGNING).fit(["walk talk"])
    assert fitted.transform(["Walked,\n 42 talks!", ""]) == ["Walk ed , 42 talk s !", ""]
    assert fitted.set_params(stems_only=True).transform(["Walked WALK"]) == ["walk walk"]
    assert fitted.set_params(threshold=1).transform(["Walked"]) == ["walked"]
    assert fitted.state_.step == 2


def test_the_recipes_word_characters_belong_to_words():
    recipe = evolve(ALIGNING, spelling=mf.Spelling(word_characters="7"))
    assert MorphTransformer(recipe).fit_transform(["ts7a ts7am"]) == ["ts7a ts7a m"]


def test_fit_learns_what_the_command_learns(run, tmp_path):
    (tmp_path / "text").write_text("\n".join([*DOCUMENTS, "x" * 300]))
    run("learn", "text", "--seed", 3, "-o", "model")
    fitted = MorphTransformer(seed=np.int64(3)).fit([*DOCUMENTS, "x" * 300])
    assert fitted.state_.grammar == mf.load("model").grammar


def test_partial_fits_add_up_and_fit_starts_again():
    whole, batches = MorphTransformer().fit(DOCUMENTS), MorphTransformer()
    batches.partial_fit(DOCUMENTS[:1]).partial_fit(DOCUMENTS[1:])
    assert batches.state_ == whole.state_
    assert batches.fit(["one"]).state_.step == 1


def test_it_goes_on_from_a_state_or_a_file_even_when_cloned(tmp_path):
    state = mf.learn(mf.initial(ALIGNING), "walk")
    mf.save(state, tmp_path / "model")
    for model in (state, tmp_path / "model"):
        assert clone(MorphTransformer(model=model)).fit_transform(["walks"]) == ["walk s"]
    assert MorphTransformer(model=state, seed=7).fit([]).state_.recipe.seed == 7


def test_a_clone_is_unfitted_and_a_pickle_is_fitted():
    fitted = MorphTransformer(ALIGNING, threshold=0.4).fit(["walk"])
    assert clone(fitted).get_params() == fitted.get_params()
    with pytest.raises(NotFittedError):
        clone(fitted).transform(["walks"])
    assert pickle.loads(pickle.dumps(fitted)).transform(["walks"]) == ["walk s"]


def test_a_pipeline_names_morphs_as_its_features():
    pipeline = make_pipeline(MorphTransformer(ALIGNING), CountVectorizer(token_pattern=r"\S+"))
    counts = pipeline.fit_transform(iter(["walk walks", "walked"]))
    assert list(pipeline.get_feature_names_out()) == ["ed", "s", "walk"]
    assert counts.toarray().tolist() == [[0, 1, 2], [1, 0, 1]]


def test_a_grid_search_finds_that_cutting_helps():
    # Only its stem links a held-out form to its class.
    texts = ["walk", "sing", "walk", "sing", "walked", "singer", "walks", "singing"]
    search = GridSearchCV(
        make_pipeline(MorphTransformer(ALIGNING), CountVectorizer(), MultinomialNB()),
        {"morphtransformer__threshold": np.array([1.0, 0.5])},
        cv=[(np.arange(4), np.arange(4, 8))],
        error_score="raise",
    ).fit(texts, [0, 1] * 4)
    assert list(search.cv_results_["mean_test_score"]) == [0.5, 1.0]


def test_one_column_is_read_as_documents():
    column = np.array([["walk"], ["walks"]])
    assert MorphTransformer(ALIGNING).fit_transform(column) == ["walk", "walk s"]


@pytest.mark.parametrize(
    ("documents", "message"),
    [
        ("one string", "put it in a list"),
        (["fine", float("nan")], "document 1 is nan"),
        (np.array([["a", "b"]]), "one column"),
    ],
)
def test_what_is_not_documents_is_refused(documents, message):
    with pytest.raises(mf.InputError, match=message):
        MorphTransformer().fit(documents)


def test_stems_only_never_gives_an_affix():
    # The longest morph is taken for the stem, so each of these has `ing` as its own.
    model = segmenters.listed([["go", "ing"], ["do", "ing"], ["be", "ing"], ["walk", "ing"]])
    stemmer = MorphTransformer(model=model, stems_only=True)
    assert stemmer.fit_transform(["Going doing being walking"]) == ["go do be walk"]


def test_transforming_leaves_the_estimator_as_it_was():
    stemmer = MorphTransformer(ALIGNING, stems_only=True).fit(["walk talk"])
    before = dict(vars(stemmer))
    stemmer.transform(["walked"])
    assert vars(stemmer) == before


def test_paradigms_stem_words_heard_or_not_and_follow_the_batches():
    stemmer = MorphTransformer(ALIGNING, paradigms=True).fit(["city cities"])
    assert stemmer.transform(["cities"]) == ["cities"]
    stemmer.partial_fit([" ".join(WORDS)])
    assert stemmer.transform(["Cities, making wugs"]) == ["city , make wug"]
    assert pickle.loads(pickle.dumps(stemmer)).transform(["babies"]) == ["baby"]


@pytest.mark.parametrize("kind", ["combined", "mimic", "paramor"])
def test_every_kind_of_model_cuts_as_segment_does(kind):
    path = ROOT / f"tests/data/{kind}-1.model"
    model = segmenters.load(path)
    cuts = [" ".join(segmenters.segment(model, word).morphs) for word in model.vocabulary]
    for given in (path, model):
        fitted = clone(MorphTransformer(model=given)).fit(["ignored"]).partial_fit(["too"])
        assert fitted.transform(model.vocabulary) == cuts
    with pytest.raises(mf.InputError, match="leave out recipe and seed"):
        MorphTransformer(model=model, seed=1).fit([])


def test_it_names_its_one_column_once_it_is_fitted():
    with pytest.raises(NotFittedError):
        MorphTransformer().get_feature_names_out()
    fitted = MorphTransformer().fit(["walk"])
    assert list(fitted.get_feature_names_out(["body"])) == ["body"]
    with pytest.raises(ValueError, match="length equal to 1"):
        fitted.get_feature_names_out(["title", "body"])
