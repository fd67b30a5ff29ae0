"""Each affix and each change of a stem, in each word that a model has heard."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from morphfn.morphemes import Morphology
from morphfn.morphemes.explaining import change_label
from morphfn.morphemes.operations import DOUBLE
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, ZERO, Morpheme, Parse
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, cut_at


class Occurrence(NamedTuple):
    """A morpheme's `form`, spelled `text` in a word. The `host` is all on its stem's side."""

    role: str
    form: str
    text: str
    word: str
    host: str
    position: int
    is_outermost: bool
    gloss: str | None
    is_clitic: bool
    doubt: float
    example: str


class Change(NamedTuple):
    """What happens to a stem beside an affix, in one word."""

    doubt: float
    change: str
    affix: str
    stem: str
    word: str


def label_of(text: str, role: str, is_clitic: bool = False) -> str:
    """Write an affix with a sign where its stem goes."""
    signs = {PREFIX: "{}-", SUFFIX: "-{}", INFIX: "<{}>", REDUPLICANT: "{}~"}
    sign = signs.get(role, "{}")
    return (sign.replace("-", "=") if is_clitic else sign).format(text or ZERO)


def _spelled(each: Morpheme, word: str) -> str:
    return "".join([word[start:end] for start, end in each.spans])


def _names(each: Morpheme, word: str, morphology: Morphology) -> tuple[str, str]:
    """Return the form and the text under which an affix is counted."""
    text, evidence = _spelled(each, word), morphology.evidence
    if each.role == REDUPLICANT:
        shape = "".join(["V" if letter in evidence.vowels else "C" for letter in text])
        return (shape, shape) if len(text) < 3 else ("copy", "copy")
    if each.role in (STEM, PATTERN):
        return each.form, each.form
    edge = evidence.edges[each.role == PREFIX]
    is_variant = text[:: edge.step] in edge.variants.get(each.form[:: edge.step], ())
    is_taught = (each.role, text) in evidence.taught_forms or morphology.is_taught(word)
    # What the next affix does to its edge, as in iz+ing, makes no variant.
    return each.form, text if is_variant or is_taught else each.form


def _affixes(parse: Parse, morphology: Morphology) -> Iterator[Occurrence]:
    word, morphemes = parse.word, parse.morphemes
    is_plain = all(each.role in (PREFIX, STEM, SUFFIX, LINK) for each in morphemes)
    about = (-parse.confidence, "+".join(cut_at(word, parse.cuts)) if is_plain else str(parse))
    names = [_names(each, word, morphology) for each in morphemes]
    texts = [text for _, text in names]
    for place, each in enumerate(morphemes):
        if each.role not in (STEM, ROOT, LINK) and each.form != HYPHEN:
            step = -1 if each.role == PREFIX else 1
            inner, outer = (morphemes[:place][::-1], morphemes[place + 1 :])[::step]
            position = [*[m.role == each.role for m in inner], False].index(False) + 1
            parts = texts[:place] if step > 0 else texts[place + 1 :]
            where = "".join(parts), position, not outer or outer[0].role != each.role
            form, text = names[place]
            yield Occurrence(
                each.role, form, text, word, *where, each.gloss, each.is_clitic, *about
            )


def _changes(parse: Parse) -> Iterator[Change]:
    for one, other in pairwise(parse.morphemes):
        step = 1 if (one.role, other.role) == (STEM, SUFFIX) else -1
        stem, affix = (one, other)[::step]
        if step > 0 or (one.role, other.role) == (PREFIX, STEM):
            form, text = stem.form[::step], _spelled(stem, parse.word)[::step]
            kept = next(n for n in range(len(form), -1, -1) if text.startswith(form[:n]))
            if form != text and kept:
                letters = DOUBLE if text == form + form[-1] else text[kept:][::step]
                change = change_label(form[kept:][::step], letters)
                label = label_of(affix.form, affix.role)
                yield Change(-parse.confidence, change, label, stem.form, parse.word)


def _in_word(morphology: Morphology, word: str) -> tuple[list[Occurrence], list[Change]]:
    parses = morphology.parses(word) if morphology.is_taught(word) else [morphology.parse(word)]
    parses = [each for each in parses if len(each.morphemes) > 1]
    affixes = [found for each in parses for found in _affixes(each, morphology)]
    return affixes, [found for each in parses for found in _changes(each)]


def occurrences(
    morphology: Morphology, progress: Callable[[Sequence[str]], Iterable[str]] = iter
) -> tuple[list[Occurrence], list[Change]]:
    """Return those of all words. Only the words that have not settled are parsed anew."""
    settled = morphology.settled
    if "occurrences" not in settled.memo:
        words = progress(sorted(settled.counts))
        settled.memo["occurrences"] = {word: _in_word(settled, word) for word in words}
    counts, fresh = morphology.counts, sorted(morphology.unsettled & morphology.counts.keys())
    known = settled.memo["occurrences"] | {word: _in_word(morphology, word) for word in fresh}
    found = [pair for word, pair in known.items() if word in counts]
    return [e for affixes, _ in found for e in affixes], [
        e for _, changes in found for e in changes
    ]
