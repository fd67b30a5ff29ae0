"""Fit the weights of `default-3` again: `python -m tests.benchmarks.fit_default DATA`.

This is `morphfn calibrate` on the open gold, written into the shipped recipe with each row named.
"""

import sys
from pathlib import Path

from morphfn.calibration import calibrate
from morphfn.chains.features import PLACE_FEATURES
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.held_out import SHIPPED, open_gold, pair_of

_FIRST_FITTED = "place_weights = ["


def write(recipe):
    def named(values, names):
        return [f"    {value},  # {name}" for value, name in zip(values, names, strict=True)]

    judge, (head, *_) = recipe.judge, SHIPPED.read_text("utf-8").partition(_FIRST_FITTED)
    lines = [
        *[_FIRST_FITTED, *named(recipe.weights.place_weights, PLACE_FEATURES), "]"],
        *["", "[judge]", 'part = "network"', f"outputs = {list(judge.outputs)}"],
        *["features = [", *[f'    "{name}",' for name in judge.features], "]"],
        f"usual = {list(judge.usual)}",
        *["weights = [", *named(map(list, judge.weights), judge.features), "]"],
    ]
    SHIPPED.write_text(head + "\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    data = Path(sys.argv[1]).resolve()
    with collector_paused():
        write(calibrate([pair_of(data, name) for name in open_gold(data)], "default-3"))
