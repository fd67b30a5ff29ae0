import morphfn as mf
from morphfn import Analysis, Morpheme, Parse, initial, learn, learn_all, segmenters
from morphfn.paradigms import AffixUse, affixes_of, paradigms_of
from morphfn.paradigms.inventory import table_of, together
from tests.morphemes.languages import ENGLISH, INFIXING, heard
from tests.toy import PLAIN

BACK, FRONT = ("kol", "yol", "dal", "baş", "kap"), ("evin", "gel", "dil", "ben", "sen")
ENDINGS = {"a": "e", "da": "de", "dan": "den", "lar": "ler"}


def suffixed(*morphs):
    return Analysis(morphs, ["stem", *["suffix"] * (len(morphs) - 1)])


def test_words_tokens_positions_and_examples():
    analyses = [suffixed("walk", "er", "s"), suffixed("play", "er", "s"), suffixed("cat", "s")]
    analyses.append(Analysis(["un", "do"], ["prefix", "stem"]))
    found = affixes_of(learn_all(initial(PLAIN), [*analyses, *4 * ["players"], "cats", "cats"]))
    assert list(found) == [
        AffixUse("s", "suffix", 3, 7, 1 / 3, 2, 1, ("cat+s", "play+er+s", "walk+er+s"), form="s"),
        AffixUse("er", "suffix", 2, 5, 1 / 2, 1, 0, ("play+er+s", "walk+er+s"), form="er"),
        AffixUse("un", "prefix", 1, 1, 1, 1, 1, ("un+do",), form="un"),
    ]
    assert "<bdi>un-</bdi>" in found._repr_html_()
    assert "<bdi>-er</bdi>" in found[1:2]._repr_html_()


def test_analysing_a_heard_word_does_not_count_as_hearing_it_again():
    lessons = [suffixed(stem, "ta") for stem in ("miru", "miru", "sela", "wasi")]
    state = learn_all(initial(PLAIN), [*lessons, "miruta", "selata", "selata"])
    (use,) = affixes_of(state)
    assert (use.words, use.tokens, use.once) == (3, 4, 2 / 3)
    assert paradigms_of(state).counts == {"miruta": 1, "selata": 2, "wasita": 1}


def test_hyphens_are_not_affixes_and_a_list_has_no_counts():
    hyphened = Analysis(["well", "-", "known"], ["stem", "suffix", "stem"])
    found = affixes_of(segmenters.listed([hyphened, ["walk", "ed"]]))
    assert [(use.label, use.tokens, use.once) for use in found] == [("-ed", None, None)]


def listing(*paradigms):
    words = [
        suffixed(s, *e.split()) for stems, ends in paradigms for s in stems for e in ("", *ends)
    ]
    return affixes_of(segmenters.listed(words))


def test_variants_stand_together_with_where_they_occur():
    _, rows = table_of(together(listing((BACK, ENDINGS), (FRONT, ENDINGS.values()))))
    assert [row[0] for row in rows] == [
        "-a",
        "~ -e",
        "-da",
        "~ -de",
        "-dan",
        "~ -den",
        "-lar",
        "~ -ler",
    ]
    assert [row[1] for row in rows[:2]] == ["nearest vowel a, o", "nearest vowel e, i"]


def test_affixes_that_share_their_stems_are_no_variants():
    assert {use.variants for use in listing((BACK, [*ENDINGS, *ENDINGS.values()]))} == {()}


def test_variants_of_unlike_length_and_alternations():
    found = affixes_of(heard(ENGLISH))
    longer = next(use for use in found if use.text == "es")
    assert (longer.form, longer.variants, longer.where) == ("s", ("s", "es"), "after y, h, x")
    changes = {each.change: (each.affixes, each.words) for each in found.alternations}
    assert changes["e is lost"] == (("-ing",), 8)
    assert changes["y becomes i"] == (("-s",), 5)


def test_infixes_and_copies_are_listed():
    assert {use.label for use in affixes_of(heard(INFIXING))[:2]} == {"<um>", "CV~"}


def test_a_lesson_shows_at_once_with_its_gloss_and_its_stem():
    lesson = Parse("pulls", [Morpheme("pu", "prefix", gloss="CAUS"), Morpheme("lls", gloss="go")])
    found = {use.label: use.glosses for use in affixes_of(learn(heard(ENGLISH), lesson))}
    assert found["pu-"] == ("CAUS",)
    assert "-lls" not in found


def test_a_taught_clitic_has_its_own_sign():
    asks = mf.Parse("kaloni", [mf.Morpheme("kalo"), mf.Morpheme("ni", "suffix", is_clitic=True)])
    assert [use.label for use in affixes_of(mf.learn(mf.initial(), asks))] == ["=ni"]
