"""Other samples of a run's input: its utterances, drawn again within each session."""

from collections import Counter
from collections.abc import Iterator, Sequence

from attrs import frozen

from morphfn.errors import InputError
from morphfn.history.walk import check_count, numbered
from morphfn.learner.journal import Event, event_of
from morphfn.learner.state import State
from morphfn.parts.random_keys import uniforms
from morphfn.values import Landmark, UtteranceEnd, Word

# An event, after the step of the run at which it came.
Dated = tuple[int, Event]


@frozen
class Stretch:
    """An utterance of so many `tokens`, or, with none, events that every sample keeps."""

    events: tuple[Dated, ...]
    tokens: int


Sessions = tuple[tuple[Stretch, ...], ...]


def _stretches(session: Sequence[Dated]) -> Iterator[Stretch]:
    kinds = {type(event) for _, event in session}
    if Word in kinds and UtteranceEnd not in kinds:
        # A list with counts is no sample of utterances.
        yield Stretch(tuple(session), 0)
        return
    words: list[Dated] = []
    for step, event in session:
        if isinstance(event, str) and UtteranceEnd in kinds:
            words.append((step, event))
        elif isinstance(event, UtteranceEnd):
            yield Stretch((*words, (step, event)), len(words))
            words = []
        else:
            yield Stretch(tuple(words), len(words))
            yield Stretch(((step, event),), int(isinstance(event, str)))
            words = []
    yield Stretch(tuple(words), len(words))


def utterances_of(state: State) -> Sessions:
    """Divide a run's events into sessions of utterances. Where none ends, each word is one."""
    sessions: list[list[Dated]] = [[]]
    for step, entry in numbered(state):
        sessions[-1].append((step, event_of(entry)))
        if isinstance(entry, Landmark):
            sessions.append([])
    return tuple([tuple(_stretches(each)) for each in sessions])


def unsampled(state: State) -> Sessions:
    """Return a run's events as one stretch that every sample keeps."""
    return ((Stretch(tuple([(step, event_of(entry)) for step, entry in numbered(state)]), 0),),)


def _tokens_in(*sessions: Sequence[Stretch]) -> int:
    return sum([each.tokens for session in sessions for each in session])


def sample_size(sessions: Sessions, tokens: int | None) -> int:
    """Return about how many tokens a sample will draw, if the run has as many."""
    if not (total := _tokens_in(*sessions)):
        raise InputError(
            "this run has no utterances to resample, only word lists or what was taught; "
            "learn from running text or transcripts"
        )
    if tokens is not None and check_count(tokens, "tokens") > total:
        raise InputError(f"this run has {total:,} tokens to draw from; ask for no more than that")
    return total if tokens is None else tokens


def sample(sessions: Sessions, key: int, tokens: int | None = None) -> Iterator[Dated]:
    """Draw as many utterances as each session has, with replacement, and keep them in order.

    With `tokens`, every session is first thinned alike, without replacement, to that many in all.
    Drawn straight from a larger pool, a sample would repeat itself less and so hold more words.
    """
    draws, total = uniforms(key), _tokens_in(*sessions)
    passed = kept = 0
    for session in sessions:
        pool = [place for place, each in enumerate(session) if each.tokens]
        if tokens is not None:
            passed += _tokens_in(session)
            shuffled, pool = sorted(pool, key=lambda _: next(draws)), []
            for place in shuffled:
                if kept * total < passed * tokens:
                    pool.append(place)
                    kept += session[place].tokens
        times = Counter([pool[int(next(draws) * len(pool))] for _ in pool])
        for place, each in enumerate(session):
            yield from each.events * (times[place] if each.tokens else 1)
