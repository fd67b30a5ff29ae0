"""Ages, intervals, two runs, and the looks of the page, in a real browser."""

from attrs import evolve

import morphfn as mf
from morphfn import history
from morphfn.parts import Reading
from morphfn.report.featured import featured_words
from tests.history.runs import ALIGNING, VISITS, aligned, dated, supplied
from tests.report.test_page import GOLD, texts

RUN = dated(*VISITS)


def centres(page, selector):
    return [float(each.get_attribute("cx")) for each in page.locator(selector).all()]


def test_the_slider_and_the_axes_show_ages(show):
    page = show(RUN)
    assert texts(page, "#affixes .tick")[::3] == ["2;03", "2;06", "2;09", "3;00"]
    page.locator("#slider").press("ArrowLeft")
    assert page.inner_text("#now").startswith("Age 2;06.15 · step 4 of 7 · \u2068visit2")
    page.reload()
    page.select_option("#axis", "linear")
    assert texts(page, "#now b") == ["Step 4"]
    age_under = dict(zip(texts(page, "#affixes .tick"), texts(page, "#affixes .age"), strict=True))
    assert [age_under[step] for step in "2345"] == ["2;03", "2;06", "2;06", "3;00"]


def test_ages_that_run_backwards_make_no_axis(show):
    page = show(dated(*reversed(VISITS)))
    assert texts(page, "#axis option") == ["Words, log", "Words"]
    assert "age 2;03" in page.inner_text("#now")
    assert "heard out of order" in page.inner_text("#disorder")
    assert show(RUN).locator("#disorder").is_hidden()


def test_two_runs_lie_on_one_axis(show):
    child = dated("2;06.15 look looking", "3;00 walk walked", "3;06 walks")
    page = show(RUN, other=child, names=("mother", "<b>child"), width=320)
    (mother_ed, mother_s, mother_ing), (child_ed, child_s, child_ing) = (
        centres(page, f"#affixes .lane.run-{letter} .ring") for letter in "AB"
    )
    assert mother_ed < mother_s == child_ing < mother_ing == child_ed < child_s
    assert texts(page, "#word h3") == ["Amother", "B<b>child"]
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    page.locator("#slider").press("Home")
    assert texts(page, "#size .reading") == ["2", "2", "1", "–", "–", "–"]


def test_resampled_intervals_are_drawn_and_listed(show):
    page = show(RUN, stems=1, resamples=3)
    first = history.resample(RUN, 3, stems=1).affixes
    assert page.locator("#affixes .range").count() == len(first) > 0
    assert len(texts(page, "#intervals tbody tr")) == len(first)
    assert "interval of resamples" in page.text_content("#affixes")


def test_ranges_of_seeds_and_an_order(show):
    page = show(RUN, stems=1, seeds=2, order=["-s", "-ed", "-ing"])
    assert page.locator("#affixes .range .median").count() == 3
    assert texts(page, "#seeds tbody tr:first-child td") == ["-ed", "22;03", "22;03", "2 of 2", "1"]
    assert "rho is 0.50" in page.inner_text("#order")


def test_no_card_is_empty(show):
    assert page_headings(show(supplied("go", "up"))) == [
        *["A word’s life", "Size of the grammar", "Description length", "Phases"],
        *["What this page leaves out", "Origin and data"],
    ]


def page_headings(page):
    return texts(page, "section:visible h2")


def test_the_page_has_the_paradigms_and_the_affixes(show):
    page = show(supplied("walk", "walk -s", "talk", "talk -s"))
    assert texts(page, "#inventory td:first-child") == ["-s"]
    assert {"walk", "walks", "talk", "talks"} <= set(texts(page, "#paradigms td"))


def test_the_tables_are_those_of_the_commands(show, run):
    state = aligned("walk walks walked talk talks talked jump jumps jumped jumping")
    mf.save(state, "m")
    page = show(state)
    for card, command in [("inventory", "affixes"), ("paradigms", "paradigms")]:
        rows = page.locator(f"#{card} tbody tr").all_inner_texts()
        printed = [line.split() for line in run(command, "m").stdout.splitlines()]
        assert len(rows) > 1
        assert all(row.split() in printed for row in rows)


def test_each_affix_has_its_ages_and_its_dot_leads_there(show):
    page = show(RUN, stems=1, points=1, gold=GOLD)
    assert texts(page, "#arrivals tbody tr:first-child td") == [
        *["-ed", "walked", "2", "2;03", "2", "2;03"]
    ]
    assert texts(page, "#affixes .date") == ["2;03", "2;06.15", "3;00"]
    assert page.get_attribute("#slider", "max") == "2"
    page.locator("#affixes .lane .ring").nth(1).click()
    assert texts(page, "#now b") == ["Age 2;06.15"]
    page.select_option("#axis", "linear")
    page.locator("#affixes .lane .ring").last.click()
    assert texts(page, "#now b") == [f"Step {texts(page, '#arrivals td')[-2]}"]


def test_only_roles_have_the_colours_of_roles(show):
    page = show(supplied("do", "re- do", "do -ing"), gold=GOLD)
    colour = "all => all.map((each) => getComputedStyle(each).color)"
    roles = page.locator("#roles .prefix, #roles .suffix").evaluate_all(colour)
    assert page.locator("#affixes .row .label").evaluate_all(colour) == roles
    assert not set(roles) & set(page.locator("#curve *, #size *, #length *").evaluate_all(colour))
    assert page.inner_text("#curve").index("pooled") < page.inner_text("#curve").index("BPR")


def test_the_axis_starts_at_the_first_affix(show):
    page = show(aligned("walk " * 60 + "walked " * 990), points=8)
    assert texts(page, "#affixes .tick") == ["50", "100", "200", "500", "1,000"]


def test_the_featured_word_is_one_that_segment_is_sure_of():
    sureness = {"walked": {4: 0.6}, "talked": {3: 0.99}, "jumped": {2: 0.45, 4: 0.9}}

    def readout(grammar, word, generator, criterion):
        return Reading(sureness.get(word, {4: 0.9}))

    words = ["walk", "talk", "jump", "bark", *["walked", "talked", "jumped"] * 2, "barked"]
    run = mf.learn_all(mf.initial(evolve(ALIGNING, readout=readout)), words)
    assert featured_words([run], [mf.Affix("ed", "suffix")]) == ["barked"]
