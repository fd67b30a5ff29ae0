"""The model on whole words: parting them at hyphens, and offsets in place of letters."""

import math
from bisect import bisect
from collections.abc import Iterable, Mapping, Sequence
from threading import local
from typing import Final

from morphfn.chains.counts import Counts
from morphfn.chains.layout import LONGEST, ROWS_OF_A_WORD
from morphfn.chains.reader import Reader
from morphfn.lattice.weights import Weights
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX, cuts_of, guess_roles

# Linguists cut at about six hyphens in seven.
_AT_A_HYPHEN: Final = 1.75
_ROLES: Final = (PREFIX, STEM, SUFFIX)
_THIS_THREAD: Final = local()

# A piece's letters, the offset in the word of each of its places, and what is believed of it.
Part = tuple[Sequence[str], Sequence[int], str]
Morphs = tuple[str, ...]


def _reader() -> Reader:
    try:
        reader: Reader = _THIS_THREAD.reader
    except AttributeError:
        reader = _THIS_THREAD.reader = Reader()
    return reader


def _parts(word: str, belief: str, spelling: Spelling) -> list[Part]:
    """Return the stretches between hyphens that are short enough to be read."""
    letters = word if word.isascii() and not spelling.symbols else spelling.letters(word)
    if letters is word and len(word) <= LONGEST and HYPHEN not in word:
        return [(word, _EVERY_OFFSET, belief)]
    ends, spans, start = offsets(letters), [], 0
    for place in range(len(letters) + 1):
        if place == len(letters) or letters[place] == HYPHEN:
            if 0 < place - start <= LONGEST:
                spans.append((start, place))
            start = place + 1
    beliefs = belief.split("/") if belief and spans else [""] * len(spans)
    return [
        (letters[a:b], ends[a : b + 1], text) for (a, b), text in zip(spans, beliefs, strict=True)
    ]


_EVERY_OFFSET: Final = tuple(range(LONGEST + 1))


def _cut_at(word: str, cuts: list[int]) -> Morphs:
    morphs, start = [], 0
    for cut in cuts:
        morphs.append(word[start:cut])
        start = cut
    morphs.append(word[start:])
    return tuple(morphs)


def _number_of(role: str) -> int:
    """Return a role's column. A link between stems is a suffix to the chains."""
    return _ROLES.index(role if role in _ROLES else SUFFIX)


def _has_one_long(morphs: Sequence[str]) -> bool:
    lengths = sorted(map(len, morphs))
    return len(lengths) > 1 and lengths[-1] >= 2 * lengths[-2]


def _places_of(cuts: Sequence[int], ends: Sequence[int], size: int) -> list[int]:
    return [place for place in range(1, size) if ends[place] in cuts]


class Model:
    """A grammar's counts and beliefs with a recipe's weights. Words must be normalised."""

    def __init__(
        self,
        counts: Counts,
        beliefs: Mapping[str, str],
        affixes: Mapping[tuple[str, str], bool],
        weights: Weights,
        spelling: Spelling,
    ) -> None:
        self.counts, self.beliefs, self.affixes = counts, beliefs, affixes
        self.weights, self.spelling = weights, spelling

    def _ready(self) -> Reader:
        reader = _reader()
        reader.use(self.counts, self.weights, self.affixes)
        return reader

    def _parts(self, word: str) -> list[Part]:
        return _parts(word, self.beliefs.get(word, ""), self.spelling)

    def log_odds(self, word: str, is_steady: bool) -> dict[int, float]:
        """Return the log-odds of a cut at each offset where one may fall.

        A steady reading keeps the cuts of the word's last decision unless they are clearly wrong.
        """
        reader, found = self._ready(), {}
        for letters, ends, belief in self._parts(word):
            reader.take_up(letters, belief)
            reader.read(is_steady)
            for place in range(1, reader.piece.size):
                found[ends[place]] = reader.log_odds[place]
        if HYPHEN not in word:
            return found
        letters = self.spelling.letters(word)
        for place, offset in enumerate(offsets(letters)[1:-1]):
            if HYPHEN in (letters[place], letters[place + 1]):
                found[offset] = _AT_A_HYPHEN
        return dict(sorted(found.items()))

    def roles(self, morphs: Sequence[str], is_taught: bool = False) -> Morphs:
        """Return the likeliest roles of a word's morphs.

        A taught word leans to a morph that is much the longest as its stem, so that it can
        correct the chains.
        """
        reader, word, cuts = self._ready(), "".join(morphs), [0, *cuts_of(morphs)]
        cuts.append(len(word))
        roles = list(guess_roles(morphs))
        for letters, ends, belief in self._parts(word):
            size = len(letters)
            if ends[0] in cuts and ends[size] in cuts:
                first, last = cuts.index(ends[0]), cuts.index(ends[size])
                if len(places := _places_of(cuts, ends, size)) == last - first - 1:
                    reader.take_up(letters, belief)
                    leans = is_taught and _has_one_long(morphs[first:last])
                    guess = list(map(_number_of, roles[first:last])) if leans else []
                    best = reader.paths.best_roles(places, guess)
                    roles[first:last] = [_ROLES[role] for role in best]
        return tuple(roles)

    def decide(self, word: str) -> tuple[Morphs, Morphs, str]:
        """Return the morphs and roles of the best analysis, and the belief that goes with it."""
        parts = self._parts(word)
        if not parts or parts[0][0] is not word:
            cuts = [cut for cut, odds in self.log_odds(word, False).items() if odds > 0]
            morphs = _cut_at(word, cuts)
            return morphs, self.roles(morphs), self.belief(word, cuts)
        reader = self._ready()
        reader.take_up(word, parts[0][2])
        reader.read(False)
        cuts = reader.own_cuts()
        roles = tuple([_ROLES[role] for role in reader.paths.best_roles(cuts, [])])
        return _cut_at(word, cuts), roles, reader.belief()

    def grade(self, word: str) -> tuple[dict[int, float], Morphs, Morphs]:
        """Return the steady confidence in each cut, and the best analysis's morphs and roles."""
        confidences, cuts = self.log_odds(word, True), []
        for cut, log_odds in confidences.items():
            odds: float = log_odds
            small = math.exp(-abs(odds))
            confidences[cut] = 1 / (1 + small) if odds > 0 else small / (1 + small)
            if odds > 0:
                cuts.append(cut)
        reader, morphs = _reader(), _cut_at(word, cuts)
        if reader.piece.letters is not word or HYPHEN in word or len(word) > LONGEST:
            return confidences, morphs, self.roles(morphs)
        roles = tuple([_ROLES[role] for role in reader.paths.best_roles(cuts, [])])
        return confidences, morphs, roles

    def belief(self, word: str, cuts: Sequence[int], taught_roles: Sequence[str] = ()) -> str:
        """Return what to believe of a word that was given these cuts.

        That is all chains by their weight, unless the cuts were taught or overrule the model's.
        """
        reader, texts = self._ready(), []
        for letters, ends, belief in self._parts(word):
            reader.take_up(letters, belief)
            reader.read(False)
            places = _places_of(cuts, ends, len(letters))
            starts = [0, *places] if taught_roles else []
            roles = [_number_of(taught_roles[bisect(cuts, ends[start])]) for start in starts]
            is_own = not roles and places == reader.own_cuts()
            texts.append(reader.belief() if is_own else reader.overruled(places, roles))
        return "/".join(texts) or "/"

    def is_out_of_date(self, word: str, is_steady: bool) -> bool:
        """Say whether a word is now cut otherwise than at its last decision."""
        reader = self._ready()
        for letters, _, belief in self._parts(word):
            reader.take_up(letters, belief)
            reader.read(is_steady)
            if reader.has_changed():
                return True
        return False

    def features(self, word: str) -> dict[int, list[float]]:
        """Return each place's FEATURES and then what the lessons add, by offset."""
        reader, found = self._ready(), {}
        for letters, ends, belief in self._parts(word):
            reader.take_up(letters, belief)
            reader.read(False)
            for place in range(1, reader.piece.size):
                found[ends[place]] = reader.features(place)
        return found


def count_words(draft: Counts, words: Iterable[str], spelling: Spelling) -> None:
    """Count the letters of those pieces of the words that a draft has not counted yet."""
    reader = _reader()
    reader.row.use(draft)
    for word in words:
        for letters, _, _ in _parts(word, "", spelling):
            reader.piece.spell(letters)
            reader.tally.count_letters()


def count_beliefs(
    draft: Counts, changes: Iterable[tuple[str, str, str]], spelling: Spelling
) -> None:
    """Count, for each word, a new belief in place of an old one. The empty text is no belief."""
    reader = _reader()
    reader.row.use(draft)
    for word, old, new in changes:
        before, after = _parts(word, old, spelling), _parts(word, new, spelling)
        for number in range(len(after)):
            reader.recount(after[number][0], before[number][2], after[number][2])


def counts_of(beliefs: dict[str, str], spelling: Spelling) -> Counts:
    """Count words and their beliefs in one pass, which finds each word's rows still at hand."""
    reader, counts = _reader(), Counts(None, ROWS_OF_A_WORD * len(beliefs))
    reader.row.use(counts)
    for word, belief in beliefs.items():
        for letters, _, text in _parts(word, belief, spelling):
            reader.piece.spell(letters)
            reader.tally.count_letters()
            reader.recount(letters, "", text)
    return counts
