"""A toy language whose words come already analysed, so that no recipe's cuts matter."""

from itertools import product

import morphfn as mf
from morphfn.criteria import DescriptionLength
from morphfn.generators import Alignment

RECIPE = mf.Recipe(generator=Alignment(), criterion=DescriptionLength())
END = mf.UtteranceEnd()
NOUNS = ["dog", "cat", "bird", "fox", "hen", "pig"]
VERBS = ["kick", "lift", "push", "pull", "wash", "pick"]
SENTENCES = [f"the {a}+s {verb}+ed a {b}" for a, verb, b in product(NOUNS, VERBS, NOUNS[:3])] + [
    f"we {verb} a {noun}" for verb, noun in product(VERBS, NOUNS)
]


def analysed(word):
    morphs = word.split("+")
    return mf.Analysis(morphs, ["stem"] + ["suffix"] * (len(morphs) - 1))


def heard(sentences):
    """The state after sentences such as "we walk+ed"."""
    events = [event for each in sentences for event in (*map(analysed, each.split()), END)]
    return mf.learn_all(mf.initial(RECIPE), events)


def text(*sentences):
    return [event for each in sentences for event in (*each.replace("+", "").split(), END)]


def tag_of(word):
    stem = word.partition("+")[0]
    return "NOUN" if stem in NOUNS else "VERB" if stem in VERBS else word.upper()


TAGGED = [[(word.replace("+", ""), tag_of(word)) for word in each.split()] for each in SENTENCES]
