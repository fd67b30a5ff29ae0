"""Reading one piece, from its letters to the log-odds of each cut, in reused working memory.

1. `survey` looks the piece up in the counts, and leaves out what they hold of the piece itself.
2. `places` weighs what letters alone say of each place.
3. `paths` sums all chains of morphs, by those weights and by the `lexicon`.
4. `surroundings` finds what they expect of each morph and place. This is the belief.
5. `cuts` and `close_up` complete the features.
6. The judge's `scorer` gives a verdict, and `lessons` corrects it.
"""

from collections.abc import Mapping, Sequence

from morphfn.chains import features as feature
from morphfn.chains.kernel import floats, layout
from morphfn.chains.kernel.arithmetic import Arithmetic
from morphfn.chains.kernel.belief import Belief
from morphfn.chains.kernel.close_up import CloseUp
from morphfn.chains.kernel.counts import Counts, Cursor
from morphfn.chains.kernel.cuts import Cuts
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.lessons import Lessons
from morphfn.chains.kernel.lexicon import Lexicon
from morphfn.chains.kernel.paths import Paths
from morphfn.chains.kernel.piece import Piece
from morphfn.chains.kernel.places import Places
from morphfn.chains.kernel.scorer import Scorer
from morphfn.chains.kernel.surroundings import Surroundings
from morphfn.chains.kernel.survey import Survey
from morphfn.chains.weights import ChainWeights
from morphfn.values import PREFIX, STEM, SUFFIX

# Log-odds are odd multiples of this. None is 0, and sums of them are exact in any order.
_GRAIN = 1 / 512
_SUREST = 12.0
# The fitted odds for a cut run too high on a new language.
_TRUST_FOR = 0.8
# A word that is read without being decided keeps each cut until the odds against pass this.
_STEADINESS = 0.35
_ROLES = (PREFIX, STEM, SUFFIX)


class Reader:
    """One thread's working memory for one judge. It holds the piece that it last took up.

    `take_up` is all that `roles` needs. After `read`, place p has `log_odds[p]` for a cut, and
    `cut_bits` has bit p if they favour one. The other methods are about the piece that was read.
    """

    def __init__(
        self,
        row: Cursor,
        piece: Piece,
        by_letters: Scorer,
        scorer: Scorer,
        width: int,
        weights: ChainWeights,
    ) -> None:
        self.row, self.piece, self.old, self.new = row, piece, Belief(), Belief()
        self.survey = Survey(self.row, piece, self.old, Arithmetic(weights.arithmetic == "exact"))
        self.places, self.lexicon = Places(self.survey, by_letters, width), Lexicon(self.survey)
        self.paths = Paths(self.lexicon, self.places, *weights.trust_and_bonus)
        self.around = Surroundings(self.paths)
        self.cuts, self.scorer, self.lessons = Cuts(self.around), scorer, Lessons(self.places)
        self.close_up, self.is_wide = CloseUp(self.cuts), width > feature.FIRST_WIDTH
        self.verdicts, self.log_odds = zeros(layout.PLACES), zeros(layout.PLACES)
        self.cut_bits = 0

    def take_up(
        self,
        counts: Counts,
        affixes: Mapping[tuple[str, str], bool],
        letters: Sequence[str],
        belief: str,
    ) -> None:
        """Survey a piece, of which the counts hold this belief, under the supplied affixes."""
        self.row.use(counts)
        self.lexicon.supplied = affixes
        self.piece.spell(letters)
        self.old.read(belief, self.piece.size)
        self.survey.gather()
        self.lexicon.prepare()

    def read(self, is_steady: bool, count: float, added: list[float] | None) -> None:
        """Judge each place, and form a new belief. A judge in Python has `added` to the scores.

        A decision goes by the word's `count` of tokens, and a steady reading by the last one's.
        """
        size = self.piece.size
        self.new.clear(size)
        self.new.is_held = True
        self.places.weigh()
        self.paths.sum_all()
        self.around.expect(self.new)
        self.cuts.describe()
        if self.is_wide:
            self.new.note_count(count)
            self.new.level = self.old.level if is_steady else self.new.level
            self.close_up.describe(self.old.is_held or not is_steady, self.new.repeats())
        for place in range(1, size):
            self.verdicts[place] = self.scorer.score(self.places.features[place])
            if added:
                self.verdicts[place] += added[place - 1]
        if self.survey.lessons:
            self.lessons.correct(self.verdicts)
        self.cut_bits, bit = 0, 1
        for place in range(1, size):
            self.log_odds[place] = self._tempered(place, is_steady)
            self.new.flags[place] = self._flags(place)
            if self.log_odds[place] > 0:
                self.cut_bits |= bit << place

    def _tempered(self, place: int, is_steady: bool) -> float:
        odds: float = self.verdicts[place]
        odds += self.lessons.correction[place] if self.survey.lessons else 0.0
        if is_steady and self.old.is_held and abs(odds) < _STEADINESS:
            was_cut = self.old.flags[place] & layout.WAS_CUT
            odds = max(odds, 0.0) if was_cut else min(odds, -_GRAIN)
        odds = min(odds * _TRUST_FOR, _SUREST) if odds > 0 else max(odds, -_SUREST)
        return (2 * floats.floor(odds / (2 * _GRAIN) + 0.001) + 1) * _GRAIN

    def _flags(self, place: int) -> int:
        left, right, rest = self.survey.left, self.survey.right, self.piece.size - place
        flags: int = (
            layout.SIDE_IS_WORD * (left.is_word[place] + 2 * right.is_word[rest])
            + layout.SIDE_FORKS * (left.count[place] > left.count[place + 1])
            + layout.SIDE_FORKS * 2 * (right.count[rest] > right.count[rest + 1])
            + layout.WAS_CUT * (self.log_odds[place] > 0)
        )
        return flags

    def roles(self, cuts: int, guess: list[int] | None) -> tuple[str, ...]:
        """Return the likeliest roles of the morphs that some cuts make, leaning to any guess."""
        morphs = self.paths.find_roles(cuts, guess)
        return tuple([_ROLES[self.paths.best_roles[morph]] for morph in range(morphs)])

    def has_changed(self) -> bool:
        """Say whether the piece was read with other cuts than when it was last decided."""
        for place in range(1, self.piece.size):
            if (self.old.flags[place] ^ self.new.flags[place]) & layout.WAS_CUT:
                return True
        return False

    def belief(self) -> str:
        """Return the belief that was read. The lessons' view of the cuts passes to the morphs."""
        if self.survey.lessons:
            for place in range(1, self.piece.size):
                log_odds = self.places.log_odds[place] + self.lessons.correction[place]
                self.places.log_odds[place] = min(log_odds, 6.0)
            self.paths.sum_all()
            self.around.expect(self.new)
        return self.new.text(self.piece.size)

    def overruled(self, cuts: int, taught_roles: list[int]) -> str:
        """Return the belief in just these cuts, and with it their lesson if they were taught."""
        is_taught = len(taught_roles) > 0
        lesson = self.lessons.fit(self.verdicts, cuts) if is_taught else ""
        self.paths.sum_through(cuts, taught_roles)
        self.around.expect(self.new)
        self.new.is_taught, self.new.lesson = is_taught, lesson
        return self.new.text(self.piece.size)

    def features(self, place: int) -> list[float]:
        """Return a place's features, and then what the lessons add to its log-odds."""
        features = [self.places.features[place][each] for each in range(self.places.width)]
        return [*features, self.lessons.correction[place] if self.survey.lessons else 0.0]
