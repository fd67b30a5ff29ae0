"""What it costs to add a part to `default-2`, and its speed beside an earlier release's.

MORPHFN_BENCH_RELEASE may name a compiled checkout of that release.
"""

import json
import os
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median
from subprocess import PIPE, Popen

import morphfn as mf
from tests.benchmarks import common
from tests.benchmarks.common import print_table, sized

ROUNDS = sized(7, 1)
WORDS = sized(1500, 40)
# It names only what the second release has, until a later case is asked for.
_WORKER = """
import gc, json, sys, time
import morphfn as mf
from attrs import evolve
from morphfn.criteria import vote, weighted
from morphfn.generators import keep
from morphfn.learner import policies

def free(grammar, hypotheses):
    return [0.0 for _ in hypotheses]

def linear(*settings):
    from morphfn.judges import Linear
    return Linear(*settings, over=base.judge)

gc.disable()
base, corpora = mf.load_recipe("default-2"), json.loads(input())
for corpus, changes in map(json.loads, sys.stdin):
    recipe, start = evolve(base, **eval(f"dict({changes})")), time.process_time()
    mf.learn_all(mf.initial(recipe), corpora[corpus])
    print(time.process_time() - start, flush=True)
"""
ADDED = {
    "a free criterion, in `weighted`": "criterion=weighted(base.criterion, free)",
    "the same, in `vote`": "criterion=vote(base.criterion, free)",
    "a free test, in `keep`": "generator=keep(lambda *_: True, base.generator)",
}
NEWLY_ADDED = {
    "a free feature": "judge=linear([lambda *_: 0.0], [1])",
    "`capacity`, for a fifth of the words": f"forgetting=policies.Capacity({WORDS // 5})",
}


@contextmanager
def timer(checkout, corpora):
    """Give a function that has a checkout learn a corpus, and returns the processor time."""
    command, environment = [sys.executable, "-c", _WORKER], {"PYTHONPATH": str(checkout)}
    settings = {"cwd": checkout, "env": os.environ | environment, "text": True}
    with Popen(command, stdin=PIPE, stdout=PIPE, **settings) as worker:

        def seconds(corpus, changes=""):
            print(json.dumps([corpus, changes]), file=worker.stdin, flush=True)
            return float(worker.stdout.readline())

        print(json.dumps(corpora), file=worker.stdin)
        seconds("list")
        yield seconds


def cost(seconds, changes):
    # Timing the two in turn lets other work on the machine slow both alike.
    return median(seconds("list", changes) / seconds("list") for _ in range(ROUNDS))


def run(data):
    tokens = [each for each in common.events_of(data, "brown-fiction") if isinstance(each, str)]
    corpora = {"list": common.types_of(data, "eng")[:WORDS], "text": tokens[: 4 * WORDS]}
    release = os.environ.get("MORPHFN_BENCH_RELEASE")
    with ExitStack() as stack:
        now = stack.enter_context(timer(Path(mf.__file__).parents[1], corpora))
        then = release and stack.enter_context(timer(Path(release), corpora))
        rows = [
            [name, cost(now, changes), cost(then, changes) if then and name in ADDED else ""]
            for name, changes in (ADDED | NEWLY_ADDED).items()
        ]
        title = f"Times as long as without it, to learn {len(corpora['list']):,} English words"
        print_table(title, ["added", "now", "earlier release"], rows)
        if then:
            rows = [
                [name, f"{median(now(name) / then(name) for _ in range(5 * ROUNDS)):.2f}"]
                for name in corpora
            ]
            print_table("Times as long as the earlier release", ["corpus", "`default-2`"], rows)
