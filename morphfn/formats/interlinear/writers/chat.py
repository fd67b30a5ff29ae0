"""CHAT transcripts, with dependent tiers of morphs, glosses and confidences."""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from morphfn.formats.interlinear.marks import BLANK
from morphfn.formats.interlinear.passages import Answer, over_own
from morphfn.formats.interlinear.readers.chat import OWN_TIERS
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers import columns
from morphfn.formats.interlinear.writers.columns import Answered, Style
from morphfn.formats.io.notes import Notes

# CHAT leaves the names that start with x to its users.
_NAMES: Final = ("%xseg", "%xgls", "%xconf")
_COMMENT: Final = "@Comment:\tmorphfn's guesses are on "
_HEADERS: Final = (
    "@UTF8\n@Begin\n@Languages:\tund\n@Participants:\tSPE Speaker\n"
    "@ID:\tund|morphfn|SPE|||||Speaker|||\n"
)


def _tiers(names: Sequence[str], answers: Sequence[Answer | None], is_accepted: bool) -> list[str]:
    """Return the tiers of the accepted answers, or of the others. One with no name is left out."""
    own = [each if each and each.is_accepted == is_accepted else None for each in answers]
    cells = [(*columns.joined(a.parse), columns.confidence(a)) if a else [BLANK] * 3 for a in own]
    rows = zip(names, zip(*cells, strict=True), strict=False) if any(own) else ()
    return [f"{name}:\t{' '.join(row)}" for name, row in rows if name]


def _names(style: Style, end: str = "") -> list[str]:
    wanted = (True, style.has_glosses, style.has_confidences)
    return [(name + end) * is_wanted for name, is_wanted in zip(_NAMES, wanted, strict=True)]


def _comment(names: Sequence[str]) -> str:
    return _COMMENT + " and ".join(filter(None, names))


def new(rows: Sequence[Answered], title: str, style: Style, notes: Notes) -> Iterator[str]:
    """Yield a transcript of one speaker. CHAT reserves digits and signs, so they go to %ort."""
    yield f"{_HEADERS}@Comment:\tfrom {title}\n{_comment(_names(style))}\n"
    for passage, answers in rows:
        pairs = zip(passage.sentence.words, answers, strict=True)
        if words := [(word, answer) for word, answer in pairs if has_letters(word)]:
            text = " ".join([text for text, _ in passage.columns()])
            end = next((sign for sign in "?!" if sign in text.split()[-1]), ".")
            speech, own = " ".join([word for word, _ in words]), [answer for _, answer in words]
            others = {"%ort": text * (text.removesuffix(end).rstrip() != speech)}
            others["%eng"] = passage.sentence.translation or ""
            lines = [f"*SPE:\t{speech} {end}", *[f"{n}:\t{t}" for n, t in others.items() if t]]
            lines += _tiers(OWN_TIERS, own, True) + _tiers(_names(style), own, False)
            yield "\n".join(lines) + "\n"
    yield "@End\n"


def _tier_lines(lines: Sequence[str], first: int) -> Iterator[tuple[int, str]]:
    """Yield the numbers of an utterance's lines, each with the name of its tier."""
    name = ""
    for number in range(first, len(lines) + 1):
        line = lines[number - 1]
        if number > first and re.match(r"@| *\*[^\s:]+:", line):
            return
        name = line.partition(":")[0] if line.startswith("%") else name
        if line.strip():
            yield number, name


def added(text: str, rows: Sequence[Answered], style: Style, notes: Notes) -> str:
    """Return a transcript with our tiers below each utterance, in place of earlier ones."""
    lines = text.splitlines()
    dropped = {number for number, line in enumerate(lines, 1) if line.startswith(_COMMENT)}
    ours = {name for number in dropped for name in re.findall(r"%\w+", lines[number - 1])}
    others = {line.partition(":")[0] for line in lines} - ours
    end = columns.unused("", lambda end: any(name + end in others for name in _NAMES))
    names, new = _names(style, end), dict[int, list[str]]()
    for passage, answers in rows:
        own = list(_tier_lines(lines, passage.record.anchor))
        has_news = any(each and each.is_accepted for each in answers)
        dropped |= {n for n, name in own if name in ours or (has_news and name in OWN_TIERS)}
        accepted = over_own(passage, answers)
        new[own[-1][0]] = _tiers(OWN_TIERS, accepted * has_news, True) + _tiers(
            names, answers, False
        )
    if rows:
        first = next(at for at, line in enumerate(lines) if re.match(r" *\*[^\s:]+:", line))
        new[first] = [
            _comment([*dict.fromkeys(names), *sorted(_left(lines, dropped, ours) - {*names})])
        ]
    return columns.with_lines(text, new, dropped)


def _left(lines: Sequence[str], dropped: set[int], ours: set[str]) -> set[str]:
    """Return our earlier tiers that stay, under the utterances of speakers who were not chosen."""
    return ours & {line.partition(":")[0] for n, line in enumerate(lines, 1) if n not in dropped}
