from concurrent.futures import ThreadPoolExecutor

import pytest

import morphfn as mf
from morphfn import history
from morphfn.history.comparing.resampling import interval_of
from tests.history.runs import ALIGNING, VISITS, dated


def spoken(*sessions):
    """A run over sessions, each written as its age and then utterances that end in a full stop."""
    events = []
    for age, *words in map(str.split, sessions):
        events += [mf.UtteranceEnd() if word == "." else word for word in words]
        events.append(mf.Landmark("visit", age))
    return mf.learn_all(mf.initial(ALIGNING), events)


# A resample lacks "walk walked" one time in four, and then -ed waits for the last session.
RUN = spoken("2;03 walk walked . hello there .", "2;06 cat cats .", "3;00 jump jumped .")


def test_an_interval_spans_the_sessions_at_which_an_affix_may_come():
    found = history.resample(RUN, 40, stems=1)
    assert found.ages("-ed") == ("2;03", "2;03", "3;00")
    assert found.steps("-ed") == (2, 2, 8)
    assert found.ages("-s") == ("2;06",) * 3
    assert found.ages("-ing") == found.steps("-ing") == (None,) * 3
    assert found.rank_correlation(["-ed", "-s"]) == (-1, 1, 1)
    assert found.rank_correlation(["-ing", "un-"]) == (None,) * 3


def test_resamples_repeat_on_any_executor_and_more_of_them_keep_the_first():
    with ThreadPoolExecutor(2) as executor:
        more = history.resample(RUN, 12, stems=1, executor=executor)
    assert history.resample(RUN, 8, stems=1).runs == more.runs[:8]
    assert len(set(more.runs)) > 1


def test_fewer_tokens_make_an_affix_later():
    run = spoken(*[f"{age};00 walk{age} walk{age}ed ." for age in range(1, 7)])
    assert history.resample(run, 3, stems=2).ages("-ed").median == "2;00"
    assert history.resample(run, 3, stems=2, tokens=6).ages("-ed").median == "3;00"


def test_what_was_taught_is_in_every_resample():
    lesson = mf.Parse("gos", [mf.Morpheme("go"), mf.Morpheme("s", "suffix")])
    events = [mf.Analysis(["go"]), lesson, mf.Withdrawal(lesson), "a", "b"]
    found = history.resample(mf.learn_all(mf.initial(ALIGNING), events), 8, stems=1, tokens=1)
    assert found.steps("-s") == (2, 2, 2)


@pytest.mark.parametrize(("count", "ends"), [(39, (1, 39)), (79, (2, 78)), (1000, (25, 976))])
def test_an_interval_leaves_out_a_fortieth_at_each_end(count, ends):
    assert interval_of(range(count, 0, -1))[::2] == ends


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: history.resample(RUN, 0), "1 or more"),
        (lambda: history.resample(RUN, 2, tokens=9), "has 8 tokens"),
        (lambda: history.resample(RUN, 2, by="yang"), "'stems' or 'tolerance'"),
        (lambda: history.resample(RUN, 1).ages("ed"), "hyphen"),
        (lambda: history.resample(mf.learn_all(dated(), [mf.Word("a", 2), "b"]), 2), "word lists"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(mf.InputError, match=message):
        call()


def test_the_command_prints_the_intervals_and_writes_them(run, tmp_path):
    mf.save(RUN, "m")
    (tmp_path / "order.txt").write_text("-ed\n-s\n")
    flags = ["--stems", 1, "--resamples", 40, "-j", 1, "--order", "order.txt", "--csv", "out"]
    lines = [" ".join(line.split()) for line in run("timeline", "m", *flags).stdout.splitlines()]
    assert "-ed 2 2;03 2 to 8 2;03 to 3;00 40 of 40" in lines
    assert "95% intervals from 40 resamples of about 8 tokens." in lines
    assert lines[-1].endswith("Spearman's rho is 1.00 (interval -1.00 to 1.00).")
    assert "-ed,suffix,2,2,8,40,40," in (tmp_path / "out/affix_intervals.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--tokens", 3], "add --resamples"),
        (["--tokens", 9, "--resamples", 2], "m: this run has 7"),
    ],
)
def test_bad_flags(run, flags, message):
    mf.save(dated(*VISITS), "m")
    result = run("timeline", "m", *flags)
    assert (result.exit_code, message in result.stderr) == (2, True)
