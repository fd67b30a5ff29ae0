"""The `%mor` and `%umor` tiers of a CHAT transcript, as cuts in the spoken words.

They give a stem and codes, as in `n|cookie-PL`, and never spell an ending. So a cut is fixed only
where the word starts with its stem, and what is left can be just one thing.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from morphfn.formats.corpora.chat import spoken_words, tiers_in
from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.marks import fold
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import AnalysedWord, Morph, has_letters
from morphfn.formats.io.decoding import TextStream
from morphfn.values import PREFIX, STEM, SUFFIX

# A sign of punctuation, and a word that was left unsaid.
_NO_WORD: Final = re.compile(r"(cm|end|beg|bq|eq|bq2|eq2|punct)\||0|[^|]*$")
_APOSTROPHE: Final = "'"


class _Reading(NamedTuple):
    """The morphs that an item spells, and the ending that stands for its `code`."""

    spelled: tuple[Morph, ...]
    ending: str = ""
    code: str = ""


def _spelled(item: str) -> tuple[list[Morph], list[str], bool]:
    """Return an item's prefixes and stems, its codes, and whether a code is fused with the stem."""
    *prefixes, rest = item.partition("=")[0].split("#")
    parts = [part.rpartition("|")[2] for part in rest.split("+")]
    *stems, last = filter(None, parts) if any(parts) else [""]
    stem, *codes = re.split(r"-(?=[A-Z\d])|(?=&)", last)
    morphs = [Morph(each.rpartition("|")[2], PREFIX) for each in prefixes]
    morphs += [Morph(each, STEM) for each in (*stems, stem)]
    suffixes = [code for code in codes if not code.startswith("&")]
    return morphs, suffixes, len(suffixes) < len(codes)


def _with_clitic(morphs: Sequence[Morph], ending: str, clitic: str) -> _Reading | None:
    lemma = fold(_spelled(clitic)[0][-1].form)
    # The n of can't is the stem's as much as the clitic's.
    is_shared = fold(morphs[-1].form)[-1:] == lemma[:1] != ending[:1]
    is_contracted = ending.startswith(_APOSTROPHE) and not is_shared
    if ending == lemma or is_contracted or (_APOSTROPHE in ending and ending[0] == lemma[:1]):
        return _Reading(tuple(morphs), ending)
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


def _analysed_tiers(stream: TextStream, speakers: Sequence[str]) -> list[tuple[int, str, str]]:
    """Return each utterance's line and speech, with its %mor tier or else its %umor."""
    found: dict[int, tuple[int, str, str]] = {}
    line, speech = 0, ""
    for number, tier in tiers_in(stream):
        if tier.startswith("*"):
            line, speech = number, tier
        elif speech and tier.startswith(("%mor:", "%umor:")):
            is_first = line not in found or tier.startswith("%mor:")
            if is_first and tiers.is_wanted(speakers, speech[1:].partition(":")[0]):
                found[line] = line, speech, tier
    return list(found.values())


def _has_features(analysed: Sequence[tuple[int, str, str]]) -> bool:
    """Newer transcripts have Universal Dependencies' features on the %mor tier itself."""
    codes = [c for _, _, t in analysed if t.startswith("%mor") for c in re.findall(r"-[A-Z]\w+", t)]
    return 2 * sum(not code.isupper() for code in codes) > len(codes)


def analysed_words(stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]:
    """Yield every speaker's analysed words. One whose cuts are in doubt has no morphs."""
    analysed = _analysed_tiers(stream, choice.speakers)
    has_features = _has_features(analysed)
    speech = spoken_words([each[1] for each in analysed], stream.name, replacements=True)
    readings: list[tuple[str, _Reading | None, int]] = []
    for (line, _, tier), spoken in zip(analysed, speech, strict=True):
        name, _, text = tier.partition(":")
        items = [item for item in text.split() if not _NO_WORD.match(item)]
        words = list(filter(has_letters, spoken))
        if len(items) != len(words):
            what = "passed over {} whose %mor does not line up with the words"
            stream.notes.count(what, "utterance", stream.place(line))
            continue
        for word, item in zip(words, items, strict=True):
            readings.append((word, _read(fold(word), item, has_features or name == "%umor"), line))
    distinct = {fold(word): each for word, each, _ in readings if each and each.ending}
    endings = Counter((each.code, each.ending) for each in distinct.values())
    for word, reading, line in readings:
        morphs: tuple[Morph, ...] = ()
        if reading and not (reading.ending and _is_doubtful(reading, endings)):
            morphs = (*reading.spelled, Morph(reading.ending, SUFFIX))
        yield AnalysedWord(word, morphs, stream.place(line))
