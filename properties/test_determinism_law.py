"""Law 7: the same words, recipe and seed give the same fingerprint in any process.

`make pythons` runs this on each supported Python, against the fingerprints that tests/ pins.
"""

import os
import pickle
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from properties.strategies import RECIPE_NAMES, event_lists, recipes_named

WORKER = """
import pickle, sys
import morphfn as mf
while sys.stdin.buffer.peek(1):
    recipe, events = pickle.load(sys.stdin.buffer)
    print(mf.fingerprint(mf.learn_all(mf.initial(recipe), events)), flush=True)
"""


@pytest.fixture(scope="module")
def other_processes():
    with ExitStack() as stack:
        yield [
            stack.enter_context(
                subprocess.Popen(
                    [sys.executable, "-c", WORKER],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    cwd=Path(__file__).parent.parent,
                    env=os.environ | {"PYTHONHASHSEED": seed},
                )
            )
            for seed in ("1", "2")
        ]


@pytest.mark.parametrize("name", RECIPE_NAMES)
@given(st.data(), event_lists)
def test_any_process_gives_the_same_fingerprint(other_processes, name, data, events):
    recipe = data.draw(recipes_named(name))
    here = mf.fingerprint(mf.learn_all(mf.initial(recipe), events))
    for process in other_processes:
        pickle.dump((recipe, events), process.stdin)
        process.stdin.flush()
        assert process.stdout.readline().decode().strip() == here
