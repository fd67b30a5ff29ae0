"""FLEx's interlinear texts. FLEx imports only the analyses that are marked as approved."""

from collections.abc import Iterator, Sequence
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.passages import Answer, Passage
from morphfn.formats.interlinear.readers.flextext import STATUS, guessed_parts, item_of, words_of
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers import columns
from morphfn.formats.interlinear.writers.columns import Answered, Style
from morphfn.formats.interlinear.writers.morph_types import (
    USUAL_SYSTEMS,
    allomorph,
    headword,
    signed,
    typed,
)
from morphfn.formats.interlinear.writers.xml_text import DECLARATION, XmlText, child, written
from morphfn.formats.io.notes import Notes
from morphfn.parses import ROOT, Morpheme, Parse
from morphfn.values import STEM

_APPROVED: Final = "humanApproved"


def _of_the_word(parse: Parse) -> dict[str, str | None]:
    """Return a word's gloss and part of speech: a person's, or else what its morphemes give."""
    is_known = all(each.gloss for each in parse.morphemes)
    stems = [each.pos for each in parse.morphemes if each.role in (STEM, ROOT)]
    # FLEx writes n>v for an affix that changes the part of speech.
    is_derived = any(">" in (each.pos or "") for each in parse.morphemes)
    pos = parse.pos or (stems[-1] if stems and not is_derived else None)
    return {"gls": parse.gloss or (parse.glosses if is_known else None), "pos": pos}


class _Words:
    """Makes the elements of words, in a file's own writing systems and types of morph."""

    def __init__(self, root: Element, systems: tuple[str, str], style: Style) -> None:
        self._text, self._glosses, self._style = *systems, style
        self._systems: dict[tuple[str, str], str] = {}
        self._entries: dict[tuple[str, str], tuple[str, str]] = {}
        self.passed_over = 0
        for each in (*root.iter("morph"), *root.iterfind(".//words/word")):
            for item in each.findall("item"):
                self._systems.setdefault((each.tag, item.get("type", "")), item.get("lang", ""))
            if (lexeme := item_of(each, "cf", self._text)) and (kind := each.get("type")):
                self._entries[lexeme.strip(MARKS), item_of(each, "gls")] = kind, lexeme

    def item(self, level: str, kind: str, text: str) -> Element:
        """Return an item in the writing system that the file has for its type."""
        usual = self._text if kind == "hn" else self._glosses
        language = self._text if kind in ("txt", "cf", "punct") else None
        item = Element(
            "item", type=kind, lang=language or self._systems.get((level, kind)) or usual
        )
        item.text = columns.CONTROLS.sub(" ", text)
        return item

    def _morph(self, morpheme: Morpheme, kind: str, parse: Parse) -> Element:
        lexeme = headword(morpheme, kind)
        kind, lexeme = self._entries.get(
            (lexeme.strip(MARKS), morpheme.gloss or ""), (kind, lexeme)
        )
        items = {
            "txt": signed(allomorph(morpheme, parse), kind),
            "cf": lexeme,
            "hn": morpheme.homograph and str(morpheme.homograph),
            "gls": morpheme.gloss,
            "msa": morpheme.pos,
        }
        morph = Element("morph", type=kind)
        morph.extend([self.item("morph", name, text) for name, text in items.items() if text])
        return morph

    def analysis(self, answer: Answer) -> list[Element]:
        """Return a word's morphemes, gloss and part of speech, marked as a person's or not."""
        parse, least = columns.shown(answer.parse), self._style.approve
        is_approved = answer.is_accepted or (least is not None and parse.confidence >= least)
        self.passed_over += not is_approved
        said = _of_the_word(parse)
        found = [self.item("word", kind, text) for kind, text in said.items() if text]
        if not parse.is_only_glossed:
            found.insert(0, morphemes := Element("morphemes", {STATUS: _APPROVED}))
            morphemes.extend([self._morph(*each, parse) for each in typed(parse)])
            if is_approved and not answer.is_accepted:
                # FLEx does not look here, but a later run must know its own guess.
                morphemes[0][0].set(STATUS, GUESS)
        elif not answer.is_accepted:
            is_approved = False
        for each in () if is_approved else found:
            each.set(STATUS, GUESS)
        return found

    def words(self, answered: Answered) -> Element:
        """Return all the words and the punctuation of a phrase."""
        words, (passage, answers) = Element("words"), answered
        for token, answer in zip(passage.sentence.words, answers, strict=True):
            word = child(words, "word")
            word.append(
                self.item("word", "txt" if answer or has_letters(token) else "punct", token)
            )
            word.extend(self.analysis(answer) if answer else ())
        return words

    def report(self, notes: Notes) -> None:
        """Say that FLEx will not take what is not approved."""
        least = self._style.approve
        remedy = "--approve 0.9 marks those at least that sure as approved"
        if self.passed_over:
            notes.say(
                f"FLEx will pass over {self.passed_over:,} guess{'es' * (self.passed_over > 1)}, "
                "as it imports only approved analyses; "
                + (f"{remedy}." if least is None else f"they are less sure than {least:g}.")
            )


def new(rows: Sequence[Answered], title: str, style: Style, notes: Notes) -> Iterator[str]:
    """Yield a file with one text, and a paragraph for each utterance."""
    own, glossed_in = style.systems or USUAL_SYSTEMS
    if style.systems is None:
        notes.say(f"Using the writing systems {own} and {glossed_in}; see --writing-systems.")
    maker = _Words(Element("document"), (own, glossed_in), style)
    heading = written(maker.item("text", "title", title), "    ")
    yield f'{DECLARATION}<document version="2">\n  <interlinear-text>{heading}\n    <paragraphs>'
    for passage, answers in rows:
        paragraph = Element("paragraph")
        phrase = child(child(paragraph, "phrases"), "phrase")
        phrase.append(maker.item("phrase", "txt", passage.record.transcription or passage.text))
        phrase.append(maker.words((passage, answers)))
        if translation := passage.sentence.translation:
            phrase.append(maker.item("phrase", "gls", translation))
        yield written(paragraph, "      ")
    systems = Element("languages")
    child(systems, "language", lang=own, vernacular="true")
    if glossed_in != own:
        child(systems, "language", lang=glossed_in)
    yield f"\n    </paragraphs>{written(systems, '    ')}\n  </interlinear-text>\n</document>\n"
    maker.report(notes)


def glossing_system(root: Element, own: str) -> str | None:
    """Return the writing system that a file has for glosses, if it shows one."""
    items = [*root.iterfind(".//morph/item[@type='gls']"), *root.iterfind(".//item[@type='gls']")]
    listed = [each for each in root.iter("language") if each.get("vernacular") != "true"]
    others = [each for each in root.iter("item") if each.get("type") not in ("txt", "punct")]
    codes = [each.get("lang") for each in (*listed, *others) if each.get("lang") != own]
    return next(filter(None, [*[each.get("lang") for each in items[:1]], *codes]), None)


def _fill_word(file: XmlText, word: Element, found: Sequence[Element]) -> None:
    """Put an analysis in the place of any earlier one. A person's gloss of the word stays."""
    old = {*guessed_parts(word), *(word.findall("morphemes") if found else ())}
    kept = {each.get("type") for each in word.findall("item") if each not in old and each.text}
    for each in old:
        file.remove(each)
    new = [each for each in found if each.tag != "item" or each.get("type") not in kept]
    file.add_after(word.findall("item[@type='txt']")[-1], new)


def _fill(file: XmlText, phrase: Element, answered: Answered, maker: _Words, own: str) -> None:
    passage, answers = answered
    if words := [each for each in words_of(phrase) if item_of(each, "txt", own)]:
        at = dict(zip(passage.starts, answers, strict=True))
        for word, token in zip(words, passage.record.tokens, strict=False):
            answer = at[token.start]
            _fill_word(file, word, maker.analysis(answer) if answer else ())
    elif any(answers) and not words_of(phrase):
        for empty in phrase.findall("words"):
            file.remove(empty)
        file.add_after(phrase.findall("item[@type='txt']")[-1], [maker.words(answered)])


def own_system(passage: Passage) -> str:
    """Return the writing system in which a passage of a FLEx text was read."""
    return str(passage.record.anchor[1]["morph", "txt"])


def added(text: str, rows: Sequence[Answered], style: Style, notes: Notes) -> str:
    """Return a file in which each word that nobody has worked on has our analysis."""
    file = XmlText(text)
    if rows:
        own = own_system(rows[0][0])
        glossed_in = glossing_system(file.root, own) or (style.systems or USUAL_SYSTEMS)[1]
        maker = _Words(file.root, (own, glossed_in), style)
        phrases = [each for each in file.root.iterfind(".//phrases/*") if len(each)]
        for answered in rows:
            _fill(file, phrases[answered[0].record.anchor[0] - 1], answered, maker, own)
        maker.report(notes)
    return file.text()
