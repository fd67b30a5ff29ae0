"""Journal entries as plain data: what a model file holds, and a fingerprint is taken over."""

import json
from collections.abc import Callable, Iterable, Iterator
from hashlib import sha256
from typing import Any, Final

from toolz import partition_all

from morphfn.errors import ModelFileError
from morphfn.learner.events import learnable, normal_word
from morphfn.learner.journal import Entry, Step, entries_of
from morphfn.learner.recipe import Recipe
from morphfn.learner.state import State, check_state
from morphfn.learner.teaching import Taught, word_in
from morphfn.learner.teaching_data import TaughtData
from morphfn.parses import Withdrawal
from morphfn.spelling import Spelling, offsets
from morphfn.values import (
    LINK,
    MAX_COUNT,
    PREFIX,
    STEM,
    SUFFIX,
    Affix,
    Analysis,
    Landmark,
    UtteranceEnd,
    is_note,
)

ROLE_CODES: Final = {PREFIX: "p", STEM: "s", SUFFIX: "x", LINK: "l"}
_ROLES: Final = {code: role for role, code in ROLE_CODES.items()}


def entry_to_data(entry: Entry, taught: TaughtData) -> Any:
    """Write an entry with integers and strings only.

    >>> walked = Step("walked", 3, (Analysis(("walk", "ed"), ("stem", "suffix")),))
    >>> entry_to_data(walked, TaughtData(Spelling()))
    ['walked', 3, ['sx walk ed']]
    """
    if type(entry) is str:
        return entry
    if isinstance(entry, Taught):
        return {"taught": taught.written(entry)}
    if isinstance(entry, Affix):
        return {entry.role: entry.text}
    if isinstance(entry, Landmark):
        return {"landmark": entry.label} | ({"age": entry.age} if entry.age else {})
    if not isinstance(entry, Step):
        return None
    winners = [
        " ".join(("".join(map(ROLE_CODES.__getitem__, winner.roles)), *winner.morphs))
        for winner in entry.winners
    ]
    more: dict[str, Any] = {"notes": entry.notes} if entry.notes else {}
    if entry.supplied or entry.released:
        more["supplied" if entry.supplied else "released"] = 1
    if entry.taught:
        more["taught"] = taught.written(entry.taught)
    if entry.forgotten:
        more["forgotten"] = dict(entry.forgotten)
    rest: list[Any] = [more] if more else []
    if entry.beliefs:
        rest.insert(0, entry.beliefs)
    return [entry.word, entry.count, winners, *rest]


def fingerprint(state: State) -> str:
    """Return a SHA-256, in hex, of a run's words and utterance ends and their outcomes.

    Two states with one fingerprint are the same model, whatever their inputs were called.
    """
    digest = sha256()
    entries = entries_of(check_state(state).journal)
    taught = TaughtData(state.recipe.spelling)
    events = (entry_to_data(e, taught) for e in entries if not isinstance(e, Recipe | Landmark))
    for batch in partition_all(2000, events):
        digest.update(json.dumps(batch, separators=(",", ":"))[1:-1].encode("ascii") + b",")
    return digest.hexdigest()


class _Reader:
    """Turns data back into entries, refusing any that learning could not have written."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.taught = TaughtData(spelling)
        self.words: dict[str, str] = {}
        self._analyses: dict[str, Analysis] = {}
        self._has_forgotten = False
        self._supplied: dict[str, bool] = {}
        self._roles: dict[str, tuple[str, ...]] = {}

    def _analysis(self, text: str) -> Analysis:
        if analysis := self._analyses.get(text):
            if self._has_forgotten and analysis.word not in self.words:
                raise ValueError
            return analysis
        codes, *morphs = text.split(" ")
        roles = self._roles.get(codes) or tuple([_ROLES[code] for code in codes])
        self._roles[codes] = roles
        analysis, word = Analysis(morphs, roles), self.words["".join(morphs)]
        letters = self.spelling.letters(word)
        if len(roles) != len(morphs) or "" in morphs:
            raise ValueError
        if len(letters) < len(word) and not set(analysis.cuts) <= set(offsets(letters)):
            raise ValueError
        self._analyses[text] = analysis
        return analysis

    def step(self, word: str, count: int, texts: list[str], *rest: Any) -> Step:
        beliefs = ""
        if rest and type(rest[0]) is str:
            beliefs, rest = rest[0], rest[1:]
        (more,) = rest or (None,)
        known = self.words.get(word)
        if is_new := known is None:
            known = self.words[word] = normal_word(word, self.spelling)
        if known != word:
            raise ValueError
        if beliefs and not all(map(self.words.__contains__, beliefs.split(" ")[::2])):
            raise ValueError
        winners = tuple(map(self._analysis, texts))
        notes, supplied, released, taught = (), False, False, None
        if more is not None:
            notes, supplied = tuple(map(_note, more.get("notes", ()))), "supplied" in more
            if "taught" in more:
                taught, released = self.taught.read(more["taught"]), "released" in more
                if learnable(word_in(taught), self.spelling) != word or (released and is_new):
                    raise ValueError
        least = 0 if isinstance(taught, Withdrawal) and not is_new else 1
        if type(count) is not int or not least <= count <= MAX_COUNT:
            raise ValueError
        if (is_new or supplied) and winners[0].word != word:
            raise ValueError
        if supplied or released:
            self._supplied[word] = supplied
        forgotten = self._faded(more["forgotten"]) if more and "forgotten" in more else ()
        return Step(known, count, winners, notes, supplied, beliefs, taught, released, forgotten)

    def _faded(self, counts: dict[str, int]) -> tuple[tuple[str, int], ...]:
        faded = tuple([(self.words[word], left) for word, left in counts.items()])
        for word, left in faded:
            if type(left) is not int or left < 0 or self._supplied.get(word):
                raise ValueError
            if not left:
                del self.words[word]
                self._has_forgotten = True
        return faded


def _note(pair: list[Any]) -> Any:
    name, note = pair
    note = tuple(note) if isinstance(note, list) else note
    if type(name) is not str or not (note is None or is_note(note)):
        raise ValueError
    return name, note


def entries_from_data(
    items: Iterable[Any], spelling: Spelling, read_recipe: Callable[[Any], Recipe]
) -> Iterator[Entry]:
    """Read entries back. A change of recipe is `{"recipe": ...}`, left to `read_recipe`."""
    reader, end = _Reader(spelling), UtteranceEnd()
    for number, item in enumerate(items, 1):
        if isinstance(item, dict) and "recipe" in item:
            if (recipe := read_recipe(item["recipe"])).spelling != spelling:
                raise ModelFileError(f"journal entry {number:,} changes the spelling")
            yield recipe
            continue
        try:
            if type(item) is str:
                yield reader.words[item]
            elif isinstance(item, dict) and "landmark" in item:
                yield Landmark(item["landmark"], item.get("age"))
            elif isinstance(item, dict) and "taught" in item:
                yield reader.taught.read(item["taught"])
            elif isinstance(item, dict):
                ((role, text),) = item.items()
                yield Affix(normal_word(text, spelling), role)
            else:
                yield end if item is None else reader.step(*item)
        except (ValueError, TypeError, LookupError, AttributeError):
            raise ModelFileError(f"journal entry {number:,} is malformed") from None
