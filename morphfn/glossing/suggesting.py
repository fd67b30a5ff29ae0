"""What to ask a person next, from all that a state has heard."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from typing import Final

from morphfn.errors import InputError
from morphfn.glossing.glosser import glosser_of, lexicon_of
from morphfn.glossing.questions import Question
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.events import normal_word
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import State, check_state, taught_of
from morphfn.models.suggesting import doubtful_cuts
from morphfn.parses import Sentence, Usage
from morphfn.values import Landmark, UtteranceEnd, plain_int

# A longer run of words is a list, or a text whose sentences were not marked.
_LONGEST_UTTERANCE: Final = 60


def _sentences_heard(state: State) -> list[Sentence]:
    """Return the sentences that were partly taught, and the utterances that were only heard."""
    found = [each.sentence for each in taught_of(state) if isinstance(each, Usage)]
    for _, run in groupby(entries_of(state.journal), lambda e: type(e) in (UtteranceEnd, Landmark)):
        heard = [e for e in run if isinstance(e, str) or (isinstance(e, Step) and not e.taught)]
        if 1 < len(heard) <= _LONGEST_UTTERANCE:
            found.append(Sentence([each if isinstance(each, str) else each.word for each in heard]))
    return list(dict.fromkeys(found))


def open_words(state: State, words: Iterable[str] | None) -> dict[str, int]:
    """Return the words that nobody has answered yet, with their counts."""
    counts = dict(check_state(state).grammar.words.items())
    if words is not None:
        given = Counter([normal_word(word, state.recipe.spelling) for word in words])
        counts = {word: max(uses, counts.get(word, 0)) for word, uses in given.items()}
    supplied, taught = table(state.grammar, SUPPLIED), set(taught_of(state).words())
    return {w: uses for w, uses in counts.items() if w not in supplied and w not in taught}


def questions_of(state: State, count: int, words: Iterable[str] | None = None) -> list[Question]:
    """Return the questions that would save the most work, each in a sentence if it was in one."""
    counts = open_words(state, words)
    sentences = [*_sentences_heard(state), *[Sentence([word]) for word in sorted(counts)]]
    return glosser_of(state).questions(sentences, count, counts=counts)


def suggest(state: State, count: int = 20, words: Iterable[str] | None = None) -> tuple[str, ...]:
    """Return the words whose analysis by hand would save the most work, and none that was taught.

    They are common, and unsure in their glosses or, if none were taught, in their cuts. They come
    from `words`, by default from those heard.
    """
    count = plain_int(count)
    if type(count) is not int or count < 0:
        raise InputError(f"the count must be a whole number, 0 or more, not {count!r:.60}")
    if isinstance(words, str):
        raise InputError(f"expected several words, such as [{words!r:.60}], not one string")
    if any(entry.gloss for entry in lexicon_of(check_state(state)).entries):
        return tuple([each.word for each in questions_of(state, count, words)])
    return doubtful_cuts(state, count, open_words(state, words))
