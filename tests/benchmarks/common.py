"""What the benchmarks share: the data sets, measured processes, the peers, and tables."""

import io
import os
import subprocess
import sys
from hashlib import sha256
from pathlib import Path
from time import process_time

from attrs import frozen

from morphfn.formats.corpora.corpus import read_corpus, text_of
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.formats.segmentations.readers import read_segmentations
from morphfn.metrics import bpr, pooled


def sized(full, toy):
    """Choose a size or a number of rounds: `toy` where the run only shows that the script works."""
    return toy if os.environ.get("MORPHFN_BENCH_TOY") else full


LANGUAGES = sized(("eng", "fin", "tur", "ces", "kat"), ("eng", "fin"))
FURTHER = sized(tuple("arp lez ddo ntu nyb usp quc ckt iku mon bej cop amh kor".split()), ("lez",))  # noqa: SIM905
# Those with under 10,000 words, as a linguist has.
SMALL = tuple(each for each in FURTHER if each not in ("arp", "iku", "mon", "kor"))
TEXTS = ("brown-fiction", "childes", "caesar")
# Peers' models are kept here between runs. Timings never are.
WORK = Path(os.environ.get("MORPHFN_BENCH_WORK", "build/bench")).resolve()


def corpus_path(data, name):
    return data / (f"text/{name}.txt" if name in TEXTS else f"lists/{name}.words.txt")


def gold_path(data, name):
    return data / ("text" if name in TEXTS else "lists") / f"{name}.gold.tsv"


def events_of(data, name):
    return list(read_corpus(corpus_path(data, name)).events)


def types_of(data, name):
    """The word types of a data set in lower case, in order of first arrival."""
    return list(dict.fromkeys(filter(None, (text_of(e).lower() for e in events_of(data, name)))))


def gold_of(data, name):
    return read_segmentations(gold_path(data, name))


def work_path(name):
    WORK.mkdir(parents=True, exist_ok=True)
    return WORK / name


@frozen
class Cost:
    """Processor time, which other load on the machine disturbs less than the clock, and memory."""

    seconds: float
    megabytes: float


# A process inherits its parent's peak memory, so a small one stands between.
_LAUNCHER = """
import os, subprocess, sys
process = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(process.pid, 0)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
sys.exit(bool(status))
"""


def measure(*command, stdin=subprocess.DEVNULL):
    """Run a command to its end, and return what it cost."""
    launch = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)]
    done = subprocess.run(launch, stdin=stdin, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stderr[-2000:]}")
    return Cost(*map(float, done.stdout.split()))


def seconds(work):
    with collector_paused():
        start = process_time()
        work()
        return process_time() - start


def measure_morphfn(*arguments, **settings):
    return measure(sys.executable, "-m", "morphfn", *arguments, **settings)


def morfessor_path(types):
    key = sha256("\n".join(types).encode()).hexdigest()[:16]
    return work_path(f"morfessor-{key}.bin")


def train_morfessor(types):
    """Train Morfessor in batch on word types, and return what that cost."""
    model = morfessor_path(types)
    listed, unfinished = model.with_suffix(".txt"), model.with_suffix(f".{os.getpid()}")
    listed.write_text("".join(f"1 {word}\n" for word in types), "utf-8")
    cost = measure(
        Path(sys.executable).with_name("morfessor-train"),
        *("--encoding", "utf-8", "-d", "ones", "--traindata-list", "--randseed", "1"),
        *("-s", unfinished, listed),
    )
    unfinished.replace(model)
    return cost


def morfessor_model(types):
    """Return Morfessor's model of the types, trained only if no earlier run left it."""
    import morfessor

    if not (path := morfessor_path(types)).exists():
        train_morfessor(types)
    return morfessor.MorfessorIO().read_binary_model_file(str(path))


def morfessor_morphs(model, words):
    """Segment as `morfessor-segment` does."""
    return {word: model.viterbi_segment(word, 0, 30)[0] for word in words}


def sentence_piece(types, size):
    """Train SentencePiece's unigram model on word types, and return it."""
    import sentencepiece

    sentencepiece.SentencePieceTrainer.train(
        sentence_iterator=iter(types),
        model_writer=(model := io.BytesIO()),
        vocab_size=max(size, len(set("".join(types))) + 4),
        hard_vocab_limit=False,
        character_coverage=1.0,
        normalization_rule_name="identity",
        num_threads=1,
        minloglevel=2,
    )
    return sentencepiece.SentencePieceProcessor(model_proto=model.getvalue())


def usual_pieces(types):
    return min(8000, len(types) // 3)


def sentence_piece_morphs(model, words):
    pieces = model.encode(words := list(words), out_type=str)
    return {
        word: [piece.lstrip("▁") for piece in cut if piece != "▁"]
        for word, cut in zip(words, pieces, strict=True)
    }


def both_scores(predicted, gold):
    return 100 * bpr(predicted, gold).f1, 100 * pooled(predicted, gold).f1


def print_table(title, header, rows):
    def line(cells):
        return (
            "| " + " | ".join(f"{c:.1f}" if isinstance(c, float) else str(c) for c in cells) + " |"
        )

    lines = [line(header), "|" + "---|" * len(header), *map(line, rows)]
    print(f"\n{title}\n", *lines, sep="\n", flush=True)
