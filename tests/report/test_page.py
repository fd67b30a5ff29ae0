"""The page in a real browser."""

import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import morphfn as mf
from morphfn.formats.saved.model_file import Source, write_model
from morphfn.report import page as page_module
from morphfn.report import write_csv, write_report
from tests.categories.toy import SENTENCES, heard
from tests.history.runs import aligned, revising, supplied

RUN = revising("walked walk walked talk talked talks")
GOLD = {"walked": [["walk", "ed"]], "talked": [["talk", "ed"]]}


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def cuts(page):
    return texts(page, "#word .large .morph")


def test_the_slider_drives_everything(show):
    page = show(RUN, gold=GOLD, stems=2)
    page.fill("#search", "walked")

    def shown():
        parts = ["#now b", "#affixes .row .strong", "#size .reading", "#curve .reading"]
        return [
            *[texts(page, each) for each in parts],
            texts(page, "#signatures .morph"),
            cuts(page),
        ]

    assert shown() == [
        *[["Step 6"], ["2", "1"], ["5", "4", "2"], ["100.0%", "100.0%"]],
        *[["Ø", "-ed", "Ø", "-ed", "-s"], ["walk", "-ed"]],
    ]
    bits = texts(page, "#length .reading")
    box = page.locator("#slider").bounding_box()
    page.mouse.click(box["x"] + 2, box["y"] + box["height"] / 2)
    assert shown() == [["Step 1"], [], ["1", "1", "1"], ["0.0%", "0.0%"], [], ["walked"]]
    assert texts(page, "#length .reading") != bits


def test_the_keyboard_is_enough(show):
    page = show(RUN)
    for key in ["Tab", "Tab", "Home", "ArrowRight"]:
        page.keyboard.press(key)
    assert page.get_attribute("#slider", "aria-valuetext") == "Step 2 of 6 · phase 1"
    for key in ["Tab", "Tab", "Tab", *"Talks"]:
        page.keyboard.press(key)
    assert "not yet heard at step 2" in page.inner_text("#word")
    page.locator("#play").press("Enter")
    expect(page.locator("#now b")).to_have_text("Step 6")
    expect(page.locator("#play")).to_have_text("Play")
    assert cuts(page) == ["talk", "-s"]


def test_a_search_shows_how_the_cuts_changed(show):
    page = show(RUN)
    page.fill("#search", " WALKED ")
    assert texts(page, "#word li") == ["heard at 1walked", "from 3walk-ed"]
    page.fill("#search", "tal")
    assert "never heard" in page.inner_text("#word")
    page.click("#suggestions >> text=talked")
    assert cuts(page) == ["talk", "-ed"]


def test_the_address_keeps_the_view(show):
    page = show(RUN)
    page.fill("#search", "walked")
    page.locator("#slider").press("Home")
    page.reload()
    assert (texts(page, "#now b"), cuts(page)) == (["Step 1"], ["walked"])


def test_a_search_is_normalised_as_the_model_is(show):
    page = show(supplied("istanbul -'da", "λόγ -ος", "𐐨𐐩 -𐐪", "constructor"))
    for typed, morphs in [
        ("İSTANBUL’DA", ["istanbul", "-'da"]),
        ("λο\u0301γος", ["λόγ", "-οσ"]),
        ("𐐀𐐩𐐪", ["𐐨𐐩", "-𐐪"]),
        ("constructor", ["constructor"]),
        ("__proto__", []),
    ]:
        page.fill("#search", typed)
        assert cuts(page) == morphs


def test_right_to_left_words_read_from_the_right(show):
    page = show(supplied("ספר", "ה- ספר -ים"))
    page.fill("#search", "הספרים")
    lefts = [each.bounding_box()["x"] for each in page.locator("#word .large .morph").all()]
    assert len(lefts) == 3
    assert lefts == sorted(lefts, reverse=True)
    # In the chart too, a suffix's hyphen is on the side of its stem, which is the right.
    label = page.locator("#affixes .row.suffix .label")
    hyphen, letter = label.evaluate("text => [1, 2].map((at) => text.getExtentOfChar(at).x)")
    assert hyphen > letter


def test_markup_in_words_and_names_stays_text(show, run):
    stem, suffix, name = "</script><img/src=x>", "<!--<script>$data", "</script><b>&amp;\u2028.txt"
    state = mf.learn_all(supplied(stem), [mf.Analysis([stem, suffix], ["stem", "suffix"])])
    write_model(state, "m", [Source(name, "0" * 64)])
    run("report", "m", "-o", "report.html", "--title", "</title><img src=x>")
    page = show()
    page.fill("#search", stem + suffix)
    assert cuts(page) == [stem, f"-{suffix}"]
    assert texts(page, "h1") == ["</title><img src=x>"]
    assert name in page.text_content("#subtitle")
    assert stem in page.text_content("#signatures")
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)


def test_a_phone_needs_no_sideways_scrolling(show):
    page = show(supplied("a" * 100, "a" * 100 + " -" + "b" * 90), width=320, title="c" * 200)
    assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_the_series_and_the_charts_can_be_saved(show, tmp_path):
    page = show(RUN)
    write_csv(RUN, tmp_path)

    def saved(button):
        with page.expect_download() as download:
            page.click(button)
        return Path(download.value.path()).read_bytes()

    assert saved("#downloads >> text=affixes.csv") == (tmp_path / "affixes.csv").read_bytes()
    figure = ElementTree.fromstring(saved("[data-chart=affixes]"))
    assert "-ed" in "".join(figure.itertext())
    assert figure.find(".//{*}path").get("fill").startswith("rgb")
    assert saved("[data-table=signatures]").decode("utf-8-sig").splitlines() == [
        *['"forms","stems","most heard"', '"Ø -ed",1,"walk"', '"Ø -ed -s",1,"talk"']
    ]
    assert '\n"\'-ed",' in saved("[data-table=inventory]").decode()
    assert page.locator("section:visible:has(table):not(:has([data-table]))").count() == 0


def test_the_page_says_what_it_leaves_out(show, monkeypatch):
    monkeypatch.setattr(page_module, "_DATA_BYTES", 9000)
    run = supplied(*[f"{'long' * 20}{number}" for number in range(200)])
    page = show(run, points=3)
    assert "most heard of the 200 words" in page.inner_text("#omissions")
    assert "--gold FILE adds a learning curve" in page.inner_text("#omissions")
    assert len(page.text_content("#data")) <= 9020
    page.fill("#search", f"{'long' * 20}199")
    assert "not among the words on this page" in page.inner_text("#word")


@pytest.mark.parametrize("step", [0, 1])
def test_the_shortest_runs(show, step):
    assert texts(show(mf.at(RUN, step)), "#now b") == [f"Step {step}"]


def test_running_text_has_a_map_of_categories(show):
    page = show(heard(SENTENCES[::5]), points=5)
    lit = page.locator("#map g:not(.later)")
    everything = lit.count()
    assert everything == page.locator("#map g").count() > 10
    page.locator("#classes button").first.press("Enter")
    assert {each.split(": ")[1] for each in lit.locator("title").all_text_contents()} == {"class 0"}
    page.locator("#classes button").first.press("Enter")
    page.locator("#slider").press("Home")
    assert lit.count() == 1
    page.emulate_media(color_scheme="dark")
    with page.expect_download() as download:
        page.click("[data-chart=map]")
    page.emulate_media(color_scheme="light")
    saved = Path(download.value.path()).read_text("utf-8")
    figure = ElementTree.fromstring(saved)
    assert "okl" not in saved
    assert (figure[0].get("fill"), figure[1].get("fill")) == ("#ffffff", "rgb(29, 35, 48)")
    key = ["".join(each.itertext()).split(":")[0] for each in figure[-1]]
    assert key == [*[each.strip() for each in texts(page, "#classes b")], "faint"]


def test_a_missing_map_has_its_reason(show, monkeypatch):
    page = show(supplied("walk", "talk"))
    assert "no map of word categories: the model has no contexts" in page.inner_text("#omissions")
    monkeypatch.delitem(sys.modules, "morphfn.categories", raising=False)
    monkeypatch.setitem(sys.modules, "morphfn.categories.classes.induction", None)
    page = show(heard(["we walk"]))
    assert "needs the extra morphfn[categories]" in page.inner_text("#omissions")
    assert page.locator("#map-card").is_hidden()


def test_a_second_link_moves_a_page_that_is_open(show):
    page = show(RUN)
    page.goto(f"{page.url}#step=2&word=walked")
    expect(page.locator("#now b")).to_have_text("Step 2")
    assert cuts(page) == ["walked"]
    page.click("#play")
    page.wait_for_url("**#step=6&word=walked")


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("age=2:06", "“2:06” is not an age"),
        ("age=2;06", "knows no ages"),
        ("step=7", "choose one from 0 to 6"),
        ("step=0", "no stop at step 0"),
        ("setp=2", "not “setp”"),
    ],
)
def test_a_bad_address_says_so(show, address, said):
    page = show(RUN)
    page.goto(f"{page.url}#{address}")
    expect(page.locator("#fault")).to_contain_text(said)
    page.locator("#slider").press("Home")
    page.locator("#slider").press("ArrowRight")
    assert page.locator("#fault").is_hidden()


def test_a_cut_that_segment_makes_otherwise_is_shown(show):
    early = aligned("walked walk talk talked")
    assert early.grammar.analyses["walked"].morphs != mf.segment(early, "walked").morphs
    page = show(early)
    page.fill("#search", "walked")
    assert (cuts(page), texts(page, ".anew .morph")) == (["walked"], ["walk", "-ed"])
    page.fill("#search", "talked")
    assert texts(page, ".anew") == []


def test_nothing_is_cut_off_on_a_laptop(show):
    stem, suffixes = "long" * 9, ["a", "e", "i", "o", "u"]
    words = [f"{stem}{n} -{each}" for n in "km" for each in suffixes]
    page = show(supplied(stem + "k", stem + "m", *words, *[f"{stem}k -a"] * 12))
    page.fill("#search", f"{stem}ka")
    hides = "box => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight"
    boxes = page.locator(".scrolls, ol")
    assert page.locator("#paradigms td").count() > 5
    assert not any(boxes.evaluate_all(f"all => all.map({hides})"))


def test_more_stops_than_a_page_has_room_for_are_refused(tmp_path):
    with pytest.raises(mf.InputError, match="room for 200 points"):
        write_report(RUN, tmp_path / "report.html", points=201)
