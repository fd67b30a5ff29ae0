"""Counting whole words and their beliefs into a draft of the counts, whatever the judge."""

from collections.abc import Iterable, Mapping, Sequence
from threading import local
from typing import Final

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout, stretches
from morphfn.chains.kernel.belief import Belief
from morphfn.chains.kernel.counts import Counts, Cursor
from morphfn.chains.kernel.cues import Cues
from morphfn.chains.kernel.piece import Piece
from morphfn.chains.kernel.tally import Tally
from morphfn.spelling import Spelling

_THIS_THREAD: Final = local()
_LARGEST = 2**31


class Writer:
    """One thread's working memory. Its readers share the `piece`, so a word is hashed once."""

    def __init__(self) -> None:
        self.row, self.piece, self.old, self.new = Cursor(), Piece(), Belief(), Belief()
        self.tally, self.cues = Tally(self.row, self.piece), Cues(self.piece)

    def count(self, letters: Sequence[str], sign: int) -> None:
        """Make the draft hold a piece's letters (+1), or not hold them (-1)."""
        self.piece.spell(letters)
        self.tally.count_letters(sign)

    def recount(self, letters: Sequence[str], old: str, new: str) -> None:
        """Make the draft hold a new belief about a piece in place of an old one."""
        self.piece.spell(letters)
        self.old.read(old, self.piece.size)
        self.new.read(new, self.piece.size)
        self.tally.change(self.old, self.new)
        if self.old.lesson:
            self._count_lesson(self.old.lesson, -1)
        if self.new.lesson:
            self._count_lesson(self.new.lesson, 1)

    def _count_lesson(self, lesson: str, sign: int) -> None:
        row, cues, numbers = self.row, self.cues, [sign * int(each) for each in lesson.split(",")]
        places = self.piece.size - 1
        # A lesson weighs the features that were worked out for the judge of its day.
        width, cuts, bit = len(numbers) - 2 * places, 0, 1
        if not feature.FIRST_WIDTH <= width <= feature.WIDTH or max(map(abs, numbers)) > _LARGEST:
            raise ValueError("the text is no lesson on this word")
        for place in range(1, places + 1):
            if numbers[width + places + place - 1]:
                cuts |= bit << place
        row.open(layout.WORDS_ROW)
        row.add(layout.LESSONS, sign)
        for column in range(width):
            row.open(layout.LESSON_ROWS + column // layout.COLUMNS)
            row.add(1 + column % layout.COLUMNS, numbers[column])
        for place in range(1, places + 1):
            for cue in range(cues.find(place, cuts)):
                row.open(cues.keys[cue])
                row.add(cues.columns[cue], numbers[width + place - 1])


def this_writer() -> Writer:
    """Return this thread's writer."""
    try:
        writer: Writer = _THIS_THREAD.writer
    except AttributeError:
        writer = _THIS_THREAD.writer = Writer()
    return writer


def count_words(draft: Counts, words: Iterable[str], spelling: Spelling, sign: int) -> None:
    """Make a draft hold the letters of the words' pieces, once each (+1), or not at all (-1)."""
    writer = this_writer()
    writer.row.use(draft)
    for word in words:
        for letters, _, _ in stretches.of(word, "", spelling):
            writer.count(letters, sign)


def count_beliefs(
    draft: Counts, changes: Iterable[tuple[str, str, str]], spelling: Spelling
) -> None:
    """Count, for each word, a new belief in place of an old one. The empty text is no belief."""
    writer = this_writer()
    writer.row.use(draft)
    for word, old, new in changes:
        before, after = stretches.of(word, old, spelling), stretches.of(word, new, spelling)
        for number in range(len(after)):
            writer.recount(after[number][0], before[number][2], after[number][2])


def counts_of(beliefs: Mapping[str, str], spelling: Spelling) -> Counts:
    """Count words and their beliefs in one pass, which finds each word's rows still at hand."""
    writer, counts = this_writer(), Counts(None, layout.ROWS_OF_A_WORD * len(beliefs))
    writer.row.use(counts)
    for word, belief in beliefs.items():
        for letters, _, text in stretches.of(word, belief, spelling):
            writer.count(letters, 1)
            writer.recount(letters, "", text)
    return counts
