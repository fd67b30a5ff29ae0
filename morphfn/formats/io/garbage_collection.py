"""Pausing the garbage collector while millions of small, acyclic objects are made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Stop the collector from scanning a growing grammar again and again, then restore it."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def scans_spared() -> Iterator[None]:
    """Pause the collector, and then move all objects to the oldest generation without a scan.

    That also resets the collector's counts, so a process that did it again and again would never
    free a cycle. It suits a command, which soon ends, and not the library.
    """
    with collector_paused():
        yield
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()
