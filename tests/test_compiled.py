"""The compiled modules and the plain ones are one program, to the last bit."""

import os
import pickle
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import pytest

import morphfn as mf
from morphfn.chains import IS_COMPILED
from morphfn.chains.kernel.layout import LONGEST
from tests.extensions import PACKAGE, stale_sources
from tests.toy import STEMS, WORDS

# Confidences are rounded to a grain, so the features behind them are compared too.
WORKER = """
import pickle, sys
import morphfn as mf
from morphfn.chains.index import reader_of
from morphfn.cli import main

events, words = pickle.load(sys.stdin.buffer)
main(["--version"], standalone_mode=False)
if sys.argv[1] == "default-3" and not mf.chains.IS_COMPILED:
    # Its answers must not depend on the C library.
    mf.chains.kernel.floats.log = mf.chains.kernel.floats.exp = None
state = mf.initial(mf.load_recipe(sys.argv[1]))
for batch in events:
    state = mf.learn_all(state, batch)
    print(mf.fingerprint(state))
    model = reader_of(state._whole_view)
    for word in words:
        found, every = mf.segment(state, word), mf.segment(state, word, threshold=0)
        print(ascii((found.cuts, found.roles, every.cuts, every.confidences)))
    for word in words[::5]:
        print(model.features(word))
"""

ODD_WORDS = [
    *(stem + ending for stem in ("книг", "школ", "вод") for ending in ("а", "ами", "ой", "у")),
    *(stem + ending for stem in ("किताब", "लड़क") for ending in ("", "ों", "ें")),
    *(f"un{stem}" for stem in STEMS[:10]),
    *(f"{stem}-{STEMS[0]}ed" for stem in STEMS[:5]),
    *("a", "-ed", "x--y", "学生们", "𐌰𐌱𐌲"),
    *(("kumpop" * LONGEST)[:size] for size in (LONGEST, LONGEST + 1)),
    "balvar" * 20 + "-kumpoping",
]
LESSONS = [
    mf.Affix("lix", "suffix"),
    mf.Affix("un", "prefix"),
    *(mf.Analysis((stem, "ing")) for stem in STEMS[:4]),
    mf.Analysis(("un", STEMS[5], "ed"), ("prefix", "stem", "suffix")),
    mf.Analysis(("школ", "ами")),
    mf.Analysis((STEMS[1], "-", STEMS[0], "ed")),
]


def answers(folder, recipe):
    events = [WORDS[:70] + ODD_WORDS, [*LESSONS, *WORDS[70:100], mf.Word(STEMS[9] + "y", 10**6)]]
    result = subprocess.run(
        [sys.executable, "-c", WORKER, recipe],
        input=pickle.dumps((events, WORDS[:110] + ODD_WORDS)),
        stdout=subprocess.PIPE,
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        check=True,
    )
    return result.stdout.decode().splitlines()


@pytest.mark.parametrize("recipe", ["default-2", "default-3"])
def test_compiled_and_plain_modules_give_the_same_fingerprint_and_confidences(recipe, tmp_path):
    if not IS_COMPILED:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("nothing is compiled")
    shutil.copytree(PACKAGE, tmp_path / "morphfn", ignore=shutil.ignore_patterns("*.so", "*.pyd"))
    compiled, plain = answers(PACKAGE.parent, recipe), answers(tmp_path, recipe)
    assert compiled[0] == f"morphfn, version {mf.__version__} (compiled)"
    assert plain[0] == f"morphfn, version {mf.__version__} (plain Python)"
    assert len(compiled) > 300
    assert compiled[1:] == plain[1:]


def test_with_no_compiler_the_wheel_is_plain_and_no_archive_takes_a_checkouts_extensions(tmp_path):
    result = subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "--directory", tmp_path],
        cwd=PACKAGE.parent,
        env=os.environ | {"CC": "false", "MORPHFN_PLAIN": "0"},
        capture_output=True,
        check=True,
    )
    assert b"stays plain Python" in result.stderr
    (wheel,), (source,) = tmp_path.glob("*-py3-none-any.whl"), tmp_path.glob("*.tar.gz")
    with zipfile.ZipFile(wheel) as zipped, tarfile.open(source) as tarred:
        in_wheel, in_source = zipped.namelist(), tarred.getnames()
    assert "morphfn/chains/kernel/reader.py" in in_wheel
    assert {".hatch_build.py", "reader.pxd"} <= {Path(name).name for name in in_source}
    assert not {".so", ".pyd", ".c", ".o"} & {Path(name).suffix for name in in_wheel + in_source}


def test_each_c_array_is_filled_from_a_list():
    # Cython refuses a list of another length, so a size that parts from Python's stops any run.
    arrays = [
        (path, name)
        for path in PACKAGE.rglob("*.pxd")
        for name in re.findall(r"^ +cdef [\w ]+ (\w+)\[\w", path.read_text("utf-8"), re.MULTILINE)
    ]
    assert arrays
    for path, name in arrays:
        source = path.with_suffix(".py").read_text("utf-8")
        assert re.search(rf"self\.{name}(, self\.\w+)*(: \S+)? = ", source), (path.name, name)


@pytest.mark.parametrize("edited", ["one.py", "one.pxd", "other.pxd"])
def test_an_edit_makes_an_extension_stale(tmp_path, edited):
    files = ["one.py", "one.pxd", "other.pxd", f"one{EXTENSION_SUFFIXES[0]}", "plain.py"]
    for time, name in enumerate(files):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (time, time))
    assert stale_sources(tmp_path) == []
    (tmp_path / edited).touch()
    assert stale_sources(tmp_path) == [tmp_path / edited]
