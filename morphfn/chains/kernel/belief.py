"""What the learner believed of a piece when it last decided it, and the journal's text for it.

The text has a letter for its kind, two characters for its stems, two for each place inside the
piece, and three for each morph that it may hold. A lesson adds "~" and whole numbers. Each
character stands for its distance from "0".

"bHH0000008H04_45g" is a belief about "walks". All 24 shares of it (H is 24) have a stem that is
not the whole piece, and a word as that stem. Three places have no flag and no cut (00), and the
fourth has a flag and 24 shares of a cut (8H). Letters 0 to 4 are a stem in 24 shares (_ is
24 * 1 + 23), and 4 to 5 a suffix.
"""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import whole_zeros

_ZERO = 48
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
        self.lesson = ""

    def clear(self, size: int) -> None:
        """Believe nothing of a piece of this size."""
        self.is_held = self.is_taught = False
        for place in range(size + 1):
            self.flags[place] = self.cuts[place] = 0
        self.forget_uses()
        self.lesson = ""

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
        self.is_held, self.is_taught = True, text.startswith("t")
        if self.is_taught:
            text, _, self.lesson = text.partition("~")
        encoded = text.encode("ascii")
        data, length = encoded, len(encoded)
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
        return f"{text}~{self.lesson}" if self.lesson else text
