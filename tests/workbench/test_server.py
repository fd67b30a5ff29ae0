"""Whom the server lets in, and what it makes of bad requests."""

import socket
import sys
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

import morphfn as mf
from morphfn.formats.interlinear.texts import read_text
from morphfn.formats.saved.model_file import read_model
from morphfn.workbench.app import MOST_BYTES, app_of
from morphfn.workbench.correcting import Correction
from morphfn.workbench.desk import Desk
from morphfn.workbench.keeping import Keeper
from morphfn.workbench.questions import affix_data
from tests.workbench.serving import serving


@pytest.fixture
def ask(story):
    keeper = Keeper("m", read_model, print)
    correction = Correction(read_text("story.txt", story.recipe.spelling), keeper)
    app = app_of(Desk("m", keeper.model, keeper, correction), "KEY", 8000)

    def asked(path, body=None, headers=None, **query):
        return app.test_client().open(
            path,
            method="GET" if body is None else "POST",
            base_url="http://127.0.0.1:8000",
            query_string={"key": "KEY"} | query,
            headers=headers,
            json=body,
        )

    asked.paths = [rule.rule for rule in app.url_map.iter_rules()]
    yield asked
    keeper.close()


def typed(morphemes, glosses="", tab="A", sentence=1, **more):
    answer = {"position": 0, "seen": None, "typed": [morphemes, glosses]} | more
    return {"tab": tab, "sentence": sentence, "answers": [answer]}


@pytest.mark.parametrize(
    "stranger",
    [
        *[{"key": key} for key in (None, "", "KE", "KEYé")],
        *[{"headers": {"Host": host}} for host in ("example.test:8000", "127.0.0.1:8001")],
        *[{"headers": {"Origin": site}} for site in ("null", "http://127.0.0.1:8001")],
    ],
)
def test_a_stranger_gets_nothing_and_changes_nothing(ask, stranger):
    before = Path("m").read_bytes()
    assert {ask(path, **stranger).status_code for path in [*ask.paths, "/none"]} == {403}
    assert ask("/change", typed("zuba-s"), **stranger).status_code == 403
    assert Path("m").read_bytes() == before


def test_no_file_is_served(ask):
    paths = ["/m", "/story.txt", "/static/app.py", "/assets/live.js", "/../m"]
    assert {ask(path).status_code for path in paths} == {404}
    assert "script-src 'nonce-" in ask("/").headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "body",
    [
        [],
        {"tab": "A", "sentence": 1, "answers": [7]},
        typed("zuba-s", sentence=9),
        typed("zuba-s", position=-1),
        typed("zuba-s", position=True),
        typed("zuba-s", "sheep-PL-ERG"),
        typed(""),
        typed(7),
        typed("", typed=None, withdrawn=True),
        typed("", typed=None, parse="[]"),
        typed("", typed=None, parse='{"word": "Zubas", "morphemes": [{"form": 7}]}'),
        typed("", typed=None, parse='{"word": "other", "morphemes": [{"form": "other"}]}'),
        {"tab": "A", "undo": True},
    ],
)
def test_a_bad_answer_is_refused_with_a_reason(ask, body):
    before, response = Path("m").read_bytes(), ask("/change", body)
    assert (response.status_code, Path("m").read_bytes()) == (400, before)
    assert len(response.json["error"]) > 20


def test_a_bad_question_is_refused_with_a_reason(ask):
    assert "choose one from 0 to" in ask("/word", word="a", step=999).json["error"]
    assert "whole number" in ask("/inventory", step="x").json["error"]
    assert "limit" in ask("/word", word="a" * 999).json["error"]


def test_a_tab_cannot_replace_or_undo_what_it_has_not_seen(ask):
    page = ask("/change", typed("zuba-s", "sheep-PL")).json
    saved = Path("m").read_bytes()
    assert ask("/change", typed("zubas", tab="B")).status_code == 409
    assert ask("/change", {"tab": "B", "undo": True}).status_code == 409
    assert Path("m").read_bytes() == saved
    seen = page["sentences"][1]["words"][0]["parses"][0]["id"]
    assert ask("/change", typed("zubas", tab="B", seen=seen)).status_code == 200
    assert str(mf.parse_sentence(mf.load("m"), ["zubas"])[0][0]) == "zubas"


def test_an_equal_sentence_of_another_file_is_no_answer(story):
    Path("bare.txt").write_text("\\t Goats walked.\n\\l The goats walked.\n")
    keeper = Keeper("m", read_model, print)
    page = Correction(read_text("bare.txt", story.recipe.spelling), keeper).page(story, 0)
    keeper.close()
    first = page["sentences"][0]["words"][0]
    assert (page["done"], first["source"], first["parses"][0]["glosses"]) == (0, None, "goat-PL")


def test_a_look_up_gives_the_figures_of_the_commands(ask, story):
    for step in (story.step - 3, story.step):
        state, found = mf.at(story, step), ask("/word", word="Talked", step=step).json
        sure = {len("".join(found["pieces"][: n + 1])): c for n, c in enumerate(found["cuts"])}
        cut = mf.segment(state, "talked", threshold=0)
        assert [sure[at]["confidence"] for at in cut.cuts] == pytest.approx(cut.confidences)
        assert found["parses"][0]["line"] == str(mf.parse_sentence(state, ["Talked"])[0][0])


def test_the_real_server_limits_a_request_and_runs_under_functions(run):
    Path("mine.py").write_text("def even(grammar, all_):\n    return [0] * len(all_)\n")
    Path("mine.toml").write_text('base = "cavar2006"\n[criterion]\nfunction = "even"\n')
    Path("text.txt").write_text("walk walked")
    own = ["--functions", "mine.py"]
    assert run(*own, "learn", "text.txt", "--recipe", "mine.toml", "-o", "m").exit_code == 0
    with serving("m", "text.txt", before=own) as (process, address):
        parts = urlsplit(address)

        def status(body, size):
            connection = HTTPConnection(parts.netloc)
            headers = {"Content-Type": "application/json", "Content-Length": size}
            connection.request("POST", f"/change?{parts.query}", body, headers)
            return connection.getresponse().status

        assert status(None, MOST_BYTES + 1) == 413
        body = '{"tab": "", "sentence": 0, "answers": [{"position": 1, "typed": ["wal-ked", ""]}]}'
        assert status(body, len(body)) == 200
        second = run(*own, "serve", "m", "text.txt", "--port", "0", "--no-browser")
        assert (second.exit_code, "another `morphfn serve`" in second.stderr) == (2, True)
        process.terminate()
        assert process.wait() == 0
    assert b"morphfn-added" not in Path("m").read_bytes()
    assert run(*own, "segment", "m", stdin="walked").stdout.strip() == "wal+ked"


def test_the_command_says_why_it_cannot_start(story, run, monkeypatch):
    def error(*words):
        result = run("serve", *words, "--no-browser")
        assert result.exit_code == 2
        return result.stderr

    Path("signs.txt").write_text("?! …")
    assert "no words" in error("m", "signs.txt", "--port", 0)
    assert "check the path" in error("m", "none.txt", "--port", 0)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port 0 finds one" in error("m", "--port", taken.getsockname()[1])
    monkeypatch.delitem(sys.modules, "morphfn.workbench.app")
    monkeypatch.setitem(sys.modules, "flask", None)
    assert "morphfn[serve]" in error("m")


def test_an_affix_has_its_words_its_variants_and_its_alternations():
    def plural(word, stem, spelled):
        at = len(word) - len(spelled)
        suffix = mf.Morpheme("s", "suffix", [(at, len(word))], "PL")
        return mf.Parse(word, [mf.Morpheme(stem, spans=[(0, at)]), suffix])

    taught = [("cats", "cat", "s"), ("boxes", "box", "es"), ("cities", "city", "es")]
    state = mf.learn_all(mf.initial(), [*[plural(*each) for each in taught], "cats", "dog"])
    found = affix_data(state, "-es")
    assert (found["label"], found["glosses"]) == ("-s", ["PL"])
    assert found["words"] == ["cats", "boxes", "cities"]
    assert [(label, words) for label, _, words in found["variants"]] == [("-s", 1), ("-es", 2)]
    assert [each[2] for each in found["alternations"]] == ["city → cities"]
    assert affix_data(state, "=s") == found
