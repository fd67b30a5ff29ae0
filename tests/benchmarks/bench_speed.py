"""Time and memory of the command, beside Morfessor's in the same run."""

import shutil
import sys
from pathlib import Path
from statistics import median

import morphfn as mf
from tests.benchmarks import common
from tests.benchmarks.common import measure, measure_morphfn, print_table, seconds, sized, work_path

# Each with its number of rounds.
SETS = sized({"brown-fiction": 1, "eng": 1}, {"eng": 1})
# The range over languages is taken on the start of their lists, and plain Python on less.
RANGE, START, PLAIN_START = sized((("fin", "tur", "kat", "kor"), 10_000, 1000), (("fin",), 50, 20))
REPEATS = sized(5, 1)
_FROM_A_FOLDER = "import sys; sys.path[0] = sys.argv.pop(1); import morphfn.cli as c; c.main()"


def unseen_words(types):
    """Join the first half of one word to the second half of the next, for the language's shape."""
    halves = zip(types[-3000::2], types[-3000:][1::2], strict=False)
    return sorted({a[: len(a) // 2] + b[len(b) // 2 :] for a, b in halves} - set(types))


def plain_package():
    """Return a folder that holds the package without its compiled modules."""
    shutil.rmtree(folder := work_path("plain"), ignore_errors=True)
    ignored = shutil.ignore_patterns("*.so", "*.pyd")
    shutil.copytree(Path(mf.__file__).parent, folder / "morphfn", ignore=ignored)
    return folder


def learning(data, name, model):
    types = common.types_of(data, name)
    corpus, theirs = common.corpus_path(data, name), common.train_morfessor(types)
    second = measure_morphfn("learn", corpus, "--recipe", "default-2", "-o", model)
    ours = measure_morphfn("learn", corpus, "-o", model)
    pieces = seconds(lambda: common.sentence_piece(types, common.usual_pieces(types)))
    return {
        "`morfessor-train` (s)": theirs.seconds,
        "`morphfn learn` (s)": ours.seconds,
        "**times as fast**": theirs.seconds / ours.seconds,
        "SentencePiece's training, without start-up (s)": pieces,
        "memory, Morfessor (MB)": round(theirs.megabytes),
        "memory, morphfn (MB)": round(ours.megabytes),
        "the same, under `default-2`": round(second.megabytes),
        "**times as much**": ours.megabytes / theirs.megabytes,
    }


def typical(work):
    return median(work() for _ in range(REPEATS))


def segmenting(data, name, model):
    types, word = common.types_of(data, name), work_path("word.txt")
    word.write_text("unkindness\n")
    command = Path(sys.executable).with_name("morfessor-segment")
    theirs = typical(lambda: measure(command, "-l", common.morfessor_path(types), word).seconds)
    ours = typical(lambda: measure_morphfn("segment", model, word).seconds)
    state, peer, unseen = mf.load(model), common.morfessor_model(types), unseen_words(types)
    their_pace = typical(lambda: seconds(lambda: common.morfessor_morphs(peer, unseen)))
    our_pace = typical(lambda: seconds(lambda: [mf.segment(state, word) for word in unseen]))
    return {
        "an unheard word, Morfessor's Viterbi (µs)": round(1e6 * their_pace / len(unseen)),
        "an unheard word, `segment` (µs)": round(1e6 * our_pace / len(unseen)),
        "**times as long**": our_pace / their_pace,
        "`morfessor-segment` on one word (ms)": round(1000 * theirs),
        "`morphfn segment` on one word (ms)": round(1000 * ours),
        "**times as long,** with start-up": ours / theirs,
        "`mf.load`, with the whole history (s)": seconds(lambda: mf.load(model)),
    }


def column(data, name):
    """Take each ratio within a round, as a shared machine's pace drifts."""
    model = work_path(f"{name}.model")
    rounds = [
        learning(data, name, model) | segmenting(data, name, model) for _ in range(SETS[name])
    ]
    return {label: median(each[label] for each in rounds) for label in rounds[0]}


def times_as_fast(data, name, size, *python):
    types, listed = common.types_of(data, name)[:size], work_path("start.txt")
    listed.write_text("".join(f"1 {word}\n" for word in types), "utf-8")
    ours = measure(sys.executable, *python, "learn", listed, "-o", work_path("start.model"))
    return common.train_morfessor(types).seconds / ours.seconds


def run(data):
    columns = [column(data, name) for name in SETS]
    rows = [[label, *[each[label] for each in columns]] for label in columns[0]]
    print_table("Processor time and peak memory", ["", *SETS], rows)
    row = [times_as_fast(data, name, START, "-m", "morphfn") for name in RANGE]
    row.append(times_as_fast(data, "eng", PLAIN_START, "-c", _FROM_A_FOLDER, plain_package()))
    header = [*RANGE, f"eng, {PLAIN_START:,} words in plain Python"]
    print_table(f"Times as fast as Morfessor on the first {START:,} words", header, [row])
