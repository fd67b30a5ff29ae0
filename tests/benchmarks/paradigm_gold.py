"""The corpora whose lemmas or paradigms are known, and the questions that test inflection."""

import re
from collections import Counter, defaultdict
from random import Random
from typing import NamedTuple

from morphfn.formats.corpora.corpus import read_corpus, text_of
from morphfn.formats.paradigm_files import read_paradigms
from morphfn.paradigms.clustering.alternations import shared_start
from tests.benchmarks.common import sized

FAMILIES = {
    "Indo-European": "eng gle hye isl rus spa fas por swe",
    "Uralic": "fin myv",
    "Afro-Asiatic": "heb mlt sid",
    "Turkic": "tur",
    "Kartvelian": "kat",
    "Atlantic-Congo": "wol nyy",
}
TREEBANKS = sized("eng fin gle heb hye isl kat myv rus spa tur wol".split(), ["fin"])  # noqa: SIM905
# The larger glossed corpora, which bring more prefixes and larger paradigms than the treebanks.
GLOSSED = sized(("jaa", "japh", "mhl", "nyy", "sanz", "sid", "win"), ())
BIBLES = sized(("mlt", "fas", "por", "rus", "swe"), ("por",))


class Corpus(NamedTuple):
    """A text's events, and the lemma and the cell of some of its words."""

    events: list
    lemmas: dict
    cells: dict


def family_of(name):
    return next((family for family, names in FAMILIES.items() if name in names.split()), name)


def grouped_by(key, words):
    groups = defaultdict(list)
    for word in words:
        groups[key(word)].append(word)
    return list(groups.values())


def bible(data, name):
    events = read_corpus(data / f"paradigms/{name}.words.txt").events
    return list(events), read_paradigms(data / f"paradigms/{name}.gold.txt")


def treebank(data, name):
    lines = (data / f"lemmas/{name}.lemmas.tsv").read_text("utf-8").splitlines()
    words, lemmas, cells = zip(*[line.split("\t") for line in lines], strict=True)
    events = list(read_corpus(data / f"lemmas/{name}.txt").events)
    return Corpus(events, *[dict(zip(words, each, strict=True)) for each in (lemmas, cells)])


def glossed(data, name):
    """A word's lemma is taken to be its morphemes that have lexical glosses."""
    tokens, stems = [], defaultdict(Counter)
    for record in (data / f"glossed/{name}.txt").read_text("utf-8").split("\n\n"):
        lines = {line[:2]: line[3:].split() for line in record.splitlines()}
        lines = [lines.get(marker, ()) for marker in (r"\t", r"\m", r"\g")]
        for word, *cut in zip(*lines, strict=True) if len(set(map(len, lines))) == 1 else ():
            tokens.append(word.lower())
            pairs = zip(*[re.split("[-=]", each) for each in cut], strict=False)
            if lexical := " ".join(form for form, gloss in pairs if re.search("[a-z]{2}", gloss)):
                stems[word.lower()][lexical] += 1
    return Corpus(tokens, {word: each.most_common(1)[0][0] for word, each in stems.items()}, {})


def change_of(lemma, form):
    shared = shared_start(lemma, form)
    return lemma[shared:], form[shared:]


def copied(word, like):
    """The baseline: take the example's old ending off, if the word has it, and put the new on."""
    off, on = change_of(*like)
    return word.removesuffix(off) + on


def inflection_test(corpus, cells=8):
    """Hide a quarter of the forms in the largest cells of nouns, verbs and adjectives.

    Return the events that are left, the pairs of lemma and form that are left in each cell with
    its typical one first, and those that were hidden. A form that is its own lemma is not asked.
    """
    pairs = defaultdict(list)
    for word, cell in corpus.cells.items():
        if cell.split("|")[0] in ("NOUN", "VERB", "ADJ") and word != corpus.lemmas[word]:
            pairs[cell].append((corpus.lemmas[word], word))
    counts, left, hidden = Counter(map(text_of, corpus.events)), {}, {}
    for rank, cell in enumerate(sorted(pairs, key=lambda cell: (-len(pairs[cell]), cell))):
        hidden[cell] = Random(0).sample(pairs[cell], len(pairs[cell]) // 4 * (rank < cells))
        kept = sorted(set(pairs[cell]) - set(hidden[cell]))
        changes = Counter(change_of(*pair) for pair in kept)
        left[cell] = sorted(kept, key=lambda pair: (-changes[change_of(*pair)], -counts[pair[1]]))
    gone = {form for each in hidden.values() for _, form in each}
    return [event for event in corpus.events if text_of(event) not in gone], left, hidden
