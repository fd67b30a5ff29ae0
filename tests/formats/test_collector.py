import gc

import pytest

from morphfn.formats.collector import collector_paused


def test_the_collector_is_restored_after_an_error():
    with pytest.raises(KeyError), collector_paused():
        raise KeyError
    assert gc.isenabled()


def test_what_the_caller_froze_stays_frozen():
    gc.freeze()
    try:
        with collector_paused():
            assert not gc.isenabled()
        assert gc.get_freeze_count() > 1000
    finally:
        gc.unfreeze()
