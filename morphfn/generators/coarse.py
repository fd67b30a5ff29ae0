"""A test for `keep` that bounds how finely a word is cut."""

from attrs import field, frozen

from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import flag, whole_number
from morphfn.spelling import MAX_WORD_LENGTH
from morphfn.values import Hypothesis


@frozen
class Coarse(Part):
    """Pass a cut word only with so many `morphs` or fewer, and one of `letters` letters or more.

    With `only_learning`, `segment` is exempt: it stores nothing, so its bad cuts cause no more.

    >>> import morphfn as mf
    >>> mf.try_part(mf.initial(), Coarse(morphs=2), ("un", "kind", "ly"))
    False
    """

    name = "coarse"
    kind = Kind.TEST
    morphs: int = field(default=2, validator=whole_number(1, MAX_WORD_LENGTH))
    letters: int = field(default=3, validator=whole_number(1, MAX_WORD_LENGTH))
    only_learning: bool = field(default=False, validator=flag)

    def __call__(self, grammar: View, hypothesis: Hypothesis) -> bool:
        morphs = hypothesis.morphs
        if self.only_learning and not grammar.is_deciding:
            return True
        return len(morphs) == 1 or (
            len(morphs) <= self.morphs
            and any(len(grammar.letters(morph)) >= self.letters for morph in morphs)
        )
