"""From a vocabulary to its paradigms: search, cluster, filter."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import sqrt
from typing import Final

from toolz import concat

from morphfn.errors import InputError
from morphfn.learner.events import normal_word
from morphfn.learner.state import State
from morphfn.models.protocol import Model, as_segmenter, by_frequency, is_segmenter
from morphfn.paramor.clusters import Cluster, cluster
from morphfn.paramor.filters import is_too_far_left, is_too_far_right
from morphfn.paramor.model import Paradigm, ParaMor
from morphfn.paramor.schemes import count_types, search, suffixes_to_stems
from morphfn.spelling import Spelling
from morphfn.values import Landmark, UtteranceEnd, Word, plain_int

TOP: Final = 50_000
MIN_LENGTH: Final = 6
_MIN_TYPES_AT_TOP: Final = 37

Words = Mapping[str, int] | Iterable[str | Word | UtteranceEnd]


def scaled_min_types(words: int) -> int:
    """Return how many types a large scheme has, among so many words.

    >>> scaled_min_types(50_000), scaled_min_types(5000)
    (37, 12)
    """
    return max(1, round(_MIN_TYPES_AT_TOP * sqrt(min(words, TOP) / TOP)))


def find_clusters(words: Sequence[str], min_types: int) -> list[Cluster]:
    """Return the clusters that pass the filters. Each character of a word is one letter."""
    stems_of = suffixes_to_stems(words)
    return [
        each
        for each in cluster(search(stems_of), stems_of, min_types)
        if count_types(each.pairs) >= min_types
        and not is_too_far_right(each)
        and not is_too_far_left(each, stems_of)
    ]


def _paradigm(found: Cluster, decode: Callable[[str], str]) -> Paradigm:
    stems = by_frequency(Counter(decode(stem) for stem, _ in found.pairs))
    return Paradigm(tuple(sorted(map(decode, found.suffixes))), stems, count_types(found.pairs))


def _paradigms(spelt: Sequence[Sequence[str]], direction: int, min_types: int) -> list[Paradigm]:
    # With a character for each letter, the search needs to know nothing of marks or direction.
    alphabet = sorted(set(concat(spelt)))
    codes = {letter: chr(place) for place, letter in enumerate(alphabet)}
    words = ["".join(map(codes.__getitem__, letters[::direction])) for letters in spelt]

    def decode(text: str) -> str:
        return "".join([alphabet[ord(code)] for code in text[::direction]])

    paradigms = [_paradigm(each, decode) for each in find_clusters(words, min_types)]
    return sorted(paradigms, key=lambda each: (-each.types, each.affixes))


def _ranked(words: Words, spelling: Spelling) -> tuple[str, ...]:
    if isinstance(words, str) or not isinstance(words, Iterable):
        raise InputError(f"expected words, their counts or a model, not {words!r:.60}")
    events = [Word(*each) for each in words.items()] if isinstance(words, Mapping) else words
    counts: Counter[str] = Counter()
    for event in events:
        if isinstance(event, Word):
            counts[normal_word(event.text, spelling)] += event.count
        elif not isinstance(event, UtteranceEnd | Landmark):
            counts[normal_word(event, spelling)] += 1
    # Ties keep their order, as a list without counts usually starts with its commonest words.
    return tuple(word for word, _ in counts.most_common())


def paramor(
    source: Words | Model,
    *,
    prefixes: bool = False,
    top: int = TOP,
    min_length: int = MIN_LENGTH,
    min_types: int | None = None,
    spelling: Spelling | None = None,
) -> ParaMor:
    """Find the paradigms in some words, a mapping of words to counts, or a model's vocabulary.

    The search sees the `top` most frequent words of `min_length` letters or more. A paradigm must
    cover `min_types` of them, by default 37 of 50,000 and fewer of fewer.

    >>> stems, endings = ["travel", "wander", "listen", "accept"], ["", "s", "ed"]
    >>> paramor(stem + ending for stem in stems for ending in endings).paradigms[0].affixes
    ('', 'ed', 's')
    """
    top, min_length, min_types = plain_int(top), plain_int(min_length), plain_int(min_types)
    for name, value in (("top", top), ("min_length", min_length), ("min_types", min_types)):
        if (value is not None or name != "min_types") and (type(value) is not int or value < 1):
            raise InputError(f"{name} must be a whole number from 1 up, not {value!r:.60}")
    words: Words
    if isinstance(source, State) or is_segmenter(source):
        model = as_segmenter(source)
        words, spelling = model.vocabulary, spelling or model.spelling
    else:
        words, spelling = source, spelling or Spelling()  # type: ignore[assignment]
    vocabulary = _ranked(words, spelling)
    spelt = [each for each in map(spelling.letters, vocabulary) if len(each) >= min_length][:top]
    found = _paradigms(spelt, -1 if prefixes else 1, min_types or scaled_min_types(len(spelt)))
    return ParaMor(tuple(found), vocabulary, bool(prefixes), spelling)
