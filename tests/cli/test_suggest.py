import json
from pathlib import Path

import morphfn as mf
from morphfn.learner.state import taught_of
from tests.toy import WORDS


def test_suggestions_can_be_given_back_and_come_as_json_too(run):
    mf.save(mf.learn_all(mf.initial(), WORDS[:20]), "m")
    rows = json.loads(run("suggest", "m", "--top", 3, "--json").stdout)
    table = run("suggest", "m", "--top", 3).stdout
    assert table.splitlines() == [f"{row['word']}\t{' '.join(row['morphs'])}" for row in rows]
    run("learn", "--from", "m", "--segmented", "-", "-o", "taught", stdin=table)
    left = mf.suggest(mf.load("taught"), 100)
    assert set(WORDS[:20]) - set(left) == {row["word"] for row in rows}
    assert len(left) == 17


def test_a_correction_below_the_first_guess_is_not_lost_in_silence(run):
    Path("mine.tsv").write_text("cats\tca ts\ndogs\tdog s\ndogs\tdog s\ncats\tcat s\n")
    said = run("learn", "--segmented", "mine.tsv", "-o", "m").stderr
    assert "1 row that cut an earlier word differently (in mine.tsv, line 4)" in said


def test_a_model_with_nothing_to_suggest_says_so(run):
    mf.save(mf.initial(), "m")
    result = run("suggest", "m")
    assert (result.exit_code, result.stdout) == (0, "")
    assert "no word left" in result.stderr


def test_a_sheet_with_sentences_and_glosses_can_be_given_back(run):
    Path("text.txt").write_text(
        "\\tx tiron pekon gurim\n\\mb tiro-n peko-n gur-im\n\\ge boat-PL hut-PL eat-1SG\n\n"
        '\\tx "Barikon gurim"\n\\ft "I eat melon," I said.\n\n\\tx barikon gurn\n'
    )
    run("learn", "text.txt", "--segmented", "text.txt", "-o", "m")
    assert "\tbarikon gurim\t\n" in run("suggest", "m", "--sentences").stdout
    sheet = run("suggest", "m", "text.txt", "--sentences", "--top", 1).stdout
    assert sheet.splitlines()[1].startswith("Barikon\tbariko-n\tmelon?-PL\t")
    run("learn", "--from", "m", "--segmented", "-", "-o", "n", stdin=sheet.replace("?", ""))
    usage = list(taught_of(mf.load("n")))[-1]
    assert (usage.parse.glosses, usage.position) == ("melon-PL", 1)
    assert usage.sentence.translation == '"I eat melon," I said.'
    left = json.loads(run("suggest", "n", "text.txt", "--sentences", "--json").stdout)
    assert [(row["word"], row["sentence"]) for row in left] == [("gurn", "barikon gurn")]
