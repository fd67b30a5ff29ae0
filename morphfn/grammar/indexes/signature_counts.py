"""Each stem's signature and each signature's number of stems, kept up to date for the parts."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import OpenTables, TableKey
from morphfn.grammar.signatures import Frame, Frames, stem_frames
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling
from morphfn.values import Analysis

STEM_FRAMES: TableKey[str, tuple[Frame, ...]] = TableKey("stem_frames")
_SIGNATURE_STEMS: TableKey[Frames, int] = TableKey("signature_stems")


def _signature(frames: tuple[Frame, ...]) -> Frames:
    return tuple(dict.fromkeys(frames))


def peers(grammar: Grammar, analysis: Analysis) -> list[int]:
    """For each stem of an analysis, count the other stems with the signature it would then have."""
    frames_of, stems_with = table(grammar, STEM_FRAMES), table(grammar, _SIGNATURE_STEMS)
    counts = []
    for stem, frame in stem_frames(analysis):
        frames = frames_of.get(stem, ())
        counts.append(stems_with.get(tuple(sorted({*frames, frame})), 0) - (frame in frames))
    return counts


def _recount(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    uses = defaultdict(list)
    for analysis in analyses.values():
        for stem, frame in stem_frames(analysis):
            uses[stem].append(frame)
    frames = {stem: tuple(sorted(each)) for stem, each in uses.items()}
    return {
        STEM_FRAMES: frames,
        _SIGNATURE_STEMS: dict(Counter(map(_signature, frames.values()))),
    }


def _tally(tables: OpenTables, analysis: Analysis, change: int, _spelling: Spelling) -> None:
    frames_of, stems_with = tables[STEM_FRAMES], tables[_SIGNATURE_STEMS]
    for stem, frame in stem_frames(analysis):
        if old := frames_of.get(stem, ()):
            bump(stems_with, _signature(old), -1)
        frames = list(old)
        if change > 0:
            frames.append(frame)
        else:
            frames.remove(frame)
        if frames:
            frames_of[stem] = new = tuple(sorted(frames))
            bump(stems_with, _signature(new), 1)
        else:
            del frames_of[stem]


SIGNATURE_COUNTS = Index("signature_counts", _recount, tally=_tally)
