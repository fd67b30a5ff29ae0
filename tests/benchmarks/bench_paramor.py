"""ParaMor's speed beside Morfessor's, each through its own command."""

from tests.benchmarks.common import (
    corpus_path,
    measure_morphfn,
    print_table,
    sized,
    train_morfessor,
    types_of,
    work_path,
)


def run(data):
    rows = []
    for name in sized(("eng", "tur"), ("eng",)):
        ours = measure_morphfn("paramor", corpus_path(data, name), "-o", work_path("paramor.model"))
        theirs = train_morfessor(types_of(data, name))
        ratio = theirs.seconds / ours.seconds
        rows.append([name, ours.seconds, theirs.seconds, ratio, ours.megabytes, theirs.megabytes])
    header = ["list", "ParaMor, s", "Morfessor, s", "times as fast", "ParaMor, MB", "Morfessor, MB"]
    print_table("Learning a list, in processor time", header, rows)
