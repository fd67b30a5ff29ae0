"""Opening the two groupings that are compared: gold paradigms, and a model's or another tool's."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain

from morphfn.cli.arguments.segmenters import check_steps
from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.io.streams import byte_chunks, name_of
from morphfn.formats.paradigm_files import Grouping, read_paradigms
from morphfn.formats.saved.container import MAGIC
from morphfn.formats.saved.segmenter_file import read_segmenter
from morphfn.paradigms.grouping import paradigms_of
from morphfn.spelling import Spelling


def _normalised(grouping: Grouping, spelling: Spelling) -> Grouping:
    return [list(dict.fromkeys(map(spelling.normalise, each))) for each in grouping]


def _lacking(path: str, known: Iterable[str], gold: Grouping, fate: str) -> list[str]:
    words, there = dict.fromkeys(chain.from_iterable(gold)), set(known)
    if missing := [word for word in words if word not in there]:
        say(
            f"Warning: {path} lacks {len(missing):,} of the {counted(len(words), 'gold word')}, "
            f"such as {missing[0]!r}; they are {fate}."
        )
    return missing


def groupings(
    path: str, step: int | str | None, encoding: str | None, gold_path: str, gold_as: str | None
) -> tuple[Grouping, Grouping, int]:
    """Return the paradigms to score, the gold, and how many gold words the former lacks."""
    gold = read_paradigms(gold_path, gold_as, say)
    rest = byte_chunks(path, lambda chunk: None)
    start = next(rest, b"")
    if not start.startswith(MAGIC):
        check_steps(path, [], step)
        theirs = _normalised(read_paradigms(path, encoding, say, chain([start], rest)), Spelling())
        gold = _normalised(gold, Spelling())
        if set(chain(*theirs)).isdisjoint(chain(*gold)):
            raise InputError(f"{path}: it has none of the gold words; run the tool on those words")
        return theirs, gold, len(_lacking(path, chain(*theirs), gold, "scored as not found"))
    with scans_spared():
        model = read_segmenter(name_of(path), step=step, content=start + b"".join(rest))
        check_steps(path, [model], step)
        found = paradigms_of(model)
    gold = _normalised(gold, model.spelling)
    missing = _lacking(path, found.counts, gold, "placed by analogy")
    named = defaultdict(list)
    for word in dict.fromkeys(chain(*gold)):
        named[found.of(word).name].append(word)
    return list(named.values()), gold, len(missing)
