import csv
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from attrs import evolve

import morphfn as mf
import morphfn.experiments
from morphfn.criteria import AdaptiveVote, Blame, DescriptionLength, vote
from morphfn.experiments import LocalProcesses, grid, sweep
from morphfn.generators import Alignment
from tests.experiments.mishaps import Killing, Serial, dying, raising, untimed

ALIGNING = mf.Recipe(generator=Alignment(), criterion=DescriptionLength())
WORDS = ["walk", "talk", "walked", "talks"]
GOLD = {"walked": [["walk", "ed"]], "talking": [["talk", "in", "g"]]}


def small(words=WORDS, **axes):
    return grid({"toy": words}, gold={"toy": GOLD}, **{"recipes": {"aligning": ALIGNING}} | axes)


def cells(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def table(tmp_path):
    return tmp_path / "runs.csv"


def test_the_public_names():
    assert morphfn.experiments.__all__ == ["LocalProcesses", "count_words", "grid", "sweep"]


def test_a_row_holds_the_scores_and_fingerprint_of_its_run():
    cutting, whole = sweep(small(settings={"generator.shortest": [3, 5]}), Serial())
    assert cutting["fingerprint"] == mf.fingerprint(mf.learn_all(mf.initial(ALIGNING), WORDS))
    figures = ["generator.shortest", "bpr_precision", "bpr_recall", "pooled_recall", "steps"]
    assert [cutting[each] for each in figures] == [3, 1, 0.75, 0.666667, 4]
    assert [whole[each] for each in figures] == [5, 1, 0, 0, 4]


@pytest.mark.parametrize(
    ("path", "recipe"),
    [("weights.cut_bonus", "default-1"), ("revision.ratio", "default-1"), ("generator.best", None)],
)
def test_settings_that_only_the_first_default_has_still_vary_it(path, recipe):
    told = []
    trials = small(recipes=["default"], settings={path: [2, 3]}, tell=told.append)
    assert {each.labels["recipe"] for each in trials} == {recipe or "default"}
    assert trials[0].recipe.readout == mf.load_recipe(recipe or "default").readout
    assert bool(told) == bool(recipe)


def test_a_weight_that_the_recipe_does_not_use_is_pointed_out():
    told = []
    small(recipes=["default-2"], settings={"weights.cut_bonus": [0, 1]}, tell=told.append)
    assert told == ["The recipe default-2 has no lattice, so weights.cut_bonus changes nothing."]


def test_the_grid_has_each_combination_once():
    recipe = evolve(ALIGNING, criterion=vote(DescriptionLength(), raising))
    trials = small(
        recipes={"voting": recipe},
        settings={"criterion.weights.1": np.array([0.0, 2.0])},
        seeds=[4, 5, 4],
        orders=["given", "reversed"],
    )
    assert [(t.recipe.criterion.weights[1], t.recipe.seed, t.order) for t in trials] == [
        (weight, seed, order)
        for weight in (0, 2)
        for seed in (4, 5)
        for order in ("given", "reversed")
    ]
    assert len({trial.key for trial in trials}) == 8


@pytest.mark.parametrize(
    ("axes", "message"),
    [
        (
            {"settings": {"generator.shortst": [1]}},
            "aligning cannot take .*did you mean 'shortest'",
        ),
        ({"settings": {"generator.shortest": [0]}}, "must be a whole number"),
        ({"settings": {"weights.cut_bonus": [0]}}, "no 'weights' at that place"),
        ({"settings": {"cut_bonus": [0]}}, "whole path"),
        ({"settings": {"generator.shortest": 3}}, "must be a list"),
        ({"settings": {"generator.shortest": [raising]}}, "give several recipes"),
        ({"orders": ["random"]}, "choose from: given"),
        ({"seeds": []}, "no values"),
        ({"recipes": [ALIGNING]}, "need names"),
    ],
)
def test_a_bad_grid_is_refused_before_anything_runs(axes, message):
    with pytest.raises(mf.MorphfnError, match=message):
        small(**axes)


def test_a_file_is_read_as_each_recipe_spells_it(tmp_path):
    (tmp_path / "text").write_text("ts7a and so on")
    trials = grid([tmp_path / "text"], settings={"spelling.word_characters": ["", "7"]})
    assert [row["steps"] for row in sweep(trials, Serial())] == [5, 4]


@pytest.mark.parametrize("gold_encoding", ["utf-8", "cp1250"])
def test_a_named_encoding_suits_gold_in_it_and_gold_in_unicode(tmp_path, gold_encoding):
    (tmp_path / "text").write_text("řek a", "cp1250")
    (tmp_path / "gold").write_text("řeka\třek a\n", gold_encoding)
    files = {"corpora": {"cs": tmp_path / "text"}, "gold": {"cs": tmp_path / "gold"}}
    trials = grid(**files, recipes={"aligning": ALIGNING}, encoding="cp1250")
    assert sweep(trials, Serial())[0]["pooled_recall"] == 1


def test_done_runs_are_skipped_and_other_rows_stay(table):
    first, executor = sweep(small(seeds=[0, 1]), Serial(), table=table), Serial()
    second = sweep(small(seeds=[1, 2]), executor, table=table)
    assert (executor.submitted, second[0]) == (1, first[1])
    assert [row["seed"] for row in cells(table)] == ["0", "1", "2"]


def test_a_changed_corpus_is_run_again_and_replaces_its_row(table):
    sweep(small(), Serial(), table=table)
    sweep(small([*WORDS, "more"]), Serial(), table=table)
    assert [row["steps"] for row in cells(table)] == ["5"]


def test_one_run_under_two_names_runs_once():
    executor = Serial()
    rows = sweep(small(recipes={"a": ALIGNING, "b": ALIGNING}), executor)
    assert (executor.submitted, [row["recipe"] for row in rows]) == (1, ["a", "b"])


def test_an_interrupted_sweep_keeps_what_ended(table):
    def interrupt(row, left):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sweep(small(seeds=range(3)), Serial(), table=table, on_row=interrupt)
    executor = Serial()
    resumed = sweep(small(seeds=range(3)), executor, table=table)
    assert executor.submitted == 2
    assert untimed(resumed) == untimed(sweep(small(seeds=range(3)), Serial()))


def test_a_failed_run_is_recorded_and_tried_again(table):
    trials = small(recipes={"bad": evolve(ALIGNING, generator=raising), "good": ALIGNING})
    bad, good = sweep(trials, Serial(), table=table)
    assert (bad["status"], bad["error"]) == ("failed", "ZeroDivisionError: no luck at all")
    assert (good["status"], good["error"]) == ("ok", None)
    executor = Serial()
    assert sweep(trials, executor, table=table) == [bad, good]
    assert (executor.submitted, len(cells(table))) == (1, 2)


def test_an_executor_that_refuses_gives_failed_rows():
    with ThreadPoolExecutor() as closed:
        pass
    assert "after shutdown" in sweep(small(), closed)[0]["error"]


def test_local_processes_outlive_their_deaths(tmp_path):
    fatal = small(recipes={"fatal": evolve(ALIGNING, generator=dying)})
    trials = small(orders=["given", "reversed"])
    with LocalProcesses(1) as processes:
        dead, *rows = sweep(fatal + trials, Killing(processes, 3, tmp_path / "killed"))
    assert "died twice, last with the exit code -9" in dead["error"]
    assert (tmp_path / "killed").exists()
    assert untimed(rows) == untimed(sweep(trials, Serial()))


def test_models_are_kept_even_of_runs_done_without_them(table, tmp_path):
    sweep(small(), Serial(), table=table)
    (row,) = sweep(small(), Serial(), table=table, models=tmp_path / "models")
    assert mf.fingerprint(mf.load(tmp_path / f"models/{row['key']}.model")) == row["fingerprint"]


def test_a_name_stays_text_and_a_negative_setting_a_number(table):
    trials = grid({"=1+1": WORDS}, settings={"weights.cut_bonus": [-1]})
    sweep(trials, Serial(), table=table)
    sweep(small(), Serial(), table=table)
    assert (cells(table)[0]["corpus"], cells(table)[0]["weights.cut_bonus"]) == ("'=1+1", "-1")


def test_a_table_that_a_spreadsheet_saved_resumes_and_keeps_its_notes(table):
    (row,) = sweep(small(), Serial(), table=table)
    header, line = table.read_text("utf-8-sig").replace(",", ";").replace(".", ",").splitlines()
    table.write_text(f"{header};note, cf. me\n{line};good\n;;;\n", "utf-16")
    executor = Serial()
    assert sweep(small(), executor, table=table) == [row | {"note, cf. me": "good"}]
    assert (executor.submitted, len(cells(table))) == (0, 1)


def test_a_table_that_r_or_pandas_saved_resumes(table):
    rows = sweep(small(), Serial(), table=table)
    table.write_text(table.read_text("utf-8-sig").replace(",,", ",NA,").replace(",4,", ", 4.0,"))
    executor = Serial()
    assert (sweep(small(), executor, table=table), executor.submitted) == (rows, 0)


def test_another_file_is_never_overwritten(table):
    table.write_text("my,own\ndata,here\n")
    with pytest.raises(mf.InputError, match="not the header of a sweep's table"):
        sweep(small(), Serial(), table=table)
    assert table.read_text() == "my,own\ndata,here\n"


def test_a_damaged_line_is_named(table):
    sweep(small(), Serial(), table=table)
    table.write_bytes(table.read_bytes() + b"toy,short\r\n")
    with pytest.raises(mf.InputError, match=r"runs\.csv, line 3"):
        sweep(small(), Serial(), table=table)


@pytest.mark.parametrize("gold", ["gold.tsv", {"toy": {"walked": ["walk", "ed"]}}])
def test_gold_that_would_fail_every_run_stops_the_grid(gold):
    with pytest.raises(mf.InputError, match=r"gold must be a dict|list of alternatives"):
        grid({"toy": WORDS}, gold=gold)


def test_an_adaptive_vote_takes_its_memory_along():
    adaptive = AdaptiveVote([DescriptionLength()], [1])
    recipe = evolve(ALIGNING, criterion=adaptive, memories=[Blame(adaptive)])
    trials = small(recipes={"adaptive": recipe}, settings={"criterion.patience": [5, 50]})
    assert [trial.recipe.memories[0].vote.patience for trial in trials] == [5, 50]


def test_each_affix_gets_columns_which_follow_the_ages_and_the_affixes_asked_for(tmp_path):
    def row(age, affixes):
        corpus = {"toy": ["walk", "walked", mf.Landmark("visit", age)]}
        trials = grid(corpus, recipes={"align": ALIGNING}, emergence=affixes, stems=1)
        (found,) = sweep(trials, Serial(), table=tmp_path / "runs.csv")
        return {column: cell for column, cell in found.items() if ":" in column and cell}

    for age in ("2;06", "2;06", "3;00"):
        assert row(age, ["-ed", "un-"]) == {"step:-ed": 2, "age:-ed": age}
    assert row("3;00", ["un-"]) == {}
    with pytest.raises(mf.InputError, match="hyphen"):
        row("3;00", ["ed"])
