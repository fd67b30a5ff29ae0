"""Subtitles: SubRip, WebVTT and SubStation Alpha."""

import re
from collections.abc import Iterator, Sequence
from html import unescape
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.formats.io.tables import filled

_TIMING: Final = r"\s*[\d:]+[.,]\d+\s*-->\s*[\d:]+[.,]\d+"
_SUBSTATION: Final = "[script info]"
# What WebVTT has and pysubs2 would leave in: a word's own time, and the reading above a word.
_UNSPOKEN: Final = re.compile(r"<[\d:.]+>|<rt>.*?</rt>")


def is_subtitles(head: Sequence[Line]) -> bool:
    """Say whether a file starts as subtitles do."""
    lines = [line.strip() for _, line in filled(head)][:12] or [""]
    is_named = bool(re.match(r"WEBVTT(\s|$)", lines[0])) or lines[0].lower() == _SUBSTATION
    return is_named or any(re.match(_TIMING, line) for line in lines)


def _cues(lines: Sequence[str]) -> Iterator[str]:
    """Yield WebVTT's cues, without their names and the notes and styles between them."""
    for block in re.split(r"\n{2,}", "\n".join(lines)):
        if timing := re.search(rf"(?m)^{_TIMING}", block):
            yield _UNSPOKEN.sub("", block[timing.start() :]) + "\n\n"


def spoken_lines(stream: TextStream) -> Iterator[str]:
    """Yield what is said in each subtitle, as one line."""
    from pysubs2 import Pysubs2Error, SSAFile

    lines = [line.strip() for _, line in stream.lines()]
    text = "\n".join(lines).strip()
    format = "vtt" if text.startswith("WEBVTT") else "srt"
    if text.lower().startswith(_SUBSTATION):
        format = "ass"
    try:
        subtitles = SSAFile.from_string("".join(_cues(lines)) if format == "vtt" else text, format)
    except (Pysubs2Error, ValueError, LookupError):
        raise InputError(
            f"{stream.name}: these subtitles are damaged; save them again, or use --format text"
        ) from None
    for each in subtitles:
        if each.is_text:
            yield " ".join(unescape(each.plaintext).splitlines()) + "\n"
