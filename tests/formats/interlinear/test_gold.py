"""The work that a person has done, as analyses, affixes and gold."""

import pytest

import morphfn as mf
from morphfn.formats import read_segmentations
from morphfn.formats.segmentations.lessons import supplied_lessons
from morphfn.formats.segmentations.supplied import supplied_affixes
from tests.formats.interlinear.samples import LIFT, TEXTS, below, elan, timed
from tests.formats.resaving import save
from tests.formats.segmentations.test_readers import stream


def cuts(folder, content, tell=lambda message: None, **settings):
    gold = read_segmentations(save(folder, content), tell=tell, **settings)
    return " ".join(",".join(map("+".join, each)) for each in gold.values())


@pytest.mark.parametrize("content", TEXTS.values(), ids=TEXTS)
def test_analysed_words_come_with_their_roles_and_glosses(content):
    first, second = supplied_lessons(stream(content), mf.Spelling())
    assert (first.sentence.words, first.position, second.position) == (
        ("Tomika", "nesal", "."),
        0,
        1,
    )
    assert [(m.form, m.role, m.gloss) for u in (first, second) for m in u.parse.morphemes] == [
        *[("tomi", "stem", "dog"), ("ka", "suffix", "PL")],
        *[("ne", "prefix", "3"), ("sal", "stem", "run")],
    ]


def test_elan_may_hold_a_whole_line_of_morphs(tmp_path):
    content = elan(
        timed("tx", ("a1", 0, "tomika, nesal")), below("mb", "tx", ("a2", "a1", "tomi-ka ne=sal"))
    )
    assert cuts(tmp_path, content) == "tomi+ka ne+sal"


def test_underlying_forms_count_only_where_the_cut_is_sure(tmp_path):
    told = []
    content = "\\t making baked went cats\n\\m make-ing bake-ed go-ed cat-s-Ø\n"
    assert cuts(tmp_path, content, told.append) == "mak+ing cat+s"
    assert "left out 2 words whose morphs do not fix the cuts" in told[-1]
    assert "line 1: 'baked'" in told[-1]


def test_lines_that_are_out_of_step_pair_no_wrong_words(tmp_path):
    assert cuts(tmp_path, "\\t a cats dogs\n\\m cat-s dog-s\n") == "cat+s dog+s"


def test_older_files_line_up_by_bytes(tmp_path):
    assert cuts(tmp_path, "\\t ääka   sal\n\\m ää  ka sal\n") == "ää+ka sal"


def test_a_lexicons_affixes_are_supplied():
    source = stream(LIFT)
    found = supplied_affixes(source, mf.Spelling())
    assert found == [mf.Affix("ka", "suffix"), mf.Affix("ne", "prefix")]
    assert list(source.notes.counts.values()) == [1]  # the infix


def test_a_lexicon_is_no_gold(tmp_path):
    with pytest.raises(mf.InputError, match=r"lexicon.*--affixes"):
        cuts(tmp_path, LIFT)


def test_a_folder_may_hold_texts_that_are_not_analysed_yet(run, tmp_path):
    save(tmp_path, TEXTS["eaf"], "texts/1.eaf")
    save(tmp_path, elan(timed("tx", ("a1", 0, "puraka"))), "texts/2.eaf")
    result = run("learn", "--segmented", "texts", "-o", "m")
    assert "passed over 1 file with no analysed words" in result.stderr
    assert run("segment", "m", stdin="tomika nesal").stdout == "tomi+ka ne+sal"


def transcript(*tiers):
    return "\n".join(["@UTF8", "@Begin", *[each.replace(": ", ":\t", 1) for each in tiers], "@End"])


@pytest.mark.parametrize(
    ("speech", "tier", "expected"),
    [
        ("dogs , jumping", "%mor: n|dog-PL cm|cm part|jump-PRESP", "dog+s jump+ing"),
        ("it's unkind", "%mor: pro|it~cop|be&3S un#adj|kind", "it+'s un+kind"),
        ("<the the> [/] teapots", "%mor: n|+n|tea+n|pot-PL", "tea+pot+s"),
        ("went running dog", "%mor: v|go&PAST part|run-PRESP n|dog", "dog"),
        ("baked jumped", "%mor: v|bake-PAST v|jump-PAST", "jump+ed"),
        ("can't babies go", "%mor: mod|can~neg|not n|baby-PL v|go", "go"),
        ("dogs bark", "%umor: noun|dog-Plur verb|bark-Fin-Ind-Pres", "dog+s bark"),
        ("dogs bark", "%mor: noun|dog-Plur verb|bark-Fin-Ind-Pres", "dog+s bark"),
        ("goed [: went] dogs", "%mor: v|go&PAST n|dog-PL", "dog+s"),
    ],
)
def test_mor_gives_the_cuts_that_it_fixes(tmp_path, speech, tier, expected):
    assert cuts(tmp_path, transcript(f"*MOT: {speech} .", f"{tier} .")) == expected


def test_evaluate_takes_a_transcript_and_counts_what_it_leaves_out(run, tmp_path):
    mf.save(mf.learn(mf.initial(), mf.Analysis(("dog", "s"))), "m")
    lines = ["*MOT: dogs went .", "%mor: n|dog-PL v|go&PAST .", "*CHI: cats .", "%mor: n|cat-PL ."]
    result = run("evaluate", "m", save(tmp_path, transcript(*lines)), "--speakers", "MOT")
    assert "Using 1 of the 2 analysed words" in result.stderr
    assert result.stdout.startswith("1 word")
    assert "100.0%" in result.stdout
