import sys
from importlib import import_module, metadata

import pytest

import morphfn as mf
from morphfn import extras
from tests.conftest import ROOT

REQUIRES = ["click>=8", "a>=1; extra == 'maps'", 'b; extra == "maps"', "c; extra == 'maps2'"]


@pytest.fixture(autouse=True)
def _an_installation(monkeypatch, tmp_path):
    monkeypatch.setattr(metadata, "requires", lambda name: REQUIRES)
    monkeypatch.setattr(extras, "find_spec", lambda name: True)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "executable", "/my env/python")


def hint():
    missing = pytest.raises(mf.MissingExtraError, match=r"drawing needs .*'no_atlas'.*\[maps\]")
    with missing as caught, extras.needs_extra("maps", "drawing"):
        import_module("no_atlas")
    return str(caught.value).partition("run: ")[2]


def test_the_hint_installs_the_extras_packages_into_the_running_python():
    assert hint() == '"/my env/python" -m pip install "a>=1" "b"'


def test_pipx_injects(tmp_path):
    (tmp_path / "pipx_metadata.json").touch()
    assert hint() == f'pipx inject {tmp_path.name} "a>=1" "b"'


@pytest.mark.parametrize(
    ("settings", "start"),
    [("home = /\nuv = 0.9\n", "uv pip install --python"), ("", "pip --python")],
)
def test_an_environment_without_pip_is_filled_from_outside(monkeypatch, tmp_path, settings, start):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    (tmp_path / "pyvenv.cfg").write_text(settings)
    assert hint().startswith(f'{start} "/my env/python"')


def test_source_that_was_never_installed_names_its_folder(monkeypatch):
    monkeypatch.setattr(metadata, "requires", lambda name: metadata.distribution("no-atlas"))
    assert hint().endswith(f'install "{ROOT}[maps]"')
