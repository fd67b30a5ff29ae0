"""Telling which tiers of an ELAN file hold the words, the morphs and the glosses of a text."""

import re
from functools import cache
from itertools import islice
from typing import Final

from morphfn.formats.interlinear import morph_lines, pairing, tiers
from morphfn.formats.interlinear.readers.eaf_links import Links
from morphfn.formats.interlinear.readers.eaf_store import Store, Tier
from morphfn.formats.interlinear.readers.eaf_tiers import is_translation, kind_of, speaker_of

_ALIKE: Final = 0.7
_UTTERANCES_TO_COMPARE: Final = 50


def has_words(tier: Tier) -> bool:
    """Say whether each of a tier's annotations is one word."""
    is_spaced = 5 * sum(" " in each for each in tier.sample) > len(tier.sample)
    is_ours = tiers.GUESS in tier.name.lower()
    return not is_spaced and (is_ours or kind_of(tier) != tiers.OTHER)


def _detail(tier: Tier) -> str:
    is_gloss = kind_of(tier) == tiers.GLOSSES and not is_translation(tier)
    return tiers.GLOSSES if is_gloss else tiers.detail_of(tier.name, tier.speaker)


class Layout:
    """The tiers that go with one of text."""

    def __init__(self, store: Store, links: Links, text: Tier) -> None:
        self._links, self.text, lines = links, text, links.lines
        speaker, root = speaker_of(store, text), lines[text.name][-1]
        filled = [t for t in store.tiers.values() if t.sample and t != text]
        kin = [each for each in filled if lines[each.name][-1] == root]
        # Tiers that hang from nothing may still share their times with a speaker's only text.
        apart = [t for t in filled if t not in kin and speaker_of(store, t) == speaker]
        if all(kind_of(each) not in (tiers.TEXT, tiers.UNKNOWN) for each in apart):
            kin += apart
        self._kin = sorted(kin, key=lambda t: (text not in lines[t.name], len(lines[t.name])))
        self.details, self.signs = cache(self._details), cache(self._signs)
        beside = (each for each in self._kin if each.parent in ("", text.name, text.parent))
        self.translation = next(filter(is_translation, beside), None)
        self.analyses = self._analyses()

    def _details(self, name: str) -> dict[str, Tier]:
        """Return the tiers of glosses and tags that say something of each annotation of one."""
        tier, found = self._links.lines[name][0], dict[str, Tier]()
        for each in self._kin:
            line = self._links.lines[each.name]
            # A lexeme form, say, may lie between.
            between = line[1 : line.index(tier)] if tier in line[1:] else [tier]
            if all(t != tier and kind_of(t) in (tiers.TAGS, tiers.GLOSSES) for t in between):
                found.setdefault(_detail(each), each)
        return {kind: each for kind, each in found.items() if tiers.GUESS not in each.name.lower()}

    def glosses_beside(self, tier: Tier) -> Tier | None:
        """Return the tier of glosses that hangs from the same one, if none hangs from the tier."""
        beside = (t for t in self._kin if t.parent == tier.parent and _detail(t) == tiers.GLOSSES)
        return None if tiers.GLOSSES in self.details(tier.name) else next(beside, None)

    def _beside_text(self, tier: Tier | None) -> list[tuple[str, str]]:
        utterances = self._links.all(self.text.name) if tier else ()
        pairs = ((each.value, self._links.text(tier, self.text, each)) for each in utterances)
        return list(islice((pair for pair in pairs if pair[1]), _UTTERANCES_TO_COMPARE))

    def _signs(self, name: str) -> tuple[bool, bool]:
        """Say whether a tier has cuts that the text lacks, and cuts that its glosses share."""
        tier = self._links.lines[name][0]
        pairs = self._beside_text(tier)
        said, own = (" ".join([pair[side] for pair in pairs]) for side in (0, 1))
        glosses = self.details(name).get(tiers.GLOSSES) or self.glosses_beside(tier)
        meant = " ".join([line for _, line in self._beside_text(glosses)])
        has_more = morph_lines.signs_in(own) > 1.5 * morph_lines.signs_in(said)
        if sum(pairing.likeness(*pair) for pair in pairs) <= _ALIKE * len(pairs):
            return False, False
        return has_more, morph_lines.is_cut_line(own, meant)

    def _analyses(self) -> list[Tier]:
        """Return the tiers that cut or gloss the words. Each overrules those before it."""
        found, text = list[Tier](), self.text
        for tier in (each for each in self._kin if kind_of(each) == tiers.MORPHS):
            line = self._links.lines[tier.name]
            is_ours = any(re.match(f"{tiers.GUESS}|{tiers.CHECKED}", t.name) for t in line)
            if not found or (is_ours and text in line and not any(t in line for t in found)):
                found.append(tier)
        own = [each for each in found if not each.name.startswith(tiers.CHECKED)]
        others = [t for t in self._kin if kind_of(t) != tiers.OTHER and t not in found]
        signed = [each for each in others if morph_lines.signs_in("".join(each.sample))]
        cut = (each for each in signed if self.signs(each.name)[0])
        worded = [
            text,
            *[each for each in others if "word" in each.name or kind_of(each) == tiers.WORDS],
        ]
        glossed = [each for each in worded if tiers.GLOSSES in self.details(each.name)]
        glossed = [t for t in glossed if not t.name.startswith(tiers.CHECKED)]
        glossed = glossed or [text] * bool(self.glosses_beside(text))
        first = own or list(islice(cut, 1)) or glossed[-1:]
        return first + [each for each in found if each not in first]

    def words_above(self, morphs: Tier) -> Tier | None:
        """Return the tier of words above the morphs. One in between may hold morphs as well."""
        line = self._links.lines[morphs.name][1:]
        line = line[: line.index(self.text) + 1] if self.text in line else line
        worded = [each for each in reversed(line) if has_words(each)]
        return next((t for t in worded if kind_of(t) == tiers.WORDS), next(iter(worded), None))
