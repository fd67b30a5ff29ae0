"""The description length of Hu and others, their equation 3, term by term."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import fsum, log2

from attrs import frozen

from morphfn.categories.signatures import Affixation, Forms, Signature

TagsByWord = Mapping[str, Mapping[str, int]]


@frozen
class Length:
    """Bits for each part of the model, and for the `data` that it compresses.

    The model spells its `letters`, and points from `stems` to signatures, from signatures to
    `affixes`, and from transforms to `tags`.
    """

    letters: float
    stems: float
    affixes: float
    tags: float
    data: float

    @property
    def model(self) -> float:
        """The length of the morphology."""
        return fsum([self.letters, self.stems, self.affixes, self.tags])

    @property
    def total(self) -> float:
        """The length of the morphology and the data."""
        return self.model + self.data


def _spelling_bits(morphs: Iterable[str]) -> float:
    letters = Counter("".join(morphs))
    total = letters.total()
    return fsum([count * log2(total / count) for count in letters.values()])


def _tag_bits(words: Iterable[str], tags: TagsByWord) -> tuple[float, float]:
    """Return the bits of a transform's pointers to its tags, and those of its words' tags."""
    counts: dict[str, float] = {}
    types: dict[str, float] = {}
    for word in words:
        seen = tags.get(word, {})
        tokens = sum(seen.values())
        for tag, count in seen.items():
            # A word is coded once, so it is shared among its tags.
            types[tag] = types.get(tag, 0) + count / tokens
            counts[tag] = counts.get(tag, 0) + count
    total = fsum(counts.values())
    bits = {tag: log2(total / count) for tag, count in counts.items()}
    return fsum(bits.values()), fsum([types[tag] * bits[tag] for tag in bits])


def description_length(signatures: Sequence[Signature], forms: Forms, tags: TagsByWord) -> Length:
    """Measure the signatures, and their words, each once. Probabilities are shares of tokens."""
    everywhere: Counter[Affixation] = Counter()
    for stem in (stem for signature in signatures for stem in signature.stems):
        everywhere.update(forms[stem])
    corpus = everywhere.total()
    stem_bits, affix_bits, tag_bits, data_bits = [], [], [], []
    for signature in signatures:
        stem_sizes = {stem: sum(forms[stem].values()) for stem in signature.stems}
        size = sum(stem_sizes.values())
        stem_bits.append(len(signature.stems) * log2(corpus / size))
        # The probabilities of the signature, and of the stem within it, multiply to this.
        data_bits += [len(forms[stem]) * log2(corpus / n) for stem, n in stem_sizes.items()]
        for affix in signature.affixes:
            stems = [stem for stem in signature.stems if affix in forms[stem]]
            pointer = log2(size / sum(forms[stem][affix] for stem in stems))
            to_tags, of_words = _tag_bits(map(affix.on, stems), tags)
            affix_bits.append(pointer + log2(corpus / everywhere[affix]))
            tag_bits.append(to_tags)
            data_bits.append(len(stems) * pointer + of_words)
    morphs = [*(s for each in signatures for s in each.stems), *(a.on("") for a in everywhere)]
    return Length(_spelling_bits(morphs), *map(fsum, (stem_bits, affix_bits, tag_bits, data_bits)))
