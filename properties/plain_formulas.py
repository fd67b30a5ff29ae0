"""The papers' formulas, computed from a list of segmentations just as they are written."""

from collections import Counter
from itertools import pairwise
from math import floor, log2


def shares(items):
    return {item: count / len(items) for item, count in Counter(items).items()}


def morphs_in(lexicon):
    return [morph for morphs in lexicon for morph in morphs]


def bigrams_in(lexicon):
    return [pair for morphs in lexicon for pair in pairwise(morphs)]


def classes_in(lexicon):
    return [(m, at == 0, at == len(each) - 1) for each in lexicon for at, m in enumerate(each)]


def side_information(lexicon, morphs, own):
    """`own` is the morph's place in the bigram: 0 for its right side, and 1 for its left."""
    p, p_pair = shares(morphs_in(lexicon)), shares(bigrams_in(lexicon))
    counts, pair_counts = Counter(morphs_in(lexicon)), Counter(bigrams_in(lexicon))
    return -sum(
        pair_counts[pair] / counts[x] * log2(p_pair[pair] / (p[pair[0]] * p[pair[1]]))
        for x in morphs
        for pair in p_pair
        if pair[own] == x
    )


def added_length(lexicon, morphs, pointers):
    p, alphabet = shares(morphs_in(lexicon)), set("".join([*morphs_in(lexicon), *morphs]))

    def bits(morph):
        if morph not in p:
            return log2(len(alphabet)) * len(morph)
        if pointers == "entropy":
            return sum(share * log2(1 / share) for share in p.values())
        rank = sorted(p.values(), reverse=True).index(p[morph]) + 1
        return max(0, floor(log2(rank) - 1))

    return sum(map(bits, morphs))


def divergence(old, own, over_all=False):
    p, q = shares(old + own), shares(old)
    return sum(
        p[x] * log2(p[x] / q[x] if x in q else 1 / p[x]) for x in (p if over_all else set(own))
    )


def bigram_information(lexicon, morphs):
    p, p_pair = shares(morphs_in([*lexicon, morphs])), shares(bigrams_in([*lexicon, morphs]))
    return -sum(p_pair[x, y] * log2(p_pair[x, y] / (p[x] * p[y])) for x, y in pairwise(morphs))


def conditional_entropy(lexicon, morphs):
    every, pairs = morphs_in([*lexicon, morphs]), bigrams_in([*lexicon, morphs])
    p = shares(every)
    return sum(
        p[y] * log2(p[y] / (pairs.count((x, y)) / every.count(x))) for x, y in pairwise(morphs)
    )


def _signatures(lexicon):
    signatures = {}
    for morphs in lexicon:
        at = morphs.index(max(morphs, key=len))
        signatures.setdefault(morphs[at], set()).add((morphs[:at], morphs[at + 1 :]))
    return signatures


def signature_likelihood(lexicon, morphs):
    before, stem = _signatures(lexicon), max(morphs, key=len)
    resulting = _signatures([*lexicon, morphs])[stem]
    others = sum(each == resulting for other, each in before.items() if other != stem)
    return -log2((others + 1) / (len(before) + 1))


def familiar(lexicon, morphs):
    known = classes_in(lexicon)
    return [use in known or (use[0], True, True) in known for use in classes_in([morphs])]


def word_bits(lexicon, morphs):
    every = morphs_in(lexicon)
    pairs = [pair for morph in set(every) for pair in pairwise(f"#{morph}#")]
    firsts, outcomes = [first for first, _ in pairs], len(set("".join([*every, *morphs]))) + 1
    pointers = sum(-log2((every.count(morph) or 8) / (len(every) + 8)) for morph in morphs)
    return pointers + sum(
        -log2((pairs.count(pair) + 0.5) / (firsts.count(pair[0]) + outcomes / 2))
        for morph in morphs
        if morph not in every
        for pair in pairwise(f"#{morph}#")
    )
