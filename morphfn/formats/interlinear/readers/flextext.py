"""FLEx's interlinear texts. A tier is a level, a type and a writing system: `word-txt-en`."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.notation import UNTYPED, Cell, reading_of
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.safe_xml import batches, text_in
from morphfn.formats.interlinear.words import (
    UNCLEAR,
    Record,
    Token,
    tokens_in,
    with_words,
)
from morphfn.formats.io.decoding import TextStream

ROOT: Final = "document"
STATUS: Final = "analysisStatus"
_ELSEWHERE: Final = "passed over {} in another writing system, which --tier chooses"
_PHRASES_TO_CHOOSE_BY: Final = 100

# An item's level, type and writing system.
Tier = tuple[str, str, str]


def phrases_in(stream: TextStream) -> Iterator[Element]:
    """Yield each phrase. Some versions of FLEx give it the tag `word`, so its place tells it."""
    return chain.from_iterable(batch for _, batch in batches(stream, ROOT, {"phrases"}))


def words_of(phrase: Element) -> list[Element]:
    """Return a phrase's words and punctuation."""
    return [word for words in phrase.findall("words") for word in words]


def item_of(element: Element, kind: str, language: str | None = None) -> str:
    """Return the text of an element's first item of a type, in one writing system or in any."""
    for item in element:
        is_it = item.get("type") == kind and (language is None or item.get("lang", "") == language)
        if is_it and (text := text_in(item)):
            return text
    return ""


def _items(phrase: Element) -> Iterator[tuple[Tier, str]]:
    levels = {"word": words_of(phrase), "phrase": [phrase], "morph": list(phrase.iter("morph"))}
    for level, elements in levels.items():
        for item in (item for each in elements for item in each.findall("item")):
            if (text := text_in(item)) and item.get("type") != "punct":
                yield (level, item.get("type", ""), item.get("lang", "")), text


def _name(tier: Tier) -> str:
    return "-".join(filter(None, tier))


def choose(
    stream: TextStream, phrases: Iterable[Element], choice: Choice
) -> tuple[list[Tier], Iterator[Element]]:
    """Return the tiers to read, going by the first phrases, and all of the phrases."""
    rest = (phrase for phrase in phrases if len(phrase))
    first = list(islice(rest, _PHRASES_TO_CHOOSE_BY))
    items = [item for phrase in first for item in _items(phrase)]
    found = {_name(tier): tier for tier, _ in items}
    samples = dict.fromkeys(found, "") | {_name(tier): text for tier, text in reversed(items)}
    systems = Counter(tier[2] for tier, _ in items if tier[1] == "txt" and tier[0] != "morph")

    def own(system: str) -> str:
        word = _name(("word", "txt", system))
        return word if word in found else _name(("phrase", "txt", system))

    patterns = [own(each) if each in systems else each for each in choice.tiers]
    if not (names := tiers.named_tiers(stream, choice._replace(tiers=patterns), samples)):
        if not systems:
            raise tiers.unclear(stream, samples)
        # FLEx puts the baseline first, and other writing systems are often filled in only in part.
        names = [own(next(each for each in systems if 2 * systems[each] > max(systems.values())))]
    # A phrase's text, its words and their morphs are the same speech over again.
    taken: dict[tuple[str, ...], Tier] = {}
    for tier in sorted((found[name] for name in names), reverse=True):
        taken.setdefault(tier[1:] if tier[1] == "txt" else tier, tier)
    tiers.announce_tiers(stream, [_name(tier) for tier in taken.values()], found)
    return list(taken.values()), chain(first, rest)


def spoken(
    stream: TextStream, phrases: Iterable[Element], speakers: Sequence[str]
) -> Iterator[tuple[int, Element]]:
    """Yield the phrases of the chosen speakers, each with its number in the file."""
    others, has_any = dict[str, None](), False
    for number, phrase in enumerate(phrases, 1):
        if not speakers or tiers.is_wanted(speakers, phrase.get("speaker", "")):
            has_any = True
            yield number, phrase
        elif speaker := phrase.get("speaker"):
            others[speaker] = None
    if speakers and not has_any:
        tiers.no_speaker(stream, speakers, others)


def _utterance(phrase: Element, tier: Tier) -> tuple[Utterance, int]:
    """Return what a phrase has on a tier, and how many words are written only in another system."""
    level, kind, language = tier
    if level == "phrase" and (text := item_of(phrase, kind, language)):
        return text, 0
    parts = list(phrase.iter("morph")) if level == "morph" else words_of(phrase)
    texts = [item_of(part, kind, language) for part in parts]
    if level == "morph" or kind != "txt":
        return tokens_in(" ".join(texts)), 0
    # FLEx has told the words from the punctuation already.
    if not (tokens := tokens_in(" ".join(texts), str)):
        return item_of(phrase, kind, language), 0
    pairs = () if all(texts) else zip(parts, texts, strict=True)
    return tokens, sum(bool(item_of(part, kind)) for part, text in pairs if not text)


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield each phrase's words, or its text if it has not been split into words."""
    taken, phrases = choose(stream, phrases_in(stream), choice)
    for number, phrase in spoken(stream, phrases, choice.speakers):
        is_read = False
        for tier in taken:
            utterance, missed = _utterance(phrase, tier)
            is_read = is_read or bool(utterance)
            yield utterance
            for _ in range(missed):
                what = f"{_ELSEWHERE}, in phrases that were read"
                stream.notes.count(what, "word", f"{stream.name}, phrase {number}")
        if not is_read and any(item_of(each, "txt") for each in (phrase, *words_of(phrase))):
            stream.notes.count(_ELSEWHERE, "phrase", f"{stream.name}, phrase {number}")


def _is_guess(element: Element) -> bool:
    return element.get(STATUS, "").startswith(tiers.GUESS)


def guessed_parts(word: Element) -> list[Element]:
    """Return a program's analysis, gloss and part of speech, even if a flag then approved them."""
    parts = [each for each in word if each.tag == "morphemes" or each.get("type") in ("gls", "pos")]
    first = word.find("morphemes/morph/item")
    is_ours = first is not None and first.get("type") == "txt" and _is_guess(first)
    return [each for each in parts if is_ours or _is_guess(each)]


class _Items:
    """Reads each type of item in the writing system in which the file first has it."""

    def __init__(self, language: str) -> None:
        self.systems = {("morph", "txt"): language, ("morph", "cf"): language}

    def of(self, element: Element, level: str, guessed: Sequence[Element] = ()) -> dict[str, str]:
        found: dict[str, str] = {}
        for item in element.findall("item"):
            kind, language = item.get("type", ""), item.get("lang", "")
            if (text := text_in(item)) and item not in guessed:
                if self.systems.setdefault((level, kind), language) == language:
                    found[kind] = text
                elif kind not in ("txt", "cf"):
                    found.setdefault(kind, text)
        return found

    def token(self, text: str, word: Element) -> Token:
        analysis, guessed, cells = word.find("morphemes"), guessed_parts(word), []
        for morph in () if analysis is None or analysis in guessed else analysis.findall("morph"):
            items = self.of(morph, "morph")
            said = [items.get(each, "") for each in ("txt", "gls", "msa", "cf", "hn")]
            cells.append(Cell(*said)._replace(kind=morph.get("type", "") or UNTYPED))
        items = self.of(word, "word", guessed)
        reading = reading_of(cells, items.get("gls", ""), items.get("pos", ""))
        return Token(text, reading or (UNCLEAR if cells else None))


def _spaced(words: Iterable[Element], language: str) -> str:
    """Return a phrase's words and punctuation as text, for a file that does not give that."""
    texts = [item_of(each, "txt", language) or item_of(each, "punct") for each in words]
    return re.sub(
        r" (?=[.,;:!?…)\]»”]+(?: |$))|(?<=(?<!\S)[(\[«“¿¡]) ", "", " ".join(filter(None, texts))
    )


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield each phrase, with its number and the writing systems as its anchor."""
    taken, phrases = choose(stream, phrases_in(stream), choice)
    items = _Items(language := taken[0][2])
    for number, phrase in spoken(stream, phrases, choice.speakers):
        place, words, tokens = f"{stream.name}, phrase {number}", words_of(phrase), []
        for word in words:
            if text := item_of(word, "txt", language):
                tokens.append(items.token(text, word))
            elif item_of(word, "txt"):
                stream.notes.count(f"{_ELSEWHERE}, in phrases that were read", "word", place)
            if len(word) > 1 and guessed_parts(word):
                stream.notes.say(f"The earlier guesses in {stream.name} do not count as your work.")
        text, translation = (
            item_of(phrase, "txt", language),
            items.of(phrase, "phrase").get("gls", ""),
        )
        record = Record(text, (), translation, place, (number, items.systems))
        yield with_words(record, tokens, _spaced(words, language))
