from pathlib import Path

import pytest

import morphfn as mf
from tests.report.conftest import browser  # noqa: F401

STORY = r"""\t Goats walked.
\m goat-s walk-ed
\g goat-PL walk-PST
\l The goats walked.

\t Zubas jumped, zubas walked.
\l The sheep jumped and walked.

\t Zubas sleep.
\l The sheep sleep.
"""


@pytest.fixture
def story(run):
    """A model `m` that has heard `story.txt`, and was taught its first sentence."""
    Path("story.txt").write_text(STORY, "utf-8")
    assert run("learn", "story.txt", "--segmented", "story.txt", "-o", "m").exit_code == 0
    return mf.load("m")
