"""All that a person has taught and not withdrawn, as a persistent value."""

from collections import Counter
from collections.abc import Iterator
from typing import Final, cast

from attrs import evolve, field, frozen
from pyrsistent import PMap, PVector, pmap, pvector

from morphfn.alignment import with_spans
from morphfn.composing import as_written, composed_sentence
from morphfn.parses import ROOT, Parse, Sentence, Usage, Withdrawal
from morphfn.spelling import Spelling
from morphfn.sure_cuts import cuts_that_follow
from morphfn.values import STEM, Analysis

Taught = Parse | Usage | Withdrawal

_NO_RANKS: Final[PVector[int]] = pvector()


def parse_in(lesson: Parse | Usage) -> Parse:
    """Return the parse that was taught, in a sentence or alone."""
    return lesson.parse if isinstance(lesson, Usage) else lesson


def word_in(event: Taught) -> str:
    """Return the word that an event speaks of, as it was written."""
    lesson = event.taught if isinstance(event, Withdrawal) else event
    return lesson.word if isinstance(lesson, Analysis) else parse_in(lesson).word


def is_bound_entry(event: Taught) -> bool:
    """Say whether an event speaks of a lexicon's affix or variant, and so of no word."""
    lesson = event.taught if isinstance(event, Withdrawal) else event
    if not isinstance(lesson, Parse) or len(lesson.morphemes) > 1:
        return False
    (entry,) = lesson.morphemes
    return entry.role not in (STEM, ROOT) or entry.allomorph not in (None, entry.form)


def _is_meant(lesson: Parse | Usage, withdrawn: Parse | Usage) -> bool:
    """A withdrawn parse need not repeat the glosses, or anything else that it leaves out."""
    if isinstance(withdrawn, Usage):
        return lesson == withdrawn
    ours, theirs = parse_in(lesson).morphemes, withdrawn.morphemes
    return len(ours) == len(theirs) and all(
        one.form == other.form and other.gloss in (None, one.gloss)
        for one, other in zip(ours, theirs, strict=True)
    )


@frozen(repr=False)
class Teaching:
    """The parses and usages that stand. Iterating gives them in the order they were taught.

    `changes` lists each one as it came (1) and went (-1). It only grows, so whoever has read a
    state's need read only the rest of a later one's.
    """

    spelling: Spelling
    changes: PVector[tuple[int, Parse | Usage]] = field(default=pvector())
    # Under each word and each labelled place, where in `changes` its standing lessons came.
    _of_word: PMap[str, PVector[int]] = field(default=pmap())
    _at_place: PMap[tuple[Sentence, int], int] = field(default=pmap())
    # The latest `Analysis` of each word, which says no more than its cuts.
    _cut: PMap[str, Analysis] = field(default=pmap())

    def __iter__(self) -> Iterator[Parse | Usage]:
        ranks = sorted([rank for ranks in self._of_word.values() for rank in ranks])
        return (self.changes[rank][1] for rank in ranks)

    def __bool__(self) -> bool:
        return bool(self._of_word)

    def __contains__(self, word: str) -> bool:
        return self.spelling.normalise(word) in self._of_word

    def __repr__(self) -> str:
        return f"<Teaching of {len(self._of_word):,} words>"

    def words(self) -> list[str]:
        """Return the normalised words that have a parse, in code-point order."""
        return sorted(self._of_word)

    def lessons_of(self, word: str) -> list[Parse | Usage]:
        """Return what stands of a word, in any case, in the order it was taught."""
        ranks = self._of_word.get(self.spelling.normalise(word), ())
        return [self.changes[rank][1] for rank in ranks]

    def _usage(self, sentence: Sentence, position: int) -> Usage | None:
        rank = self._at_place.get((composed_sentence(sentence), position))
        return None if rank is None else cast(Usage, self.changes[rank][1])

    def usage_at(self, sentence: Sentence, position: int) -> Parse | None:
        """Return the parse that stands at a place of a labelled sentence."""
        usage = self._usage(sentence, position)
        return as_written(usage.parse, sentence.words[position]) if usage else None

    def answer_at(self, sentence: Sentence, position: int) -> Parse | None:
        """Return that parse if a person gave it for the place, and it is in no file yet."""
        usage = self._usage(sentence, position)
        return self.usage_at(sentence, position) if usage and not usage.is_on_file else None

    def parses_of(self, word: str) -> list[Parse]:
        """Return a word's parses, the commonest and then the latest first, with their shares."""
        lessons = self.lessons_of(word)
        shares = Counter[Parse]()
        for parse, count in Counter(map(parse_in, reversed(lessons))).items():
            shares[with_spans(evolve(parse, word=word))] += count
        return [evolve(each, confidence=n / len(lessons)) for each, n in shares.most_common()]

    def given_cuts(self, word: str) -> Analysis | None:
        """Return the cuts that a word was taught with no more said of it."""
        return self._cut.get(self.spelling.normalise(word))

    def cuts_of(self, word: str) -> Analysis | None:
        """Return the cuts that a normalised word should teach the learner, if any are sure."""
        parses = Counter(map(parse_in, reversed(self.lessons_of(word)))).most_common()
        found = (cuts_that_follow(parse, self.spelling) for parse, _ in parses)
        return next(filter(None, found), self._cut.get(word))

    def after(self, event: Taught | Analysis) -> "Teaching":
        """Return the teaching after a normalised event, or this very one if nothing changes."""
        if isinstance(event, Analysis):
            return evolve(self, cut=self._cut.set(event.word, event))
        word = self.spelling.normalise(word_in(event))
        if isinstance(event, Withdrawal):
            return self._withdrawn(word, event.taught)
        teaching, at_place = self, self._at_place
        if isinstance(event, Usage) and event.sentence.label:
            if (earlier := at_place.get(place := (event.sentence, event.position))) is not None:
                teaching = self._without(earlier)
            at_place = at_place.set(place, len(teaching.changes))
        ranks = teaching._of_word.get(word, _NO_RANKS).append(len(teaching.changes))
        changes, of_word = teaching.changes.append((1, event)), teaching._of_word.set(word, ranks)
        return Teaching(self.spelling, changes, of_word, at_place, self._cut)

    def _withdrawn(self, word: str, withdrawn: Parse | Usage | Analysis) -> "Teaching":
        teaching = self
        if isinstance(withdrawn, Usage):
            morphs = None
        elif isinstance(withdrawn, Parse):
            morphs = tuple([self.spelling.normalise(each.form) for each in withdrawn.morphemes])
        else:
            morphs = withdrawn.morphs
        if word in self._cut and self._cut[word].morphs == morphs:
            teaching = evolve(self, cut=self._cut.remove(word))
        for rank in self._of_word.get(word, ()):
            if not isinstance(withdrawn, Analysis) and _is_meant(self.changes[rank][1], withdrawn):
                teaching = teaching._without(rank)
        return teaching

    def _without(self, rank: int) -> "Teaching":
        lesson, at_place = self.changes[rank][1], self._at_place
        word = self.spelling.normalise(word_in(lesson))
        ranks = self._of_word[word].remove(rank)
        of_word = self._of_word.set(word, ranks) if ranks else self._of_word.remove(word)
        if isinstance(lesson, Usage):
            at_place = at_place.discard((lesson.sentence, lesson.position))
        changes = self.changes.append((-1, lesson))
        return Teaching(self.spelling, changes, of_word, at_place, self._cut)
