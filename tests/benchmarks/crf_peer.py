"""A supervised CRF: BMES tags, from the one to four letters on each side of a letter's start."""

import pycrfsuite

from morphfn.values import cut_at
from tests.benchmarks.common import work_path


def _features(word):
    padded = f"<{word}>"
    return [
        [
            "bias",
            *[f"left {padded[max(0, place - size) : place]}" for size in range(1, 5)],
            *[f"right {padded[place : place + size]}" for size in range(1, 5)],
        ]
        for place in range(1, len(word) + 1)
    ]


def _tags(morphs):
    return list("".join("S" if len(m) == 1 else f"B{'M' * (len(m) - 2)}E" for m in morphs))


def crf_morphs(analyses, words):
    """Train on some analyses, and return the morphs of other words."""
    trainer = pycrfsuite.Trainer(params={"c2": 0.1}, verbose=False)
    for each in analyses:
        trainer.append(_features(each.word), _tags(each.morphs))
    trainer.train(path := str(work_path("peer.crf")))
    (tagger := pycrfsuite.Tagger()).open(path)

    def morphs(word):
        tags = tagger.tag(_features(word))
        return cut_at(word, [place for place in range(1, len(word)) if tags[place] in "BS"])

    return {word: morphs(word) for word in words}
