"""Making paradigms agree with what a person taught of their words' stems."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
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


def respecting(groups: Iterable[Sequence[str]], stems: Mapping[str, Stem]) -> list[Sequence[str]]:
    """Join the words of each taught stem, with those of their relatives that suit it.

    >>> stems = {"news": Stem("news"), "oxen": Stem("ox")}
    >>> respecting([["new", "news"], ["ox"], ["oxen"]], stems)
    [['new'], ['news'], ['ox', 'oxen']]
    """
    # A stem that was taught with no gloss is taken for the first one of its form that has any.
    usual = {stem.form: stem for stem in sorted(set(stems.values()), key=lambda s: (bool(s[1]), s))}
    found: list[Sequence[str]] = []
    forms: defaultdict[Stem, list[str]] = defaultdict(list)
    for group in groups:
        here = [stems.get(word) or usual[word] for word in group if word in stems or word in usual]
        here = sorted(
            {s if s.sense else usual[s.form] for s in here}, key=lambda s: (-len(s[0]), s)
        )
        rest = [] if here else group
        for word in group if here else ():
            if stem := stems.get(word):
                forms[stem if stem.sense else usual[stem.form]].append(word)
            elif near := [s for s in here if s.form in word] or [
                s for s in here if _suits(s.form, word)
            ]:
                forms[near[0]].append(word)
            else:
                rest = [*rest, word]
        found += [rest] if rest else []
    return [*found, *forms.values()]
