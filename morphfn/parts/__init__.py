"""The contract of a part: what it sees, and what it must give. These are the types for your own.

>>> from morphfn.parts import Generator, View
>>> def last_letter(grammar: View, word: str) -> list[tuple[str, ...]]:
...     return [(word[:-1], word[-1])] if word[:-1] in grammar.words else []
>>> checked: Generator = last_letter
"""

from morphfn.parts.reading import Reading, ReadOut
from morphfn.parts.view import (
    Criterion,
    Decision,
    Feature,
    Forgetting,
    Generator,
    Judge,
    Memory,
    Proposal,
    Revision,
    Test,
    View,
)
from morphfn.values import Hypothesis, Note

__all__ = [
    "Criterion",
    "Decision",
    "Feature",
    "Forgetting",
    "Generator",
    "Hypothesis",
    "Judge",
    "Memory",
    "Note",
    "Proposal",
    "ReadOut",
    "Reading",
    "Revision",
    "Test",
    "View",
]
