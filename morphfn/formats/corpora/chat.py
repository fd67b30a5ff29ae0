"""CHAT, the format of CHILDES transcripts."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, Final

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.formats.io.tables import filled

ALL_SPEAKERS: Final = "all"

# Lengthening, a pause inside a word, stress, pitch, overlap, and a stuttered start.
_MARKS: Final = r"↫[^↫]*↫|[:^ˈˌ↑↓≠⌈⌉⌊⌋]"
_UNINTELLIGIBLE: Final = frozenset({"xxx", "yyy", "www", "xx", "yy"})


def _tiers(stream: TextStream) -> Iterator[Line]:
    """Yield each header and tier, joined with the indented lines that continue it."""
    start, parts = 0, list[str]()
    for number, line in filled(stream.lines()):
        if re.match(r"@|[ ]*[*%][^\s:]+:", line):
            if parts:
                yield start, " ".join(parts)
            start, parts = number, [line.strip()]
        elif parts and line[0].isspace():
            parts.append(line.strip())
        else:
            stream.notes.count("passed over {} outside CHAT's tiers", "line", stream.place(number))
    if parts:
        yield start, " ".join(parts)


def _transcripts(stream: TextStream) -> Iterator[str]:
    """Yield the headers and speech of each transcript, as several may follow one another."""
    kept: list[str] = []
    for number, tier in _tiers(stream):
        if tier.startswith("@Begin") and kept:
            yield "\n".join(kept)
            kept = []
        if tier[0] == "*" and "]" in re.sub(r"\[[^\[\]]*\]", "", tier):
            raise InputError(f"{stream.place(number)}: it has a ] without its [; correct it")
        # pylangacq empties an utterance whose %mor tier does not line up with its words.
        if tier.startswith(("*", "@Participants", "@ID")):
            kept.append(tier)
    yield "\n".join(kept)


def _parsed(transcript: str, name: str) -> Any:
    with needs_extra("chat", "reading CHAT transcripts"):
        from pylangacq import CHAT

    try:
        return CHAT.from_strs([transcript], parallel=False, strict=False)
    except BaseException as error:
        # Its Rust core reports some faults by an exception that cannot be imported.
        if not isinstance(error, ValueError) and type(error).__name__ != "PanicException":
            raise
        raise InputError(f"{name}: this is not valid CHAT ({error}); check it in CLAN") from None


def _is_wanted(code: str, roles: dict[str, str], speakers: Sequence[str]) -> bool:
    if speakers:
        return bool({ALL_SPEAKERS, code.lower()} & set(map(str.lower, speakers)))
    if "Target_Child" in roles.values():
        return roles.get(code) != "Target_Child"
    return code != "CHI"


def _spoken(utterance: Any) -> str:
    words = [re.sub(_MARKS, "", token.word) for token in utterance.tokens or ()]
    return " ".join(word for word in words if word not in _UNINTELLIGIBLE)


def chat_utterances(stream: TextStream, speakers: Sequence[str]) -> Iterator[str]:
    """Yield what the named speakers say, or by default all but the target child."""
    for transcript in _transcripts(stream):
        chat = _parsed(transcript, stream.name)
        roles = {each.code: each.role for each in chat.participants()}
        utterances = [each for each in chat.utterances() if each.participant]
        codes = {each.participant for each in utterances}
        wanted = {code for code in codes if _is_wanted(code, roles, speakers)}
        for code in sorted(codes - wanted):
            stream.notes.say(f"Leaving out the speech of {code}; --speakers chooses whose to read.")
        yield from (_spoken(each) for each in utterances if each.participant in wanted)
