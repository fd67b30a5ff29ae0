import json

import pytest

import morphfn as mf
from tests.lexicons import state_of

TEXT = "man man man+'s train train+man walk walk+ed talk talk+ed fill+ed open+ed ed+it"


@pytest.fixture
def show(run):
    mf.save(state_of(TEXT), "m.model")

    def show(command, *words):
        result = run(command, "m.model", *words)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    return show


def rows(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_signatures_lists_the_longest_first(show):
    assert rows(show("signatures", "--top", 2)) == [
        "morph class signature length tokens",
        "ed right-independent fill+_ 1, open+_ 1, talk+_ 1, walk+_ 1 4 4",
        "man independent _ 2, _+'s 1, train+_ 1 3 4",
        "… and 8 more; raise --top to see them",
    ]


def test_one_string_has_a_signature_for_each_of_its_classes(show):
    found = json.loads(show("signatures", "ED", "--json"))["signatures"]
    assert [each["class"] for each in found] == ["right-independent", "left-independent"]
    assert found[1]["signature"] == [{"before": [], "after": ["it"], "tokens": 1}]
    assert "ed, left-independent, in 1 word tokens" in rows(show("signatures", "ed"))


def test_the_notation_is_the_papers(show):
    assert show("signatures", "man", "--paper") == (
        "man (4 3 (((_@0) 2)\n          ((_@0 's$) 1)\n          ((#train$ _@0) 1)))\n"
    )
    assert rows(show("signatures", "ed", "--paper"))[:3] == [
        "ed (4 2 (((#fill _@0) 1)",
        "((#open _@0) 1)",
        "((#talk$ _@0) 1)",
    ]


def test_a_suffix_that_was_once_heard_alone_is_still_a_suffix(run):
    mf.save(state_of("s " + " ".join(f"{letter}at+s" for letter in "bcfhmprstv")), "s.model")
    found = json.loads(run("signatures", "s.model", "s", "--json").stdout)["signatures"]
    assert [(each["class"], each["tokens"]) for each in found] == [
        ("right-independent", 10),
        ("independent", 1),
    ]


def test_the_grammar_merges_signatures_and_clusters_affixes(show):
    lines = rows(show("grammar", "--top", 2))
    assert lines[0].startswith("7 stems in 5 signatures; description length ")
    assert lines[2:5] == ["signature commonest stems", "_ _+ed talk walk 2", "_+ed fill open 2"]
    assert lines[-1] == "Affixes, by clustering: -ed"
    assert rows(show("grammar", "--paper"))[:3] == [
        "S1 (4 3 (((_@0) 2)",
        "((_@0 ed$) 2)))",
        "S1 -> talk | walk",
    ]


@pytest.mark.parametrize(
    ("flags", "key"),
    [([], "_ is the stem alone"), (["--paper"], "_@0 is"), (["--layers"], "root's")],
)
def test_the_grammar_explains_its_notation_beside_its_output(show, run, flags, key):
    result = run("grammar", "m.model", *flags)
    assert (key in result.stderr, key in result.stdout) == (True, False)


def test_an_earlier_step(show):
    assert json.loads(show("grammar", "--at", 2, "--json"))["rules"] == [
        {"signature": [{"before": [], "after": [], "tokens": 2}], "stems": ["man"]}
    ]
    assert show("grammar", "--at", 0) == show("signatures", "--at", 0) == ""
    assert json.loads(show("grammar", "--at", 0, "--json"))["rules"] == []


def test_layers(run):
    mf.save(state_of("kataba darasa labisa fataha"), "a.model")
    assert rows(run("grammar", "a.model", "--layers").stdout)[1] == "_a_a_a ktb drs fth 3"
    first = json.loads(run("grammar", "a.model", "--layers", "--json").stdout)["layers"][0]
    assert first == {"word": "kataba", "root": "ktb", "pattern": "_a_a_a"}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["signatures", "m.model", "walked"], "it is the word walk+ed"),
        (["signatures", "m.model", "trian"], "did you mean 'train'"),
        (["signatures", "m.model", ""], "leave MORPH out"),
        (["signatures", "m.model", "--paper", "--json"], "not both"),
        (["grammar", "m.model", "--paper", "--layers"], "no notation for layers"),
        (["grammar", "m.model", "--at", "99"], "no step 99"),
        (["grammar", "missing.model"], "missing.model"),
    ],
)
def test_bad_input_is_explained(show, run, words, message):
    result = run(*words)
    assert result.exit_code == 2
    assert message in result.stderr


@pytest.mark.parametrize("recipe", ["default", "cavar2004", "cavar2006", "unspaced"])
def test_any_recipe_has_a_grammar(run, recipe):
    mf.save(mf.learn_all(mf.initial(recipe), ["walk", "walked", "well-fed", "-"]), "r.model")
    for command in ("grammar", "signatures"):
        assert "wal" in run(command, "r.model").stdout
        assert "_@0" in run(command, "r.model", "--paper").stdout
