"""The headwords of a lexicon, as words and as morphemes."""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from attrs import evolve

from morphfn.formats.interlinear.marks import CIRCUMFIX, MARKS
from morphfn.formats.interlinear.notation import Cell, morpheme_of
from morphfn.formats.interlinear.words import Reading, Record, Token, tokens_in
from morphfn.formats.io.notes import Notes
from morphfn.values import HYPHEN, STEM

GUESSED: Final = "passed over {} that morphfn only guessed; take the mark off those that are right"
_AFFIXES: Final = "left out {} marked as an affix, which `learn --affixes` takes"
_ASIDE: Final = re.compile(r"\s+[(\[][^()\[\]]*[)\]](?!\S)")


def _plain(form: str) -> str:
    """Spell a form in full. A tilde stands for an inflection, and brackets hold what may drop."""
    return re.sub(r"[~()\[\]]", "", _ASIDE.sub("", form)).strip()


def headwords(form: str, kind: str, notes: Notes, place: str) -> tuple[str, ...]:
    """Return the words of a headword, and count it if it is an affix or loses anything."""
    plain = _plain(form)
    is_circumfix = kind == "circumfix" or (HYPHEN in plain and len(CIRCUMFIX.split(plain)) == 2)
    if is_circumfix or morpheme_of(Cell(plain, kind=kind)).role not in ("", STEM):
        notes.count(_AFFIXES, "headword", f"{place}: {form!r:.40}")
        return ()
    words = tokens_in(plain.replace("/", " "))
    if words[1:]:
        notes.count("took {} for several words", "headword", f"{place}: {form!r:.40}")
    elif list(words) != [form.strip()]:
        what = "took brackets or other signs off {}" if words else "left out {} with no letter"
        notes.count(what, "headword", f"{place}: {form!r:.40}")
    return words


def _parts(form: str, kind: str) -> list[tuple[str, str]]:
    """Return a form with its type, or both halves of a circumfix such as `ge-...-t`."""
    halves = CIRCUMFIX.split(form)
    if len(halves) == 2 and all(halves) and (kind == "circumfix" or HYPHEN in form):
        return list(zip(halves, ("prefix", "suffix"), strict=True))
    # An affix's brackets are for its reader to judge.
    is_affix = form.startswith(tuple(MARKS.replace("~", ""))) or form.endswith(("-", "="))
    return [(form if is_affix else _plain(form), kind)]


def entry_records(
    head: Cell, variants: Sequence[str], senses: Sequence[tuple[str, str]], place: str
) -> Iterator[Record]:
    """Yield a word of one morpheme for each form, gloss and part of speech of an entry."""
    halves = _parts(head.form, head.kind)
    for first, kind in halves:
        lexeme, shown = head.form if halves[1:] else first, morpheme_of(Cell(first, kind=kind))
        others = [part for each in variants for part, _ in _parts(each, kind)]
        if halves[1:]:
            others = [each for each in others if morpheme_of(Cell(each)).role == shown.role]
        # Of parses that are taught equally often, the last comes first.
        for gloss, pos in reversed(senses or [("", "")]):
            for form in dict.fromkeys([first, *others]):
                morpheme = morpheme_of(Cell(form, gloss, pos, lexeme, head.homograph, kind))
                morpheme = evolve(morpheme, role=shown.role or STEM, is_clitic=shown.is_clitic)
                if word := morpheme.allomorph or form.strip(f"{MARKS} "):
                    token = Token(word, Reading((morpheme,), ("",)), 0, len(word))
                    yield Record(word, (token,), place=place, is_entry=True)
