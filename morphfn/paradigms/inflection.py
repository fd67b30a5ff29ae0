"""Inflecting a word as one example is inflected, with the variant that suits the word."""

from difflib import SequenceMatcher

from morphfn.paradigms.analogy import Analogy, Endings, swap_between, swapped


def _at_end(endings: Endings, word: str, base: str, form: str) -> dict[str, float]:
    if base == form:
        return {word: 1.0}
    given = swap_between(base, form)
    if not (peers := endings.peers(given)).words:
        return {}
    found = {swapped(word, given): 1e-3} if word.endswith(given[0]) else {}
    for swap, chance in endings.chances(word).items():
        # Variants of one affix sound alike, and seldom share a word.
        alike = SequenceMatcher(None, swap[1], given[1]).ratio() ** 2
        apart = 1 if swap == given else (1 - peers.chance(swap, 0)) ** 8
        if alike:
            found[swapped(word, swap)] = chance * alike * apart + 1e-3 * (swap == given)
    return {each: weight / (sum(found.values()) + 1e-4) for each, weight in found.items()}


def inflected(analogy: Analogy, word: str, base: str, form: str) -> dict[str, float]:
    """Return the forms that stand to `word` as `form` does to `base`, with their chances."""
    start, form_start, size = SequenceMatcher(None, base, form).find_longest_match()
    before = form[: form_start + size][::-1]
    return {
        whole: chance * other_chance
        for begun, chance in _at_end(
            analogy.starts, word[::-1], base[: start + size][::-1], before
        ).items()
        for whole, other_chance in _at_end(
            analogy.ends, begun[::-1], base[start:], form[form_start:]
        ).items()
    }
