"""Reading one piece, from its letters to the log-odds of each cut, in reused working memory.

1. `survey` looks the piece up in the counts, and leaves out what they hold of the piece itself.
2. `places` weighs what letters alone say of each place.
3. `paths` sums all chains of morphs, by those weights and by the `lexicon`.
4. `surroundings` finds what they expect of each morph and place. This is the belief.
5. `cuts` weighs all that into a verdict, and `lessons` corrects it.
"""

import math
from collections.abc import Mapping, Sequence

from morphfn.chains.belief import Belief
from morphfn.chains.counts import Counts, Cursor
from morphfn.chains.cuts import Cuts
from morphfn.chains.features import NO_CUT_WEIGHTS, NO_PLACE_WEIGHTS, WIDTH
from morphfn.chains.layout import LONGEST, SIDE_FORKS, SIDE_IS_WORD, WAS_CUT, zeros
from morphfn.chains.lessons import Lessons
from morphfn.chains.lexicon import Lexicon
from morphfn.chains.paths import Paths
from morphfn.chains.piece import Piece
from morphfn.chains.places import Places
from morphfn.chains.surroundings import Surroundings
from morphfn.chains.survey import Survey
from morphfn.chains.tally import Tally
from morphfn.lattice.weights import Weights

# Log-odds are odd multiples of this. None is 0, and sums of them are exact in any order.
_GRAIN = 1 / 512
_SUREST = 12.0
# The fitted odds for a cut run too high on a new language.
_TRUST_FOR = 0.8
# A word that is read without being decided keeps each cut until the odds against pass this.
_STEADINESS = 0.35


class Reader:
    """One thread's working memory. After `read`, place p has `log_odds[p]` for a cut."""

    def __init__(self) -> None:
        self.row, self.piece, self.old, self.new = Cursor(), Piece(), Belief(), Belief()
        self.tally = Tally(self.row, self.piece)
        self.survey = Survey(self.row, self.piece, self.old)
        self.places, self.lexicon = Places(self.survey), Lexicon(self.survey)
        self.paths = Paths(self.lexicon, self.places)
        self.around = Surroundings(self.paths)
        self.cuts = Cuts(self.around)
        self.lessons = Lessons(self.cuts)
        self.weights: Weights | None = None
        self.log_odds = zeros(LONGEST + 1)

    def use(
        self, counts: Counts, weights: Weights, affixes: Mapping[tuple[str, str], bool]
    ) -> None:
        """Read by these counts, weights and supplied affixes from now on."""
        self.row.use(counts)
        self.lexicon.supplied = affixes
        if weights is not self.weights:
            self.places.weights = list(weights.place_weights or NO_PLACE_WEIGHTS)
            self.cuts.weights = list(weights.cut_weights or NO_CUT_WEIGHTS)
            self.weights = weights

    def take_up(self, letters: Sequence[str], belief: str) -> None:
        """Survey a piece, of which the counts hold this belief. It is then ready for `roles`."""
        self.piece.spell(letters)
        self.old.read(belief, self.piece.size)
        self.survey.gather()
        self.lexicon.prepare()

    def read(self, is_steady: bool) -> None:
        """Weigh each place of the piece in hand, and form a new belief about it."""
        left, right, size = self.survey.left, self.survey.right, self.piece.size
        self.new.clear(size)
        self.new.is_held = True
        self.places.weigh()
        self.paths.sum_all()
        self.around.expect(self.new)
        self.cuts.weigh()
        if self.survey.lessons:
            self.lessons.correct()
        for place in range(1, size):
            log_odds = self.cuts.log_odds[place]
            log_odds += self.lessons.correction[place] if self.survey.lessons else 0.0
            if is_steady and self.old.is_held and abs(log_odds) < _STEADINESS:
                was_cut = self.old.flags[place] & WAS_CUT
                log_odds = max(log_odds, 0.0) if was_cut else min(log_odds, -_GRAIN)
            log_odds = (
                min(log_odds * _TRUST_FOR, _SUREST) if log_odds > 0 else max(log_odds, -_SUREST)
            )
            self.log_odds[place] = (2 * math.floor(log_odds / (2 * _GRAIN) + 0.001) + 1) * _GRAIN
            rest = size - place
            self.new.flags[place] = (
                SIDE_IS_WORD * (left.is_word[place] + 2 * right.is_word[rest])
                + SIDE_FORKS * (left.count[place] > left.count[place + 1])
                + SIDE_FORKS * 2 * (right.count[rest] > right.count[rest + 1])
                + WAS_CUT * (self.log_odds[place] > 0)
            )

    def own_cuts(self) -> list[int]:
        """Return the places that were read as cuts."""
        return [place for place in range(1, self.piece.size) if self.log_odds[place] > 0]

    def has_changed(self) -> bool:
        """Say whether the piece was read with other cuts than when it was last decided."""
        for place in range(1, self.piece.size):
            if (self.old.flags[place] ^ self.new.flags[place]) & WAS_CUT:
                return True
        return False

    def belief(self) -> str:
        """Return the belief that was read. The lessons' view of the cuts passes to the morphs."""
        if self.survey.lessons:
            for place in range(1, self.piece.size):
                log_odds = self.places.log_odds[place] + self.lessons.correction[place]
                self.places.log_odds[place] = min(log_odds, 6.0)
            self.new.forget_uses()
            self.paths.sum_all()
            self.around.expect(self.new)
        return self.new.text(self.piece.size)

    def overruled(self, cuts: list[int], taught_roles: list[int]) -> str:
        """Return the belief in just these cuts, and with it their lesson if they were taught."""
        is_taught = len(taught_roles) > 0
        lesson = self.lessons.fit(cuts) if is_taught else ""
        self.new.forget_uses()
        self.paths.sum_through(cuts, taught_roles)
        self.around.expect(self.new)
        self.new.is_taught, self.new.lesson = is_taught, lesson
        return self.new.text(self.piece.size)

    def recount(self, letters: Sequence[str], old: str, new: str) -> None:
        """Make a draft of the counts hold a new belief about a piece in place of an old one."""
        self.piece.spell(letters)
        self.old.read(old, self.piece.size)
        self.new.read(new, self.piece.size)
        self.tally.change(self.old, self.new)
        if self.old.lesson:
            self.lessons.count(self.old.lesson, -1)
        if self.new.lesson:
            self.lessons.count(self.new.lesson, 1)

    def features(self, place: int) -> list[float]:
        """Return a place's FEATURES, and then what the lessons add to its log-odds."""
        features = [self.places.features[place * WIDTH + each] for each in range(WIDTH)]
        return [*features, self.lessons.correction[place] if self.survey.lessons else 0.0]
