"""Making clusters agree with the analyses that a user supplied."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Final

from morphfn.paradigms.clustering.alternations import shared_start
from morphfn.paradigms.stems import StemFinder, stem_finder
from morphfn.values import STEM, Analysis, guess_roles

_SHORTEST_IN_A_COMPOUND: Final = 4


def _stem(analysis: Analysis, finder: StemFinder) -> str:
    """Return all from a word's first stem to its last. Roles that were only guessed can yield."""
    morphs = analysis.morphs
    places = [place for place, role in enumerate(analysis.roles) if role == STEM]
    if analysis.roles == guess_roles(morphs):
        places = [place for span in finder.spans(analysis) for place in range(*span)]
        places += [
            place
            for place, morph in enumerate(morphs)
            if len(morph) >= _SHORTEST_IN_A_COMPOUND and morph in finder.words
        ]
    return "".join(morphs[min(places) : max(places) + 1]) if places else analysis.word


def supplied_stems(analyses: Sequence[Analysis], words: Collection[str]) -> dict[str, str]:
    """Return the stem of each supplied word, and of each other word that the analyses spell out.

    >>> stems = supplied_stems([Analysis(("ox", "en"), ("stem", "suffix"))], ["ox", "oxen"])
    >>> sorted(stems.items())
    [('ox', 'ox'), ('oxen', 'ox')]
    """
    finder = stem_finder(analyses, words)
    stems = {each.word: _stem(each, finder) for each in analyses}
    known = set(stems.values())
    frames = {word.partition(stem)[::2] for word, stem in stems.items()} | {("", "")}
    starts, ends = {before for before, _ in frames}, {after for _, after in frames}
    for word in words if analyses else ():
        if word not in stems:
            cuts = range(len(word) + 1)
            fitting = [
                word[start:end]
                for start in cuts
                if word[:start] in starts
                for end in cuts
                if word[end:] in ends
                and word[start:end] in known
                and (word[:start], word[end:]) in frames
            ]
            if fitting:
                stems[word] = max(fitting, key=len)
    return stems


def _may_share(stem: str, word: str, other: str) -> bool:
    """Say whether a `word` with this stem may be a form of `other`, a stem or a word.

    The stem may change a letter (city, cities). But if `news` has no affix, `new` is not its stem.
    """
    if stem in other:
        return True
    if other in stem:
        return len(stem) - len(other) == 1 and word != stem
    shared = shared_start(stem, other) + shared_start(stem[::-1], other[::-1])
    return shared >= len(stem) - 1


def _are_variants(short: str, long: str, forms: Mapping[str, Sequence[str]]) -> bool:
    if short in long:
        # mak+ing and make, runn+ing and run: one of the two stems never stands alone.
        return len(long) - len(short) == 1 and not (short in forms[short] and long in forms[long])
    is_bound = short not in forms[short] or long not in forms[long]
    return is_bound and _may_share(long, long, short)


def respecting(clusters: Iterable[list[str]], stems: Mapping[str, str]) -> list[list[str]]:
    """Join the words of each supplied stem, and part the words whose stems are at odds.

    >>> respecting([["new", "news"], ["ox"], ["oxen"]], {"news": "news", "ox": "ox", "oxen": "ox"})
    [['new'], ['news'], ['ox', 'oxen']]
    """
    forms: defaultdict[str, list[str]] = defaultdict(list)
    for word in sorted(stems):
        forms[stems[word]].append(word)
    free: list[list[str]] = []
    joined = {stem: [stem] for stem in forms}
    guests: defaultdict[str, list[str]] = defaultdict(list)
    for cluster in clusters:
        here = sorted({stems[w] for w in cluster if w in stems}, key=lambda s: (-len(s), s))
        for place, long in enumerate(here):
            for short in here[place + 1 :]:
                if joined[short] is not joined[long] and _are_variants(short, long, forms):
                    both = joined[long] + joined[short]
                    joined.update(dict.fromkeys(both, both))
        free.append(_unclaimed([w for w in cluster if w not in stems], here, forms, guests))
    led = [group for stem, group in joined.items() if stem == group[0]]
    return [each for each in free if each] + [
        [word for stem in group for word in forms[stem] + guests[stem]] for group in led
    ]


def _unclaimed(
    words: Sequence[str],
    stems: Sequence[str],
    forms: Mapping[str, Sequence[str]],
    guests: defaultdict[str, list[str]],
) -> list[str]:
    """Make each word the guest of a stem that suits it, and return the words that none suits."""
    rest, unsure = [], []
    for word in words:
        if holding := [stem for stem in stems if stem in word]:
            guests[holding[0]].append(word)
        elif near := [stem for stem in stems if _may_share(stem, forms[stem][0], word)]:
            unsure.append((near[0], word))
        else:
            rest.append(word)
    for stem, word in unsure:
        # Once `new` has left `news`, `newer` goes with it.
        (rest if any(each in word for each in rest) else guests[stem]).append(word)
    return rest
