import gc
import weakref

import pytest

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused, scans_spared


def test_the_collector_is_restored_after_an_error():
    with pytest.raises(KeyError), collector_paused():
        raise KeyError
    assert gc.isenabled()


def test_what_the_caller_froze_stays_frozen():
    gc.freeze()
    try:
        with scans_spared():
            assert not gc.isenabled()
        assert gc.get_freeze_count() > 1000
    finally:
        gc.unfreeze()


class Cycle:
    def __init__(self):
        self.itself = self


def test_opening_models_does_not_keep_the_callers_garbage(tmp_path):
    mf.save(mf.initial(), tmp_path / "m")
    cycles = []
    for _ in range(50):
        cycles += [weakref.ref(Cycle()) for _ in range(100)]
        mf.load(tmp_path / "m")
    assert sum(cycle() is not None for cycle in cycles) < len(cycles) / 2
