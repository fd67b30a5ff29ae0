"""What the learner believed of a piece when it last decided it, and the journal's text for it.

The text has a letter for its kind, two characters for its stems, two for each place inside the
piece, and three for each morph that it may hold. A lesson adds "~" and whole numbers. Each
character stands for its distance from "0". For a judge that weighs counts, the text of a word that
was heard more than once begins with "#" and its count's level.

"bHH000000MH04_45w" is a belief about "jumps". All 24 shares of it (H is 24) have a stem that is
not the whole piece, and a word as that stem. Three places have no flag and no cut (00), and the
fourth has flags and 24 shares of a cut (MH). Letters 0 to 4 are a stem in 24 shares (_ is
24 * 1 + 23), and 4 to 5 a suffix.
"""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import whole_zeros

_ZERO = 48
_HIGHEST_LEVEL = 70
_MOST_STEMS = 3 * layout.SHARES
_MALFORMED = "the text is no belief about this word"


class Belief:
    """For each place its flags and its expected cut, and the expected uses of each morph.

    A use is a morph's start, end and role as one number. `shares` has the count of each use.
    """

    def __init__(self) -> None:
        self.is_held = self.is_taught = False
        self.flags = whole_zeros(layout.PLACES)
        self.cuts = whole_zeros(layout.PLACES)
        self.use_count = self.inner_stems = self.free_stems = 0
        self.uses = whole_zeros(layout.MOST_USES)
        self.shares = whole_zeros(3 * layout.PLACES * layout.PLACES)
        self.lesson, self.level = "", 0

    def clear(self, size: int) -> None:
        """Believe nothing of a piece of this size."""
        self.is_held = self.is_taught = False
        for place in range(size + 1):
            self.flags[place] = self.cuts[place] = 0
        self.forget_uses()
        self.lesson, self.level = "", 0

    def note_count(self, count: float) -> None:
        """Keep a count of tokens as its level: 0 for 1, and so on for 2, 3, 4, 6, 8, 12, 16..."""
        self.level = 0
        while self.level < _HIGHEST_LEVEL and self.repeats() < count:
            self.level += 1
        self.level = max(self.level - (self.repeats() >= count), 0)

    def repeats(self) -> int:
        """Return how often the word was heard again, as far as its level tells."""
        steps: int = 3 - self.level % 2
        return (steps << (self.level + 1) // 2 >> 1) - 1

    def forget_uses(self) -> None:
        """Expect no morph."""
        for number in range(self.use_count):
            self.shares[self.uses[number]] = 0
        self.use_count = self.inner_stems = self.free_stems = 0

    def expect(self, start: int, end: int, role: int, shares: int) -> None:
        """Expect so many shares of a use."""
        use = (start * layout.PLACES + end) * 3 + role
        if self.use_count == layout.MOST_USES or self.shares[use]:
            raise ValueError(_MALFORMED)
        self.uses[self.use_count], self.shares[use] = use, shares
        self.use_count += 1

    def expect_inner_stem(self, shares: int, is_word: int) -> None:
        """Count a stem that is not the whole piece, unless the text has no room for more."""
        if self.inner_stems + shares <= _MOST_STEMS:
            self.inner_stems += shares
            self.free_stems += shares * is_word

    def read(self, text: str, size: int) -> None:
        """Take up the belief that a text holds. The empty text holds none."""
        self.clear(size)
        if not text:
            return
        if len(text) > 1 and text[0] == "#":
            self.level, text = ord(text[1]) - _ZERO, text[2:]
        self.is_held, self.is_taught = True, text.startswith("t")
        if self.is_taught:
            text, _, self.lesson = text.partition("~")
        encoded = text.encode("ascii")
        data, length = encoded, len(encoded)
        if not 0 <= self.level <= _HIGHEST_LEVEL:
            raise ValueError(_MALFORMED)
        if length < 2 * size + 1 or (length - 2 * size - 1) % 3:
            raise ValueError(_MALFORMED)
        self.inner_stems, self.free_stems = data[1] - _ZERO, data[2] - _ZERO
        if not 0 <= self.free_stems <= self.inner_stems <= _MOST_STEMS:
            raise ValueError(_MALFORMED)
        for place in range(1, size):
            flags, cut = data[2 * place + 1] - _ZERO, data[2 * place + 2] - _ZERO
            if not (0 <= flags < 32 and 0 <= cut <= layout.SHARES):
                raise ValueError(_MALFORMED)
            self.flags[place], self.cuts[place] = flags, cut
        for at in range(2 * size + 1, length, 3):
            start, end = data[at] - _ZERO, data[at + 1] - _ZERO
            amount = data[at + 2] - _ZERO
            if not (0 <= start < end <= size and 0 <= amount < 3 * layout.SHARES):
                raise ValueError(_MALFORMED)
            self.expect(start, end, amount // layout.SHARES, amount % layout.SHARES + 1)

    def text(self, size: int) -> str:
        """Write the belief down."""
        written = bytearray(2 * size + 1 + 3 * self.use_count)
        written[0] = ord("t") if self.is_taught else ord("b")
        written[1], written[2] = _ZERO + self.inner_stems, _ZERO + self.free_stems
        for place in range(1, size):
            written[2 * place + 1] = _ZERO + self.flags[place]
            written[2 * place + 2] = _ZERO + self.cuts[place]
        for number in range(self.use_count):
            at, use = 2 * size + 1 + 3 * number, self.uses[number]
            written[at] = _ZERO + use // 3 // layout.PLACES
            written[at + 1] = _ZERO + use // 3 % layout.PLACES
            written[at + 2] = _ZERO + use % 3 * layout.SHARES + self.shares[use] - 1
        text = written.decode("ascii")
        if self.level:
            text = "#" + chr(_ZERO + self.level) + text
        return f"{text}~{self.lesson}" if self.lesson else text
