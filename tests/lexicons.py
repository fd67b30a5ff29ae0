"""Grammars small enough to work on paper, and the parts' view of them."""

import morphfn as mf
from morphfn.criteria import FewerBoundaries
from morphfn.generators import Whole
from morphfn.learner.segmenting import view_for
from morphfn.parts.proposals import proposed

# Eight morphs (walk 3, talk 2, ed 2, s 1), three bigrams, five words and eight letters.
WALKS = "walk talk walk+ed talk+ed walk+s"


def supplied(text):
    return [mf.Analysis(each.split("+")) for each in text.split()]


def state_of(text, **parts):
    """A state that was given these analyses, and has revised none."""
    plain = {"generator": Whole(), "criterion": FewerBoundaries(), "revision": mf.Rehearse(0)}
    return mf.learn_all(mf.initial(mf.Recipe(**plain | parts)), supplied(text))


def proposals(generator, text, word):
    view = view_for(state_of(text, generator=generator), word)
    return ["+".join(each.morphs) for each in proposed(generator, view, word)]


def costs(criterion, text, rivals):
    hypotheses = [mf.Hypothesis(each.morphs) for each in supplied(rivals)]
    view = view_for(state_of(text, criterion=criterion), hypotheses[0].word)
    return list(criterion(view, hypotheses))


def written(state, word):
    return "+".join(state.grammar.analyses[word].morphs)
