"""The corpora that a network is fitted on: one language as people might have collected it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Final
from zlib import crc32

from morphfn.chains.judges.corpora import Corpus, mirrored, sample
from morphfn.parts.word_model import NormalGold
from morphfn.spelling import Spelling
from morphfn.values import PREFIX, SUFFIX, guess_roles

_LONG_LIST: Final = 9000


def _draw(*texts: str) -> float:
    """Return a number from 0 to 1 that looks random, and is the same everywhere."""
    return crc32(" ".join(texts).encode()) % 997 / 997


def _analytic(counts: Mapping[str, int], gold: NormalGold, affixes: slice, share: float) -> Corpus:
    """Make the language inflect little: a `share` of words keep one of some common `affixes`.

    Every other morph becomes a word of its own.
    """
    roles = {w: list(zip(a[0], guess_roles(a[0]), strict=True)) for w, a in gold.items()}
    uses = Counter(use for word in roles.values() for use in word if use[1] in (PREFIX, SUFFIX))
    kept = {use for use, _ in uses.most_common()[affixes]}
    tokens: Counter[tuple[str, ...]] = Counter()
    for word, morphs in roles.items():
        stem, bound = max(gold[word][0], key=len), [use for use in morphs if use in kept]
        bound = [use for use in bound if use[0] != stem and _draw(word) < share]
        affix, role = min(bound, key=lambda use: _draw(word, use[0]), default=("", ""))
        made: list[tuple[str, ...]] = [(m,) for m, _ in morphs if m not in (stem, affix) and m[1:]]
        if affix:
            made.append((affix, stem) if role == PREFIX else (stem, affix))
        if not affix or _draw(stem, word) < 0.4:
            made.append((stem,))
        tokens.update(dict.fromkeys(made, counts.get(word, 1)))
    heard: Counter[str] = Counter()
    answers: dict[str, list[tuple[str, ...]]] = {}
    for analysis, count in tokens.most_common():
        heard[word := "".join(analysis)] += count
        answers.setdefault(word, [analysis])
    return Corpus("analytic", list(heard), answers, 0.5, heard)


def conditions_of(
    counts: Mapping[str, int], gold: NormalGold, spelling: Spelling
) -> Iterator[Corpus]:
    """Yield a language whole, backwards, in part, with no bare stems, and with few affixes."""
    words = list(dict.fromkeys([*counts, *gold]))
    is_long, commonest = len(words) > _LONG_LIST, sorted(counts, key=lambda word: -counts[word])
    # Long lists with open gold are few.
    yield sample("large", words, gold, 15_000, 9 if is_long else 3, counts)
    backwards = mirrored(sample("middling", words, gold, 2000, 2), spelling)
    # Words that a corpus lacks by chance are like those that it has.
    heard = [word for word in backwards.words if _draw(word) > 0.1]
    yield Corpus(backwards.name, heard, backwards.gold, backwards.weight)
    yield Corpus("top", commonest[: min(500, len(words) // 3)], gold, 0.7)
    yield sample("small", words, gold, 300, 0.5, counts)
    yield sample("tiny", words, gold, 60, 0.2)
    cut = [word for word in words if word in gold and min(map(len, gold[word])) > 1]
    yield sample("complex", cut, gold, 800, 0.7)
    known = dict(islice(gold.items(), 3000))
    yield _analytic(counts, known, slice(0, 18, 3), 0.9)
    yield _analytic(counts, known, slice(20), 0.6)
    if is_long:
        yield sample("middling", words, gold, 4000, 2, counts)
        yield Corpus("top", commonest[:3000], gold, 1.5, counts)
