"""Taught parses as plain data. A sentence is written once for the usages that follow it."""

from typing import Any, Final

from morphfn.learner.events import normal_taught
from morphfn.learner.teaching import Taught
from morphfn.parses import Morpheme, Parse, Sentence, Usage, Withdrawal
from morphfn.spelling import Spelling
from morphfn.values import Analysis

_OF_A_MORPHEME: Final = ("is_clitic", "pos", "lexeme", "homograph", "allomorph")
_OF_A_WORD: Final = ("gloss", "pos", "lines")


def _more(value: Morpheme | Parse, names: tuple[str, ...]) -> list[dict[str, Any]]:
    said = {n: it for n in names if (it := getattr(value, n)) is not None and it is not False}
    return [said] if said else []


def _parse_to_data(parse: Parse) -> list[Any]:
    morphemes = [
        [each.form, each.role, each.spans, each.gloss, *_more(each, _OF_A_MORPHEME)]
        for each in parse.morphemes
    ]
    return [parse.word, morphemes, *_more(parse, _OF_A_WORD)]


def _morpheme(form: str, role: str, spans: Any, gloss: Any, more: Any = None) -> Morpheme:
    return Morpheme(form, role, spans, gloss, **(more or {}))


def _parse(word: str, morphemes: list[Any], more: Any = None) -> Parse:
    return Parse(word, [_morpheme(*each) for each in morphemes], **(more or {}))


class TaughtData:
    """Writes or reads the taught events of one journal, in order."""

    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._sentence: Sentence | None = None
        self._parses: dict[str, Parse] = {}

    def written(self, event: Taught | Analysis) -> dict[str, Any]:
        """Return an event as data."""
        if isinstance(event, Withdrawal):
            return {"withdrawn": self.written(event.taught)}
        if isinstance(event, Analysis):
            return {"morphs": event.morphs}
        if isinstance(event, Parse):
            return {"parse": _parse_to_data(event)}
        data = {"parse": _parse_to_data(event.parse), "at": event.position}
        data |= {} if event.is_on_file else {"answer": True}
        if (sentence := event.sentence) != self._sentence:
            data["sentence"] = [sentence.words, sentence.translation, sentence.label]
            self._sentence = sentence
        return data

    def read(self, data: dict[str, Any]) -> Taught:
        """Return the event in some data, and raise an error if no run could have written them."""
        if "withdrawn" not in data:
            event: Taught = self._lesson(data)
        elif "morphs" in (withdrawn := data["withdrawn"]):
            event = Withdrawal(Analysis(withdrawn["morphs"]))
        else:
            event = Withdrawal(self._lesson(withdrawn))
        return normal_taught(event, self._spelling)

    def _lesson(self, data: dict[str, Any]) -> Parse | Usage:
        if (key := repr(data["parse"])) not in self._parses:
            self._parses[key] = _parse(*data["parse"])
        if "at" not in data:
            return self._parses[key]
        if "sentence" in data or self._sentence is None:
            self._sentence = Sentence(*data["sentence"])
        return Usage(self._parses[key], self._sentence, data["at"], is_on_file="answer" not in data)
