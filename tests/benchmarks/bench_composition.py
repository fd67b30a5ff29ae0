"""What it costs to add a part to `default-2`, and its speed beside an earlier release's.

MORPHFN_BENCH_RELEASE may name a compiled checkout of that release.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import morphfn as mf
from tests.benchmarks import common
from tests.benchmarks.common import print_table, sized

ROUNDS = sized(4, 1)
WORDS = sized(5000, 40)
# Only public names of the second release, so that it runs there too.
_WORKER = """
import gc, json, sys, time
import morphfn as mf
from attrs import evolve
from morphfn.criteria import vote, weighted
from morphfn.generators import keep

def free(grammar, hypotheses):
    return [0.0 for _ in hypotheses]

def seconds(words, **changes):
    recipe, start = evolve(base, **changes), time.process_time()
    mf.learn_all(mf.initial(recipe), words)
    return time.process_time() - start

gc.disable()
base, (words, tokens) = mf.load_recipe("default-2"), json.load(sys.stdin)
seconds(words[:20])
found = {
    "a word list": seconds(words),
    "a text": seconds(tokens),
    "with a free criterion in `weighted`": seconds(words, criterion=weighted(base.criterion, free)),
    "the same in `vote`": seconds(words, criterion=vote(base.criterion, free)),
    "with a free test in `keep`": seconds(words, generator=keep(lambda *_: True, base.generator)),
}
if hasattr(base, "judge"):
    from morphfn.judges import Linear
    from morphfn.learner.policies import Capacity

    judge = Linear([lambda *_: 0.0], [1], over=base.judge)
    found["with a free feature"] = seconds(words, judge=judge)
    found["with `capacity`"] = seconds(words, forgetting=Capacity(len(words) // 5))
json.dump(found, sys.stdout)
"""


def timed(checkout, corpora):
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    command, given = [sys.executable, "-c", _WORKER], json.dumps(corpora).encode()
    return json.loads(subprocess.check_output(command, input=given, cwd=checkout, env=environment))


def run(data):
    tokens = [each for each in common.events_of(data, "brown-fiction") if isinstance(each, str)]
    corpora = [common.types_of(data, "eng")[:WORDS], tokens[: 10 * WORDS]]
    checkouts = {"now": Path(mf.__file__).parents[1]}
    if release := os.environ.get("MORPHFN_BENCH_RELEASE"):
        checkouts["earlier release"] = Path(release)
    rounds = [{name: timed(at, corpora) for name, at in checkouts.items()} for _ in range(ROUNDS)]
    # The least of the rounds is the one that other work disturbed least.
    best = {
        name: {key: min(each[name][key] for each in rounds) for key in rounds[0][name]}
        for name in checkouts
    }

    def cells(times, key):
        return (
            [f"{times[key]:.2f}", f"{times[key] / times['a word list']:.1f}"]
            if key in times
            else ["", ""]
        )

    print_table(
        f"Learning {len(corpora[0]):,} English words, or {len(corpora[1]):,} tokens",
        ["", *[f"{name}{unit}" for name in best for unit in (" (s)", ", times as long")]],
        [
            [key, *[cell for each in best.values() for cell in cells(each, key)]]
            for key in best["now"]
        ],
    )
