"""Another tool's segmentations, as a segmenter."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from attrs import frozen

from morphfn.errors import InputError
from morphfn.models.protocol import EVEN_ODDS
from morphfn.parts.reading import Reading, roles_from
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word, offsets
from morphfn.values import HYPHEN, LINK, ROLES, STEM, SUFFIX, Analysis, cut_at


@frozen(repr=False)
class Listed:
    """A segmenter that is sure of the cuts in the words it lists, and leaves other words whole."""

    analyses: tuple[Analysis, ...]
    spelling: Spelling
    threshold = EVEN_ODDS

    @cached_property
    def _by_word(self) -> dict[str, Analysis]:
        return {analysis.word: analysis for analysis in self.analyses}

    @property
    def vocabulary(self) -> Sequence[str]:
        return tuple(self._by_word)

    def read(self, word: str) -> Reading:
        if (analysis := self._by_word.get(word)) is None:
            return Reading({})
        return Reading(dict.fromkeys(analysis.cuts, 1.0), roles_from([analysis]))

    def __repr__(self) -> str:
        return f"<Listed: {len(self.analyses):,} words>"


def _normal(analysis: Analysis, spelling: Spelling) -> Analysis:
    """Normalise an analysis. Other tools may cut inside a letter, and such a cut is dropped."""
    written = check_word(analysis.word)
    if analysis.roles and (
        len(analysis.roles) != len(analysis.morphs) or not set(analysis.roles) <= set(ROLES)
    ):
        raise InputError(
            f"the analysis {analysis.morphs!r:.60} has the roles {analysis.roles!r:.60}; "
            f"give none, or for each morph one of {', '.join(ROLES)}"
        )
    word = spelling.normalise(written)
    places = {len(spelling.normalise(written[:cut])) for cut in analysis.cuts}
    morphs = cut_at(word, [cut for cut in offsets(spelling.letters(word))[1:-1] if cut in places])
    return Analysis(morphs, analysis.roles if len(morphs) == len(analysis.morphs) else ())


def listed(
    analyses: Iterable[Analysis | Sequence[str]], spelling: Spelling | None = None
) -> Listed:
    """Make a segmenter of words given as their morphs. A word's first analysis counts.

    Where no roles are given, the first morph and any that is also a word are stems.

    >>> listed([["Dog", "house", "s"], ["house"]]).analyses[0]
    Analysis(morphs=('dog', 'house', 's'), roles=('stem', 'stem', 'suffix'))
    """
    spelling = spelling or Spelling()
    by_word: dict[str, Analysis] = {}
    for each in analyses:
        analysis = each if isinstance(each, Analysis) else Analysis(each)
        if 0 < len(analysis.word) <= MAX_WORD_LENGTH:
            normal = _normal(analysis, spelling)
            by_word.setdefault(normal.word, normal)

    def role(place: int, morph: str) -> str:
        return LINK if morph == HYPHEN else STEM if not place or morph in by_word else SUFFIX

    with_roles = [
        Analysis(each.morphs, each.roles or [role(*pair) for pair in enumerate(each.morphs)])
        for each in by_word.values()
    ]
    return Listed(tuple(with_roles), spelling)
