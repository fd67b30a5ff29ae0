"""Runs that format 1 stored still open, and still replay to the same fingerprint.

These files and fingerprints must never change. `make pythons` checks them on each Python.
"""

from pathlib import Path

import pytest

import morphfn as mf

FINGERPRINTS = {
    "cavar2004": "0c97d9b9ca5565738c87ee9cae4c575a4f6f3f07aa8d5aa0268dce23c5bcc567",
    "cavar2006": "26523850811535f415da2435e488c5250bc8a76611fc5851f7740c7aeb4c5483",
    "default": "14e04ed50e57bd770f8d42b883064b285a9f1e185459e7fee6f0948e3e402f96",
    "thorough": "5dd5d6447532c4500002951e2cd32ad88d4863a884e166275b21446477c4b6af",
    "unspaced": "c0364e3bd62840b7395bd98f2be914e50a0c926c0d3881391f49f42d02fc9f43",
}


@pytest.mark.parametrize("name", FINGERPRINTS)
def test_a_stored_run_opens_whole_and_replays(name):
    stored = mf.load(Path(__file__).parent / "data" / f"run-{name}-1.model")
    again = mf.learn_all(mf.initial(stored.journal.first_recipe), stored.journal.events())
    assert mf.fingerprint(stored) == mf.fingerprint(again) == FINGERPRINTS[name]
    assert stored == again
    assert mf.segment(stored, "children").morphs == ("child", "ren")
