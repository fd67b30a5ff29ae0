"""The papers' learners beside Morfessor on brown-fiction, and on the whole Brown corpus."""

from tests.benchmarks.common import (
    corpus_path,
    measure_morphfn,
    print_table,
    train_morfessor,
    types_of,
    work_path,
)


def run(data):
    peer = train_morfessor(types_of(data, "brown-fiction"))
    rows = [["Morfessor", peer.seconds, "1.00", "", ""]]
    for recipe in ("cavar2004", "cavar2006"):
        fiction, whole = (
            measure_morphfn("learn", path, "--recipe", recipe, "-o", work_path("cavar.model"))
            for path in (corpus_path(data, "brown-fiction"), data / "text" / "brown.txt.gz")
        )
        ratio = f"{fiction.seconds / peer.seconds:.2f}"
        rows.append([recipe, fiction.seconds, ratio, whole.seconds, round(whole.megabytes)])
    header = ["", "brown-fiction, s", "of Morfessor's", "all of Brown, s", "MB"]
    print_table("Processor time of the whole command", header, rows)
