import runpy

import pytest

from morphfn.formats.saved.function_digests import digest_of, shows_an_edit

SOURCE = '''\
import functools
SHORTEST = 3
ENDINGS = ["s", "ed"]
calls = 0

@functools.cache
def is_long(stem):
    return len(stem) >= SHORTEST and is_long is not None

def unrelated():
    return 1

class Scale:
    def __init__(self, by):
        self.by = by
    def __call__(self, cost):
        return self.by * cost

def make(bonus):
    def part(grammar, hypotheses, least=0):
        """Favour long stems."""
        global calls
        calls += 1
        return [scale(is_long(h[0]) and f"{h[-1]:>{least}}" in ENDINGS) + bonus for h in hypotheses]
    return part

scale, part = Scale(2), make(10)
first, second = lambda word: word[:1], lambda word: word[:2]
second.features = [unrelated]
'''


@pytest.fixture
def digest(tmp_path):
    def of(old="", new="", name="part"):
        assert old in SOURCE
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.py"
        path.write_text(SOURCE.replace(old, new))
        return digest_of(runpy.run_path(path)[name])

    return of


def test_a_digest_is_the_same_on_every_python(digest):
    assert digest() == "80e18587f0af5050f33557af56be5eff"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("import functools", "# A theory.\n\nimport functools"),
        ("Favour long stems.", "Reworded."),
        ("calls += 1", "calls   +=   (1)  # counted"),
        ('"s", "ed"', "\n    's',\n    'ed',\n"),
        ("(stem):", "(stem: str) -> bool:"),
        ("return 1", "return 2"),
        ("calls = 0", "calls = 7"),
    ],
)
def test_what_does_not_count(digest, old, new):
    assert digest(old, new) == digest()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *[("+ bonus", "- bonus"), ("least=0", "least=False"), (">=", ">"), ("= 3", "= 4")],
        *[('"ed"', '"ing"'), ("make(10)", "make(11)"), ("Scale(2)", "Scale(3)"), ("by *", "by +")],
    ],
)
def test_an_edit_to_the_function_or_to_what_it_names_counts(digest, old, new):
    assert digest(old, new) != digest()


def test_lambdas_on_one_line_are_told_apart(digest):
    assert digest(":2]", ":3]", "first") == digest(name="first") != digest(name="second")


def test_a_judge_answers_for_its_features(digest):
    assert digest("return 1", "return 2", "second") != digest(name="second")


def test_a_file_that_was_edited_after_its_import_is_not_taken_for_what_ran(tmp_path):
    (path := tmp_path / "theory.py").write_text("def part(): return 1\n")
    running = runpy.run_path(path)["part"]
    path.write_text("def part(): return 22\n")
    assert digest_of(running) not in (None, digest_of(runpy.run_path(path)["part"]))


def test_without_a_source_an_edit_still_shows_on_the_same_python(digest):
    one, same, other = (
        digest_of(eval(f"lambda w: ({body})", {"__name__": "__main__"}))
        for body in ("w[:1] or w", "w[:1]  # first\n or w", "w[:2] or w")
    )
    assert [shows_an_edit(one, each) for each in (same, other, digest())] == [False, True, False]
    assert digest_of(len) is None
