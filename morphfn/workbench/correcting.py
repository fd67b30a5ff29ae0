"""A text that is being corrected: its pages of guesses, and the answers as events."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, Final

from attrs import evolve

from morphfn.composing import nfc
from morphfn.errors import InputError
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.formats.interlinear.passages import Answer, Passage
from morphfn.formats.interlinear.texts import Text
from morphfn.formats.interlinear.words import is_word
from morphfn.glossing import Glosser, glosser_of
from morphfn.learner.state import State, taught_of
from morphfn.parses import Morpheme, Parse, Sentence, Usage, Withdrawal
from morphfn.workbench.keeping import Keeper
from morphfn.workbench.parse_data import MOST_RIVALS, id_of, parse_data, parse_from, signed

# A page is guessed anew after every answer, so it is about a screenful.
_PAGE_WORDS: Final = 32
_QUESTIONS: Final = 3
# A word has an answer in the model, or an analysis in the text, taught or not, or neither.
_ANSWERED, _IN_TEXT, _UNTAUGHT, _OPEN = "answered", "in the text", "untaught", "open"

Place = tuple[int, int]


class ConflictError(InputError):
    """A change was asked for by a tab that had not seen another's."""


def _lines(parse: Parse) -> tuple[str, str]:
    return nfc(str(parse)), nfc(parse.glosses)


def _page_starts(passages: Sequence[Passage]) -> Iterator[int]:
    room = 0
    for index, passage in enumerate(passages):
        if room <= 0:
            room = _PAGE_WORDS
            yield index
        room -= len(passage.sentence.words)


class Correction:
    """A text beside the model that takes its answers. The text itself never changes."""

    def __init__(self, text: Text, keeper: Keeper) -> None:
        self.text, self._keeper = text, keeper
        self.passages = [p for p in text.passages if any(map(is_word, p.sentence.words))]
        if not self.passages:
            raise InputError(f"{text.name}: it has no words to correct; name a text")
        self._sentences = tuple([each.sentence for each in self.passages])
        self._starts = [*_page_starts(self.passages), len(self.passages)]
        self._places = [
            (index, position)
            for index, sentence in enumerate(self._sentences)
            for position, token in enumerate(sentence.words)
            if is_word(token)
        ]
        self._standings = self._standings_of(keeper.state, self._places)
        self._last_glosser = glosser_of(keeper.state, text=self._sentences)
        # For each addition to the model, the tab that made it and the places that it touched.
        self._made: list[tuple[str, list[Place]]] = []

    def _answer_at(self, state: State, place: Place) -> Parse | None:
        return taught_of(state).answer_at(self._sentences[place[0]], place[1])

    def _standings_of(self, state: State, places: Sequence[Place]) -> dict[Place, str]:
        def standing(index: int, position: int) -> str:
            if self._answer_at(state, (index, position)):
                return _ANSWERED
            if not (own := self.passages[index].parses[position]):
                return _OPEN
            taught = taught_of(state).usage_at(self._sentences[index], position)
            return _IN_TEXT if taught and _lines(taught) == _lines(own) else _UNTAUGHT

        return {place: standing(*place) for place in places}

    def _glosser(self, state: State) -> Glosser:
        if self._last_glosser.model is not state:
            self._last_glosser = glosser_of(state, text=self._sentences)
        return self._last_glosser

    def _words(self, state: State, index: int) -> Iterator[dict[str, Any]]:
        passage = self.passages[index]
        guesses = self._glosser(state).parse(passage.sentence)
        for position, token in enumerate(passage.sentence.words):
            answer, own = self._answer_at(state, (index, position)), passage.parses[position]
            # Of parses that read alike, the first is the person's.
            rivals: dict[tuple[str, str], Parse] = {}
            for each in filter(None, (answer, own, *guesses[position])):
                rivals.setdefault(_lines(each), each)
            parses = list(rivals.values())[:MOST_RIVALS] if is_word(token) else []
            source = "model" if answer else "text" if own else None
            yield {"text": token, "source": source, "parses": list(map(parse_data, parses))}

    def page(self, state: State, index: int) -> dict[str, Any]:
        """Return the page that has a sentence, as a state guesses it, and the progress."""
        number = bisect_right(self._starts, self._checked(index, 0)[0])
        is_latest = state is self._keeper.state
        standings = self._standings if is_latest else self._standings_of(state, self._places)
        counts = Counter(standings.values())
        return {
            "sentences": [
                {
                    "index": each,
                    "translation": self._sentences[each].translation,
                    "words": list(self._words(state, each)),
                }
                for each in range(self._starts[number - 1], self._starts[number])
            ],
            "done": len(self._places) - counts[_OPEN],
            "untaught": counts[_UNTAUGHT],
            "words": len(self._places),
        }

    def _checked(self, index: Any, position: Any) -> Place:
        are_numbers = type(index) is type(position) is int and 0 <= index < len(self._sentences)
        if not (are_numbers and 0 <= position < len(self._sentences[index].words)):
            raise InputError("the text has no such place; load the page again")
        return index, position

    def _typed(self, word: str, morphemes: str, glosses: str) -> Parse:
        """Read a typed parse. Its morphemes get what the lexicon knows of them."""
        lexicon = self._glosser(self._keeper.state).lexicon

        def known(each: Morpheme) -> Morpheme:
            for entry in lexicon.spelled(each.form):
                if each.gloss and (entry.form, entry.gloss) == (each.form, each.gloss):
                    said = {name: getattr(entry, name) for name in ("pos", "lexeme", "homograph")}
                    return evolve(each, **said)
            return each

        parse = typed_parse(word, morphemes, glosses)
        return evolve(parse, morphemes=map(known, parse.morphemes))

    def _event(self, place: Place, answer: dict[str, Any]) -> Usage | Withdrawal:
        sentence, position = self._sentences[place[0]], place[1]
        word, standing = sentence.words[position], self._answer_at(self._keeper.state, place)
        if answer.get("seen") != (standing and id_of(standing)):
            raise ConflictError(f"another tab has changed {word!r}; look at it, and answer again")
        match answer:
            case {"typed": [str(morphemes), str(glosses)]}:
                return Usage(self._typed(word, morphemes, glosses), sentence, position)
            case {"parse": str(name)} if str((parse := parse_from(name)).word) in word:
                return Usage(parse, sentence, position)
            case {"withdrawn": True} if standing:
                return Withdrawal(Usage(standing, sentence, position))
        raise InputError("an answer is a parse of its word, two typed lines, or a withdrawal")

    def answer(self, tab: str, index: int, answers: list[dict[str, Any]]) -> None:
        """Save some answers for one sentence: all of them, or none."""
        places = [self._checked(index, each.get("position")) for each in answers]
        self._add(tab, places, list(map(self._event, places, answers)))

    def teach(self, tab: str) -> None:
        """Teach the model those of the text's own analyses that it lacks."""
        if places := [place for place, each in self._standings.items() if each == _UNTAUGHT]:
            usages = {(n, e.position): e for n, p in enumerate(self.passages) for e in p.usages}
            self._add(tab, places, [usages[place] for place in places])

    def _add(self, tab: str, places: list[Place], events: Sequence[Usage | Withdrawal]) -> None:
        self._keeper.add(events)
        self._made.append((tab, places))
        self._standings |= self._standings_of(self._keeper.state, places)

    def undo(self, tab: str) -> Place:
        """Go back to before the last answer, if this tab gave it. Return where that was."""
        self._keeper.check()
        if not self._keeper.depth:
            raise InputError("there is nothing to undo; Del withdraws an older answer")
        if self._made[-1][0] != tab:
            raise ConflictError("the last answer was another tab's; Del withdraws any answer")
        self._keeper.undo()
        _, places = self._made.pop()
        self._standings |= self._standings_of(self._keeper.state, places)
        return places[0]

    def question(self, here: Place) -> Place | None:
        """Return the place most worth asking about. Asked again there, it is the next best.

        Once every word has been taught somewhere, it is the next that has no answer.
        """
        indexes = {id(sentence): index for index, sentence in enumerate(self._sentences)}

        def is_done(sentence: Sentence, position: int) -> bool:
            return self._standings.get((indexes[id(sentence)], position)) != _OPEN

        glosser = self._glosser(self._keeper.state)
        questions = glosser.questions(self._sentences, _QUESTIONS, is_done)
        if best := [(indexes[id(each.sentence)], each.position) for each in questions]:
            return best[(best.index(here) + 1) % len(best)] if here in best else best[0]
        left = [place for place, each in self._standings.items() if each == _OPEN]
        return next((place for place in left if place > here), left[0] if left else None)

    def entries(self, typed: str) -> list[dict[str, Any]]:
        """Return the lexicon's entries whose form or gloss starts so."""
        return [
            {name: getattr(each, name) for name in ("form", "role", "gloss", "pos", "count")}
            | {"label": signed(each.form, each.role, each.is_clitic)}
            for each in self._glosser(self._keeper.state).lexicon.complete(typed, 6)
        ]

    def written(self, state: State) -> dict[str, Any]:
        """Return the text in its own format, with answers and guesses, and the writer's notes."""
        glosser, taught = self._glosser(state), taught_of(state)

        def analysed(passage: Passage) -> list[Answer | None]:
            return [
                Answer(answer, True) if answer else Answer(guesses[0]) if guesses else None
                for position, guesses in enumerate(glosser.parse(passage.sentence))
                for answer in [taught.answer_at(passage.sentence, position)]
            ]

        notes: list[str] = []
        return {"content": self.text.written(analysed, tell=notes.append), "notes": notes}
