"""The analysed words of a field file or a transcript, as cuts in the written words."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from unicodedata import normalize

from morphfn.formats.interlinear.alignment import analysis_of, surface_morphs
from morphfn.formats.interlinear.marks import fold
from morphfn.formats.interlinear.reading import NoAnalysesError
from morphfn.formats.interlinear.words import AnalysedWord, Morph
from morphfn.formats.io.decoding import TextStream
from morphfn.spelling import MAX_WORD_LENGTH
from morphfn.values import Analysis, cut_at


def _analysis(word: str, morphs: tuple[Morph, ...]) -> Analysis | None:
    found = surface_morphs(word, morphs)
    return analysis_of(found) if found else None


def sure_analyses(
    stream: TextStream, tokens: Iterable[AnalysedWord]
) -> Iterator[tuple[tuple[Analysis, ...], str]]:
    """Yield each word's analyses, the commonest first, and its place. Count the doubtful words."""
    aligned = lru_cache(2**16)(_analysis)
    found: dict[str, Counter[Analysis]] = {}
    firsts: dict[str, tuple[str, str]] = {}
    for token in tokens:
        if token.is_entry:
            raise NoAnalysesError(
                f"{stream.name}: this is a lexicon, which cuts no words; "
                "give it to `learn --affixes` or `segment --glosses`"
            )
        if len(token.text) > MAX_WORD_LENGTH:
            what = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
            stream.notes.count(what, "token", token.place)
        elif token.morphs is not None:
            word = normalize("NFC", token.text)
            written, place = firsts.get(key := fold(word), (word, token.place))
            # A capital is mostly that of a sentence.
            firsts[key] = word if word.islower() else written, place
            analysis = aligned(word, token.morphs)
            found.setdefault(key, Counter()).update([analysis] if analysis else [])
    if not found:
        raise NoAnalysesError(
            f"{stream.name}: it has no words that a person cut into morphs; give a file with a "
            "tier of morphs. One of guesses counts once you have checked and renamed it"
        )
    used = sum(map(bool, found.values()))
    stream.notes.say(f"Using {used:,} of the {len(found):,} analysed words of {stream.name}.")
    for key, analyses in found.items():
        word, place = firsts[key]
        ranked = [Analysis(cut_at(word, a.cuts), a.roles) for a, _ in analyses.most_common()]
        if ranked:
            yield tuple(ranked), place
        else:
            what = "left out {} whose morphs do not fix the cuts beyond doubt"
            stream.notes.count(what, "word", f"{place}: {word!r}")
