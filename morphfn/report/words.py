"""The words' lives, packed for the page's search box."""

import json
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import Any, Final
from unicodedata import category

from morphfn.history.lives import Change, changes
from morphfn.learner.journal_data import ROLE_CODES
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State
from morphfn.spelling import Spelling
from morphfn.values import Analysis

# No letter beyond this plane has a case.
_CASED_PLANES_END: Final = 0x20000


def script_json(data: Any) -> str:
    """Write JSON that cannot close, or open a comment in, the script element that holds it.

    >>> print(script_json("</script>"))
    "\\u003c/script>"
    """
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return text.replace("<", "\\u003c")


def script_bytes(data: Any) -> int:
    """Return the room that data takes in the page."""
    return len(script_json(data).encode("utf-8", "replace"))


def packed(change: Change) -> str:
    """Write a change as its step, then each morph's role and length, and ! if it was supplied.

    A ? says that the word was forgotten.

    >>> packed(Change(120, Analysis(("walk", "ed"), ("stem", "suffix"))))
    '120s4x2'
    """
    pairs = zip(change.analysis.roles, change.analysis.morphs, strict=True)
    morphs = "".join([f"{ROLE_CODES[role]}{len(morph)}" for role, morph in pairs])
    return f"{change.step}{morphs}{'!' * change.supplied}{'?' * change.forgotten}"


def word_lives(state: State, most_bytes: int) -> list[str]:
    """Return a line for each word, with its changes: the most heard first, and as many as fit.

    Where `segment` cuts a word otherwise than the lexicon holds it, its cut ends the line, after =.
    """
    lives = defaultdict(list)
    for _, change in changes(state):
        lives[change.analysis.word].append(packed(change))
    lines = []
    for word in sorted(lives, key=lambda word: state.grammar.words.get(word, 0), reverse=True):
        cut, held = segment(state, word), state.grammar.analyses.get(word)
        if held and (cut.morphs, cut.roles) != (held.morphs, held.roles):
            lives[word].append("=" + packed(Change(state.step, Analysis(cut.morphs, cut.roles))))
        line = " ".join((word, *lives[word]))
        most_bytes -= script_bytes(line) + 1
        if most_bytes < 0:
            break
        lines.append(line)
    return lines


@cache
def _changed_characters(spelling: Spelling) -> dict[str, str]:
    suspects = [
        character
        for character in map(chr, range(_CASED_PLANES_END))
        if character.casefold() != character or category(character) in ("Cf", "Lm", "Pd", "Pf")
    ]
    return {each: normal for each in suspects if (normal := spelling.normalise(each)) != each}


def foldings(spelling: Spelling, words: Iterable[str]) -> dict[str, str]:
    """Map what a reader may type to the words' own characters, so the page normalises as we do.

    >>> foldings(Spelling(), ["i'"])
    {'I': 'i', '\\xad': '', 'İ': 'i', 'ʼ': "'", '’': "'"}
    """
    used = set("".join(words))
    return {
        typed: normal
        for typed, normal in _changed_characters(spelling).items()
        if used.issuperset(normal)
    }
