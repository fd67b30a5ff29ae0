import pytest
from attrs import evolve

import morphfn as mf
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.glossing import glosser_of, lexicon_of


def usages(words, morphemes, glosses, translation=None):
    sentence = mf.Sentence(words.split(), translation, "1")
    rows = zip(sentence.words, morphemes.split(), glosses.split(), strict=True)
    return [mf.Usage(typed_parse(*row), sentence, at) for at, row in enumerate(rows)]


def taught(*sentences):
    return mf.learn_all(mf.initial(), [each for lines in sentences for each in usages(*lines)])


def best(state, words, translation=None):
    return [each[0] for each in mf.parse_sentence(state, words.split(), translation)]


def lines(state, words, translation=None):
    return [f"{each} {each.glosses}" for each in best(state, words, translation)]


@pytest.fixture(scope="module")
def nouns():
    return taught(
        ("tiru peku soku", "tiro-u peko-u soko-u", "boat-DAT hut-DAT path-DAT"),
        ("tiron pekon sokon", "tiro-n peko-n soko-n", "boat-PL hut-PL path-PL"),
        ("malon vez", "malo-n vez-Ø", "net-PL run-3SG"),
        ("dal", "dal-Ø", "sit-3SG"),
        ("dalim gurim", "dal-im gur-im", "sit-1SG eat-1SG"),
    )


def test_a_new_form_of_a_taught_stem_is_in_underlying_forms(nouns):
    assert lines(nouns, "malu gur") == ["malo-u net-DAT", "gur-Ø eat-3SG"]
    assert [each.spans for each in best(nouns, "malu")[0].morphemes] == [((0, 3),), ((3, 4),)]


def test_a_new_stem_is_restored_by_the_taught_alternation_and_has_no_gloss(nouns):
    stem, ending = best(nouns, "bariku")[0].morphemes
    assert (stem.form, stem.gloss, stem.is_proposed, ending.gloss) == ("bariko", None, False, "DAT")


def test_a_new_stem_takes_the_translated_word_that_is_left_over(nouns):
    stem = best(nouns, "barikon gurim", "I eat the melon.")[0].morphemes[0]
    assert (stem.gloss, stem.is_proposed) == ("melon", True)


def test_the_word_that_recurs_with_a_new_stem_in_the_text_is_proposed(nouns):
    said = ["The otter swims.", "An otter dives.", "Hungry otter."]
    text = [
        mf.Sentence(["plovi", f"barik{end}"], each)
        for each, end in zip(said, ["on", "u", "on"], strict=True)
    ]
    assert glosser_of(nouns, text=text).parse(text[0])[1][0].glosses == "otter-PL"


def test_a_proposal_is_worded_as_the_linguist_words_glosses():
    verbs = {"kap": "jump", "mer": "walk", "tos": "talk", "lin": "kick", "bud": "pull"}
    state = taught(*[(f"{v}a", f"{v}-a", f"to.{g}-PST", f"He {g}ed.") for v, g in verbs.items()])
    assert lines(state, "zorna", "He climbed.") == ["zorn-a to.climb-PST"]


def test_capitals_numerals_phrases_and_punctuation_get_parses(nouns):
    found = mf.parse_sentence(nouns, ["«Tiru,", "12", "a b", "?!"])
    assert [(each[0].word, each[0].glosses) for each in found] == [
        *[("Tiru", "boat-DAT"), ("12", "12"), ("a b", "?"), ("?!", "?!")]
    ]


def test_infixes_copies_and_clitics_go_on_to_other_stems():
    state = taught(
        ("kinalu tinabo sinemi", "k<in>alu t<in>abo s<in>emi", "<PFV>dig <PFV>cook <PFV>sew"),
        ("kakalu tatabo sesemi", "ka~kalu ta~tabo se~semi", "IPFV~dig IPFV~cook IPFV~sew"),
        ("kaluba taboba pori", "kalu=ba tabo=ba pori", "dig=Q cook=Q wash"),
    )
    assert lines(state, "pinori popori poriba") == [
        *["p<in>ori <PFV>wash", "po~pori IPFV~wash", "pori=ba wash=Q"]
    ]


def test_the_neighbour_and_the_translation_tell_homophones_apart():
    state = taught(
        *[(f"o lu {w}", f"o lu {w}", f"DEF water {w}", "the water") for w in "abc"],
        *[(f"ni lu {w}", f"ni lu {w}", f"1SG see {w}", "I see") for w in "abc"],
    )
    assert [best(state, each)[1].glosses for each in ("o lu", "ni lu")] == ["water", "see"]
    assert [best(state, "lu", each)[0].glosses for each in ("water", "see")] == ["water", "see"]


def test_all_that_was_said_of_a_morpheme_and_of_its_word_is_carried_over():
    stem = mf.Morpheme("kel", gloss="dog", pos="n", lexeme="kel", homograph=2)
    plural, other = (
        mf.Morpheme("ar", "suffix", gloss="PL"),
        mf.Morpheme("mis", gloss="cat", pos="n"),
    )
    dogs = mf.Parse("kelar", [stem, plural], gloss="dogs", pos="noun")
    state = mf.learn_all(mf.initial(), [dogs, mf.Parse("mis", [other])])
    again, cats = best(state, "Kelar misar")
    assert (again.gloss, evolve(again.morphemes[0], spans=())) == ("dogs", stem)
    assert (cats.glosses, cats.gloss, cats.pos) == ("cat-PL", None, "noun")


def test_a_word_taught_without_glosses_gains_those_of_its_morphemes(nouns):
    state = mf.learn_all(nouns, [typed_parse("malu", "malo-u"), mf.Analysis(("gu", "r"))])
    assert lines(state, "malu") == ["malo-u net-DAT"]
    assert best(state, "gur")[0].cuts == (2,)


def test_the_lexicon_has_variants_and_counts_and_completes(nouns):
    lexicon = lexicon_of(nouns)
    (boat,) = lexicon.spelled("Tir")
    assert (boat.form, boat.count, boat.variants) == ("tiro", 2, (("tir", 1), ("tiro", 1)))
    assert [each.gloss for each in lexicon.complete("p")] == ["hut", "PL", "path"]


def test_suggestions_are_the_common_words_that_cannot_be_guessed(nouns):
    state = mf.learn_all(nouns, [*["malu"] * 4, *["zibbe"] * 3, "kwonta", *["tiru"] * 9])
    assert mf.suggest(state, 1) == ("zibbe",)
    assert set(mf.suggest(state)) == {"zibbe", "malu", "kwonta"}


def test_only_one_form_of_a_new_stem_is_asked_at_first(nouns):
    state = mf.learn_all(nouns, [*["barikon"] * 4, *["barikim"] * 4, *["zibbe"] * 3])
    assert mf.suggest(state, 2)[1] == "zibbe"


@pytest.mark.parametrize("words", ["one string", [1]])
def test_what_is_no_list_of_words_is_refused(nouns, words):
    with pytest.raises(mf.InputError):
        mf.parse_sentence(nouns, words)
