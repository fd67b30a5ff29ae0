"""The tables of a grammar, computed straight from their definitions, slowly."""

from collections import Counter
from itertools import pairwise
from math import log

from morphfn.spelling import graphemes


def _trie(spelled, written):
    """`spelled` holds each word as a tuple of letters, in the direction of this trie."""

    def following(start):
        longer = [word for word in spelled if word[: len(start)] == start and word != start]
        return Counter(word[len(start)] for word in longer)

    def preceding(end):
        return {w[-len(end) - 1] for w in spelled if w[-len(end) :] == end and w != end}

    trie = {}
    for start in {word[:length] for word in spelled for length in range(len(word) + 1)}:
        under = [word for word in spelled if word[: len(start)] == start]
        rests = [word[len(start) :] for word in under if start and word != start]
        trie["".join(map(written, start))] = (
            len(under),
            tuple(sorted(map(written, following(start)))),
            start in spelled,
            sum(rest in spelled and len(rest) > 1 for rest in rests),
            sum(len(preceding(rest)) > 1 for rest in rests),
        )
    return trie


def plain_tables(heard, analyses, graphemes=graphemes):
    """`heard` counts the words in order of arrival, and `analyses` gives each one's analysis."""
    spelled = [tuple(graphemes(word)) for word in heard]
    uses = [use for each in analyses.values() for use in zip(each.morphs, each.roles, strict=True)]
    stems = {morph for morph, role in uses if role == "stem"}
    pairs = [pair for stem in stems for pair in pairwise(["", *graphemes(stem), ""])]
    moves = [m for each in analyses.values() for m in pairwise(["link", *each.roles, "link"])]
    firsts = Counter(word[0] for word in spelled).values()
    return {
        "openings": {"spread": sum(round(c * log(c) * 2**16) for c in firsts)} if firsts else {},
        "words": heard,
        "arrivals": dict(enumerate(heard)),
        "alphabet": Counter(letter for word in spelled for letter in word),
        "morphs": Counter(morph for morph, _ in uses),
        "totals": +Counter(letters=sum(map(len, spelled)), morphs=len(uses)),
        "forward": _trie(spelled, lambda letter: letter),
        "backward": _trie([word[::-1] for word in spelled], lambda letter: letter[::-1]),
        "moves": Counter(moves),
        "stem_pairs": Counter(pairs),
        "stem_letters": Counter(first for first, _ in pairs),
    } | {
        wanted: Counter(morph for morph, role in uses if role == wanted)
        for wanted in ("prefix", "stem", "suffix", "link")
    }
