"""A real Dask cluster, of processes that listen on 127.0.0.1 alone."""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest
from distributed import Client, LocalCluster

from morphfn.experiments import count_words, counting, executors, grid, sweep
from tests.conftest import ROOT
from tests.experiments.mishaps import Killing, Serial, untimed

LOOPBACK = "127.0.0.1"
TEXT = "We walk and talk.\nThey walked, talked and jumped.\nShe jumps and walks.\n" * 20


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """Yield the scheduler's address, and three workers: two to kill and one to finish."""
    with ExitStack() as stack:
        # Even with no dashboard, Dask serves its health checks, so those get an address too.
        quiet = {"dashboard": False, "dashboard_address": f"{LOOPBACK}:0"}
        local = LocalCluster(n_workers=0, host=LOOPBACK, scheduler_port=0, scheduler_kwargs=quiet)
        address, workers = stack.enter_context(local).scheduler_address, {}
        for _ in range(3):
            worker = subprocess.Popen(
                [
                    *(sys.executable, "-m", "distributed.cli.dask_worker", address),
                    *("--host", LOOPBACK, "--nthreads", "1", "--no-nanny", "--death-timeout", "60"),
                    *("--no-dashboard", "--dashboard-address", f"{LOOPBACK}:0"),
                ],
                cwd=tmp_path_factory.mktemp("worker"),
                env=os.environ | {"PYTHONPATH": str(ROOT)},
            )
            stack.callback(worker.wait)
            stack.callback(worker.kill)
            workers[worker.pid] = worker
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(3, timeout=120)
        sockets = [
            s for pid in (os.getpid(), *workers) for s in psutil.Process(pid).net_connections()
        ]
        assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {LOOPBACK}
        yield address, workers


@pytest.fixture
def killing(cluster, tmp_path):
    """Yield the cluster's executor, which loses a worker in the middle of its fourth task."""
    address, workers = cluster
    with executors.dask_cluster(address) as (executor, _):
        yield Killing(executor, 4, tmp_path / "killed")
    assert workers[int((tmp_path / "killed").read_text())].wait(10) == -signal.SIGKILL


def test_a_sweep_that_loses_a_worker_equals_the_serial_one(killing, tmp_path):
    (tmp_path / "text").write_text(TEXT)
    gold = {str(tmp_path / "text"): {"walked": [["walk", "ed"]]}}
    trials = grid(list(gold), gold=gold, seeds=range(4), orders=["given", "shuffled"])
    serial = sweep(trials, Serial())
    assert {row["status"] for row in serial} == {"ok"}
    assert untimed(sweep(trials, killing, table=tmp_path / "runs.csv")) == untimed(serial)


def test_counting_that_loses_a_worker_equals_the_serial_count(killing, tmp_path, monkeypatch):
    monkeypatch.setattr(counting, "BLOCK_CHARACTERS", 1)
    (tmp_path / "text").write_text(TEXT * 400)
    counts = count_words(tmp_path / "text", killing)
    assert list(counts.items()) == list(count_words(tmp_path / "text", Serial()).items())
    assert (counts["and"], counts["walk"], len(counts)) == (24_000, 8000, 11)


def test_the_commands_take_a_scheduler(cluster, run, tmp_path):
    (tmp_path / "text").write_text(TEXT)
    result = run("sweep", "text", "-o", "runs.csv", "--json", "--scheduler", cluster[0])
    assert untimed(json.loads(result.stdout)) == untimed(sweep(grid(["text"]), Serial()))
    assert run("count", "text", "--top", 1, "--scheduler", cluster[0]).stdout == "60 and\n"
    run("learn", "text", "--recipe", "default-1", "-o", "m")
    seeds = ("timeline", "m", "--seeds", 3, "--stems", 1, "--json")
    far, near = run(*seeds, "--scheduler", cluster[0]), run(*seeds, "--jobs", 1)
    assert json.loads(far.stdout)["affix_seeds"] == json.loads(near.stdout)["affix_seeds"] != []


def test_workers_with_no_copy_of_the_functions_file_resample_alike(cluster, run, tmp_path):
    (tmp_path / "text").write_text(TEXT)
    (tmp_path / "own.py").write_text("halves = lambda grammar, word: [(word[:1], word[1:])]")
    (tmp_path / "own.toml").write_text(
        'generator = { function = "halves" }\ncriterion = { part = "fewer_boundaries" }'
    )
    run("--functions", "own.py", "learn", "text", "--recipe", "own.toml", "-o", "m")
    flags = ("--functions", "own.py", "timeline", "m", "--resamples", 3, "--stems", 1, "--json")
    far, near = (
        run(*flags, "--tolerance", "--scheduler", cluster[0]),
        run(*flags, "--tolerance", "-j", 1),
    )
    assert json.loads(far.stdout) == json.loads(near.stdout)
    assert json.loads(far.stdout)["affix_resamples"] != []


def test_a_scheduler_that_does_not_answer_is_named(run, tmp_path, monkeypatch):
    monkeypatch.setattr(executors, "_CONNECT_SECONDS", 0.2)
    (tmp_path / "text").write_text(TEXT)
    with socket.socket() as deaf:
        deaf.bind((LOOPBACK, 0))
        for address in (f"tcp://{LOOPBACK}:{deaf.getsockname()[1]}", ""):
            result = run("sweep", "text", "-o", "runs.csv", "--scheduler", address)
            assert result.exit_code == 2
            assert f"cannot reach a Dask scheduler at {address!r}" in result.stderr
