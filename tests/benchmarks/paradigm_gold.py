"""The vocabularies whose paradigms are known, and fitting the weights of links on them."""

from collections import defaultdict

from sklearn.linear_model import LogisticRegression

from morphfn.formats.corpora.corpus import read_corpus, text_of
from morphfn.formats.paradigm_files import read_paradigms
from morphfn.paradigms.clustering import clusters
from morphfn.paradigms.clustering.alternations import alternations_at, edge_of
from morphfn.paradigms.clustering.linking import FITTED, SUREST_EVIDENCE, Weights, features
from tests.benchmarks.common import sized

BIBLES = sized(("mlt", "fas", "por", "rus", "swe"), ("por",))
INFLECTED_AT_THE_END = ("por", "rus", "swe", "childes")


def bible(data, name):
    """Return a language's words in alphabetical order, and its gold paradigms."""
    events = read_corpus(data / f"paradigms/{name}.words.txt").events
    words = sorted(set(filter(None, map(text_of, events))))
    return words, read_paradigms(data / f"paradigms/{name}.gold.txt")


def childes(data):
    """Return the words that are all letters, and the forms of each lemma."""
    lemmas = read_paradigms(data / "text/childes.conllu.gz")
    gold = [kept for each in lemmas if (kept := {w.lower() for w in each if w.isalpha()})]
    return sorted(set().union(*gold)), gold


def grouped(words, weights=FITTED):
    return [[words[place] for place in each] for each in clusters(words, weights)]


def examples(words, gold):
    """Yield the features of each pair with a gold word in it, and whether they belong together."""
    homes = defaultdict(set)
    for number, forms in enumerate(gold):
        for form in forms:
            homes[form].add(number)
    edge = edge_of(words)
    known = {pair: rest for pair, *rest in features(edge)}
    for fork in edge.forks:
        of = {ending: homes[words[at]] for branch in fork.branches for ending, at in branch.items()}
        for a, b in alternations_at(fork):
            if (row := known.get((a, b))) and (of[a] or of[b]):
                yield [*row, row[0] * min(fork.evidence, SUREST_EVIDENCE)], bool(of[a] & of[b])


def weights_fitted_on(golds):
    """Return a function that fits on all but one vocabulary. Each weighs the same."""
    found = {name: list(examples(*golds[name])) for name in INFLECTED_AT_THE_END if name in golds}

    def fit(left_out):
        kept = [each for name, each in found.items() if name != left_out]
        rows = [(row, label, 4000 / len(each)) for each in kept for row, label in each]
        if len({label for _, label, _ in rows}) < 2:
            return FITTED
        model = LogisticRegression().fit(*zip(*rows, strict=True))
        return Weights(*[round(float(each), 2) for each in (*model.intercept_, *model.coef_[0])])

    return fit
