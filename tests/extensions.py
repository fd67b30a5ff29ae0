"""A pytest plugin that refuses to test extensions which are older than their sources."""

from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "morphfn"


def stale_sources(package):
    """Return the sources that were changed after an extension that rests on them was built."""
    stale, shared = set(), list(package.rglob("*.pxd"))
    # A module whose .pxd only includes its numbers has them compiled into the others.
    shared += [each.with_suffix(".py") for each in shared if "include" in each.read_text("utf-8")]
    for extension in package.rglob(f"*{EXTENSION_SUFFIXES[0]}"):
        source = extension.with_name(extension.name.partition(".")[0] + ".py")
        built = extension.stat().st_mtime
        sources = [source, *shared]
        stale |= {each for each in sources if each.exists() and each.stat().st_mtime > built}
    return sorted(stale)


def pytest_configure(config):
    if stale := stale_sources(PACKAGE):
        name = stale[0].relative_to(PACKAGE.parent)
        raise pytest.UsageError(f"{name} is newer than its extension; run `python .hatch_build.py`")
