"""Fit the paradigms' weights: `python -m tests.benchmarks.fit_paradigms DATA`.

It writes those that are shipped, and for the benchmark those that lack one family each. No English
is used, and no gold but the treebanks in `lemmas/` and the corpora in `glossed/`.
"""

import json
import sys
from collections import Counter
from math import sqrt
from pathlib import Path
from random import Random

from attrs import asdict

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.morphemes import morphology_of
from morphfn.paradigms import network
from morphfn.paradigms.clustering import clusters, sides_of
from morphfn.paradigms.clustering.linking import PAIR_NAMES
from morphfn.paradigms.groundwork import Groundwork, heard_in
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.inflection import edges_of
from morphfn.paradigms.network import Network, Weights
from tests.benchmarks import paradigm_gold as gold
from tests.benchmarks.common import sized, work_path
from tests.benchmarks.runs import learned
from tests.benchmarks.small_networks import examples_from, fitted

CREDIT = (
    "Fitted on Universal Dependencies treebanks (CC BY-SA): Armenian-ArmTDP, Erzya-JR, "
    "Finnish-TDT, Georgian-GLC, Hebrew-IAHLTwiki, Icelandic-Modern, Irish-IDT, Russian-GSD, "
    "Spanish-GSD, Turkish-BOUN and Wolof-WTB; and on glossed examples (CC BY) of Madi, Japhug, "
    "Mauwake, Nyakyusa and Sanzhi (Language Science Press 537, 295, 67, 141, 250), Sidamo "
    "(Dictionaria) and Ho-Chunk (ValPaL)."
)
LINK_NAMES = ["commonness", "coverage", *PAIR_NAMES]
OF_TEXT = ("shared_stretches", "shared_neighbours", "company", "has_text")
GLOSSED_WEIGHT, EARLY_WEIGHT, EARLY_TOKENS = 0.3, 0.15, 2500
MOST_LINKS, CELLS, QUESTIONS = 5000, 20, sized(60, 2)


class Sample:
    """A corpus as the default recipe has learned it, and what can be learned from its lemmas."""

    def __init__(self, events, lemmas):
        state = learned(mf.load_recipe("default"), events)
        self.morphology = morphology_of(state).settled
        counts, text = heard_in(state, morphology_of(state).counts)
        self.heard = Heard(counts, self.morphology.pieces, text)
        self.lemmas = [lemmas.get(word) for word in self.heard.words]
        self.sides = sides_of(self.heard)
        for side in self.sides:
            side.links = list(side.links()).__iter__
        self.links = examples_from(self._links())

    def _links(self):
        """Weigh each link by the share of its words' scores that hangs on it."""
        lemmas, sizes = self.lemmas, Counter(self.lemmas)
        links = [
            link
            for side in self.sides
            for link in side.links()
            if lemmas[link.one] and lemmas[link.other]
            if link.kind["trust"] > 0.9 and link.kind["rarity"] < 1
        ]
        for link in links[:: len(links) // MOST_LINKS + 1]:
            one, other = lemmas[link.one], lemmas[link.other]
            size = sizes[one] - 1 if one == other else sqrt(sizes[one] * sizes[other])
            yield (
                [link.kind | dict(zip(PAIR_NAMES, link[4:], strict=True))],
                [one == other],
                1 / size,
            )

    def grouped(self, link):
        """Group by the links alone, and return the groups and the joins that were offered."""
        joins = []

        def judge(evidence, small, large):
            ours, theirs = (
                [*filter(None, map(self.lemmas.__getitem__, g))] for g in (small, large)
            )
            if pairs := len(ours) * len(theirs):
                right = sum(map(theirs.count, ours)) / pairs
                joins.append(([evidence], [right], pairs / (len(ours) + len(theirs))))
            return evidence["total"] - 0.7 * (evidence["small"] + evidence["large"]) + 2.8

        return clusters(self.sides, link, judge, 0.5), examples_from(joins)

    def groundwork(self):
        groups, _ = self.grouped(fitted([(self.links, 1, True)], 0, names=LINK_NAMES, steps=300))
        return Groundwork(self.morphology, self.heard, groups, None)


def name_choices(ground, lemmas):
    for group in ground.groups:
        votes = Counter(lemmas.get(word) for word in group)
        if len(group) > 1 and (total := sum(votes[word] for word in group)):
            rivals = ground.as_names(group)
            if named := sum(votes[word] for word in rivals):
                yield list(rivals.values()), [votes[word] / named for word in rivals], total


def form_choices(ground, left, hidden):
    """Ask for hidden forms and heard ones, like a typical pair or like any."""
    random, inflector = Random(0), ground.inflector
    for cell in list(left)[:CELLS]:
        asked = hidden[cell][:QUESTIONS] + random.sample(
            left[cell], len(hidden[cell][:QUESTIONS]) // 4
        )
        for lemma, form in asked:
            base, example = left[cell][0] if random.random() < 0.6 else random.choice(left[cell])
            edges = zip(edges_of(base, example), edges_of(lemma, form), strict=True)
            for edge, step, (like, right) in zip(
                (inflector.starts, inflector.ends), (-1, 1), edges, strict=True
            ):
                kin = [each[::step] for each in ground.group_of.get(lemma, ())]
                if like != base != lemma and (
                    rivals := edge.rivals(lemma[::step], base[::step], like[::step], kin)
                ):
                    rights = [made == right[::step] for made in rivals]
                    yield list(rivals.values()), rights, 1


def also_as_lists(examples):
    """Blank what a text gives in a third of the choices, and the counts too in half of those."""
    rows = examples.rows.copy()
    choice = [number for number, size in enumerate(examples.sizes) for _ in range(size)]
    for column, name in enumerate(examples.names):
        is_count = any(part in name for part in ("count", "frequency"))
        if every := 3 if name in OF_TEXT else 6 if is_count else 0:
            rows[[number % every == 0 for number in choice], column] = 0
    return examples._replace(rows=rows)


def lessons_in(data):
    """Return samples with their languages and weights, and the choices of names and of forms."""
    samples, names, forms = [], {}, {}
    for name in [each for each in gold.TREEBANKS if each != "eng"]:
        corpus = gold.treebank(data, name)
        events, left, hidden = gold.inflection_test(corpus, CELLS)
        samples.append((name, sample := Sample(events, corpus.lemmas), 1, True))
        samples.append((name, Sample(events[:EARLY_TOKENS], corpus.lemmas), EARLY_WEIGHT, True))
        ground, early = sample.groundwork(), samples[-1][1].groundwork()
        names[name] = also_as_lists(examples_from(name_choices(ground, corpus.lemmas)))
        choices = [*form_choices(ground, left, hidden), *form_choices(early, left, hidden)]
        forms[name] = also_as_lists(examples_from(choices))
    for name in gold.GLOSSED:
        samples.append((name, Sample(*gold.glossed(data, name)[:2]), GLOSSED_WEIGHT, False))
    return samples, names, forms


def weights_without(family, samples, names, forms):
    kept = [rest for name, *rest in samples if gold.family_of(name) != family]
    link = fitted([(sample.links, *rest) for sample, *rest in kept], 0, names=LINK_NAMES)
    joins = [(also_as_lists(sample.grouped(link)[1]), *rest) for sample, *rest in kept]
    judged = [name for name in joins[0][0].names if name != "richness"]
    name, form = (
        fitted([(e, 1, True) for name, e in each.items() if gold.family_of(name) != family], units)
        for each, units in ((names, 0), (forms, 16))
    )
    return Weights(link, fitted(joins, 12, 3e-3, judged), name, form)


def write(path, weights):
    parts = {"credit": CREDIT} | {name: asdict(each) for name, each in weights._asdict().items()}
    lines = [f"{json.dumps(name)}: {json.dumps(each)}" for name, each in parts.items()]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


def held_out_path(family):
    return work_path(f"paradigms-without-{family}.json")


def held_out(data):
    """Return the weights that lack each family: fitted now, unless an earlier run left them."""
    if not all(held_out_path(family).exists() for family in gold.FAMILIES):
        fit(data, gold.FAMILIES)
    found = {each: json.loads(held_out_path(each).read_text("utf-8")) for each in gold.FAMILIES}
    return {f: Weights(*[Network(**d[n]) for n in Weights._fields]) for f, d in found.items()}


def fit(data, families):
    with collector_paused():
        lessons = lessons_in(data)
        for family in families:
            shipped = Path(network.__file__).with_name("weights.json")
            write(held_out_path(family) if family else shipped, weights_without(family, *lessons))


if __name__ == "__main__":
    fit(Path(sys.argv[1]), [None, *gold.FAMILIES])
