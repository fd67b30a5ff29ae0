import pytest
from attrs import evolve

import morphfn as mf
from morphfn.lattice.tutor import fit_tutor
from morphfn.segmenters import Reading
from tests.toy import STEMS, WORDS


@pytest.fixture(scope="module")
def learned():
    return mf.learn_all(mf.initial(), WORDS)


def test_a_tutor_moves_only_the_places_that_are_not_forced():
    lessons = [(stem + "s", {2: 0.8, 3: 0.3}, [3]) for stem in ("cat", "dog", "pig", "hen")] * 3
    corrected = fit_tutor(lessons).corrected("cows", {1: 1.0, 2: 0.8, 3: 0.3})
    assert corrected[1] == 1
    assert corrected[3] > 0.4
    assert corrected[2] < 0.8


def test_supplied_analyses_teach_a_convention_for_other_words(learned):
    taught = mf.learn_all(learned, [mf.Analysis((stem, "li", "x")) for stem in STEMS[10:40]])
    assert mf.segment(learned, "kumpoplix").morphs == ("kumpop", "lix")
    assert mf.segment(taught, "kumpoplix").morphs == ("kumpop", "li", "x")
    assert mf.segment(taught, "kumpoping").morphs == ("kumpop", "ing")


def test_with_nothing_supplied_the_inner_read_out_speaks():
    learned = mf.learn_all(mf.initial("default-1"), WORDS)
    plain = mf.learn(learned, evolve(learned.recipe, readout=learned.recipe.readout.readout))
    assert mf.segment(plain, "kumpoplix", 0) == mf.segment(learned, "kumpoplix", 0)


def test_a_given_affix_is_cut_off_though_no_word_has_shown_it(learned):
    taught = mf.learn_all(learned, [mf.Affix("-Qu", "suffix"), mf.Affix("wy", "prefix")])
    assert mf.segment(learned, "zavqu").morphs == ("zavqu",)
    assert mf.segment(taught, "zavqu").morphs == ("zav", "qu")
    assert mf.segment(taught, "wyzav").roles == ("prefix", "stem")


def test_an_affix_needs_a_role():
    with pytest.raises(mf.InputError, match="'prefix' or 'suffix'"):
        mf.Affix("ing", "stem")


def half_sure(view, word, generator, criterion):
    return Reading({len(word) - 1: 0.5 if word[-1] in "st" else 0.99})


def test_suggestions_are_doubtful_common_and_unlike_each_other():
    recipe = evolve(mf.load_recipe("default"), readout=half_sure)
    state = mf.learn_all(mf.initial(recipe), ["abs", "cds", "efs", "ght", "ijk", "lmk", "nok"])
    first, *others = mf.suggest(state, 4)
    assert first == "abs"
    assert sorted(others) == ["cds", "efs", "ght"]
    assert "abs" not in mf.suggest(mf.learn(state, mf.Analysis(("ab", "s"))), 10)
    assert mf.suggest(state, 9, ["Xys"]) == ("xys",)


def test_the_command_prints_what_learn_takes_back(run, learned, tmp_path):
    mf.save(learned, "my.model")
    listed = run("suggest", "my.model", "--top", 3).stdout
    (tmp_path / "mine.tsv").write_text(listed)
    assert run("learn", "--from", "my.model", "--segmented", "mine.tsv", "-o", "new").exit_code == 0
    assert [line.split()[0] for line in listed.splitlines()] == list(mf.suggest(learned, 3))
    assert mf.load("new").step == learned.step + 3
