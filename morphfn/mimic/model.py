"""A trained mimic, and cutting words with it."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from attrs import frozen

from morphfn.mimic.tagger import Shares, Tagger, marginals, step_odds
from morphfn.models.protocol import EVEN_ODDS
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, guess_roles


def _roles(morphs: Sequence[str], shares_at: Mapping[int, Shares]) -> Sequence[str]:
    roles, affix_role = [], PREFIX
    for morph, start in zip(morphs, offsets(morphs), strict=False):
        stem, affix, _ = shares_at[start]
        if morph == HYPHEN:
            roles.append(LINK)
        elif stem >= affix:
            roles.append(STEM)
            affix_role = SUFFIX
        else:
            roles.append(affix_role)
    return roles if STEM in roles else guess_roles(morphs)


@frozen(repr=False)
class Mimic:
    """A tagger that imitates a segmenter, with its scores divided by a `temperature`.

    `accuracy` is the share of letters that it tagged as its source does, in words held out of
    training. It is None if there were too few words to hold any out.
    """

    tagger: Tagger
    temperature: float
    accuracy: float | None
    vocabulary: tuple[str, ...]
    spelling: Spelling
    threshold = EVEN_ODDS

    @cached_property
    def _steps(self) -> list[tuple[int, float, float, float]]:
        return step_odds(self.tagger, self.temperature)

    def read(self, word: str) -> Reading:
        """Grade each place by the probability that the letter after it starts a morph."""
        letters = self.spelling.letters(word)
        shares = marginals(self.tagger.scores(letters), self._steps, self.temperature)
        shares_at = dict(zip(offsets(letters), shares, strict=False))
        confidences = {cut: min(1.0, s + a) for cut, (s, a, _) in shares_at.items() if cut}
        return Reading(confidences, lambda morphs: _roles(morphs, shares_at))

    def __repr__(self) -> str:
        return f"<Mimic: {len(self.tagger.features):,} features, {len(self.vocabulary):,} words>"
