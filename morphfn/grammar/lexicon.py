"""The index that every grammar has: its words in order, its letters and its morphs."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain

from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import ALPHABET, ARRIVALS, MORPHS, TOTALS, OpenTables
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling
from morphfn.values import Analysis


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    letters = Counter(chain.from_iterable(map(spelling.letters, analyses)))
    morphs = Counter(chain.from_iterable(analysis.morphs for analysis in analyses.values()))
    return {
        ARRIVALS: dict(enumerate(analyses)),
        ALPHABET: dict(letters),
        MORPHS: dict(morphs),
        TOTALS: dict(+Counter(letters=letters.total(), morphs=morphs.total())),
    }


def _notice(tables: OpenTables, word: str, letters: Sequence[str]) -> None:
    arrivals, alphabet = tables[ARRIVALS], tables[ALPHABET]
    arrivals[len(arrivals)] = word
    for letter in letters:
        alphabet[letter] = alphabet.get(letter, 0) + 1
    totals = tables[TOTALS]
    totals["letters"] = totals.get("letters", 0) + len(letters)


def _tally(tables: OpenTables, analysis: Analysis, change: int, _spelling: Spelling) -> None:
    morphs = tables[MORPHS]
    for morph in analysis.morphs:
        # This is `bump`, spelled out, as every decision comes through here.
        if count := morphs.get(morph, 0) + change:
            morphs[morph] = count
        else:
            del morphs[morph]
    bump(tables[TOTALS], "morphs", change * len(analysis.morphs))


def _forget(tables: OpenTables, word: str, spelling: Spelling) -> None:
    for letter in (letters := spelling.letters(word)):
        bump(tables[ALPHABET], letter, -1)
    bump(tables[TOTALS], "letters", -len(letters))


LEXICON = Index("lexicon", _recount, _notice, _tally, forget=_forget)
