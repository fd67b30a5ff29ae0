"""Several corpora made of one language, so that weights suit small and unusual corpora too."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final
from zlib import crc32

from attrs import frozen

from morphfn.parts.word_model import NormalGold
from morphfn.spelling import Spelling
from morphfn.values import guess_roles

_LARGE: Final = 15_000
_MIDDLING: Final = 3000
_SMALL: Final = 500
_TINY: Final = 60
_PLAIN_AFFIXES: Final = 8


@frozen
class Corpus:
    """Words in the order they are learned, the gold of some of them, and what the corpus weighs."""

    name: str
    words: Sequence[str]
    gold: NormalGold
    weight: float
    counts: Mapping[str, int] | None = None


def shuffled(words: Sequence[str]) -> list[str]:
    """Return words in a checksum's order, which is the same everywhere."""
    return sorted(words, key=lambda word: (crc32(word.encode()), word))


def sample(
    name: str,
    words: Sequence[str],
    gold: NormalGold,
    size: int,
    weight: float,
    counts: Mapping[str, int] | None = None,
) -> Corpus:
    """Take some gold words, and the first words to fill up, as a text has rare and common ones."""
    chosen = set(shuffled([word for word in words if word in gold])[: size // 2])
    chosen.update([word for word in words if word not in chosen][: size - len(chosen)])
    kept = [word for word in words if word in chosen]
    return Corpus(name, kept, {word: gold[word] for word in kept if word in gold}, weight, counts)


def mirrored(corpus: Corpus, spelling: Spelling) -> Corpus:
    """Spell a corpus backwards, and leave out its counts."""

    def back(text: str) -> str:
        return "".join(reversed(spelling.letters(text)))

    gold = {
        back(word): [tuple(map(back, reversed(morphs))) for morphs in alternatives]
        for word, alternatives in corpus.gold.items()
    }
    return Corpus(f"mirrored {corpus.name}", list(map(back, corpus.words)), gold, corpus.weight)


def _isolating(gold: NormalGold, affixed_in_20: int, weight: float) -> Corpus:
    """Make a language that hardly inflects, of the gold's stems and its commonest affixes."""
    roles = [list(zip(each[0], guess_roles(each[0]), strict=True)) for each in gold.values()]
    stems = shuffled(list({morph: 0 for word in roles for morph, role in word if role == "stem"}))
    uses = Counter(use for word in roles for use in word if use[1] in ("prefix", "suffix"))
    affixes = [use for use, _ in uses.most_common(_PLAIN_AFFIXES)]
    analyses: list[tuple[str, ...]] = []
    for number, stem in enumerate(stems):
        if number % 7:
            analyses.append((stem,))
        if affixes and number % 20 < affixed_in_20:
            affix, role = affixes[crc32(stem.encode()) % len(affixes)]
            analyses.append((affix, stem) if role == "prefix" else (stem, affix))
    made = {"".join(morphs): [morphs] for morphs in analyses}
    return Corpus(f"isolating {affixed_in_20}", shuffled(list(made)), made, weight)


def corpora_of(words: Iterable[str], gold: NormalGold, spelling: Spelling) -> Iterator[Corpus]:
    """Yield a language at four sizes, one backwards, with no bare stems, and with few affixes."""
    words = list(dict.fromkeys([*words, *gold]))
    yield sample("large", words, gold, _LARGE, 3)
    yield mirrored(sample("middling", words, gold, _MIDDLING, 1), spelling)
    yield sample("small", words, gold, _SMALL, 1)
    yield sample("tiny", words, gold, _TINY, 0.2)
    cut = [word for word in words if word in gold and min(map(len, gold[word])) > 1]
    yield sample("complex", cut, gold, _MIDDLING, 0.7)
    yield _isolating(gold, 3, 0.35)
    yield _isolating(gold, 7, 0.35)
