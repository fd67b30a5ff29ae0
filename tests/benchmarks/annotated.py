"""Gold words to teach with, the others to score on, and Morfessor taught with the same ones."""

from random import Random

import morphfn as mf
from tests.benchmarks.common import (
    gold_of,
    morfessor_model,
    morfessor_morphs,
    sized,
    types_of,
    work_path,
)

SIZES = sized((100, 400), (20,))
# People annotate when their corpus is small, so both learn only the start of each list.
CORPUS = 10_000


def split_gold(data, name, size):
    """Return `size` random gold words as analyses, in their first alternative, and the rest."""
    gold = gold_of(data, name)
    words = sorted(gold)
    Random(0).shuffle(words)
    return [mf.Analysis(gold[w][0]) for w in words[:size]], {w: gold[w] for w in words[size:]}


def taught_morfessor(data, name, size):
    """Return the morphs of the other gold words, after Morfessor's semi-supervised training."""
    given, rest = split_gold(data, name, size)
    path = work_path(f"annotations-{name}-{size}.txt")
    path.write_text("".join(f"{each.word} {' '.join(each.morphs)}\n" for each in given), "utf-8")
    return morfessor_morphs(morfessor_model(types_of(data, name)[:CORPUS], "-A", path), rest)
