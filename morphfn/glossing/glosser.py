"""Ranking the parses of each word of a sentence."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from math import log
from operator import itemgetter
from typing import Final

import regex
from attrs import evolve

from morphfn.alignment import fold, with_spans
from morphfn.composing import as_written, composed_sentence
from morphfn.errors import InputError
from morphfn.glossing.evidence import Candidate, Opinion
from morphfn.glossing.experience import Lesson
from morphfn.glossing.lexicon import Lexicon
from morphfn.glossing.questions import Question, most_worth_asking
from morphfn.glossing.recurrence import recurring_in
from morphfn.glossing.scene import Scene
from morphfn.glossing.schooling import Schooling, schooling_of
from morphfn.glossing.search import LONGEST
from morphfn.glossing.tables import remembering
from morphfn.glossing.tally import shape_of
from morphfn.glossing.units import Path, parse_of, path_of
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.events import normal_taught
from morphfn.learner.state import State, taught_of
from morphfn.learner.teaching import Teaching, parse_in
from morphfn.models.protocol import Model, as_segmenter
from morphfn.morphemes import morphology_of
from morphfn.parses import Morpheme, Parse, Sentence
from morphfn.values import LINK, STEM

_MOST_PARSES: Final = 8
_FAINT: Final = 0.001
# Until so many words are taught, a new word may well have an affix that only the learner knows.
_FEW_WORDS: Final = 400
# Cuts that a person gave outweigh all other evidence.
_GIVEN: Final = 10
_PLAIN: Final = regex.compile(r"(?=.*\p{L})[^\s\p{Cc}\p{Cs}]+")
# Where glosses are given, a parse that lacks one is only so much of an answer.
_UNGLOSSED: Final = 0.1

_Ranked = list[tuple[float, Path]]


class Glosser:
    """What a model and its lessons make of sentences."""

    def __init__(
        self, model: Model, also: Sequence[Lesson] = (), text: Sequence[Sentence] = ()
    ) -> None:
        self.model, self._segmenter = model, as_segmenter(model)
        self._recurring = recurring_in(tuple(map(composed_sentence, text)))
        self.spelling = self._segmenter.spelling
        self.teaching = taught_of(model) if isinstance(model, State) else Teaching(self.spelling)
        known = set(self.teaching) if also else set()
        for lesson in [normal_taught(each, self.spelling) for each in also]:
            self.teaching = self.teaching if lesson in known else self.teaching.after(lesson)
        self._opinion, self._parse = remembering(self._opinion_of), remembering(self._parse_of)

    @cached_property
    def lexicon(self) -> Lexicon:
        """The morphemes that were taught."""
        return Lexicon(map(parse_in, self.teaching))

    @cached_property
    def schooling(self) -> Schooling:
        """What follows from the lessons alone."""
        return schooling_of(list(self.teaching), self.spelling)

    def _opinion_of(self, word: str) -> Opinion | None:
        taught = self.schooling.witness.experience.tally.taught
        if word in self.teaching or not _is_plain(word):
            return None
        confidences = self._segmenter.read(word).confidences.items()
        odds = tuple([(cut, log((each + 0.02) / (1.02 - each))) for cut, each in confidences])
        if isinstance(self.model, State) and word in table(self.model.grammar, SUPPLIED):
            odds = tuple([(cut, each * _GIVEN) for cut, each in odds])
        elif len(taught) > _FEW_WORDS:
            return Opinion(odds, ())
        return Opinion(odds, path_of(morphology_of(self.model).parse(word), self.spelling))

    def candidates(self, scene: Scene, at: int, paths: Sequence[Path]) -> list[Candidate]:
        """Return a word's candidates, with the evidence of the learner and of the text too."""
        opinion = self._opinion(scene.words[at])
        return self.schooling.witness.candidates(scene, at, paths, opinion, self._recurring)

    def _ranked(self, scene: Scene, at: int, paths: Sequence[Path]) -> _Ranked:
        tally = self.schooling.witness.experience.tally
        taught = tally.paths[scene.words[at]]
        if not (taught or (self.teaching and _is_plain(scene.words[at]))):
            return []
        candidates = self.candidates(scene, at, paths)
        chances = self.schooling.rankers[bool(taught)].chances([e.features for e in candidates])
        ranked = _merged(
            (chance * (_UNGLOSSED if "?" in each.glosses and tally.has_glosses else 1), each.path)
            for chance, each in zip(chances[:-1], candidates, strict=False)
        )
        if len(taught) == 1:
            # A word that was only ever taught one way comes back so, and its rivals tie at best.
            ours = next(each for each in ranked if _completes(each[1], *taught))
            tie = (ours[0] + ranked[0][0]) / 2
            ranked = [(tie, ours[1]), *[(min(c, tie), p) for c, p in ranked if p != ours[1]]]
        kept = enumerate(ranked[:_MOST_PARSES])
        return [(c, path) for rank, (c, path) in kept if rank < 3 or c > _FAINT or path in taught]

    def _parse_of(self, written: str, path: Path) -> Parse:
        tally = self.schooling.witness.experience.tally
        if taught := tally.taught.get((self.spelling.normalise(written), path)):
            return with_spans(evolve(taught, word=written))
        pos = next(iter(tally.shapes[shape_of(path)].commonest(1)), None)
        return evolve(parse_of(written, path), pos=pos)

    def _parses(self, word: str, ranked: _Ranked) -> tuple[Parse, ...]:
        if ranked:
            return tuple([evolve(self._parse(word, path), confidence=c) for c, path in ranked])
        if _is_plain(word):
            return tuple(morphology_of(self.model).parses(word))
        is_numeral = not any(map(str.isalpha, word))
        gloss = word if is_numeral and self.teaching else None
        return (Parse(word, [Morpheme(word, STEM, [(0, len(word))], gloss)], float(is_numeral)),)

    def parse(self, sentence: Sentence) -> tuple[tuple[Parse, ...], ...]:
        """Return the parses of each token, the best first. A parse's word has no punctuation."""
        if (normal := composed_sentence(sentence)) != sentence:
            tokens = zip(self.parse(normal), sentence.words, strict=True)
            return tuple([tuple([as_written(p, token) for p in each]) for each, token in tokens])
        witness = self.schooling.witness
        scene = witness.experience.scene_of(sentence)
        paths = witness.first_guesses(scene) if self.teaching else []
        answers = [self.teaching.usage_at(sentence, position) for position in scene.positions]
        for at, answer in enumerate(answers):
            if answer:
                paths[at] = path_of(answer, self.spelling)
        found: list[tuple[Parse, ...]] = [(_punctuation(token),) for token in sentence.words]
        for at, (word, answer) in enumerate(zip(scene.written, answers, strict=True)):
            ranked = self._ranked(scene, at, paths)
            if answer:
                ranked = [(1.0, paths[at]), *[(0.0, p) for _, p in ranked if p != paths[at]]]
            if ranked:
                paths[at] = ranked[0][1]
            best, *rivals = self._parses(word, ranked)
            found[scene.positions[at]] = (answer or best, *rivals)
        return tuple(found)

    def question(self, sentence: Sentence, position: int) -> Question:
        """Return the question about one token, without glossing the others."""
        witness = self.schooling.witness
        scene = witness.experience.scene_of(composed_sentence(sentence))
        at = scene.positions.index(position)
        ranked = self._ranked(scene, at, witness.experience.usual_paths(scene))
        guess = self._parses(scene.written[at], ranked[:1])[0]
        return Question(
            scene.words[at], sentence, position, as_written(guess, sentence.words[position])
        )

    def questions(
        self,
        sentences: Iterable[Sentence],
        count: int = 20,
        is_answered: Callable[[Sentence, int], object] = lambda sentence, position: False,
        counts: Mapping[str, int] | None = None,
    ) -> list[Question]:
        """Return the untaught words whose answers would save the most work, each once.

        Any `counts` say which words to choose from, and stand for those of the sentences.
        """
        experience, places = self.schooling.witness.experience, defaultdict(list)

        @cache
        def untaught(token: str) -> str:
            word = self.spelling.normalise(experience.word_in(token))
            return word if _is_plain(word) and word not in experience.tally.paths else ""

        for sentence in sorted(sentences, key=lambda each: not each.translation):
            for position, word in enumerate(map(untaught, sentence.words)):
                if word and not is_answered(sentence, position):
                    places[word].append((sentence, position))
        counts = {word: len(each) for word, each in places.items()} if counts is None else counts
        counts = {word: uses for word, uses in counts.items() if word in places}
        return most_worth_asking(counts, lambda word: self.question(*places[word][0]), count)


def _is_plain(word: str) -> bool:
    """Say whether a token is one word that can be searched: no numeral, and no phrase."""
    return bool(_PLAIN.fullmatch(word)) and len(word) <= LONGEST


def _merged(chances: Iterable[tuple[float, Path]]) -> _Ranked:
    """Rank paths. A guess that comes to the same as a path of taught units adds to its chance."""
    first: dict[object, Path] = {}
    totals = defaultdict[Path, float](float)
    marked = [(any(unit.is_new for unit, _ in path), chance, path) for chance, path in chances]
    for is_new, chance, path in sorted(marked, key=itemgetter(0)):
        lines = tuple([(fold(unit.form), unit.gloss) for unit, _ in path if unit.role != LINK])
        same = first.setdefault(lines, path)
        totals[same if is_new else path] += chance
    return sorted([(each, path) for path, each in totals.items()], key=itemgetter(0), reverse=True)


def _completes(path: Path, taught: Path) -> bool:
    """Say whether a path is one that was taught, or only adds the glosses that it lacked."""
    return len(path) == len(taught) and all(
        ours == theirs or (not theirs.gloss and fold(ours.form) == fold(theirs.form))
        for (ours, _), (theirs, _) in zip(path, taught, strict=True)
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
