import pytest
from attrs import evolve

import morphfn as mf
from morphfn.formats import guess_orthography
from morphfn.formats.corpora.orthography.languages import frequent_words, language_spelling
from morphfn.formats.corpora.text import words_in

STEMS = ["ba", "ke", "di", "mo", "nu", "sa", "te", "wi", "lo", "ru"]
ENGLISH = """'Come at 7:30,' she said, 'on the 3rd of May, 1999.' The boys' dog was goin' too.
He played an mp3 (see www.example.org/a1b2) and wrote 'well done' on the A4 sheet.
"""


@pytest.mark.parametrize(
    "word",
    ["pel·lícula", "ג׳ירף", "עו״ד", 'עו"ד', "g‘oz", "gar\u2060den", "ինչո՞ւ", "ᠭᠡᠷ\u202fᠦᠨ"],
)
def test_a_sign_that_joins_letters_does(word):
    assert words_in(f"({word}), 2") == [word]


def test_the_same_signs_at_an_edge_are_punctuation():
    assert words_in('‘so’ · "שם" a:b c_d e.f') == ["so", "שם", *"abcdef"]


def test_a_named_apostrophe_may_be_typed_in_any_way():
    assert words_in("ta’ ‘a", mf.Spelling(word_characters="'")) == ["ta’", "‘a"]


@pytest.mark.parametrize(
    ("shape", "signs"),
    [("{}7an", "7"), ("{}:n", ":"), ("{}+n", "+"), ("{}’", "'"), ("{0}3 {0}n1", "13")],
)
def test_a_sign_in_many_words_is_a_letter(shape, signs):
    guess = guess_orthography(map(shape.format, STEMS))
    assert (guess.word_characters, guess.doubtful) == (signs, ())


def test_capitals_throughout_hide_no_letter():
    assert guess_orthography(f"{stem.upper()}7AN" for stem in STEMS).word_characters == "7"


def test_a_raised_dot_is_a_letter_if_it_stands_both_inside_words_and_after_them():
    inside, after = [f"{stem}·n" for stem in STEMS], [f"{stem}·" for stem in STEMS]
    guesses = map(guess_orthography, (inside, after, inside + after))
    assert [each.word_characters for each in guesses] == ["", "", "·"]


def test_a_sign_in_few_words_is_doubtful():
    guess = guess_orthography("ma7a ma7a ki7en and so on")
    assert guess.word_characters == ""
    assert [(use.sign, use.tokens, use.examples) for use in guess.doubtful] == [
        ("7", 3, ("ma7a", "ki7en"))
    ]


@pytest.mark.parametrize(
    "text",
    [
        ENGLISH,
        " ".join(f"'{stem} {stem}n'" for stem in STEMS),
        " ".join(f"ቤ{letter}፡ሰው" for letter in "ሀለመረሰበተ"),
        " ".join(f"{letter}་ཡིག" for letter in "ཀཁགངཅཆཇ"),
    ],
    ids=["English", "quotations", "Ethiopic word space", "Tibetan syllables"],
)
def test_punctuation_and_numbers_are_not_letters(text):
    guess = guess_orthography(text)
    assert (guess.plain, guess.doubtful) == ((), ())


def test_only_text_can_be_guessed_from():
    with pytest.raises(mf.InputError, match="must be one string or several"):
        guess_orthography([b"ma7a"])


@pytest.mark.parametrize(
    ("language", "typed"),
    [("de", "Straße"), ("tr", "IŞIK"), ("ca", "col·lecció"), ("he", "צה״ל"), ("ro", "şi")],
)
def test_a_typed_word_is_found_in_its_languages_list(language, typed):
    normal = language_spelling(language, mf.Spelling()).normalise(typed)
    assert any(word.text == normal for word in frequent_words(language))


def test_a_respelled_word_is_cut_in_its_own_letters():
    recipe = evolve(mf.load_recipe("default-1"), spelling=mf.Spelling(respell=["ß=ss"]))
    state = mf.learn(mf.initial(recipe), mf.Analysis(("gross", "es"), ("stem", "suffix")))
    assert mf.segment(state, "Großes").morphs == ("Groß", "es")
