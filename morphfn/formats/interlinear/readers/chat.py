"""The `%mor` and `%umor` tiers of a CHAT transcript, as cuts in the spoken words.

They give a stem and codes, as in `n|cookie-PL`, and never spell an ending. So a cut is fixed only
where the word starts with its stem, and what is left can be just one thing.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Final, NamedTuple

from attrs import evolve

from morphfn.alignment import fold
from morphfn.formats.corpora.chat import spoken_words, tiers_in
from morphfn.formats.interlinear import morph_lines, tiers
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import (
    UNCLEAR,
    Reading,
    Record,
    Token,
    has_letters,
    with_words,
)
from morphfn.formats.io.decoding import TextStream
from morphfn.parses import Morpheme
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX

# The tiers of morphs and glosses that a person wrote or accepted.
OWN_TIERS: Final = ("%xmb", "%xge")
# A sign of punctuation, and a word that was left unsaid.
_NO_WORD: Final = re.compile(r"(cm|end|beg|bq|eq|bq2|eq2|punct)\||0|[^|]*$")
_APOSTROPHE: Final = "'"


class _Reading(NamedTuple):
    """The morphs that an item spells, and the ending that stands for its `code`."""

    spelled: tuple[Morpheme, ...]
    ending: str = ""
    code: str = ""
    is_clitic: bool = False


def _spelled(item: str) -> tuple[list[Morpheme], list[str], bool]:
    """Return an item's prefixes and stems, its codes, and whether a code is fused with the stem."""
    *prefixes, rest = item.partition("=")[0].split("#")
    parts = [part.rpartition("|")[2] for part in rest.split("+")]
    *stems, last = filter(None, parts) if any(parts) else [""]
    stem, *codes = re.split(r"-(?=[A-Z\d])|(?=&)", last)
    morphs = [Morpheme(each.rpartition("|")[2], PREFIX) for each in prefixes]
    tag, meaning = rest.rpartition("|")[0].partition("|")[0], item.partition("=")[2]
    morphs += [Morpheme(each) for each in stems]
    morphs.append(Morpheme(stem, STEM, gloss=meaning or None, pos=tag or None))
    suffixes = [code for code in codes if not code.startswith("&")]
    return morphs, suffixes, len(suffixes) < len(codes)


def _with_clitic(morphs: Sequence[Morpheme], ending: str, clitic: str) -> _Reading | None:
    lemma = fold(_spelled(clitic)[0][-1].form)
    # The n of can't is the stem's as much as the clitic's.
    is_shared = fold(morphs[-1].form)[-1:] == lemma[:1] != ending[:1]
    is_contracted = ending.startswith(_APOSTROPHE) and not is_shared
    if ending == lemma or is_contracted or (_APOSTROPHE in ending and ending[0] == lemma[:1]):
        return _Reading(tuple(morphs), ending, is_clitic=True)
    return None


def _read(word: str, item: str, has_features: bool) -> _Reading | None:
    """Read an item. Those of %umor have features, which need not be spelled, for suffixes."""
    if "$" in item:  # a clitic before its host is fixed only if both are spelled in full
        *clitics, item = item.split("$")
        item = "".join(f"{_spelled(each)[0][-1].form}#" for each in clitics) + item
    host, *clitics = item.split("~")
    morphs, codes, is_fused = _spelled(host)
    start = fold("".join(each.form for each in morphs))
    if not all(each.form for each in morphs) or not word.startswith(start) or "_" in word:
        return None
    ending, suffixes = word[len(start) :], [] if has_features else codes
    if not ending:
        return None if suffixes or clitics else _Reading(tuple(morphs))
    if clitics:
        return None if suffixes or clitics[1:] else _with_clitic(morphs, ending, clitics[0])
    is_doubled = len(ending) > 1 and ending[0] == start[-1]
    if is_doubled or not codes or len(suffixes) > 1 or (is_fused and has_features):
        return None
    return _Reading(tuple(morphs), ending, "" if has_features else codes[0])


def _is_doubtful(reading: _Reading, endings: Counter[tuple[str, str]]) -> bool:
    """Say whether the transcript's other words suggest another cut."""
    code, ending = reading.code, reading.ending
    # Is it bake-d or bak-ed?
    if endings[code, fold(reading.spelled[-1].form[-1]) + ending] >= endings[code, ending] > 0:
        return True
    # Features do not say how many suffixes there are, but an ending may start with another.
    return not code and any(endings["", ending[:at]] for at in range(2, len(ending)))


class _Utterance(NamedTuple):
    line: int
    speech: str
    tiers: dict[str, str]


def _utterances(stream: TextStream, speakers: Sequence[str]) -> list[_Utterance]:
    found: list[_Utterance] = []
    for number, tier in tiers_in(stream):
        if tier.startswith("*"):
            found.append(_Utterance(number, tier, {}))
        elif found and tier.startswith("%"):
            name, _, text = tier.partition(":")
            found[-1].tiers[name] = text.strip()
    codes = [each.speech[1:].partition(":")[0] for each in found]
    chosen = [u for u, code in zip(found, codes, strict=True) if tiers.is_wanted(speakers, code)]
    if speakers and not chosen:
        tiers.no_speaker(stream, speakers, dict.fromkeys(codes))
    return chosen


def _has_features(utterances: Sequence[_Utterance]) -> bool:
    """Newer transcripts have Universal Dependencies' features on the %mor tier itself."""
    codes = [c for each in utterances for c in re.findall(r"-[A-Z]\w+", each.tiers.get("%mor", ""))]
    return 2 * sum(not code.isupper() for code in codes) > len(codes)


def _record(stream: TextStream, utterance: _Utterance, tokens: Sequence[Token]) -> Record:
    """The anchor is the utterance's first line. A tier of morphs overrules %mor."""
    text, own = " ".join([each.word for each in tokens]), utterance.tiers
    translation, place = own.get("%eng", ""), stream.place(utterance.line)
    record = with_words(Record(text, (), translation, place, utterance.line), tokens)
    morphs, glosses = (own.get(name, "") for name in OWN_TIERS)
    if not morphs:
        return record
    cut = morph_lines.tokens_over(text, morph_lines.cells_of(morphs, glosses))
    readings = {each.start: each.reading for each in cut}
    tokens = [evolve(t, reading=readings.get(t.start, t.reading)) for t in record.tokens]
    return evolve(record, tokens=tuple(tokens))


def transcribed(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield every speaker's utterances as they were said, and without regard to %mor."""
    utterances = _utterances(stream, choice.speakers)
    speech = spoken_words([each.speech for each in utterances], stream.name)
    for utterance, words in zip(utterances, speech, strict=True):
        yield _record(stream, utterance, list(map(Token, filter(has_letters, words))))


def _token(word: str, found: _Reading | None, endings: Counter[tuple[str, str]]) -> Token:
    if found is None or (found.ending and _is_doubtful(found, endings)):
        return Token(word, UNCLEAR)
    ending = Morpheme(found.ending, SUFFIX, gloss=found.code or None, is_clitic=found.is_clitic)
    morphemes = (*found.spelled, ending) if found.ending else found.spelled
    return Token(word, Reading(morphemes, (HYPHEN,) * len(morphemes)))


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield every speaker's utterances, with the morphs that %mor or else %umor fixes."""
    utterances = _utterances(stream, choice.speakers)
    has_features = _has_features(utterances)
    speech = spoken_words([each.speech for each in utterances], stream.name, replacements=True)
    words = [list(filter(has_letters, each)) for each in speech]
    readings: list[list[_Reading | None]] = []
    for (line, _, own), spoken in zip(utterances, words, strict=True):
        tier = own.get("%mor") or own.get("%umor", "")
        items = [item for item in tier.split() if not _NO_WORD.match(item)]
        if tier and len(items) != len(spoken):
            what = "passed over {} whose %mor does not line up with the words"
            stream.notes.count(what, "utterance", stream.place(line))
        are_features = has_features or "%mor" not in own
        pairs = zip(spoken, items, strict=True) if len(items) == len(spoken) else ()
        readings.append([_read(fold(word), item, are_features) for word, item in pairs])
    every = zip(
        chain(*[w for w, r in zip(words, readings, strict=True) if r]),
        chain(*readings),
        strict=True,
    )
    distinct = {fold(word): each for word, each in every if each and each.ending}
    endings = Counter((each.code, each.ending) for each in distinct.values())
    for utterance, spoken, found in zip(utterances, words, readings, strict=True):
        tokens = [_token(*each, endings) for each in zip(spoken, found, strict=False)]
        yield _record(stream, utterance, tokens or list(map(Token, spoken)))
