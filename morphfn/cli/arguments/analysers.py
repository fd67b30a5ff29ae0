"""Where `segment` gets a word's parts: the model's cuts, its morphemes, or a person's teaching."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise

from attrs import evolve

from morphfn.cli.arguments.segmenters import OpenSegmenter
from morphfn.cli.arguments.texts import Texts
from morphfn.cli.printing.output import say
from morphfn.formats.interlinear.passages import Answer, Labels, Passage
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import ONLY_LETTERS, has_letters
from morphfn.formats.interlinear.writers.morph_types import systems_in
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.json_lines import glosses_of_cuts
from morphfn.formats.segmentations.lessons import supplied_glosses
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS
from morphfn.glossing import Glosser, glosser_of
from morphfn.learner.state import taught_of
from morphfn.learner.teaching import parse_in
from morphfn.models.protocol import Model, RunSegmenter
from morphfn.morphemes import morphology_of
from morphfn.parses import UNKNOWN_GLOSS, Morpheme, Parse, Sentence, Usage


class Analyser:
    """Gives the words of a passage their answers.

    `morphemes` says whether these are asked for, and is None where teaching should decide.
    """

    def __init__(
        self, texts: Texts, segmenter: OpenSegmenter, glosses: Sequence[str], morphemes: bool | None
    ) -> None:
        own, self._texts = segmenter.model, texts
        self._model: Model = own.state if isinstance(own, RunSegmenter) else own
        self.teaching = taught_of(own.state) if isinstance(own, RunSegmenter) else None
        self._also: list[Parse | Usage] = []
        self._sentences: list[Sentence] = []
        self.systems: tuple[str, str] | None = None
        self._read(glosses)
        self.lessons = lessons = [*(self.teaching or ()), *self._also]
        is_glossing = any(parse_in(each).is_glossed for each in lessons)
        is_corpus = is_glossing or any(isinstance(each, Usage) for each in lessons)
        self.has_morphemes = is_corpus if morphemes is None else morphemes
        self.has_glosses = bool(glosses) or (is_glossing and self.has_morphemes)
        self.is_taught = bool(lessons) and (self.has_morphemes or self.has_glosses)
        self.word = lru_cache(CACHED_WORDS)(self._word)

    def _read(self, paths: Iterable[str]) -> None:
        """`--tier` is for the input, and so counts for a file of glosses only if it has that."""
        read_as, labels = self._texts.read_as, Labels()
        for path in paths:
            stream = FileStream(path, read_as.encoding, Notes(say))
            self.systems = self.systems or systems_in(stream)
            choice = Choice(read_as.tiers, shared=True)
            self._also += supplied_glosses(stream, self._texts.spelling, choice, labels)
            stream.notes.sum_up()

    @cached_property
    def _glosser(self) -> Glosser:
        glosser = glosser_of(self._model, self._also, self._sentences)
        with scans_spared():
            glosser.schooling  # noqa: B018  (built here, where the collector is paused)
        return glosser

    def look_at(self, passages: Iterable[Passage]) -> None:
        """Note the translations of a text before it is glossed, as they suggest glosses."""
        self._sentences += [each.sentence for each in passages if each.sentence.translation]

    def _cut(self, word: str, glossed: Parse | None = None) -> Parse:
        cut = self._texts.cut(word)
        spans = [[span] for span in pairwise((0, *cut.cuts, len(word)))]
        glosses = glosses_of_cuts(glossed, cut) if glossed else [UNKNOWN_GLOSS] * len(spans)
        known = [None if each == UNKNOWN_GLOSS else each for each in glosses]
        morphemes = map(Morpheme, cut.morphs, cut.roles, spans, known)
        return Parse(word, morphemes, min(cut.confidences, default=1.0))

    def _word(self, word: str) -> Parse:
        if " " in word or not (word.isprintable() and has_letters(word)):
            return Parse(word, [Morpheme(word, spans=[(0, len(word))])], 0.0)
        if self.is_taught:
            return self.parses(Sentence([word]))[0]
        if not self.has_morphemes:
            return self._cut(word)
        return evolve(morphology_of(self._model).parse(self._texts.spelled(word)), word=word)

    def parses(self, sentence: Sentence) -> list[Parse]:
        """Return the best parse of each token of a sentence."""
        if not self.is_taught:
            return list(map(self.word, sentence.words))
        parses = [each[0] for each in self._glosser.parse(sentence)]
        self._texts.has_words |= any(map(has_letters, sentence.words))
        if self.has_morphemes:
            return parses
        return [self._cut(p.word, p) if ONLY_LETTERS.fullmatch(p.word) else p for p in parses]

    def __call__(self, passage: Passage) -> list[Answer | None]:
        """A person's answer for a place counts as accepted, unless the file now has its own."""
        sentence, answers = passage.sentence, list[Answer | None]()
        self._texts.has_words |= bool(sentence.words)
        if self.has_morphemes and not any(passage.is_open):
            return [None] * len(sentence.words)
        teaching = self.teaching if self.has_morphemes else None
        for at, (word, parse) in enumerate(zip(sentence.words, self.parses(sentence), strict=True)):
            own = teaching.answer_at(sentence, at) if teaching and passage.is_open[at] else None
            # A numeral that is glossed as itself says nothing.
            is_telling = has_letters(word) or (parse.is_glossed and parse.glosses != word)
            guess = Answer(parse) if is_telling and " " not in word else None
            answers.append(Answer(own, is_accepted=True) if own else guess)
        return answers
