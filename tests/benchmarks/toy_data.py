"""A folder laid out as the benchmarks' data is, filled with one small made-up language.

It shows that a benchmark still runs. The figures that come of it mean nothing.
"""

import gzip
from collections import Counter
from random import Random

from tests.benchmarks import toy_samples

FIELD = "amh arp bej ckt cop ddo kor lez mon ntu nyb quc usp".split()  # noqa: SIM905
LISTS = [*FIELD, "ces", "eng", "fin", "iku", "kat", "mar", "tur"]
PARADIGMS = ("fas", "mlt", "por", "rus", "swe")
TAGS = {"at": "DET", "nn": "NOUN", "vb": "VERB", "in": "ADP", "pps": "PRON"}

NOUNS = "balvar kumpop dorzek fenmut hoskab merpov sarbof tolhem"
VERBS = "bomkat darfup kelvom munzar pashok rolbet surmav"
ENDINGS = {"nn": ("", "s", "ful"), "vb": ("", "s", "ed", "ing", "er")}
PARADIGM_OF = {
    stem: [(stem, ending) if ending else (stem,) for ending in ENDINGS[tag]]
    for tag, stems in (("nn", NOUNS), ("vb", VERBS))
    for stem in stems.split()
}
PARADIGM_OF |= {stem: [*PARADIGM_OF[stem], ("un", stem)] for stem in VERBS.split()[:4]}


def _sentences():
    """Return sentences of (morphs, tag), which between them use every form."""
    random = Random(0)
    nouns, verbs = ([f for s in each.split() for f in PARADIGM_OF[s]] for each in (NOUNS, VERBS))
    random.shuffle(nouns)
    random.shuffle(verbs)

    def closed(tag, *words):
        return (random.choice(words),), tag

    return [
        [
            *(closed("pps", "she", "we"), (verb, "vb"), closed("in", "on", "by")),
            *(closed("at", "the", "a"), (nouns[place % len(nouns)], "nn")),
        ]
        for place, verb in enumerate(verbs)
    ]


SENTENCES = _sentences()
COUNTS = Counter(morphs for sentence in SENTENCES for morphs, _ in sentence)


def _lines(lines):
    return "".join(f"{line}\n" for line in lines)


def _words(sentence):
    return " ".join("".join(morphs) for morphs, _ in sentence)


def _conllu(sentence):
    return _lines(
        f"{place}\t{''.join(morphs)}\t{max(morphs, key=len)}\t{TAGS[tag]}"
        f"\t_\t_\t{place - 1}\tdep\t_\t_"
        for place, (morphs, tag) in enumerate(sentence, 1)
    )


def _chat(sentences, month):
    heading = [
        *("@UTF8", "@Begin", "@Languages:\teng", "@Participants:\tCHI Target_Child, MOT Mother"),
        f"@ID:\teng|Toy|CHI|2;{month:02}.00||||Target_Child|||",
        "@ID:\teng|Toy|MOT|||||Mother|||",
    ]
    said = [f"*{'MOT' if n % 4 else 'CHI'}:\t{_words(s)} ." for n, s in enumerate(sentences)]
    return _lines([*heading, *said, "@End"])


def _glossed(sentences):
    def lines(sentence):
        cut = [morphs for morphs, _ in sentence]
        glosses = [
            [m[::-1] if m == max(each, key=len) else m.upper() for m in each] for each in cut
        ]
        return [_words(sentence), *(" ".join(map("-".join, each)) for each in (cut, glosses))]

    return _lines("\\t {}\n\\m {}\n\\g {}\n\\l So.\n".format(*lines(each)) for each in sentences)


def toy_files():
    """Return each file's text, by its path in the folder."""
    words = _lines(f"{count} {''.join(morphs)}" for morphs, count in COUNTS.most_common())
    # A mimic is measured only where there are a hundred words.
    words += _lines(f"1 {verb}{noun}" for verb in VERBS.split() for noun in NOUNS.split())
    gold = _lines(f"{''.join(morphs)}\t{' '.join(morphs)}" for morphs in sorted(COUNTS))
    text = _lines(f"{_words(sentence)} ." for sentence in SENTENCES)
    clusters = "\n".join(_lines(map("".join, forms)) for forms in PARADIGM_OF.values())
    samples = toy_samples.samples([[morphs for morphs, _ in each] for each in SENTENCES])
    return {
        **{f"lists/{name}.words.txt": words for name in LISTS},
        **{f"lists/{name}.gold.tsv": gold for name in LISTS},
        **{f"field/{name}.txt": text for name in FIELD},
        "lemmas/fin.txt": text,
        "lemmas/fin.lemmas.tsv": _lines(
            f"{''.join(morphs)}\t{stem}\tVERB|{'+'.join(morphs).replace(stem, '')}"
            for stem, forms in PARADIGM_OF.items()
            for morphs in forms
        ),
        **{f"paradigms/{name}.words.txt": words for name in PARADIGMS},
        **{f"paradigms/{name}.gold.txt": clusters for name in PARADIGMS},
        **{f"sessions/adam{n + 1}.cha": _chat(SENTENCES[n::10], n) for n in range(10)},
        **{f"samples/{name}": sample for name, sample in samples.items()},
        "glossing-task/ddo.train.txt": _glossed(SENTENCES[:16]),
        "glossing-task/ddo.dev.txt": _glossed(SENTENCES[16:20]),
        "glossed/index.tsv": "code\tfamily\ntoy\tToyish\n",
        "glossed/toy.txt": _glossed(SENTENCES[:12]),
        "morphemes/eng.tsv": gold,
        **{f"morphemes/{name}.words.txt": words for name in ("ara", "tgl")},
        **{f"morphemes/{name}.roots.tsv": "balvars\tbalvar\n" for name in ("ara", "tgl")},
        "samples/eve.cha": _chat(SENTENCES, 0),
        **{f"text/{name}.txt": text for name in ("brown-fiction", "caesar", "childes")},
        **{f"text/{name}.gold.tsv": gold for name in ("brown-fiction", "caesar", "childes")},
        # The experiments on categories look only at words that are heard several times.
        "text/brown.txt.gz": 4 * text,
        "text/brown.tagged.txt.gz": 4
        * _lines(" ".join(f"{''.join(m)}/{tag}" for m, tag in each) for each in SENTENCES),
        "text/brown.tagmap.tsv": _lines(f"{tag.upper()}\t{to}" for tag, to in TAGS.items()),
        "text/childes.conllu.gz": _lines(map(_conllu, SENTENCES)),
    }


def write_toy_data(folder):
    for name, text in toy_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        content = text.encode()
        (folder / name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
    return folder
