"""Sparing a command the garbage collector's scans of a grammar."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from morphfn.formats.collector import collector_paused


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
