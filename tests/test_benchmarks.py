"""Each benchmark, and each of the papers' experiments, runs on toy data and prints figures."""

import re

import pytest

from tests.conftest import ROOT


@pytest.mark.parametrize(("prefix", "flag"), [("bench_", ""), ("reproduce_", "--reproduce")])
def test_each_script_runs_on_toy_data(prefix, flag, shell):
    result = shell(f"OMP_NUM_THREADS=1 python -m tests.benchmarks {flag} toy")
    assert result.returncode == 0, result.stderr
    sections = dict(each.split("\n", 1) for each in result.stdout.split("\n## ")[1:])
    scripts = ROOT.glob(f"tests/benchmarks/{prefix}*.py")
    with_figures = {name for name, printed in sections.items() if re.search(r"\d", printed)}
    assert with_figures >= {script.stem.removeprefix(prefix) for script in scripts}
