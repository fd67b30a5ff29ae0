"""What one `learn` costs as the grammar grows, and how much consecutive states share."""

import gc
import sys
from itertools import accumulate
from time import process_time

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.common import events_of, print_table
from tests.benchmarks.runs import learned

SIZES, STEPS = (5000, 50_000), 1000


def megabytes(root, seen):
    """Add up the objects under `root` that are not in `seen`, and put them there."""
    total, pending = 0, [root]
    while pending:
        item = pending.pop()
        if id(item) not in seen and not isinstance(item, type) and not callable(item):
            seen.add(id(item))
            total += sys.getsizeof(item)
            pending += gc.get_referents(item)
            pending += item if isinstance(item, dict) else ()  # string keys are no referents
    return total / 2**20


def measured(state, words):
    with collector_paused():
        start = process_time()
        states = list(accumulate(words, mf.learn, initial=state))
        each = (process_time() - start) / len(words)
    seen = set()
    return [
        1000 * each,
        megabytes(state.grammar, seen),
        megabytes(state, seen),
        megabytes(states, seen),
    ]


def run(data):
    events = events_of(data, "eng")
    # Both grammars learn the same words, taken from all over the list.
    further, rows = dict.fromkeys(events[50::50][:STEPS]), []
    state = learned("default", [event for event in events if event not in further])
    for size in SIZES:
        milliseconds, grammar, _, added = measured(mf.at(state, min(size, state.step)), further)
        rows.append([f"{min(size, state.step):,}", f"{milliseconds:.2f}", grammar, added])
    header = ["words", "one `learn` (ms)", "the grammar (MB)", f"{STEPS:,} more states (MB)"]
    print_table("English", header, rows)
