"""Runs small enough to follow on paper."""

from attrs import evolve

import morphfn as mf
from morphfn.criteria import DescriptionLength
from morphfn.generators import Alignment
from morphfn.learner.journal import entries_of
from morphfn.learner.state import rebuild

ALIGNING = mf.Recipe(generator=Alignment(), criterion=DescriptionLength(), revision=mf.Rehearse(0))


def written(text):
    """Read the notation of the commands, as in "un- kind -ness"."""
    pieces = text.split()
    roles = ["suffix" if p[0] == "-" else "prefix" if p[-1] == "-" else "stem" for p in pieces]
    return mf.Analysis([piece.strip("-") for piece in pieces], roles)


def aligned(text):
    return mf.learn_all(mf.initial(ALIGNING), text.split())


def supplied(*analyses):
    return mf.learn_all(mf.initial(ALIGNING), map(written, analyses))


def again_when_repeated(grammar, word, is_new):
    return [] if is_new else [word]


def revising(text):
    """A run that decides a word again each time that it hears it."""
    recipe = mf.Recipe(
        generator=Alignment(), criterion=DescriptionLength(), revision=again_when_repeated
    )
    return mf.learn_all(mf.initial(recipe), text.split())


def forged(state, step, analysis):
    """The run with another winner at one step, as a changed learner would have left it."""
    entries = list(entries_of(state.journal))
    entries[step - 1] = evolve(entries[step - 1], winners=(written(analysis),))
    return rebuild(state.journal.first_recipe, entries)


def dated(*sessions, recipe=ALIGNING):
    """A run over sessions, each written as its age, or ? for none, and then its words."""
    events = []
    for number, (age, *words) in enumerate(map(str.split, sessions), 1):
        events += [*words, mf.Landmark(f"visit{number}", None if age == "?" else age)]
    return mf.learn_all(mf.initial(recipe), events)


# With one stem to make an affix productive, -ed is at step 2, -s at 4 and -ing at 6.
VISITS = ["2;03 walk walked", "2;06.15 talk talks", "3;00 jump jumping talked"]
