"""A linguist's own analysis: their lexicon, and each word's parses ranked in its sentence."""

from morphfn.glossing.glosser import Glosser, glosser_of, lexicon_of, parse_sentence
from morphfn.glossing.lexicon import Entry, Lexicon
from morphfn.glossing.questions import Question
from morphfn.glossing.suggesting import suggest

__all__ = [
    "Entry",
    "Glosser",
    "Lexicon",
    "Question",
    "glosser_of",
    "lexicon_of",
    "parse_sentence",
    "suggest",
]
