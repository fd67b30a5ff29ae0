"""The command and API references say what the code says."""

import runpy

import click
import pytest

from tests.conftest import ROOT

REFERENCE = runpy.run_path(str(ROOT / "docs/reference.py"))


@pytest.mark.parametrize(("name", "text"), REFERENCE["pages"]().items(), ids=["commands", "api"])
def test_the_page_is_current(name, text):
    page = (ROOT / "docs" / name).read_text("utf-8")
    assert page.splitlines() == text.splitlines(), "stale; run: python docs/reference.py"


def test_a_section_holds_the_usage_the_help_and_each_option():
    @click.command()
    @click.argument("words", nargs=-1)
    @click.option("-o", "--out", required=True, metavar="A|B", help="To <file>.")
    @click.option("--top", default=3, show_default=True, help="How many.")
    @click.option("--secret", hidden=True)
    def command():
        """Do
        it."""

    assert list(REFERENCE["command_section"]("morphfn do", command)) == [
        "## morphfn do",
        "`morphfn do [WORDS]... -o A|B [OPTIONS]`",
        "Do it.",
        "| option | meaning |\n| --- | --- |\n"
        "| `-o, --out A\\|B` | To \\<file>. |\n"
        "| `--top TOP` | How many. Default: 3. |",
    ]
