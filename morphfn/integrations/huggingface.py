"""A model as a `tokenizer.json`: a Unigram model that cuts words nearly where morphfn does."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Final

from toolz import concat, unique

from morphfn.errors import InputError
from morphfn.formats.io.files import PathLike, check_writable, write_atomically
from morphfn.integrations.tokenizer_json import RESERVED, TIED_SIGNS, tokenizer_json
from morphfn.integrations.unigram import Morphs, Scores, choose_pieces, tuned
from morphfn.models.protocol import Model, RunSegmenter, Segmenter, as_segmenter, segment
from morphfn.spelling import Spelling
from morphfn.values import Word, cut_at, cuts_of

DEFAULT_SIZE: Final = 16_000
SMALLEST_SIZE: Final = 400

_COMMON_CHARACTERS: Final = (*map(chr, range(32, 127)), *"‘’“”«»–—…", *TIED_SIGNS)
# A model that folds case cannot tell which words take a capital, so each gets this much of one.
_CAPITALS_ONE_IN: Final = 8
# Normalisation 1 merges the two sigmas, and text has this one at the end of a word.
_FINAL_SIGMA = re.compile(r"(?<=\w)σ\b")


def _own_counts(segmenter: Segmenter) -> Mapping[str, int]:
    if isinstance(segmenter, RunSegmenter):
        return segmenter.state.grammar.words
    # Other models keep only the ranks of their words, and Zipf's law gives counts for those.
    ranked = segmenter.vocabulary
    return {word: len(ranked) // rank for rank, word in enumerate(ranked, 1)}


def _weighted(cut: Mapping[Morphs, int]) -> dict[Morphs, int]:
    """Count each word once, and a frequent one more: tokens weigh half as much as types in all."""
    tokens = sum(cut.values())
    return {
        morphs: _CAPITALS_ONE_IN * (1 + count * len(cut) // (2 * tokens))
        for morphs, count in cut.items()
    }


def _unfolded(weights: Mapping[Morphs, int], spelling: Spelling) -> dict[Morphs, int]:
    written: Counter[Morphs] = Counter()
    for folded, weight in weights.items():
        word = "".join(folded)
        word = _FINAL_SIGMA.sub("ς", word) if spelling.normalisation == 1 else word
        first, *rest = cut_at(word, cuts_of(folded))
        written[first, *rest] += weight
        written[first[0].title() + first[1:], *rest] += weight // _CAPITALS_ONE_IN
    return written


def _scores(weights: Mapping[Morphs, int], size: int, spelling: Spelling) -> Scores:
    words = {(" " + morphs[0], *morphs[1:]): weight for morphs, weight in weights.items()}
    morphs: Counter[str] = Counter()
    for word, weight in words.items():
        for morph in word:
            morphs[morph] += weight
    letters = Counter(concat(map(spelling.letters, morphs)))
    # Every letter is a piece, unless a script's thousands of them would leave no room for morphs.
    frequent = [letter for letter, _ in letters.most_common((size - len(_COMMON_CHARACTERS)) // 2)]
    required = list(unique((*_COMMON_CHARACTERS, *frequent)))
    return tuned(choose_pieces(morphs, required, size), list(words))


def export_tokenizer(
    model: Model,
    path: PathLike,
    vocabulary_size: int = DEFAULT_SIZE,
    *,
    threshold: float | None = None,
    words: Mapping[str, int] | None = None,
    progress: Callable[[Iterable[str]], Iterable[str]] = iter,
) -> int:
    """Write a Hugging Face `tokenizer.json` that round-trips any text, and return its size.

    It is fitted to the model's own words, or else to `words`: their counts, as they are written.
    It is smaller than `vocabulary_size` only if the words run out of pieces.
    """
    if not hasattr(vocabulary_size, "__index__") or vocabulary_size < SMALLEST_SIZE:
        raise InputError(
            f"the vocabulary size must be a whole number of {SMALLEST_SIZE} or more, to hold "
            f"the bytes and the common characters, not {vocabulary_size!r:.60}"
        )
    if not isinstance(words, Mapping | None):
        raise InputError(f"words must be a dict of counts, not {words!r:.60}; use a Counter")
    check_writable(path)
    segmenter = as_segmenter(model)
    counts = _own_counts(segmenter) if words is None else words
    cut = {
        segment(segmenter, word, threshold).morphs: Word(word, counts[word]).count
        for word in progress(sorted(word for word in counts if re.fullmatch(r"[^<\[]+", word)))
    }
    if not cut:
        raise InputError("there are no words to fit a tokenizer to; learn some first")
    weights = _weighted(cut)
    if words is None and segmenter.spelling.fold_case:
        weights = _unfolded(weights, segmenter.spelling)
    scores = _scores(weights, int(vocabulary_size) - len(RESERVED), segmenter.spelling)
    write_atomically(path, tokenizer_json(scores, segmenter.spelling.word_characters).encode())
    return len(RESERVED) + len(scores)
