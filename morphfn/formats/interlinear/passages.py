"""Utterances as sentences with a person's parses, and the answers that go back into them."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Final
from unicodedata import category

import regex
from attrs import evolve, field, frozen

from morphfn.composing import nfc
from morphfn.formats.corpora.text import word_pattern
from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.pairing import TOKEN
from morphfn.formats.interlinear.roles import Roles
from morphfn.formats.interlinear.words import UNCLEAR, Reading, Record, Token, has_letters, is_word
from morphfn.formats.io.notes import Notes
from morphfn.parses import Parse, Sentence, Usage
from morphfn.spelling import MAX_WORD_LENGTH, Spelling

_BETWEEN_WORDS: Final = regex.compile(r"\d+(?:[.,:]\d+)*|[^\s\d\x1c-\x1f]+")
# Brackets, quotes and stops are never letters, and the others join letters in any case.
_SIGN: Final = regex.compile(rf"(?V1)[[\p{{N}}\p{{S}}\p{{Po}}\p{{Pc}}]--['\".,;…·<>*{MARKS[1:]}]]")
# Of the uses of a mark of punctuation, so many must be inside a word.
_SHARE_INSIDE: Final = 0.2
_MOST_WORDS_OF_A_LINE: Final = 40
# Up to a hundred tokens, until one ends in a stop and the next is not in small letters.
_SENTENCE: Final = regex.compile(
    r"\S++(?:(?:(?<!\p{STerm}[\p{Pe}\p{Pf}\"']{0,3})|(?=\s+\p{Ll}))\s++\S++){0,99}"
)


@frozen
class Passage:
    """A sentence as a file has it. Each mark of punctuation is a token beside the words.

    For each token, `starts` has its offset in the text and `parses` what a person made of it.
    It `is_open` to a guess if it is a word that nobody has worked on.
    """

    sentence: Sentence
    starts: tuple[int, ...]
    parses: tuple[Parse | None, ...]
    is_open: tuple[bool, ...]
    record: Record

    @property
    def text(self) -> str:
        """The sentence as it is written."""
        return self.record.text

    @property
    def usages(self) -> list[Usage]:
        """The person's parses, as events to learn."""
        parses = ((at, each) for at, each in enumerate(self.parses) if each)
        return [Usage(each, self.sentence, at, is_on_file=True) for at, each in parses]

    def columns(self) -> list[tuple[str, list[int]]]:
        """Return each stretch of the text between spaces, with the places of its words."""
        stretches = list(TOKEN.finditer(self.text))
        heads, places = [each.start() for each in stretches], [list[int]() for _ in stretches]
        for at, (start, token) in enumerate(zip(self.starts, self.sentence.words, strict=True)):
            if is_word(token):
                places[bisect_right(heads, start) - 1].append(at)
        return [(each[0], own) for each, own in zip(stretches, places, strict=True)]


@frozen
class Answer:
    """A parse to write for a word: one that a person has accepted, or else a guess."""

    parse: Parse
    is_accepted: bool = False


Analyse = Callable[[Passage], Sequence[Answer | None]]


def news(passage: Passage, analyse: Analyse) -> list[Answer | None]:
    """Return the answers that a file should gain: guesses for open words, and corrections."""
    found = zip(analyse(passage), passage.parses, passage.is_open, strict=True)
    return [
        answer if answer and is_word(word) and _is_news(answer, own, is_open) else None
        for word, (answer, own, is_open) in zip(passage.sentence.words, found, strict=True)
    ]


def _is_news(answer: Answer, own: Parse | None, is_open: bool) -> bool:
    if not answer.is_accepted:
        return is_open
    ours = answer.parse
    return own is None or nfc(f"{own} {own.glosses}") != nfc(f"{ours} {ours.glosses}")


def with_own(passage: Passage, analyse: Analyse) -> list[Answer | None]:
    """Return the answers for a new file, which takes over the person's own parses."""
    return over_own(passage, news(passage, analyse))


def over_own(passage: Passage, answers: Sequence[Answer | None]) -> list[Answer | None]:
    """Return some answers, with the person's own parse wherever there is none."""
    found = zip(answers, passage.parses, strict=True)
    return [answer or (Answer(own, is_accepted=True) if own else None) for answer, own in found]


def signs_in_words(records: Iterable[Record]) -> str:
    """Return the digits and signs that a person treats as letters, by keeping them in morphs."""
    every, kept, inside = Counter[str](), Counter[str](), Counter[str]()
    for record in (each for each in records if not each.is_entry):
        tokens = [each for each in record.tokens if each.reading and has_letters(each.word)]
        every.update(_SIGN.findall(record.text) if tokens else ())
        for token in (each for each in tokens if not each.word.isalpha()):
            forms = "".join([each.form for each in (token.reading or UNCLEAR).morphemes])
            kept.update(sign for sign in _SIGN.findall(token.word) if sign in forms)
            inside.update(sign for sign in _SIGN.findall(token.word[:-1]) if sign in forms)
    return "".join(
        sign
        for sign in sorted(kept)
        if category(sign)[0] != "P" or inside[sign] >= _SHARE_INSIDE * every[sign]
    )


def _running(text: str, start: int, end: int, spelling: Spelling) -> Iterator[Token]:
    """Yield the words, numerals and punctuation of a stretch of running text."""
    words = word_pattern(spelling).finditer(text, start, end) if text[start:end].strip() else ()
    for word in (*[each for each in words if has_letters(each[0])], None):
        for sign in _BETWEEN_WORDS.finditer(text, start, word.start() if word else end):
            yield Token(sign[0], None, sign.start(), sign.end())
        if word:
            yield Token(word[0], None, word.start(), start := word.end())


@frozen
class Labels:
    """Numbers equal sentences, so that a label survives editing, renaming and converting a file."""

    _seen: Counter[int] = field(factory=Counter)

    def sentence(self, words: Sequence[str], translation: str) -> Sentence:
        """Return the next sentence."""
        self._seen[key := hash(tuple(map(nfc, (*words, translation))))] += 1
        return Sentence(words, translation or None, str(self._seen[key]))


def _passage(record: Record, spelling: Spelling, roles: Roles, labels: Labels) -> Passage:
    tokens, done = list[Token](), 0
    for token in record.tokens:
        tokens += [*_running(record.text, done, token.start, spelling), token]
        done = token.end
    tokens += _running(record.text, done, len(record.text), spelling)

    def parse(word: str, reading: Reading | None) -> Parse | None:
        is_clear = reading and (reading.morphemes or reading.gloss)
        return roles.parse(word, reading) if is_clear and len(word) <= MAX_WORD_LENGTH else None

    return Passage(
        labels.sentence([each.word for each in tokens], " ".join(record.translation.split())),
        tuple([each.start for each in tokens]),
        tuple([parse(each.word, each.reading) for each in tokens]),
        tuple([each.reading is None and is_word(each.word) for each in tokens]),
        record,
    )


def plain_passages(lines: Iterable[str], spelling: Spelling, labels: Labels) -> Iterator[Passage]:
    """Yield a passage for each line as soon as it comes, and for each sentence of a paragraph."""
    roles = Roles(())
    for line in (each for each in lines if each.strip()):
        is_paragraph = len(line.split()) > _MOST_WORDS_OF_A_LINE
        for text in _SENTENCE.findall(line) if is_paragraph else [line]:
            yield _passage(Record(text), spelling, roles, labels)


def passages_of(
    records: Iterable[Record], spelling: Spelling, notes: Notes, labels: Labels
) -> list[Passage]:
    """Return the passages of a whole file, as only that shows which morphemes are stems."""
    records = list(records)
    signs = [each for each in signs_in_words(records) if each not in spelling.word_characters]
    spelling = evolve(spelling, word_characters=spelling.word_characters + "".join(signs[:100]))
    analysed = [(each, token) for each in records for token in each.tokens if token.reading]
    for record, token in analysed:
        if len(token.word) > MAX_WORD_LENGTH:
            what = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
            notes.count(what, "token", record.place)
        elif token.reading == UNCLEAR:
            what = "left out {} whose morphs cannot be told from the lines below"
            notes.count(what, "token", f"{record.place}: {token.word!r}")
    roles = Roles(token.reading or UNCLEAR for _, token in analysed)
    return [_passage(each, spelling, roles, labels) for each in records]
