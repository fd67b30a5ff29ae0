"""ELAN files: tiers of timed annotations, a set for each speaker."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter, itemgetter

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.readers.eaf_analyses import Analyses, chained
from morphfn.formats.interlinear.readers.eaf_store import stored
from morphfn.formats.interlinear.readers.eaf_tiers import choose
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import Record
from morphfn.formats.io.decoding import TextStream


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield what all the chosen speakers say, in order of time."""
    with stored(stream) as store:
        taken = choose(stream, store, choice)
        divided = {each.name for each in taken if each.constraint == "Time_Subdivision"}
        if not divided and all(each.is_timed for each in taken):
            yield from store.values(taken)
            return
        parts, last_end = list[str](), ""
        for (tier, _), group in groupby(store.in_order(taken), attrgetter("tier", "root")):
            annotations = chained(group)
            # The words into which time is divided share their slots.
            if parts and not (tier in divided and annotations[0].parent == last_end):
                yield " ".join(parts)
                parts = []
            parts += [each.value.replace("\n", " ") for each in annotations]
            last_end = annotations[-1].previous
        yield " ".join(parts)


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield the chosen speakers' utterances in order of time, with any analyses."""
    with stored(stream) as store:
        taken, analyses = choose(stream, store, choice), Analyses(store, stream.name)
        if cut := {each.name: None for tier in taken for each in analyses.cut_tiers(tier)}:
            stream.notes.say(f"Taking the analyses of {stream.name} from {tiers.listed(cut)}.")
        timed = [each for tier in taken for each in analyses.records(tier)]
    return (record for _, record in sorted(timed, key=itemgetter(0)))
