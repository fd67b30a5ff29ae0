import gzip
from hashlib import sha256

import pytest

import morphfn as mf
from morphfn.formats.saved import load_limits
from morphfn.formats.saved.container import pack, unpack


def sealed(text):
    body = gzip.compress(text, compresslevel=1)
    return f"morphfn-model 1 {len(body)} {sha256(body).hexdigest()}\n".encode() + body


@pytest.fixture(autouse=True)
def _small_allowance(monkeypatch):
    monkeypatch.setattr(load_limits, "_MEMORY", (10**6, 400))


@pytest.mark.parametrize("item", [b"[],", b"{},", b"0,", b'"ab",', b'{"a":0},', b" " * 9])
def test_a_small_file_that_unpacks_to_a_heap_is_refused_unparsed(item):
    with pytest.raises(mf.ModelFileError, match="unpacks to far more than its"):
        unpack(sealed(b'{"journal":[' + item * 10**6 + b"0]}"))


def test_a_run_that_is_as_repetitive_is_saved_so_that_it_opens():
    data = {"journal": ["ab"] * 10**5}
    assert unpack(pack(data)) == data
