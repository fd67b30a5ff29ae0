import csv

import morphfn as mf
from morphfn import report
from tests.history.runs import supplied


def test_the_public_surface():
    assert report.__all__ == ["write_csv", "write_report"]


def test_morphs_stay_text_in_a_spreadsheet(tmp_path):
    run = mf.learn(supplied("go", "go -ing"), mf.Analysis(["=ka", "нет"], ["prefix", "stem"]))
    report.write_csv(run, tmp_path / "out", stems=1, gold={"going": [["go", "ing"]]})

    def rows(name):
        text = (tmp_path / "out" / name).read_text("utf-8")
        assert text.startswith("\ufeff")
        return list(csv.reader(text[1:].splitlines()))

    assert rows("affixes.csv") == [
        ["affix", "role", "first_word", "first_step", "productive_step", "stems"],
        ["'-ing", "suffix", "going", "2", "2", "1"],
        ["'=ka-", "prefix", "'=kaнет", "3", "", "1"],
    ]
    assert rows("phases.csv")[1] == ["1", "1", "3", "3", "2", "'-ing =ka-"]
    assert rows("affix_growth.csv")[1:4:2] == [["1", "'-ing", "0"], ["2", "'-ing", "1"]]
    assert [row[-1] for row in rows("growth.csv")] == ["pooled_f1", "0.0", "1.0", "1.0"]
