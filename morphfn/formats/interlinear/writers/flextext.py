"""FLEx's interlinear texts, in which an analysis can be marked as a guess."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final
from xml.etree.ElementTree import Element

from attrs import frozen

from morphfn.formats.interlinear.readers.flextext import (
    choose,
    item_of,
    phrases_in,
    spoken,
    words_of,
)
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.words import tokens_in
from morphfn.formats.interlinear.writers.columns import Analyser, Column, Line
from morphfn.formats.interlinear.writers.xml_text import DECLARATION, XmlText, child, written
from morphfn.formats.io.decoding import TextStream
from morphfn.values import PREFIX, STEM, SUFFIX

# FLEx's code for a language that is not listed. It asks which one is meant on import.
_UNLISTED: Final = "qaa"
_USUAL_GLOSSES: Final = "en"


@frozen
class _Languages:
    """The writing systems of the text and of the glosses, if there are any."""

    text: str
    glosses: str | None


def _morphemes(columns: Sequence[Column], languages: _Languages) -> Element:
    analysis = Element("morphemes", analysisStatus=GUESS)
    for column in columns:
        for plain, marked in zip(column.morphs, column.marked(), strict=True):
            morph = child(
                analysis, "morph", type=plain.role if plain.role in (PREFIX, SUFFIX) else STEM
            )
            child(morph, "item", marked.form, type="txt", lang=languages.text)
            if languages.glosses is not None:
                gloss = child(morph, "item", plain.gloss, type="gls", lang=languages.glosses)
                gloss.set("analysisStatus", GUESS)
    return analysis


def _words(line: Line, languages: _Languages) -> Element:
    words = Element("words")
    for column in line:
        own = "txt" if column.morphs else "punct"
        for kind, text in (("punct", column.before), (own, column.word), ("punct", column.after)):
            if text:
                child(word := child(words, "word"), "item", text, type=kind, lang=languages.text)
                word.extend([_morphemes([column], languages)] if kind == "txt" else [])
    return words


def new(lines: Iterable[Line], title: str, has_glosses: bool) -> Iterator[str]:
    """Yield a file with one text, and a paragraph for each utterance."""
    languages = _Languages(_UNLISTED, _USUAL_GLOSSES if has_glosses else None)
    heading = Element("item", type="title", lang=_USUAL_GLOSSES)
    heading.text = title
    yield f'{DECLARATION}<document version="2">\n  <interlinear-text>{written(heading, "    ")}'
    yield "\n    <paragraphs>"
    for line in lines:
        paragraph = Element("paragraph")
        phrase = child(child(paragraph, "phrases"), "phrase")
        child(phrase, "item", " ".join(each.text for each in line), type="txt", lang=_UNLISTED)
        phrase.append(_words(line, languages))
        yield written(paragraph, "      ")
    systems = Element("languages")
    child(systems, "language", lang=_UNLISTED, vernacular="true")
    child(systems, "language", lang=_USUAL_GLOSSES)
    yield f"\n    </paragraphs>{written(systems, '    ')}\n  </interlinear-text>\n</document>\n"


def _put(file: XmlText, parent: Element, element: Element) -> None:
    """Put an element below its parent's text, or in the place of an empty one of its kind."""
    if (empty := parent.find(element.tag)) is not None:
        file.replace(empty, element)
    else:
        file.add_after(parent.findall("item[@type='txt']")[-1], [element])


def _fill(
    file: XmlText, phrase: Element, languages: _Languages, analyser: Analyser
) -> tuple[int, int]:
    """Analyse a phrase's bare words, and count them and the others."""
    guessed = kept = 0
    if not words_of(phrase) and (text := item_of(phrase, "txt", languages.text)):
        line = analyser.text(text)
        _put(file, phrase, _words(line, languages))
        guessed = sum(bool(column.morphs) for column in line)
    for word in words_of(phrase):
        if word.find("morphemes/*") is not None:
            kept += 1
        elif tokens := tokens_in(item_of(word, "txt", languages.text)):
            _put(file, word, _morphemes(list(map(analyser.word, tokens)), languages))
            guessed += 1
    return guessed, kept


def added(stream: TextStream, text: str, choice: Choice, analyser: Analyser) -> str:
    """Return a file in which each word that had no analysis has ours."""
    taken, phrases = choose(stream, phrases_in(stream), choice)
    for _ in phrases:  # any damage is reported here
        pass
    file = XmlText(text)
    gloss = next(iter(file.root.findall(".//morph/item[@type='gls']")), None)
    glossed_in = _USUAL_GLOSSES if gloss is None else gloss.get("lang", _USUAL_GLOSSES)
    languages = _Languages(taken[0][2], glossed_in if analyser.has_glosses else None)
    chosen = spoken(stream, file.root.iterfind(".//phrases/*"), choice.speakers)
    counts = [_fill(file, phrase, languages, analyser) for _, phrase in chosen]
    guessed, kept = (sum(each[side] for each in counts) for side in (0, 1))
    stream.notes.say(f"Adding guessed morphs to {guessed:,} of the words; {kept:,} keep their own.")
    return file.text()
