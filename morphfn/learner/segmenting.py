"""Segmenting a word with a state, which teaches the state nothing."""

from collections.abc import Callable, Iterable
from functools import partial

from morphfn.errors import InputError
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.queries import query
from morphfn.learner.state import State, check_state
from morphfn.parts.reading import Reading, roles_from
from morphfn.parts.view import View
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word
from morphfn.values import STEM, Segmentation, cut_at


def view_for(state: State, word: str) -> View:
    """Return the grammar as a decision on a normalised word would see it now."""
    return query(state.recipe, state._grammar_to_read, state.step, word, state._correction)


def read_word(state: State, word: str) -> Reading:
    """Grade the places of a normalised word. A supplied analysis stands as it was given."""
    if word in table(state.grammar, SUPPLIED):
        analysis = state.grammar.analyses[word]
        return Reading(dict.fromkeys(analysis.cuts, 1.0), roles_from([analysis]))
    recipe = state.recipe
    return recipe._model.read(state._whole_view, word) or recipe.readout(
        view_for(state, word), word, recipe.generator, recipe.criterion
    )


def check_threshold(threshold: float) -> float:
    """Return `threshold` if it is a number from 0 to 1."""
    try:
        if 0 <= threshold <= 1:
            return threshold
    except TypeError:
        pass
    raise InputError(f"the threshold must be a number from 0 to 1, not {threshold!r:.60}")


def _as_written(
    written: str, spelling: Spelling, reading: Reading, threshold: float
) -> Segmentation:
    """Cut a word, in its own letters, where a reading of its normal form passes the threshold."""
    word, confidences = spelling.normalise(written), reading.confidences
    cuts = sorted([cut for cut, confidence in confidences.items() if confidence > threshold])
    written_cuts = cuts
    if not written.isascii():
        places = spelling.offsets_in(written)
        cuts = [cut for cut in cuts if 0 < places.get(cut, 0) < len(written)]
        written_cuts = [places[cut] for cut in cuts]
    roles = tuple(reading.roles_of(cut_at(word, cuts)))
    return Segmentation(written, tuple(written_cuts), tuple([confidences[c] for c in cuts]), roles)


def segmentations(
    word: str, spelling: Spelling, read: Callable[[str], Reading], thresholds: Iterable[float]
) -> list[Segmentation]:
    """Cut a word at each of several thresholds, reading its normal form once."""
    normal = spelling.normalise(check_word(word))
    if not 0 < len(normal) <= MAX_WORD_LENGTH:
        return [Segmentation(word, (), (), (STEM,) if word else ()) for _ in thresholds]
    reading = read(normal)
    return [_as_written(word, spelling, reading, threshold) for threshold in thresholds]


def segment(state: State, word: str, threshold: float = 0.5) -> Segmentation:
    """Cut a word, seen or not, wherever the confidence exceeds the threshold.

    The morphs keep the word's own letters and case. A word too long to learn stays whole.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial("cavar2006"), ["walk", "talk", "walked"])
    >>> segment(state, "Talked").morphs
    ('Talk', 'ed')
    >>> segment(state, "Talked", threshold=1).morphs
    ('Talked',)
    """
    spelling, read = check_state(state).recipe.spelling, partial(read_word, state)
    return segmentations(word, spelling, read, [check_threshold(threshold)])[0]
