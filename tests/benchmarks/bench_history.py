"""What going back costs, beside learning the same 50,000 words, and how large a report is."""

from collections import deque
from time import process_time

import morphfn as mf
from morphfn import history
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.report import write_report
from tests.benchmarks.common import events_of, print_table, work_path

# Georgian has the longest words, at three bytes to a letter.
LANGUAGE = "kat"


def timed(work):
    start = process_time()
    with collector_paused():
        result = work()
    return result, process_time() - start


def run(data):
    events, page = events_of(data, LANGUAGE), work_path("report.html")
    state, learning = timed(lambda: mf.learn_all(mf.initial(), events))
    half = len(state.grammar.words) // 2
    word = next(iter(state.grammar.words))
    tasks = {
        "`states`, every step": lambda: deque(history.states(state), maxlen=0),
        "`states`, every 1,000th": lambda: deque(history.states(state, 1000), maxlen=0),
        "`bisect`": lambda: history.bisect(state, lambda each: len(each.grammar.words) > half),
        "`life`": lambda: history.life(state, word),
        "`emergence` and `phases`": lambda: (history.emergence(state), history.phases(state)),
        "the report, without gold": lambda: write_report(state, page),
    }
    seconds = {"learning": learning} | {name: timed(task)[1] for name, task in tasks.items()}
    print_table(
        f"{LANGUAGE}, {state.step:,} words; the report takes {page.stat().st_size / 1e6:.1f} MB",
        ["task", "processor seconds", "beside learning"],
        [[name, each, f"{each / learning:.2f}"] for name, each in seconds.items()],
    )
