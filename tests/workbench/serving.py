"""A real `morphfn serve`, on a free port of this machine."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]


@contextmanager
def serving(*arguments, before=()):
    """Yield the process and the address that it printed."""
    command = [*before, "serve", *arguments, "--port", "0", "--no-browser"]
    with subprocess.Popen(
        [sys.executable, "-m", "morphfn", *map(str, command)],
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            yield process, address
        finally:
            process.kill()
