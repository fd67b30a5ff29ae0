"""Time and memory of the command, beside Morfessor's in the same run."""

from statistics import median

import morphfn as mf
from tests.benchmarks.common import (
    corpus_path,
    measure_morphfn,
    morfessor_model,
    morfessor_morphs,
    print_table,
    seconds,
    sized,
    train_morfessor,
    types_of,
    work_path,
)

SETS = sized(("brown-fiction", "eng", "fin"), ("eng",))
ROUNDS = sized(3, 1)


def unseen_words(types):
    """Join the first half of one word to the second half of the next, for the language's shape."""
    halves = zip(types[-3000::2], types[-3000:][1::2], strict=False)
    return sorted({a[: len(a) // 2] + b[len(b) // 2 :] for a, b in halves} - set(types))


def one_round(data, name):
    types, model, one_word = types_of(data, name), work_path(f"{name}.model"), work_path("word.txt")
    one_word.write_text("unkindness\n")
    theirs = train_morfessor(types)
    ours = measure_morphfn("learn", corpus_path(data, name), "-o", model)
    first_word = measure_morphfn("segment", model, one_word).seconds
    opening = seconds(lambda: mf.load(model))
    state, peer, unseen = mf.load(model), morfessor_model(types), unseen_words(types)
    going_back = seconds(lambda: mf.at(state, state.step - 1))
    our_pace = seconds(lambda: [mf.segment(state, word) for word in unseen]) / len(unseen)
    their_pace = seconds(lambda: morfessor_morphs(peer, unseen)) / len(unseen)
    return {
        "`morfessor-train` (s)": theirs.seconds,
        "`morphfn learn` (s)": ours.seconds,
        "times as fast": theirs.seconds / ours.seconds,
        "memory, Morfessor (MB)": round(theirs.megabytes),
        "memory, morphfn (MB)": round(ours.megabytes),
        "`load` (% of learning)": round(100 * opening / ours.seconds),
        "`at` the last step but one (% of learning)": round(100 * going_back / ours.seconds),
        "`morphfn segment` on one word (s)": first_word,
        "times as fast as Morfessor's training": round(theirs.seconds / first_word),
        "an unseen word, Morfessor's Viterbi (µs)": round(1e6 * their_pace),
        "an unseen word, `segment` (µs)": round(1e6 * our_pace),
    }


def column(data, name):
    """Take each ratio within a round, as a shared machine's pace drifts."""
    rounds = [one_round(data, name) for _ in range(ROUNDS)]
    return {label: median(each[label] for each in rounds) for label in rounds[0]}


def run(data):
    columns = [column(data, name) for name in SETS]
    rows = [[label, *[each[label] for each in columns]] for label in columns[0]]
    print_table("Processor time and peak memory", ["", *SETS], rows)
    print(f"\n`morphfn --help` takes {measure_morphfn('--help').seconds:.2f} s.")
