from attrs import evolve

import morphfn as mf
from morphfn.generators import Whole
from morphfn.history import Divergence, branch, replay
from tests.history.runs import ALIGNING, aligned, forged, written

RUN = aligned("walk walked talk talked")
WHOLE = evolve(ALIGNING, generator=Whole())


def test_replay_names_the_first_step_that_differs():
    assert replay(RUN) is None
    altered = forged(forged(RUN, 2, "wal -ked"), 4, "talked")
    assert replay(altered) == Divergence(
        2, "walked", (written("wal -ked"),), (written("walk -ed"),)
    )


def test_replay_notices_a_memory_that_retains_something_else():
    calls = []

    def impure(grammar, decision):
        calls.append(decision)
        return [("calls", len(calls))]

    state = mf.learn(mf.initial(evolve(ALIGNING, memories=[impure])), "walk")
    assert replay(state) == Divergence(1, "walk", (written("walk"),), (written("walk"),))


def test_a_branch_with_another_recipe_hears_the_same_words():
    other = branch(RUN, 2, recipe=WHOLE)
    assert other.grammar.analyses["walked"].morphs == ("walk", "ed")
    assert other.grammar.analyses["talked"].morphs == ("talked",)


def test_a_branch_with_other_words_drops_the_rest():
    assert branch(RUN, 2, words=["walks"]) == aligned("walk walked walks")


def test_a_new_recipe_outlasts_the_changes_that_the_run_made():
    run = mf.learn_all(aligned("walk talk"), [evolve(ALIGNING, seed=1), "walked"])
    assert branch(run, 1, recipe=WHOLE).recipe == WHOLE
    assert branch(run, 1).recipe.seed == 1


def test_a_branch_by_name_keeps_the_spelling_of_its_run():
    spelling = mf.Spelling(symbols=["ch"])
    run = mf.learn_all(mf.initial(evolve(ALIGNING, spelling=spelling)), ["chat", "chats"])
    other = branch(run, 1, recipe="default")
    assert other.recipe == evolve(mf.load_recipe("default"), spelling=spelling)
