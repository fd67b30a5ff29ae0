from unicodedata import normalize

import pytest

import morphfn as mf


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
    ],
)
def test_a_faulty_setting_is_refused(settings):
    with pytest.raises(mf.RecipeError):
        mf.Spelling(**settings)
