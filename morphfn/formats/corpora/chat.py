"""CHAT, the format of CHILDES transcripts."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Any, Final

import regex

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.children import TARGET_CHILD, USUAL_CODE, Child, target_child
from morphfn.formats.corpora.read_as import ReadAs
from morphfn.formats.corpora.text import given_words
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.formats.io.tables import filled
from morphfn.spelling import MAX_WORD_LENGTH

ALL_SPEAKERS: Final = "all"
# pylangacq takes quadratic memory over groups within groups.
MAX_GROUP_DEPTH: Final = 20

_RELEASED_MARKS: Final = r"↫[^↫]*↫|[:^ˈˌ↑↓≠⌈⌉⌊⌋]"
# A stuttered start, a part of speech, stress, and whatever else is no letter of the word.
_MARKS: Final = regex.compile(
    r"↫[^↫]*↫|\$.*|[ˈˌ]|(?<!\p{L})·|·(?!\p{L})"
    r"|[^\p{L}\p{M}\p{N}\p{Cf}'’‘_.·׳״\u0f0b\u202f\-\u2010\u2011]"
)
# Laughter and yawning, which are letters only in a Greek word.
_GREEK_MARKS: Final = regex.compile("Ἡ|Ϋ|\u0397\u0314|\u03a5\u0308")
# What pylangacq would leave half removed: an overlap's number, a pause, and an underlining.
_MARKS_IN_A_TIER: Final = re.compile(r"[⌈⌉⌊⌋]\d|(?<=\w)\([\d:.]*\.\d*\)(?=\w)|\x02[\x01\x02]")
# pylangacq takes quadratic time over a run of brackets, and no word is as long as this.
_LONGEST_TOKEN: Final = 5 * MAX_WORD_LENGTH
_ENDLESS_TOKEN: Final = re.compile(rf"(?<!\S)\S{{{_LONGEST_TOKEN},}}")
_REPLACEMENT: Final = re.compile(r"\[:\s[^\[\]]*\]")
_UNINTELLIGIBLE: Final = frozenset({"xxx", "yyy", "www", "xx", "yy"})

Utterance = list[str]


def is_chat(head: Sequence[Line]) -> bool:
    """Say whether a file's first lines are those of a transcript."""
    starts = [line for _, line in head if line.strip() and not line[0].isspace()]
    marked = sum(bool(re.match(r"@[A-Z]|[*%][\w-]+:\s", line)) for line in starts)
    has_sign = any(re.match(r"@(UTF8|Begin)\s*$|\*\w+:\t", line) for line in starts)
    return has_sign and 2 * marked > len(starts)


def joined_tiers(
    lines: Iterable[Line], on_stray: Callable[[int], None] = lambda number: None
) -> Iterator[Line]:
    """Yield each header and tier, joined with the indented lines that continue it."""
    start, parts = 0, list[str]()
    for number, line in filled(lines):
        if re.match(r"@|[ ]*[*%][^\s:]+:", line):
            if parts:
                yield start, " ".join(parts)
            start, parts = number, [line.strip()]
        elif parts and line[0].isspace():
            parts.append(line.strip())
        else:
            on_stray(number)
    if parts:
        yield start, " ".join(parts)


def tiers_in(stream: TextStream) -> Iterator[Line]:
    """Yield a file's headers and tiers, and count the lines that are neither."""

    def count(number: int) -> None:
        stream.notes.count("passed over {} outside CHAT's tiers", "line", stream.place(number))

    return joined_tiers(stream.lines(), count)


def _check_speech(tier: str, place: str) -> None:
    """Refuse a speaker's tier that pylangacq could not survive."""
    bare = re.sub(r"\[[^\[\]]*\]", "", tier)
    if "]" in bare:
        raise InputError(f"{place}: it has a ] without its [; correct it")
    steps = (1 if mark in "<‹" else -1 for mark in re.findall(r"(?<!\+)[<>‹›]", bare))
    depths = accumulate(steps, lambda depth, step: max(depth + step, 0), initial=0)
    if any(depth > MAX_GROUP_DEPTH for depth in depths):
        raise InputError(
            f"{place}: its <groups> lie more than {MAX_GROUP_DEPTH} deep in one another; correct it"
        )


def _transcripts(stream: TextStream) -> Iterator[list[str]]:
    """Yield the headers and speech of each transcript, as several may follow one another."""
    kept: list[str] = []
    for number, tier in tiers_in(stream):
        if tier.startswith("@Begin") and kept:
            yield kept
            kept = []
        if tier[0] == "*":
            _check_speech(tier, stream.place(number))
        # pylangacq empties an utterance whose %mor tier does not line up with its words.
        if tier.startswith(("*", "@Participants", "@ID", "@Age of")):
            kept.append(tier)
    yield kept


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


def is_wanted(code: str, roles: dict[str, str], speakers: Sequence[str]) -> bool:
    """Say whether a speaker was named, or if none was, is not the target child."""
    if speakers:
        return bool({ALL_SPEAKERS, code.lower()} & set(map(str.lower, speakers)))
    if TARGET_CHILD in roles.values():
        return roles.get(code) != TARGET_CHILD
    return code != USUAL_CODE


def spoken_form(token: str) -> str:
    """Return a word without the marks that say how it was spoken.

    >>> [spoken_form(each) for each in ("mi:lk", "↫b-b↫boy", "gigἩgle", "cup$n", "tea+pot")]
    ['milk', 'boy', 'giggle', 'cup', 'teapot']
    """
    if token.isascii() and token.isalpha():
        return token
    word = _MARKS.sub("", token)
    bare = _GREEK_MARKS.sub("", word)
    return word if regex.search(r"\p{Greek}", bare) else bare


def _words(utterance: Any, as_released: bool) -> Utterance:
    tokens = [token.word for token in utterance.tokens or ()]
    words = [re.sub(_RELEASED_MARKS, "", t) if as_released else spoken_form(t) for t in tokens]
    return [word for word in words if word not in _UNINTELLIGIBLE]


def _letters_of(token: re.Match[str]) -> str:
    return regex.sub(r"[^\p{L}\p{M}'-]", "", token[0])[:_LONGEST_TOKEN]


def _to_parse(tiers: list[str], read_as: ReadAs) -> str:
    transcript = "\n".join(tier for tier in tiers if not tier.startswith("@Age of"))
    if read_as.as_released:
        return transcript
    transcript = _MARKS_IN_A_TIER.sub("", _ENDLESS_TOKEN.sub(_letters_of, transcript))
    if read_as.replacements:
        return transcript.replace("[:: ", "[: ")
    return _REPLACEMENT.sub("", transcript)


def spoken_words(
    main_tiers: Sequence[str], name: str, replacements: bool = False
) -> list[Utterance]:
    """Return, for each speaker's tier, the words that `learn` would hear."""
    for tier in main_tiers:
        _check_speech(tier, name)

    def words_of(tiers: Sequence[str]) -> list[Utterance]:
        chat = _parsed(_to_parse(list(tiers), ReadAs(replacements=replacements)), name)
        spoken = [_words(each, False) for each in chat.utterances() if each.participant]
        return [[word for token in each for word in given_words(token)] for each in spoken]

    if len(together := words_of(main_tiers)) == len(main_tiers):
        return together
    return [[word for each in words_of([tier]) for word in each] for tier in main_tiers]


def chat_sessions(
    stream: TextStream, read_as: ReadAs
) -> Iterator[tuple[Child | None, list[Utterance]]]:
    """Yield each transcript's target child, and what the chosen speakers say.

    By default those are all but the target child.
    """
    for tiers in _transcripts(stream):
        chat = _parsed(_to_parse(tiers, read_as), stream.name)
        roles = {each.code: each.role for each in chat.participants()}
        utterances = [each for each in chat.utterances() if each.participant]
        codes = {each.participant for each in utterances}
        wanted = {code for code in codes if is_wanted(code, roles, read_as.speakers)}
        if codes and not wanted:
            stream.notes.left_out_speakers |= codes
        for code in sorted(codes - wanted):
            stream.notes.say(f"Leaving out the speech of {code}; --speakers chooses whose to read.")
        chosen = [each for each in utterances if each.participant in wanted]
        yield target_child(tiers), [_words(each, read_as.as_released) for each in chosen]
