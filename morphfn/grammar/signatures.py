"""Signatures: the affixes that each stem takes, and the grammar made by merging equal ones.

These are pure functions of any grammar. Each reads the whole lexicon, and its result is sorted.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sized
from itertools import chain
from math import fsum, log2
from typing import Final, NamedTuple

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import ALPHABET
from morphfn.values import PREFIX, STEM, SUFFIX, Analysis, guess_roles

SLOT: Final = "_"


class Frame(NamedTuple):
    """The morphs before and after a slot.

    >>> print(Frame(("un",), ("ed",)), Frame((), ()))
    un+_+ed _
    """

    before: tuple[str, ...]
    after: tuple[str, ...]

    def __str__(self) -> str:
        return "+".join((*self.before, SLOT, *self.after))


# A stem's frames, sorted, so that the bare stem comes first.
Frames = tuple[Frame, ...]


def stem_frames(analysis: Analysis) -> Iterator[tuple[str, Frame]]:
    """Yield each stem of an analysis with the prefixes just before it and the suffixes just after.

    >>> [(stem, str(frame)) for stem, frame in stem_frames(Analysis(("sun", "-", "bath", "s")))]
    [('sun', '_'), ('bath', '_+s')]
    """
    morphs = analysis.morphs
    roles = analysis.roles if STEM in analysis.roles else guess_roles(morphs)
    for place, role in enumerate(roles):
        if role == STEM:
            start, end = place, place + 1
            while start and roles[start - 1] == PREFIX:
                start -= 1
            while end < len(roles) and roles[end] == SUFFIX:
                end += 1
            yield morphs[place], Frame(morphs[start:place], morphs[place + 1 : end])


def stems_to_frame_counts(grammar: Grammar) -> dict[str, dict[Frame, int]]:
    """Map each stem to its frames, each with the number of tokens heard in it."""
    counts: defaultdict[str, Counter[Frame]] = defaultdict(Counter)
    words = grammar.words
    for word, analysis in grammar.analyses.items():
        for stem, frame in stem_frames(analysis):
            counts[stem][frame] += words[word]
    return {stem: dict(sorted(counts[stem].items())) for stem in sorted(counts)}


def stems_to_signatures(grammar: Grammar) -> dict[str, Frames]:
    """Map each stem to its signature."""
    return {stem: tuple(frames) for stem, frames in stems_to_frame_counts(grammar).items()}


def signatures_to_stems(grammar: Grammar) -> dict[Frames, tuple[str, ...]]:
    """Merge the stems that have equal signatures. The signature with the most stems is first."""
    merged = defaultdict(list)
    for stem, signature in stems_to_signatures(grammar).items():
        merged[signature].append(stem)
    ordered = sorted(merged, key=lambda signature: (-len(merged[signature]), signature))
    return {signature: tuple(merged[signature]) for signature in ordered}


def _pointer_bits(counts: list[int]) -> float:
    total = sum(counts)
    return fsum([count * log2(total / count) for count in counts])


def description_length(grammar: Grammar) -> float:
    """Return the bits that the merged grammar takes.

    Each stem and affix is spelled once, with a mark for its end. Each stem points to its
    signature, and each frame of a signature points to its affixes and its slot. A pointer
    takes -log2 of its target's share of such pointers.
    """
    alphabet = len(table(grammar, ALPHABET))
    return merged_bits(signatures_to_stems(grammar), grammar.letters, alphabet)


def merged_bits(
    rules: Mapping[Frames, Collection[str]], letters_of: Callable[[str], Sized], alphabet: int
) -> float:
    """Return the bits of `description_length`, for signatures at hand and an alphabet's size."""
    frames = list(chain.from_iterable(rules))
    affixes = Counter(affix for frame in frames for affix in (*frame.before, *frame.after))
    spelled = chain(affixes, *rules.values())
    letters = sum(len(letters_of(morph)) + 1 for morph in spelled)
    return (
        letters * log2(alphabet + 1)
        + _pointer_bits([len(stems) for stems in rules.values()])
        + _pointer_bits([*affixes.values(), len(frames)] if frames else [])
    )
