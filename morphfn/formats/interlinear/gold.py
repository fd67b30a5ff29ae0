"""The analysed words of a field file or a transcript, as cuts in the written words."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from unicodedata import normalize

from attrs import evolve

from morphfn.alignment import fold, with_spans
from morphfn.formats.interlinear.passages import Labels, passages_of
from morphfn.formats.interlinear.reading import NoAnalysesError, no_analyses
from morphfn.formats.interlinear.words import Record, has_letters
from morphfn.formats.io.decoding import TextStream
from morphfn.parses import Parse
from morphfn.spelling import Spelling
from morphfn.sure_cuts import cuts_that_follow
from morphfn.values import Analysis, cut_at


def _cuts(parse: Parse) -> Analysis | None:
    word = normalize("NFC", parse.word)
    found = cuts_that_follow(with_spans(evolve(parse, word=word)), Spelling(vowel_signs=True))
    return found if found and len(found.word) == len(word) else None


def sure_analyses(
    stream: TextStream, records: Iterable[Record]
) -> Iterator[tuple[tuple[Analysis, ...], str]]:
    """Yield each word's analyses, the commonest first, and its place. Count the doubtful words."""
    cuts = lru_cache(2**16)(_cuts)
    found: dict[str, Counter[Analysis]] = {}
    firsts: dict[str, tuple[str, str]] = {}
    for passage in passages_of(records, Spelling(), stream.notes, Labels()):
        if (record := passage.record).is_entry:
            raise NoAnalysesError(
                f"{stream.name}: this is a lexicon, which cuts no words; "
                "give it to `learn --segmented`, `learn --affixes` or `segment --glosses`"
            )
        parses = dict(zip(passage.starts, passage.parses, strict=True))
        for token in record.tokens:
            if token.reading and has_letters(token.word) and not token.reading.is_only_glossed:
                word = normalize("NFC", token.word)
                written, place = firsts.get(key := fold(word), (word, record.place))
                # A capital is mostly that of a sentence.
                firsts[key] = word if word.islower() else written, place
                analysis = (parse := parses[token.start]) and cuts(parse)
                found.setdefault(key, Counter()).update([analysis] if analysis else [])
    if not found:
        raise no_analyses(stream)
    used = sum(map(bool, found.values()))
    stream.notes.say(f"Using {used:,} of the {len(found):,} analysed words of {stream.name}.")
    for key, analyses in found.items():
        word, place = firsts[key]
        ranked = [Analysis(cut_at(word, a.cuts), a.roles) for a, _ in analyses.most_common()]
        if ranked:
            yield tuple(ranked), place
        else:
            what = "left out {} whose morphs do not fix the cuts beyond doubt"
            stream.notes.count(what, "word", f"{place}: {word!r:.60}")
