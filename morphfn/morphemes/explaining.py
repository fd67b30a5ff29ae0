"""Why a word has its parse, in words."""

from collections.abc import Iterator
from typing import Final

from morphfn.morphemes.choices import Choice
from morphfn.morphemes.morphology import Morphology
from morphfn.morphemes.operations import DOUBLE
from morphfn.parses import INFIX, ROOT
from morphfn.values import PREFIX

_EXAMPLES: Final = 3
_TELLING: Final = 4


def change_label(lost: str, letters: str) -> str:
    """Say what happens to a stem's edge.

    >>> change_label("e", ""), change_label("y", "i")
    ('e is lost', 'y becomes i')
    """
    if letters == DOUBLE:
        return "the consonant is doubled"
    if lost and letters:
        return f"{lost} becomes {letters}"
    return f"{lost} is lost" if lost else f"{letters} is added"


def _restored(morphology: Morphology, word: str, choice: Choice) -> str:
    _, edge, use, parent, is_heard = choice
    step, counts = edge.step, morphology.counts
    others = [
        e for e in edge.derivations if e.operation == use.operation and e.word != word[::step]
    ]
    others.sort(key=lambda e: (-min(len(e.parent), _TELLING), -counts.get(e.word[::step], 0)))
    like = [f"{each.word[::step]} from {each.parent[::step]}" for each in others]
    place = f"after {use.affix[::-1]}-" if edge.role == PREFIX else f"before -{use.affix}"
    change = change_label(use.operation.lost[::step], use.letters[::step])
    heard = f"it is a heard word (count {counts[parent]:,})" if is_heard else "it is unheard"
    return (
        f"{parent} is restored: {heard}, and {change} {place} in {len(like):,} other words, "
        f"such as {', '.join(like[:_EXAMPLES])}."
    )


def reasons(morphology: Morphology, word: str) -> Iterator[str]:
    """Yield a sentence for each way in which a word's parse departs from its cuts."""
    word, parse = morphology.spelling.normalise(word), morphology.parse(word)
    if morphology.is_taught(word):
        yield "It was taught so."
        return
    node = morphology.forest.node(word)
    for choice in node.choices:
        if choice.use.operation.lost or choice.use.letters:
            yield _restored(morphology, word, choice)
    if found := node.insertion:
        kind = "an infix" if found.role == INFIX else "a copy"
        letters = word[found.start : found.start + found.size]
        yield f"{letters} is {kind}, as in many other words, and {found.host(word)} is left."
    elif any(each.role == ROOT for each in parse.morphemes):
        yield "The vocabulary has roots, and this root and pattern are in most other words."
    cut = morphology.forest.cut(word)
    if len(node.pieces) == 1 < len(cut.morphs):
        yield f"The cuts {'+'.join(cut.morphs)} do not stand: no heard word fits as its parent."
