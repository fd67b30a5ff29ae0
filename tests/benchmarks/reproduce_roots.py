"""Interdigitation on real Arabic: the vowelled words and roots of Taha Zerrouki's Arramooz."""

import sqlite3
from collections import Counter
from contextlib import closing
from importlib.resources import files

import morphfn as mf
from morphfn.criteria import FewerBoundaries
from morphfn.generators import Whole
from morphfn.grammar.indexes.root_patterns import ROOT_SIZE, words_to_layers
from tests.benchmarks.cavar import learned
from tests.benchmarks.common import print_table, sized

LISTENER = mf.Recipe(generator=Whole(), criterion=FewerBoundaries(), revision=mf.Rehearse(0))


def words_to_roots(table):
    roots = {}
    with closing(sqlite3.connect(files("arramooz") / "data" / "arabicdictionary.sqlite")) as base:
        query = f"select vocalized, root from {table} order by id {sized('', 'limit 100')}"
        for word, root in base.execute(query):
            if word and root and len(word.split()) == 1:
                roots.setdefault(LISTENER.spelling.normalise(word.strip()), set()).add(root)
    return roots


def is_within(root, word):
    rest = iter(word)
    return all(letter in rest for letter in root)


def accuracies(table):
    roots = words_to_roots(table)
    layers = words_to_layers(learned(LISTENER, list(roots))[0].grammar)
    state = mf.learn_all(mf.initial(), list(roots))
    counts = Counter("".join(roots))
    asked = [word for word in layers if any(len(root) == ROOT_SIZE for root in roots[word])]

    def rarest(word):
        places = sorted(range(len(word)), key=lambda place: counts[word[place]])[:ROOT_SIZE]
        return "".join(word[place] for place in sorted(places))

    tests = (
        lambda word: layers[word].root in roots[word],
        lambda word: mf.parse(state, word).stems[0] in roots[word],
        lambda word: rarest(word) in roots[word],
        lambda word: any(is_within(root, word) for root in roots[word]),
    )
    return [table, f"{len(asked):,}", *(100 * sum(map(each, asked)) / len(asked) for each in tests)]


def run(data):
    header = ["", "words", "layers", "parse", "three rarest letters", "root is in the word at all"]
    print_table("Three-letter roots found exactly", header, map(accuracies, ("verbs", "nouns")))
