"""Analyses in writing: a hyphen marks the side on which an affix meets its stem."""

import re
from functools import lru_cache

from morphfn.errors import InputError
from morphfn.grammar.signatures import Frame
from morphfn.learner.teaching import parse_in
from morphfn.parses import Parse, Usage
from morphfn.values import PREFIX, SUFFIX, Affix, Analysis


def _marked(morph: str, role: str) -> str:
    return f"{morph}-" if role == PREFIX else f"-{morph}" if role == SUFFIX else morph


def affix_label(affix: Affix) -> str:
    """Write an affix.

    >>> affix_label(Affix("ing", "suffix"))
    '-ing'
    """
    return _marked(affix.text, affix.role)


def check_label(label: object) -> str:
    """Return an affix, if it is written with one hyphen where its stem goes."""
    if not isinstance(label, str) or not re.fullmatch(r"-[^-\s]+|[^-\s]+-", label):
        raise InputError(f"{label!r:.60} is not an affix with its hyphen; write it as -ed or un-")
    return label


def analysis_label(analysis: Analysis) -> str:
    """Write an analysis, so that both its cuts and its roles show.

    >>> analysis_label(Analysis(("un", "kind", "ness"), ("prefix", "stem", "suffix")))
    'un- kind -ness'
    """
    return " ".join(map(_marked, analysis.morphs, analysis.roles))


def lesson_label(lesson: Parse | Usage | Analysis) -> str:
    """Write what a person taught, with any glosses."""
    if isinstance(lesson, Analysis):
        return analysis_label(lesson)
    parse = parse_in(lesson)
    return f"{parse}" + f" '{parse.glosses}'" * bool(parse.glosses.strip("?-=~<>"))


@lru_cache(2**16)
def affixes_in(frame: Frame) -> tuple[Affix, ...]:
    """Return the affixes around a stem, once each."""
    return tuple(
        Affix(text, role)
        for role, texts in ((PREFIX, frame.before), (SUFFIX, frame.after))
        for text in dict.fromkeys(texts)
    )
