"""A run's lexicon and signatures, kept up to date along its journal.

A state's signatures are a count over its whole lexicon. This pays only for what changed.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice

from morphfn.grammar.signatures import Frame, Frames, merged_bits, stem_frames
from morphfn.grammar.table import bump
from morphfn.history.notation import affixes_in
from morphfn.history.walk import ascending
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import State
from morphfn.spelling import Spelling
from morphfn.values import Affix, Analysis


class Lexicon:
    """The `words` and their counts, the `morphs`, the `signatures`, and each affix's `carriers`."""

    def __init__(self, spelling: Spelling) -> None:
        self.step = 0
        self.words: Counter[str] = Counter()
        self.morphs: Counter[str] = Counter()
        self.signatures: defaultdict[Frames, set[str]] = defaultdict(set)
        self.carriers: Counter[Affix] = Counter()
        self._letters = cache(spelling.letters)
        self._alphabet: Counter[str] = Counter()
        self._analyses: dict[str, Analysis] = {}
        self._frames: defaultdict[str, Counter[Frame]] = defaultdict(Counter)
        self._signature_of: dict[str, Frames] = {}

    def advance(self, entries: Iterable[str | Step]) -> None:
        """Take in the next words of the journal."""
        decided: dict[str, Analysis | None] = {}
        for entry in entries:
            self.step += 1
            if isinstance(entry, str):
                self.words[entry] += 1
            else:
                self.words[entry.word] += entry.count
                decided.update([(winner.word, winner) for winner in entry.winners])
                for word, left in entry.forgotten:
                    if not bump(self.words, word, left - self.words[word]):
                        decided[word] = None
        touched: set[str] = set()
        for word, analysis in decided.items():
            if (previous := self._analyses.get(word)) == analysis:
                continue
            if previous is None or analysis is None:
                for letter in self._letters(word):
                    bump(self._alphabet, letter, 1 if analysis else -1)
            if previous is not None:
                touched.update(self._tally(self._analyses.pop(word), -1))
            if analysis is not None:
                touched.update(self._tally(analysis, 1))
                self._analyses[word] = analysis
        self._sign(touched)

    def _tally(self, analysis: Analysis, change: int) -> Iterator[str]:
        for morph in analysis.morphs:
            bump(self.morphs, morph, change)
        for stem, frame in stem_frames(analysis):
            bump(self._frames[stem], frame, change)
            yield stem

    def _sign(self, stems: Iterable[str]) -> None:
        moves: Counter[Frames] = Counter()
        for stem in stems:
            if old := self._signature_of.pop(stem, None):
                self.signatures[old].remove(stem)
                moves[old] -= 1
            if new := tuple(sorted(self._frames[stem])):
                self.signatures[new].add(stem)
                self._signature_of[stem] = new
                moves[new] += 1
        for signature, change in moves.items():
            if not self.signatures[signature]:
                del self.signatures[signature]
            for affix in {each for frame in signature for each in affixes_in(frame) if change}:
                bump(self.carriers, affix, change)

    @property
    def stems(self) -> int:
        """How many stems there are."""
        return len(self._signature_of)

    @property
    def description_length(self) -> float:
        """The bits that the grammar takes, with equal signatures merged."""
        return merged_bits(self.signatures, self._letters, len(self._alphabet))


def lexicons_at(state: State, steps: Iterable[int]) -> Iterator[Lexicon]:
    """Yield the lexicon at ascending steps. It is one object, so read it before taking the next."""
    lexicon = Lexicon(state.recipe.spelling)
    words = (entry for entry in entries_of(state.journal) if isinstance(entry, str | Step))
    for step in ascending(steps, state.step):
        lexicon.advance(islice(words, step - lexicon.step))
        yield lexicon
