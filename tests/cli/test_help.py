import re

from morphfn.cli import main
from tests.conftest import ROOT


def test_help_lists_every_command_once_with_learn_and_segment_first(run):
    listed = re.findall(r"^  ([a-z]+)  +[A-Z]", run("--help").stdout, re.MULTILINE)
    assert listed[:2] == ["learn", "segment"]
    assert sorted(listed) == sorted(f.stem for f in ROOT.glob("morphfn/cli/commands/[a-z]*.py"))


def test_no_summary_is_cut_off(run):
    shown = " ".join(run("--help").stdout.split())
    for name in main.list_commands(None):
        summary = main.get_command(None, name).help.partition("\n\n")[0]
        assert f"{name} {' '.join(summary.split())}" in shown
