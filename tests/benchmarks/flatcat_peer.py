"""Morfessor FlatCat, trained from the Baseline's model through its own commands."""

import os
import sys
from hashlib import sha256
from pathlib import Path

from morphfn.values import LINK, PREFIX, STEM, SUFFIX, Analysis
from tests.benchmarks.common import measure, morfessor_model, work_path

# The perplexity threshold is that of FlatCat's own example. Its default of four epochs would
# take hours on these lists.
FLAGS = ("--perplexity-threshold", "10", "--max-epochs", "1")
_ROLES = {"PRE": PREFIX, "STM": STEM, "SUF": SUFFIX, "ZZZ": STEM}


def _train_and_segment(types, output):
    import morfessor

    baseline, words = output.with_suffix(".baseline"), output.with_suffix(".words")
    model, unfinished = output.with_suffix(".tar.gz"), output.with_suffix(f".{os.getpid()}")
    segmentations = morfessor_model(types).get_segmentations()
    morfessor.MorfessorIO(encoding="utf-8").write_segmentation_file(str(baseline), segmentations)
    words.write_text("".join(f"{word}\n" for word in types), "utf-8")
    commands = Path(sys.executable).parent
    training = measure(commands / "flatcat-train", baseline, "-e", "utf-8", *FLAGS, "-s", model)
    segmenting = measure(
        *(commands / "flatcat-segment", model, words, "-e", "utf-8", "-o", unfinished),
        *("--remove-nonmorphemes", "--output-categories"),
    )
    unfinished.replace(output)
    print(f"FlatCat took {training.seconds:.0f} s + {segmenting.seconds:.0f} s.", file=sys.stderr)


def _analysis(line):
    tagged = [each.rpartition("/") for each in line.split()]
    roles = [LINK if morph == "-" else _ROLES[tag] for morph, _, tag in tagged]
    return Analysis([morph for morph, _, _ in tagged], roles)


def flatcat_analyses(types):
    """Return FlatCat's analysis of each type, trained only if no earlier run left them."""
    key = sha256("\n".join([*types, *FLAGS]).encode()).hexdigest()[:16]
    if not (output := work_path(f"flatcat-{key}.txt")).exists():
        _train_and_segment(types, output)
    return [_analysis(line) for line in output.read_text("utf-8").splitlines() if line]
