"""What the reproductions of Ćavar et al. share: scoring a run, and taking a recipe apart."""

from functools import cache
from time import process_time

from attrs import asdict, evolve, frozen

import morphfn as mf
from morphfn.formats.corpora.corpus import text_of
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.generators.combinators import Keep
from morphfn.metrics import pooled
from morphfn.metrics.papers import alignable, rule_score
from morphfn.parts.view import Part
from tests.benchmarks import common

ENGLISH = ("brown-fiction", "childes")
events_of, gold_of = cache(common.events_of), cache(common.gold_of)


def tokens_of(data, name):
    return [word.lower() for word in map(text_of, events_of(data, name)) if word]


def learned(recipe, events):
    """Return the state, and the processor seconds that learning took."""
    start = process_time()
    with collector_paused():
        state = mf.learn_all(mf.initial(recipe), events)
    return state, process_time() - start


@frozen
class Scored:
    """A state's segmentations of the gold words that it has heard. Scores are in percent."""

    state: mf.State
    gold: dict
    segmented: dict

    @property
    def predicted(self):
        return {word: each.morphs for word, each in self.segmented.items()}

    @property
    def pooled(self):
        score = pooled(self.predicted, self.gold)
        return 100 * score.precision, 100 * score.recall

    @property
    def headline(self):
        """Pooled precision over all gold words, and recall over the alignable ones."""
        reachable = alignable(self.gold, self.state.grammar.words)
        return self.pooled[0], 100 * pooled(self.predicted, reachable).recall

    @property
    def rules(self):
        score = rule_score(self.predicted, self.gold)
        return 100 * score.precision, 100 * score.recall


def scored(state, gold):
    heard = {word: each for word, each in gold.items() if word in state.grammar.words}
    return Scored(state, heard, {word: mf.segment(state, word) for word in heard})


@cache
def result(recipe, data, name):
    return scored(learned(recipe, events_of(data, name))[0], gold_of(data, name))


def _stripped(part, name):
    if isinstance(part, tuple):
        return tuple(_stripped(each, name) for each in part if getattr(each, "name", "") != name)
    if not isinstance(part, Part):
        return part
    if (part.test if isinstance(part, Keep) else part).name == name:
        return _stripped(part.generator, name)
    settings = asdict(part, recurse=False)
    return evolve(part, **{key: _stripped(each, name) for key, each in settings.items()})


def without(recipe, *names):
    """Take generators, tests, policies or memories out of a recipe, by their names."""
    for name in names:
        keys = ("generator", "revision", "memories")
        recipe = evolve(recipe, **{key: _stripped(getattr(recipe, key), name) for key in keys})
    return recipe


def reweighted(recipe, change):
    """Give each criterion of the vote the weight `change(criterion, weight)`."""
    vote = recipe.criterion
    weights = list(map(change, vote.criteria, vote.weights))
    return evolve(recipe, criterion=evolve(vote, weights=weights))


def without_each_criterion(recipe):
    for left_out in recipe.criterion.criteria:
        kind = "".join(f" ({each})" for each in asdict(left_out).values() if isinstance(each, str))
        silenced = reweighted(recipe, lambda each, weight, out=left_out: weight * (each != out))
        yield f"without {left_out.name}{kind}", silenced
