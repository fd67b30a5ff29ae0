"""Small vocabularies, each with one kind of morphology."""

from functools import cache
from itertools import product
from random import Random

import morphfn as mf

_REGULAR = "walk jump play talk climb look help kick pull lift cook paint"
_WITH_E = "bake make take ride hope move smile dance"
_NOUNS = "city cities baby babies lady ladies pony ponies story stories dog dogs cat cats"
ENGLISH = (
    *[verb + ending for verb in _REGULAR.split() for ending in ("", "s", "ed", "ing")],
    *[w for v in _WITH_E.split() for w in (v, f"{v}s", f"{v}d", f"{v[:-1]}ing")],
    *[w for v in ("run", "stop", "swim", "sit", "dig") for w in (v, f"{v}s", f"{v}{v[-1]}ing")],
    *[n + ending for n in ("box", "fox", "tax", "dish", "bush", "wish") for ending in ("", "es")],
    *_NOUNS.split(),
)


def _some(count, *slots):
    return Random(0).sample(["".join(letters) for letters in product(*slots)], count)


_HOSTS = ["sulat", *_some(30, "bdghklpst", "aiu", "bklst", "aiu", "gklpt")]
INFIXING = tuple(
    word for host in _HOSTS for word in (host, f"{host[0]}um{host[1:]}", host[:2] + host)
)

_ROOTS = ["ktb", *_some(80, "bdfhklqrsz", "bdfhjlqrstz", "bdfhjklqrz")]
_PATTERNS = ("{}a{}a{}", "{}i{}a{}", "{}a{}i{}", "{}{}i{}", "{}aa{}i{}")
WEAVING = tuple(pattern.format(*root) for root in _ROOTS for pattern in _PATTERNS)


@cache
def heard(words, recipe="default-2"):
    return mf.learn_all(mf.initial(recipe), words)
