"""From a segmenter to its mimic: tag its words, train, and measure on words held out."""

from collections.abc import Iterable, Iterator, Sequence
from math import fsum, log
from typing import Final
from zlib import crc32

from morphfn.errors import InputError
from morphfn.learner.events import normal_word
from morphfn.mimic.model import Mimic
from morphfn.mimic.perceptron import Example, train
from morphfn.mimic.tagger import Tagger, marginals, step_odds
from morphfn.mimic.tags import INSIDE, TAGS, tags_of
from morphfn.models.protocol import Model, Segmenter, as_segmenter, segment
from morphfn.values import Analysis

_MOST_HELD_OUT: Final = 2000
_FEWEST_HELD_OUT: Final = 10
_TEMPERATURES: Final = (1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0, 24.0, 32.0)
_USUAL_TEMPERATURE: Final = 3.0
_WORDS_FOR_TEMPERATURE: Final = 500


def examples_from(source: Segmenter, words: Iterable[str]) -> Iterator[Example]:
    """Tag normalised words as a segmenter cuts them."""
    for word in words:
        cut, letters = segment(source, word), source.spelling.letters(word)
        yield letters, tags_of(Analysis(cut.morphs, cut.roles), letters)


def tagging_accuracy(tagger: Tagger, temperature: float, examples: Sequence[Example]) -> float:
    """Return the share of all letters whose likeliest tag is the example's."""
    steps = step_odds(tagger, temperature)
    hits = [
        TAGS[shares.index(max(shares))] == tag
        for letters, tags in examples
        for shares, tag in zip(
            marginals(tagger.scores(letters), steps, temperature), tags, strict=True
        )
    ]
    return sum(hits) / len(hits)


def fit_temperature(tagger: Tagger, examples: Sequence[Example]) -> float:
    """Return the temperature under which the examples' cuts and non-cuts are likeliest.

    A perceptron's scores are not log-odds: taken as such, they make nearly every cut 0 or 1.
    """
    scored = [(tagger.scores(letters), tags) for letters, tags in examples]

    def log_likelihood(temperature: float) -> float:
        steps = step_odds(tagger, temperature)
        return fsum(
            log(max(1e-300, inside if tag == INSIDE else stem + affix))
            for scores, tags in scored
            for (stem, affix, inside), tag in zip(
                marginals(scores, steps, temperature), tags, strict=True
            )
        )

    return max(_TEMPERATURES, key=log_likelihood)


def shuffled(examples: Iterable[Example]) -> list[Example]:
    """Put examples in an order that has nothing to do with their frequency or their letters."""
    return sorted(examples, key=lambda each: crc32("".join(each[0]).encode("utf-8")))


def mimic(source: Model, words: Iterable[str] | None = None) -> Mimic:
    """Train a tagger on how a model cuts some words, by default those of its vocabulary.

    A tenth of the words, up to 2,000, are held out to fit the temperature and measure accuracy.
    """
    segmenter = as_segmenter(source)
    spelling = segmenter.spelling
    if isinstance(words, str):
        raise InputError(f"expected several words, such as [{words!r:.60}], not one string")
    given = segmenter.vocabulary if words is None else words
    vocabulary = tuple(dict.fromkeys(normal_word(word, spelling) for word in given))
    examples = shuffled(examples_from(segmenter, vocabulary))
    if not any(tags[1:].strip(INSIDE) for _, tags in examples):
        raise InputError(
            "the source cuts none of its words, so there is nothing to imitate; "
            "make it from more words"
        )
    held = min(len(examples) // 10, _MOST_HELD_OUT)
    if held < _FEWEST_HELD_OUT:
        return Mimic(train(examples), _USUAL_TEMPERATURE, None, vocabulary, spelling)
    tagger = train(examples[held:])
    temperature = fit_temperature(tagger, examples[: min(held, _WORDS_FOR_TEMPERATURE)])
    accuracy = tagging_accuracy(tagger, temperature, examples[:held])
    if held < _MOST_HELD_OUT:  # a small source cannot spare a tenth, and trains quickly
        tagger = train(examples)
    return Mimic(tagger, temperature, accuracy, vocabulary, spelling)
