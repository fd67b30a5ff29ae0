"""CHAT transcripts, with a dependent tier of morphs and one of glosses."""

import re
from collections.abc import Iterable, Iterator
from typing import Final

from morphfn.formats.corpora.chat import spoken_words, tiers_in
from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers.columns import Analyser, Line, unused, with_lines
from morphfn.formats.interlinear.writers.leipzig import cells
from morphfn.formats.io.decoding import TextStream

# CHAT leaves the names that start with x to its users.
_NAMES: Final = ("%xseg", "%xgls")
_HEADERS: Final = (
    "@UTF8\n@Begin\n@Languages:\tund\n@Participants:\tSPE Speaker\n"
    "@ID:\tund|morphfn|SPE|||||Speaker|||\n"
)


def _tiers(words: Line, names: Iterable[str]) -> list[str]:
    rows = list(zip(*map(cells, words), strict=True))[1:]
    return [f"{name}:\t{' '.join(row)}" for name, row in zip(names, rows, strict=False)]


def _comment(names: Iterable[str]) -> str:
    return f"@Comment:\tmorphfn's guesses are on {' and '.join(names)}"


def new(lines: Iterable[Line], title: str, has_glosses: bool) -> Iterator[str]:
    """Yield a transcript of one speaker. CHAT reserves digits and signs, so they go to %ort."""
    names = _NAMES[: 1 + has_glosses]
    yield f"{_HEADERS}@Comment:\tfrom {title}\n{_comment(names)}\n"
    for line in lines:
        if words := [column for column in line if column.morphs]:
            end = next((sign for sign in "?!" if sign in line[-1].text), ".")
            speech = f"*SPE:\t{' '.join(column.word for column in words)} {end}"
            whole = [f"%ort:\t{' '.join(each.text for each in line)}"] * (len(words) < len(line))
            yield "\n".join([speech, *whole, *_tiers(words, names)]) + "\n"
    yield "@End\n"


def _last_lines(text: str) -> dict[int, int]:
    """Map the first line of each utterance to the last line of its tiers."""
    lasts, first = dict[int, int](), 0
    for number, line in enumerate(text.splitlines(), 1):
        if line.startswith("@") or re.match(r" *\*[^\s:]+:", line):
            first = 0 if line.startswith("@") else number
        if first and line.strip():
            lasts[first] = number
    return lasts


def added(stream: TextStream, text: str, choice: Choice, analyser: Analyser) -> str:
    """Return a transcript with our tiers below those of each utterance."""
    every = list(tiers_in(stream))
    present = {tier.partition(":")[0] for _, tier in every}
    end = unused("", lambda end: any(name + end in present for name in _NAMES))
    names = [name + end for name in _NAMES[: 1 + analyser.has_glosses]]
    codes = {number: tier[1:].partition(":")[0] for number, tier in every if tier[0] == "*"}
    speech = {n: t for n, t in every if n in codes and tiers.is_wanted(choice.speakers, codes[n])}
    if choice.speakers and not speech:
        tiers.no_speaker(stream, choice.speakers, dict.fromkeys(codes.values()))
    lasts, lines = _last_lines(text), dict[int, list[str]]()
    for number, spoken in zip(
        speech, spoken_words(list(speech.values()), stream.name), strict=True
    ):
        if words := [analyser.word(word) for word in spoken if has_letters(word)]:
            lines[lasts[number]] = _tiers(words, names)
    if lines:
        stream.notes.say(f"Adding guessed morphs as {names[0]}.")
        lines[min(codes) - 1] = [_comment(names)]
    return with_lines(text, lines)
