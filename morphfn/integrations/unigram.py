"""Fitting a Unigram model, which is pieces with scores, to given segmentations.

Such a model cuts a word into the pieces whose scores have the highest sum. Scores here are
whole thousandths of a nat, so that a fit is the same on every machine.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from math import inf, log
from typing import Final

from morphfn.parts.random_keys import make_key
from morphfn.spelling import graphemes, offsets

Morphs = tuple[str, ...]
Scores = dict[str, int]

SCALE: Final = 1000
_LONGEST_FILLER = 6
_KEPT_SHARE = 0.75
_PASSES = 3
_STEP = 500
# The score of a character outside the vocabulary, which makes it the last resort.
UNKNOWN: Final = -100 * SCALE


def best_pieces(text: str, scores: Mapping[str, int]) -> list[str]:
    """Cut a text as a Unigram model does. A character that is no piece stands alone.

    >>> best_pieces("walks!", {"walk": -3, "s": -1, "wal": -3, "ks": -2})
    ['walk', 's', '!']
    """
    totals: list[float] = [0]
    starts, score_of = [0], scores.get
    for end in range(1, len(text) + 1):
        best, chosen = -inf, end - 1
        for start in range(end):
            score = score_of(text[start:end])
            if score is not None and totals[start] + score > best:
                best, chosen = totals[start] + score, start
        totals.append(totals[-1] + UNKNOWN if best == -inf else best)
        starts.append(chosen)
    pieces, end = [], len(text)
    while end:
        pieces.append(text[starts[end] : end])
        end = starts[end]
    return pieces[::-1]


def _log_shares(pieces: Iterable[str], uses: Mapping[str, int]) -> Scores:
    total = sum(uses.values()) + 1
    return {piece: round(SCALE * log((uses.get(piece, 0) + 0.5) / total)) for piece in pieces}


def _uses(morphs: Mapping[str, int], scores: Scores) -> Counter[str]:
    uses: Counter[str] = Counter()
    for morph, weight in morphs.items():
        for piece in (morph,) if morph in scores else best_pieces(morph, scores):
            uses[piece] += weight
    return uses


def _tokens(text: str, scores: Scores) -> int:
    return sum(1 if each in scores else len(each.encode()) for each in best_pieces(text, scores))


def _candidates(morphs: Mapping[str, int]) -> Counter[str]:
    """Count the morphs, and the short stretches from which those left out can be spelled."""
    counts: Counter[str] = Counter()
    for morph, weight in morphs.items():
        ends = offsets(graphemes(morph))
        for place, start in enumerate(ends):
            for end in ends[place + 1 : place + 1 + _LONGEST_FILLER]:
                counts[morph[start:end]] += weight
        if len(ends) - 1 > _LONGEST_FILLER:
            counts[morph] += weight
    return counts


def choose_pieces(morphs: Mapping[str, int], required: Sequence[str], size: int) -> Scores:
    """Score at most `size` pieces, chosen to spell weighted morphs with few cuts inside them.

    Each round drops the pieces whose loss adds the fewest tokens.
    """
    candidates = _candidates(morphs)
    fixed = dict.fromkeys(required)
    fillers = [piece for piece, _ in candidates.most_common(size)]
    free = [piece for piece in dict.fromkeys(chain(morphs, fillers)) if piece not in fixed]
    scores = _log_shares(chain(fixed, free), candidates)
    room = size - len(fixed)
    while len(free) > room:
        uses = _uses(morphs, scores)
        worth = {}
        for piece in free:
            score = scores.pop(piece)
            extra = _tokens(piece, scores) - 1 if uses[piece] else 0
            worth[piece] = (uses[piece] * extra, candidates[piece])
            scores[piece] = score
        free.sort(key=worth.__getitem__, reverse=True)
        del free[max(room, int(len(free) * _KEPT_SHARE)) :]
        scores = _log_shares(chain(fixed, free), candidates)
    return _log_shares(scores, _uses(morphs, scores))


def tuned(scores: Scores, words: Sequence[Morphs]) -> Scores:
    """Move the scores toward cutting each word at its morphs, as an averaged perceptron.

    A word with a morph that is no piece cannot come out right, and is passed over.
    """
    words = [morphs for morphs in words if all(morph in scores for morph in morphs)]
    now, lag = dict(scores), dict.fromkeys(scores, 0)
    shuffled = [words[n] for n in sorted(range(len(words)), key=make_key)] * _PASSES
    for time, morphs in enumerate(shuffled):
        if (found := tuple(best_pieces("".join(morphs), now))) != morphs:
            for pieces, step in ((morphs, _STEP), (found, -_STEP)):
                for piece in filter(now.__contains__, pieces):
                    now[piece] += step
                    lag[piece] += step * time
    return {piece: now[piece] - lag[piece] // max(1, len(shuffled)) for piece in now}
