from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn.spelling import spelling_to_go_on

NEW = mf.Spelling(vowel_signs=True, normalisation=2)


@pytest.mark.parametrize(
    ("written", "normal"),
    [
        ("İSTANBUL’DA", "istanbul'da"),
        ("STRAẞE", "straße"),
        ("ΟΔΟΣ", "οδοσ"),
        ("οδος", "οδοσ"),
        ("Cafe\u0301", "café"),
        ("well\u2011wal\xadked", "well-walked"),
    ],
)
def test_the_normal_form(written, normal):
    assert mf.Spelling().normalise(written) == normal


def test_case_can_be_kept_or_folded_with_a_dotless_i():
    assert mf.Spelling(fold_case=False).normalise("Cafe\u0301") == "Café"
    turkish = mf.Spelling(dotless_i=True)
    assert [turkish.normalise(each) for each in ("IŞIK", "KIZ", "I\u0307z")] == [
        "ışık",
        "kız",
        "iz",
    ]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize(
    "morphs",
    [
        ("İSTANBUL", "’DA"),
        ("Straß", "en"),
        ("ΟΔ", "ΟΣ"),
        ("Été", "S"),
        ("wal\xadk", "ed"),
        ("한국", "은"),
    ],
)
def test_a_cut_stays_in_place_and_the_letters_stay_as_written(morphs, form):
    state = mf.learn(mf.initial(), mf.Analysis(morphs))
    written = tuple(normalize(form, morph) for morph in morphs)
    assert mf.segment(state, "".join(written)).morphs == written


def test_the_longest_symbol_is_one_letter():
    assert mf.Spelling(symbols=["TS", "tsh"]).letters("tshatsa") == ["tsh", "a", "ts", "a"]


@pytest.mark.parametrize(
    "settings",
    [
        {"symbols": [""]},
        {"symbols": ["c h"]},
        {"symbols": "ch"},
        {"word_characters": "7 "},
        {"word_characters": 7},
        {"dotless_i": "yes"},
        {"normalisation": 3},
        {"normalisation": True},
    ],
)
def test_a_faulty_setting_is_refused(settings):
    with pytest.raises(mf.RecipeError):
        mf.Spelling(**settings)


@pytest.mark.parametrize(
    ("written", "normal"),
    [
        ("Οδός", "οδός"),
        ("ΚΟΣΜΟΣ", "κοσμος"),
        ("ΜΕΣ’", "μεσ'"),
        ("ta\u2060k\u200ee\ufeffn", "taken"),
        ("Ko‘z", "ko'z"),
        ("می\u200cروم", "می\u200cروم"),
        ("ᠠᠬ\u180eᠠ", "ᠠᠬ\u180eᠠ"),
    ],
)
def test_the_second_normalisation_keeps_letters_and_drops_what_is_invisible(written, normal):
    assert NEW.normalise(written) == normal


@pytest.mark.parametrize(
    "letters",
    [
        ["म", "ु", "ल", "ां", "न", "ा"],
        ["ज़", "ो", "र"],
        ["क्ष", "े"],
        ["க", "ொ", "ட", "ு"],
        ["ஔ", "வ", "ை"],
        ["ที่", "น้ำ"],
        ["é", "t", "é"],
        ["שָׁ", "ם"],
    ],
)
def test_a_vowel_sign_is_a_letter_and_an_accent_is_not(letters):
    assert list(NEW.letters("".join(letters))) == letters
    apart = [normalize("NFD", each) for each in letters]
    assert list(NEW.offsets_in("".join(apart)).values()) == [
        len("".join(apart[:number])) for number in range(len(apart) + 1)
    ]


def test_an_invisible_character_before_an_accent_shifts_no_cut():
    assert NEW.offsets_in("e\u2060\u0301ts") == {0: 0, 1: 3, 2: 4, 3: 5}


def test_a_run_keeps_its_spelling_under_a_recipe_that_names_no_letters():
    own = mf.Spelling(word_characters="7")
    assert spelling_to_go_on(NEW, own) == own
    assert spelling_to_go_on(mf.Spelling(word_characters="7"), NEW).word_characters == "7"
