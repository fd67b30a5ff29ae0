"""A cue as a pattern over a text: an affix or a signature, perhaps with a neighbour."""

from collections.abc import Collection

import numpy as np
from attrs import frozen

from morphfn.categories.contexts import Array, Contexts
from morphfn.categories.signatures import NULL, Affixation, label_of
from morphfn.errors import InputError
from morphfn.spelling import Spelling


@frozen
class Pattern:
    """Words with one of the `affixes`, whose stem takes the whole `signature`, if there is one.

    If `left` or `right` has words, one of them must stand on that side.
    """

    affixes: tuple[Affixation, ...]
    signature: tuple[Affixation, ...] = ()
    left: tuple[str, ...] = ()
    right: tuple[str, ...] = ()

    def __str__(self) -> str:
        if not self.signature:
            middle = self.affixes[0].on("*")
        elif self.affixes == self.signature:
            middle = label_of(self.signature)
        else:
            middle = f"{label_of(self.signature)}_{self.affixes[0]}"
        return f"{'|'.join(self.left)} {middle} {'|'.join(self.right)}".strip()


def _affixation(name: str, spelling: Spelling) -> Affixation:
    letters = "" if name in (NULL, "0") else spelling.normalise(name)
    return Affixation(letters[:-1], "") if letters.endswith("-") else Affixation("", letters)


def _middle(written: str, spelling: Spelling) -> Pattern | None:
    if "*" in written:
        prefix, _, suffix = spelling.normalise(written).partition("*")
        return None if "*" in suffix else Pattern((Affixation(prefix, suffix),))
    label, has_affix, name = written.partition("_")
    signature = tuple(sorted({_affixation(each, spelling) for each in label.split(".")}))
    affixes = (_affixation(name, spelling),) if has_affix else signature
    is_sound = len(signature) > 1 and all(label.split(".")) and affixes[0] in signature
    return Pattern(affixes, signature) if is_sound else None


def parse_pattern(written: str, spelling: Spelling) -> Pattern:
    """Read a cue. Its signature may have 0 for Ø.

    >>> print(parse_pattern("The|a  0.s_s", Spelling()))
    the|a Ø.s_s
    """
    parts = written.split() if isinstance(written, str) else []
    places = [place for place, part in enumerate(parts) if "*" in part or "." in part]
    if len(places) == 1 and places[0] <= 1 and len(parts) - places[0] <= 2:
        left, right = (
            tuple(spelling.normalise(word) for part in side for word in part.split("|") if word)
            for side in (parts[: places[0]], parts[places[0] + 1 :])
        )
        if middle := _middle(parts[places[0]], spelling):
            return Pattern(middle.affixes, middle.signature, left, right)
    raise InputError(
        f"{written!r:.60} is not a cue; write an affix ('*s', 'un*'), a signature ('Ø.ed.ing') or "
        "a transform ('Ø.ed.ing_ed'), with or without neighbours ('the|a *s', '*s of')"
    )


def is_writable(pattern: Pattern, spelling: Spelling) -> bool:
    """Say whether a pattern can be read back, which it cannot if a word holds a cue's own marks.

    >>> is_writable(Pattern((Affixation("", "s"),), left=("u.s.",)), Spelling())
    False
    """
    try:
        return parse_pattern(str(pattern), spelling) == pattern
    except InputError:
        return False


def stem_under(word: str, affix: Affixation) -> str:
    """Return what is left of a word without an affix, or nothing if it lacks the affix."""
    if word.endswith(affix.suffix) and word.startswith(affix.prefix):
        return word[len(affix.prefix) : max(0, len(word) - len(affix.suffix))]
    return ""


def matching_words(pattern: Pattern, words: Collection[str]) -> set[str]:
    """Return the words that fit by their letters alone, as a regular expression would find them.

    >>> sorted(matching_words(parse_pattern("Ø.s_s", Spelling()), {"cat", "cats", "is"}))
    ['cats']
    """
    # The longest affix has the fewest words to look through.
    probe = max(pattern.signature or pattern.affixes, key=lambda affix: len(affix.on("")))
    stems = [stem for word in words if (stem := stem_under(word, probe))]
    whole = [stem for stem in stems if all(each.on(stem) in words for each in pattern.signature)]
    return {affix.on(stem) for stem in whole for affix in pattern.affixes}


def among(contexts: Contexts, words: Collection[str]) -> Array:
    """Say, for each word's number and then for the edge, whether it is one of the words."""
    return np.array([*(word in words for word in contexts.words), False])


def matching_tokens(pattern: Pattern, contexts: Contexts, places: Array) -> Array:
    """Say, for each of some places in a text's sequence, whether the pattern is found there."""
    sequence = contexts.sequence
    found: Array = among(contexts, matching_words(pattern, set(contexts.words)))[sequence[places]]
    for offset, neighbours in ((-1, pattern.left), (1, pattern.right)):
        if neighbours:
            found &= among(contexts, neighbours)[sequence[places + offset]]
    return found
