"""The chains on whole words: one piece after another, and offsets in place of letters."""

from bisect import bisect
from collections.abc import Callable, Mapping, Sequence
from threading import local
from typing import Final

from morphfn.chains.kernel import layout, stretches
from morphfn.chains.kernel.counts import Counts
from morphfn.chains.kernel.reader import Reader
from morphfn.chains.kernel.rivals import Rivals
from morphfn.chains.kernel.stretches import Stretch
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, PREFIX, STEM, Analysis, Hypothesis, cut_at, cuts_of, guess_roles

# Linguists cut at about six hyphens in seven.
_AT_A_HYPHEN: Final = 1.75
# For a cut in a stretch too long to read.
_UNREAD: Final = -12.0
_MOST_TOKENS: Final = 2**40

Morphs = tuple[str, ...]
# A judge in Python: from a word, an offset and the features there, to what it adds to the score.
Ask = Callable[[str, int, list[float]], float]


class Desk(local):
    """Working memory for one judge, which each thread makes for itself."""

    def __init__(self, new_reader: Callable[[], Reader]) -> None:
        self.reader, self.rivals = new_reader(), Rivals()


def _number_of(role: str) -> int:
    """Return a role's column. A link between stems is a suffix to the chains."""
    return (
        layout.AS_PREFIX if role == PREFIX else layout.AS_STEM if role == STEM else layout.AS_SUFFIX
    )


def _has_one_long(morphs: Sequence[str]) -> bool:
    lengths = sorted(map(len, morphs))
    return len(lengths) > 1 and lengths[-1] >= 2 * lengths[-2]


def _places_of(cuts: Sequence[int], ends: Sequence[int], size: int) -> list[int]:
    return [place for place in range(1, size) if ends[place] in cuts]


def _bits(places: list[int]) -> int:
    return sum([1 << place for place in places])


def cost_of(analysis: Analysis, log_odds: dict[int, float]) -> float:
    """Return minus the sum of the log-odds of an analysis's cuts."""
    morphs, cost, cut = analysis.morphs, 0.0, 0
    for morph in range(len(morphs) - 1):
        cut += len(morphs[morph])
        cost -= log_odds.get(cut, _UNREAD)
    return cost


class WordReader:
    """A grammar's counts, beliefs and supplied affixes, under a judge. Words must be normalised."""

    def __init__(
        self,
        counts: Counts,
        tokens: Mapping[str, int],
        beliefs: Mapping[str, str],
        affixes: Mapping[tuple[str, str], bool],
        spelling: Spelling,
        desk: Desk,
        ask: Ask | None,
    ) -> None:
        self.counts, self.tokens, self.beliefs, self.affixes = counts, tokens, beliefs, affixes
        self.spelling, self.desk, self.ask = spelling, desk, ask

    def _stretches(self, word: str) -> list[Stretch]:
        return stretches.of(word, self.beliefs.get(word, ""), self.spelling)

    def _take_up(self, stretch: Stretch) -> Reader:
        reader = self.desk.reader
        reader.take_up(self.counts, self.affixes, stretch[0], stretch[2])
        return reader

    def _read(self, word: str, stretch: Stretch, is_steady: bool) -> Reader:
        reader, added = self._take_up(stretch), None
        count = self.tokens.get(word, 1) if reader.is_wide and not is_steady else 1
        count = min(count, _MOST_TOKENS)
        if self.ask is not None:
            reader.read(is_steady, count, None)
            rows = [(stretch[1][at], reader.features(at)) for at in range(1, reader.piece.size)]
            added = [self.ask(word, offset, row) for offset, row in rows]
            # The judge may have had other words read meanwhile.
            reader = self._take_up(stretch)
        reader.read(is_steady, count, added)
        return reader

    def _odds_read(self, reader: Reader, ends: Sequence[int]) -> dict[int, float]:
        return {ends[place]: reader.log_odds[place] for place in range(1, reader.piece.size)}

    def log_odds(self, word: str, is_steady: bool) -> dict[int, float]:
        """Return the log-odds of a cut at each offset where one may fall.

        A steady reading keeps the cuts of the word's last decision unless they are clearly wrong.
        """
        found: dict[int, float] = {}
        for stretch in self._stretches(word):
            found |= self._odds_read(self._read(word, stretch, is_steady), stretch[1])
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
        word, roles = "".join(morphs), list(guess_roles(morphs))
        cuts = [0, *cuts_of(morphs), len(word)]
        for stretch in self._stretches(word):
            size, ends = len(stretch[0]), stretch[1]
            if ends[0] in cuts and ends[size] in cuts:
                first, last = cuts.index(ends[0]), cuts.index(ends[size])
                if len(places := _places_of(cuts, ends, size)) == last - first - 1:
                    leans = is_taught and _has_one_long(morphs[first:last])
                    guess = list(map(_number_of, roles[first:last])) if leans else None
                    roles[first:last] = self._take_up(stretch).roles(_bits(places), guess)
        return tuple(roles)

    def decide(self, word: str) -> tuple[Morphs, Morphs, str]:
        """Return the morphs and roles of the best analysis, and the belief that goes with it."""
        if stretches.is_one_piece(word, found := self._stretches(word)):
            reader = self._read(word, found[0], False)
            morphs = stretches.cut_by_bits(word, found[0][1], reader.cut_bits)
            return morphs, reader.roles(reader.cut_bits, None), reader.belief()
        cuts = [cut for cut, odds in self.log_odds(word, False).items() if odds > 0]
        morphs = cut_at(word, cuts)
        return morphs, self.roles(morphs), self.belief(word, cuts)

    def contest(
        self, word: str, is_steady: bool, best: int
    ) -> tuple[tuple[Hypothesis, ...], dict[int, float], str] | None:
        """Return the rivals, best first, the log-odds and the best's belief, for a plain word."""
        if best > layout.MOST_BEST or not stretches.is_one_piece(
            word, found := self._stretches(word)
        ):
            return None
        reader, rivals = self._read(word, found[0], is_steady), self.desk.rivals
        hypotheses = rivals.hypotheses(reader, word, found[0][1], best)
        return (
            hypotheses,
            self._odds_read(reader, found[0][1]),
            "" if is_steady else reader.belief(),
        )

    def grade(self, word: str) -> tuple[dict[int, float], Morphs, Morphs]:
        """Return the steady confidence in each cut, and the best analysis's morphs and roles."""
        if stretches.is_one_piece(word, found := self._stretches(word)):
            reader = self._read(word, found[0], True)
            confidences = self._odds_read(reader, found[0][1])
            morphs = stretches.cut_by_bits(word, found[0][1], reader.cut_bits)
            roles = reader.roles(reader.cut_bits, None)
        else:
            confidences = self.log_odds(word, True)
            morphs = cut_at(word, [cut for cut, each in confidences.items() if each > 0])
            roles = self.roles(morphs)
        reader = self.desk.reader
        for cut, odds in confidences.items():
            small = reader.survey.math.exp(-abs(odds))
            confidences[cut] = 1 / (1 + small) if odds > 0 else small / (1 + small)
        return confidences, morphs, roles

    def belief(self, word: str, cuts: Sequence[int], taught_roles: Sequence[str] = ()) -> str:
        """Return what to believe of a word that was given these cuts.

        That is all chains by their weight, unless the cuts were taught or overrule the model's.
        """
        texts = []
        for stretch in self._stretches(word):
            reader, ends = self._read(word, stretch, False), stretch[1]
            places = _places_of(cuts, ends, len(stretch[0]))
            starts = [0, *places] if taught_roles else []
            roles = [_number_of(taught_roles[bisect(cuts, ends[start])]) for start in starts]
            is_own = not roles and _bits(places) == reader.cut_bits
            texts.append(reader.belief() if is_own else reader.overruled(_bits(places), roles))
        return "/".join(texts) or "/"

    def is_out_of_date(self, word: str, is_steady: bool) -> bool:
        """Say whether a word is now cut otherwise than at its last decision."""
        news = [self._read(word, each, is_steady).has_changed() for each in self._stretches(word)]
        return any(news)

    def features(self, word: str, is_steady: bool = False) -> dict[int, list[float]]:
        """Return each place's features and then what the lessons add, by offset."""
        found = {}
        for stretch in self._stretches(word):
            reader = self._read(word, stretch, is_steady)
            for place in range(1, reader.piece.size):
                found[stretch[1][place]] = reader.features(place)
        return found
