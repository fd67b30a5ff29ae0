"""How the default recipe's cost grows with types, and what a repeated token costs."""

from statistics import fmean
from time import process_time

import morphfn as mf
from morphfn.formats import read_corpus
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.common import Cost, measure_morphfn, print_table, sized, work_path

SIZES = sized((50_000, 500_000), (50, 100))


def token_costs(data):
    """Learn Brown, then hear it again, when every token is a repeat."""
    events = read_corpus(data / "text/brown.txt.gz").events
    with collector_paused():
        start = process_time()
        state = mf.learn_all(mf.initial(), events)
        middle = process_time()
        mf.learn_all(state, events)
        repeated = (process_time() - middle) / state.step
    types = len(state.grammar.words)
    return repeated, (middle - start - repeated * (state.step - types)) / types


def run(data):
    model = work_path("scale.model")
    # The short run is repeated around the long one, as a shared machine's pace drifts.
    few, many = SIZES
    shorts = [
        measure_morphfn("learn", "--language", "fi", "--top", size, "-o", model)
        for size in sized((few, few, many, few, few), (few, many))
    ]
    large = shorts.pop(len(shorts) // 2)
    small = Cost(fmean(cost.seconds for cost in shorts), shorts[0].megabytes)
    rows = [
        ["time (s)", small.seconds, large.seconds, large.seconds / small.seconds],
        ["memory (MB)", small.megabytes, large.megabytes, large.megabytes / small.megabytes],
    ]
    print_table("Finnish types from wordfreq", ["", *[f"{n:,}" for n in SIZES], "ratio"], rows)
    repeated, new = token_costs(data)
    print(
        f"\nOn Brown a repeated token costs {1e6 * repeated:.1f} µs and a new word "
        f"{1e6 * new:.0f} µs, which is {new / repeated:.0f} times as much."
    )
