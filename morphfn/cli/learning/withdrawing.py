"""What `learn --withdraw` takes back: the analyses in a file, or those of one word."""

import os
from collections.abc import Iterable, Iterator

from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError
from morphfn.formats.corpora.read_as import ReadAs
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.io.decoding import STANDARD_INPUT, FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.lessons import supplied_lessons
from morphfn.formats.segmentations.sheets import Lesson
from morphfn.learner.events import normal_taught
from morphfn.learner.state import State, taught_of
from morphfn.learner.step import learn_all
from morphfn.learner.teaching import word_in
from morphfn.parses import Morpheme, Parse, Withdrawal
from morphfn.values import Analysis


def _typed(state: State, text: str) -> Iterator[Lesson]:
    word, *lines = text.split(None, 2) or [""]
    if lines:
        yield typed_parse(word, *lines)
        return
    yield from (teaching := taught_of(state)).parses_of(word)
    if cuts := teaching.given_cuts(word):
        yield cuts


def _named(state: State, text: str, read_as: ReadAs) -> list[Lesson]:
    if text != STANDARD_INPUT and not os.path.lexists(text):
        return list(_typed(state, text))
    stream = FileStream(text, read_as.encoding, Notes(say))
    choice = Choice(read_as.tiers, read_as.speakers, shared=True)
    lessons = supplied_lessons(stream, state.recipe.spelling, choice)
    stream.notes.sum_up()
    # Cuts name a parse with those forms too.
    return [
        Parse(each.word, map(Morpheme, each.morphs)) if isinstance(each, Analysis) else each
        for each in lessons
    ]


def withdrawn(state: State, named: Iterable[str], read_as: ReadAs) -> State:
    """Return a state without those analyses. Each that is named must take something back."""
    for text in named:
        teaching, events, missed = taught_of(state), list[Withdrawal](), list[str]()
        for lesson in _named(state, text, read_as):
            event = normal_taught(Withdrawal(lesson), state.recipe.spelling)
            if (after := teaching.after(event)) is teaching:
                missed.append(word_in(event))
            else:
                teaching = after
                events.append(Withdrawal(lesson))
        if not events:
            raise InputError(
                f"--withdraw {text!r:.60}: the model holds no such analysis; give a file that it "
                "was taught, a word, or a word and its morphemes, as in 'lome loma-e'"
            )
        state = learn_all(state, events)
        taken = {word_in(each) for each in events}
        say(f"Withdrew what {text!r:.60} names of {counted(len(taken), 'word')}.")
        if others := [each for each in dict.fromkeys(missed) if each not in taken]:
            say(f"Warning: {counted(len(others), 'word')} had no such analysis, as {others[0]!r}.")
    return state
