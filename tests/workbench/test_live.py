"""The live page in a real browser, before a real server."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import morphfn as mf
from morphfn.learner.state import taught_of
from tests.history.runs import VISITS, dated
from tests.workbench.conftest import STORY
from tests.workbench.serving import serving

expect.set_options(timeout=20_000)


@pytest.fixture
def page(browser):
    """A tab that may raise no error, and fetch nothing from elsewhere."""
    context, trouble = browser.new_context(), []
    context.on("weberror", lambda error: trouble.append(error.error))
    context.on("request", lambda sent: "//127.0.0.1:" in sent.url or trouble.append(sent.url))
    yield context.new_page()
    context.close()
    assert trouble == []


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    page.evaluate("actions")


def opened(page, address):
    page.goto(address)
    page.wait_for_selector(".token[aria-selected=true]")


def taught():
    return [f"{each.parse} {each.parse.glosses}" for each in taught_of(mf.load("m"))][2:]


def test_a_text_is_corrected_by_keyboard_and_a_kill_loses_nothing(page, story):
    chosen = page.locator(".token[aria-selected=true]")
    with serving("m", "story.txt") as (process, address):
        opened(page, address)
        assert page.inner_text("#done") == "2 of 8 checked"
        assert page.inner_text(".translation") == "The goats walked."
        press(page, "n")
        assert chosen.get_attribute("data-place") == "2.1"

        press(page, "e", *"zuba-s")
        expect(page.locator("#completions li").first).to_contain_text("-sPL")
        press(page, "ArrowDown", "Enter", "Tab", *"lamb-PL-X", "Enter")
        expect(page.locator("#remark")).to_contain_text("has 2 morphemes")
        press(page, "Tab", *"lamb-PL", "Enter")
        assert page.inner_text("#saved").startswith("✓ Saved")
        assert taught() == ["zuba-s lamb-PL"]
        assert page.locator('[data-place="3.1"].changed .gloss').all_inner_texts() == ["lamb", "PL"]

        one_answer, second = Path("m").read_bytes(), page.locator("#choices .parse").nth(1)
        rival = second.text_content()
        press(page, "2")
        assert page.text_content('[data-place="2.2"].person .parse') == rival
        press(page, "u")
        assert Path("m").read_bytes() == one_answer
        press(page, "s", "Enter")
        assert (page.inner_text("#done"), len(taught())) == ("7 of 8 checked", 5)

        with page.expect_download() as download:
            page.click("#download")
        Path("back.txt").write_bytes(Path(download.value.path()).read_bytes())
        process.kill()
        process.wait()
        press(page, "Enter")
        assert "server has gone" in page.inner_text("#gone")
        assert (page.inner_text("#saved"), len(taught())) == ("Not saved", 5)

    with serving("m", "story.txt") as (_, address):
        opened(page, f"{address}#at=3.1")
        press(page, "Delete")
        assert (page.inner_text("#done"), len(taught())) == ("6 of 8 checked", 4)
    assert Path("story.txt").read_text("utf-8") == STORY


def test_the_download_marks_only_what_was_accepted(page, story, run):
    from morphfn.formats.interlinear.texts import read_text

    assert run("learn", "story.txt", "-o", "m").exit_code == 0
    with serving("m", "story.txt") as (_, address):
        opened(page, address)
        assert "2 analyses that the model was not taught" in page.inner_text("#untaught")
        other = page.context.new_page()
        opened(other, address)
        press(page, "t", "ArrowDown", "e", *"zuba-s", "Tab", *"lamb-PL", "Enter")
        expect(other.locator("#done")).to_have_text("3 of 8 checked")
        press(other, "u")
        assert "another tab" in other.inner_text("#remark")
        with page.expect_download() as download:
            page.click("#download")
    assert download.value.suggested_filename == "story-corrected.txt"
    back = read_text(download.value.path(), story.recipe.spelling).passages
    own = [usage.parse.glosses for each in back for usage in each.usages]
    assert own == ["goat-PL", "walk-PST", "lamb-PL"]


def test_the_grammar_is_questioned_at_any_step_or_age(page, run):
    mf.save(dated(*VISITS), "m")
    before, parse = Path("m").read_bytes(), page.locator("#word .large .morph")
    with serving("m") as (_, address):
        page.goto(f"{address}#age=2:06")
        assert "“2:06” is not an age" in page.inner_text("#fault")
        page.fill("#search", "Talks")
        expect(parse).to_have_text(["talk", "-s"])
        expect(page.locator("#paradigm")).to_contain_text("named talk")
        parse.last.press("Enter")
        expect(page.locator("#affix .words button").first).to_be_visible()
        assert all(word[-1] == "s" for word in page.locator("#affix .word").all_inner_texts())

        page.fill("#moment", "2;03")
        page.press("#moment", "Enter")
        expect(page.locator("#affix")).to_have_text("The grammar has no -s at this step.")
        assert page.url.endswith("#step=2&word=Talks&affix=-s")
        page.locator("#slider").press("ArrowLeft")
        page.reload()
        expect(parse).to_have_text(["talks"])
        expect(page.locator("#size .reading")).to_have_text(["1", "1", "1"])
        expect(page.locator("#inventory")).to_have_text("It finds no affix at this step.")
    assert Path("m").read_bytes() == before


def test_any_script_is_shown_rightly_and_stays_text(page, run):
    markup = "</script><img/src=x>"
    Path("t.txt").write_text(
        f"\\t ספרים טובים\n\\m ספר-ים טוב-ים\n\\l {markup}\n\n\\t bá\n", "utf-8"
    )
    assert run("learn", "t.txt", "--segmented", "t.txt", "-o", "m").exit_code == 0
    page.set_viewport_size({"width": 360, "height": 700})
    with serving("m", "t.txt") as (_, address):
        opened(page, address)
        lefts = [each.bounding_box()["x"] for each in page.locator(".tokens .morph").all()[:4]]
        assert lefts == sorted(lefts, reverse=True)
        press(page, "ArrowLeft")
        assert page.url.endswith("#at=1.2")
        press(page, "ArrowDown", "e")
        page.fill("#morphemes", "ba-\u0301")
        page.fill("#glosses", "<b>go-PST")
        press(page, "Enter")
        assert page.locator('[data-place="2.1"] .morph').all_inner_texts() == ["ba", "-◌\u0301"]
        assert page.inner_text(".translation") == markup
        assert page.inner_text('[data-place="2.1"] .gloss') == "<b>go"
        assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)
        assert page.evaluate("document.documentElement.scrollWidth") == 360
