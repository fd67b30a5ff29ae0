"""Making paradigms agree with what a person taught of their words' stems."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.state import State, taught_of
from morphfn.morphemes.morphology import Morphology
from morphfn.paradigms.clustering.alternations import shared_start
from morphfn.values import STEM


class Stem(NamedTuple):
    """A taught stem. Two of one `form` differ by their `sense`: a homograph number or a gloss."""

    form: str
    sense: str = ""


def taught_stems(
    state: State, morphology: Morphology, known: dict[str, tuple[object, Stem]]
) -> dict[str, Stem]:
    """Return each taught word's stem. `known` keeps it, with the lessons that gave it."""
    teaching, found = taught_of(state), {}
    for word in morphology.counts.keys() & {*teaching.words(), *table(state.grammar, SUPPLIED)}:
        lessons = teaching.lessons_of(word) or state.grammar.analyses[word]
        if (earlier := known.get(word)) is None or earlier[0] != lessons:
            stems = [each for each in morphology.parse(word).morphemes if each.role == STEM]
            sense = "-".join([str(each.homograph or each.gloss or "") for each in stems])
            earlier = known[word] = lessons, Stem(morphology.stem(word), sense.strip("-"))
        found[word] = earlier[1]
    return found


def _suits(stem: str, word: str) -> bool:
    """A stem may change a letter (city, cities). But if `news` is a stem, `new` lacks it."""
    shared = shared_start(stem, word) + shared_start(stem[::-1], word[::-1])
    return stem in word or (shared >= len(stem) - 1 and word not in stem)


def _same_stems(groups: Sequence[Sequence[str]], stems: Mapping[str, Stem]) -> dict[Stem, Stem]:
    """Say which stem each one stands for.

    One with no sense is any that has its form. Cuts spell a stem as it is in the word, so one that
    never stands alone is also a relative's that differs by a letter: mak+ing and make+s.
    """
    usual = {s.form: s for s in sorted(set(stems.values()), key=lambda s: (bool(s.sense), s))}
    same = {stem: stem if stem.sense else usual[stem.form] for stem in stems.values()}
    for group in groups:
        here = sorted({stems[word] for word in group if word in stems}) if len(group) > 1 else []
        free = [stem for stem in here if stem.form in group] or here[:1]
        for bound in [stem for stem in here if not stem.sense and stem not in free]:
            for stem in free:
                if shared_start(bound.form, stem.form) >= max(len(bound.form), len(stem.form)) - 1:
                    same[bound] = same[stem]
    return same


def respecting(groups: Sequence[Sequence[str]], stems: Mapping[str, Stem]) -> list[Sequence[str]]:
    """Join the words of each taught stem, with those of their relatives that suit it.

    >>> stems = {"news": Stem("news"), "oxen": Stem("ox")}
    >>> respecting([["new", "news"], ["ox"], ["oxen"]], stems)
    [['new'], ['news'], ['ox', 'oxen']]
    """
    same = _same_stems(groups, stems)
    # A word that is a taught stem has that stem, though it was not itself taught.
    given = {stem.form: stem for stem in sorted(same)} | dict(stems)
    found: list[Sequence[str]] = []
    forms: defaultdict[Stem, list[str]] = defaultdict(list)
    for group in groups:
        here = sorted({given[w] for w in group if w in given}, key=lambda s: (-len(s.form), s))
        rest = []
        for word in group:
            near = [given[word]] if word in given else [s for s in here if s.form in word]
            if near := near or [stem for stem in here if _suits(stem.form, word)]:
                forms[same[near[0]]].append(word)
            else:
                rest.append(word)
        found += [rest] if rest else []
    return [*found, *forms.values()]
