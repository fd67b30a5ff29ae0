"""Ranking the parses of each word of a sentence."""

from collections import Counter, deque
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from math import log
from typing import Final

from attrs import evolve

from morphfn.alignment import with_spans
from morphfn.errors import InputError
from morphfn.glossing.evidence import Candidate, Opinion
from morphfn.glossing.search import LONGEST
from morphfn.glossing.experience import Lesson
from morphfn.glossing.lexicon import Lexicon
from morphfn.glossing.questions import Question, most_worth_asking
from morphfn.glossing.scene import Scene
from morphfn.glossing.schooling import Schooling, schooling_of
from morphfn.glossing.tally import shape_of
from morphfn.glossing.units import Path, parse_of, path_of
from morphfn.learner.events import normal_taught
from morphfn.learner.state import State, taught_of
from morphfn.learner.teaching import Teaching, parse_in
from morphfn.models.protocol import Model, as_segmenter
from morphfn.morphemes import morphology_of
from morphfn.parses import Morpheme, Parse, Sentence
from morphfn.values import LINK

_MOST_PARSES: Final = 8
_LEAST_CHANCE: Final = 0.001
# Where glosses are given, a parse that lacks one is only so much of an answer.
_UNGLOSSED: Final = 0.15

_Ranked = list[tuple[float, Path]]


class Glosser:
    """What a model and its lessons make of sentences."""

    def __init__(
        self, model: Model, also: Sequence[Lesson] = (), text: Sequence[Sentence] = ()
    ) -> None:
        self.model, self._segmenter, self._text = model, as_segmenter(model), text
        self.spelling = self._segmenter.spelling
        self.teaching = taught_of(model) if isinstance(model, State) else Teaching(self.spelling)
        known = set(self.teaching) if also else set()
        for lesson in [normal_taught(each, self.spelling) for each in also]:
            self.teaching = self.teaching if lesson in known else self.teaching.after(lesson)
        self._opinion, self._parse = cache(self._opinion_of), cache(self._parse_of)

    @cached_property
    def lexicon(self) -> Lexicon:
        """The morphemes that were taught."""
        return Lexicon(map(parse_in, self.teaching))

    @cached_property
    def schooling(self) -> Schooling:
        """What follows from the lessons alone."""
        return schooling_of(list(self.teaching), self.spelling)

    def _opinion_of(self, word: str) -> Opinion | None:
        if word in self.schooling.witness.experience.tally.paths or not _is_plain(word):
            return None
        confidences = self._segmenter.read(word).confidences
        odds = tuple(
            [(cut, log((each + 0.02) / (1.02 - each))) for cut, each in confidences.items()]
        )
        return Opinion(odds, path_of(morphology_of(self.model).parse(word), self.spelling))

    def candidates(self, scene: Scene, at: int, paths: Sequence[Path]) -> list[Candidate]:
        """Return a word's candidates, with the learner's evidence too."""
        return self.schooling.witness.candidates(scene, at, paths, self._opinion(scene.words[at]))

    def _ranked(self, scene: Scene, at: int, paths: Sequence[Path]) -> _Ranked:
        tally = self.schooling.witness.experience.tally
        taught = tally.paths[scene.words[at]]
        if not (taught or _is_plain(scene.words[at])):
            return []
        candidates = self.candidates(scene, at, paths)
        chances = self.schooling.rankers[bool(taught)].chances([e.features for e in candidates])
        ranked = [
            (chance * (_UNGLOSSED if "?" in each.glosses and tally.has_glosses else 1), each.path)
            for chance, each in zip(chances[:-1], candidates, strict=False)
        ]
        ranked.sort(key=lambda each: each[0], reverse=True)
        if len(taught) == 1 and ranked[0][1] not in taught:
            # A word that was only ever taught one way comes back so, and its rivals tie at best.
            ours = next(each for each in ranked if each[1] in taught)
            tie = (ours[0] + ranked[0][0]) / 2
            ranked = [(tie, ours[1]), *[(min(c, tie), p) for c, p in ranked if p not in taught]]
        return [
            each
            for rank, each in enumerate(ranked[:_MOST_PARSES])
            if rank < 3 or each[0] > _LEAST_CHANCE or each[1] in taught
        ]

    def _parse_of(self, written: str, path: Path) -> Parse:
        tally = self.schooling.witness.experience.tally
        if taught := tally.taught.get((self.spelling.normalise(written), path)):
            return with_spans(evolve(taught, word=written))
        pos = next(iter(tally.shapes[shape_of(path)].commonest(1)), None)
        return evolve(parse_of(written, path), pos=pos)

    def _untaught(self, word: str) -> tuple[Parse, ...]:
        if _is_plain(word):
            return tuple(morphology_of(self.model).parses(word))
        gloss = word if self.teaching and not any(map(str.isalpha, word)) else None
        return (
            Parse(
                word, [Morpheme(word, spans=[(0, len(word))], gloss=gloss)], 1.0 if gloss else 0.0
            ),
        )

    def parse(self, sentence: Sentence) -> tuple[tuple[Parse, ...], ...]:
        """Return the parses of each token, the best first. A parse's word has no punctuation."""
        witness = self.schooling.witness
        scene = witness.experience.scene_of(sentence)
        paths, answers = witness.first_guesses(scene), {}
        for at, position in enumerate(scene.positions):
            if answer := self.teaching.usage_at(sentence, position):
                answers[at], paths[at] = answer, path_of(answer, self.spelling)
        found: list[tuple[Parse, ...]] = [(_punctuation(token),) for token in sentence.words]
        for at, (position, word) in enumerate(zip(scene.positions, scene.written, strict=True)):
            ranked = self._ranked(scene, at, paths) if self.teaching else []
            if at in answers:
                ranked = [(0.0, path) for _, path in ranked if path != paths[at]]
            elif ranked:
                paths[at] = ranked[0][1]
            parses = [evolve(self._parse(word, path), confidence=chance) for chance, path in ranked]
            parses = [answers[at], *parses] if at in answers else parses
            found[position] = tuple(parses) or self._untaught(word)
        return tuple(found)

    def question(self, sentence: Sentence, position: int) -> Question:
        """Return the question about one token, without glossing the others."""
        experience = self.schooling.witness.experience
        scene = experience.scene_of(sentence)
        written = scene.written[at := scene.positions.index(position)]
        ranked = self._ranked(scene, at, experience.usual_paths(scene)) if self.teaching else []
        guesses = [evolve(self._parse(written, path), confidence=c) for c, path in ranked[:1]]
        return Question(
            scene.words[at], sentence, position, (guesses or self._untaught(written))[0]
        )

    def questions(
        self,
        sentences: Iterable[Sentence],
        count: int = 20,
        is_answered: Callable[[Sentence, int], object] = lambda sentence, position: False,
    ) -> list[Question]:
        """Return the untaught words whose answers would save the most work, each once."""
        experience = self.schooling.witness.experience
        word_in = cache(lambda token: self.spelling.normalise(experience.word_in(token)))
        counts, places = Counter[str](), dict[str, tuple[Sentence, int]]()
        for sentence in sorted(sentences, key=lambda each: not each.translation):
            for position, word in enumerate(map(word_in, sentence.words)):
                if (
                    word
                    and word not in experience.tally.paths
                    and not is_answered(sentence, position)
                ):
                    counts[word] += 1
                    places.setdefault(word, (sentence, position))
        return list(most_worth_asking(counts, lambda word: self.question(*places[word]), count))


def _is_plain(word: str) -> bool:
    return (
        len(word) <= LONGEST
        and any(map(str.isalpha, word))
        and word.isprintable()
        and " " not in word
    )


def _punctuation(token: str) -> Parse:
    return Parse(token, [Morpheme(token, LINK, [(0, len(token))], token)] if token else [])


_recent: Final[deque[Glosser]] = deque(maxlen=2)


def glosser_of(model: Model, also: Iterable[Lesson] = (), text: Iterable[Sentence] = ()) -> Glosser:
    """Return the glosser of a model, as if it had `also` been taught some lessons.

    The `text` that is to be glossed shows which words of the translations go with a new stem.
    """
    also, text = list(also), list(text)
    if also or text:
        return Glosser(model, also, text)
    if not (found := next((each for each in list(_recent) if each.model is model), None)):
        _recent.append(found := Glosser(model))
    return found


def lexicon_of(model: Model) -> Lexicon:
    """Return the morphemes that a model was taught."""
    return glosser_of(model).lexicon


def parse_sentence(
    model: Model, words: Iterable[str], translation: str | None = None
) -> tuple[tuple[Parse, ...], ...]:
    """Return the parses of each token of a sentence, the best first, in the way that was taught.

    A confidence is the chance that the linguist would give that very parse. An unknown gloss is
    None, and one that was guessed for a new stem `is_proposed`.
    """
    sentence = Sentence(words, translation)
    if not all(isinstance(each, str) for each in (*sentence.words, translation or "")):
        raise InputError("a sentence's words and its translation must be strings")
    return glosser_of(model).parse(sentence)
