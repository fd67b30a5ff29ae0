"""FLEx's interlinear texts. A tier is a level, a type and a writing system: `word-txt-en`."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.safe_xml import batches, text_in
from morphfn.formats.interlinear.words import (
    AnalysedWord,
    Morph,
    bare,
    has_letters,
    marked_morph,
    tokens_in,
)
from morphfn.formats.io.decoding import TextStream

ROOT: Final = "document"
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


def _utterance(phrase: Element, tier: Tier) -> Utterance:
    level, kind, language = tier
    if level == "phrase" and (text := item_of(phrase, kind, language)):
        return text
    parts = phrase.iter("morph") if level == "morph" else words_of(phrase)
    tokens = tokens_in(" ".join([item_of(part, kind, language) for part in parts]))
    return tokens or (item_of(phrase, kind, language) if kind == "txt" else "")


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield each phrase's words, or its text if it has not been split into words."""
    taken, phrases = choose(stream, phrases_in(stream), choice)
    for number, phrase in spoken(stream, phrases, choice.speakers):
        found = [each for tier in taken if (each := _utterance(phrase, tier))]
        yield from found
        if not found and any(item_of(each, "txt") for each in (phrase, *words_of(phrase))):
            what = "passed over {} in another writing system, which --tier chooses"
            stream.notes.count(what, "phrase", f"{stream.name}, phrase {number}")


def _morph(morph: Element, language: str, glossed_in: str | None) -> Morph:
    form = item_of(morph, "txt", language) or item_of(morph, "cf", language)
    return marked_morph(form, item_of(morph, "gls", glossed_in), morph.get("type", ""))


def analysed_words(stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]:
    """Yield the words that a person analysed or glossed, and count those that a program did."""
    taken, phrases = choose(stream, phrases_in(stream), choice)
    language, glossed_in = taken[0][2], None
    for number, phrase in spoken(stream, phrases, choice.speakers):
        place = f"{stream.name}, phrase {number}"
        for word in words_of(phrase):
            text, analysis = bare(item_of(word, "txt", language)), word.find("morphemes")
            parts = [] if analysis is None else analysis.findall("morph")
            if not has_letters(text):
                continue
            if analysis is not None and analysis.get("analysisStatus", "").startswith(tiers.GUESS):
                stream.notes.count("passed over {} with only a program's guess", "token", place)
                continue
            if glossed_in is None and (gloss := word.find(".//item[@type='gls']")) is not None:
                glossed_in = gloss.get("lang", "")
            morphs = tuple(_morph(each, language, glossed_in) for each in parts)
            yield AnalysedWord(text, morphs or None, place, item_of(word, "gls", glossed_in))
