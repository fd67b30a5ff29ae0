"""A person's analysis is read whole from each format, and nothing is left out in silence."""

from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.formats.segmentations.lessons import supplied_lessons
from morphfn.learner.state import taught_of
from morphfn.learner.teaching import parse_in
from tests.formats.interlinear.samples import LIFT, below, elan, timed
from tests.formats.resaving import notes, read
from tests.formats.segmentations.test_readers import stream


def lessons(content):
    return supplied_lessons(stream(content), mf.Spelling())


def shown(content):
    """Each lesson as cuts, or as its word, its morphemes and any glosses."""

    def one(lesson):
        if isinstance(lesson, mf.Analysis):
            return "+".join(lesson.morphs)
        parse = parse_in(lesson)
        return f"{parse.word}:{parse}" + f":{parse.glosses}" * bool(parse.glosses.strip("?-=~<>"))

    return " ".join(map(one, lessons(content)))


def roles(parse):
    return " ".join(each.role + "=" * each.is_clitic for each in parse.morphemes)


@pytest.mark.parametrize(
    ("word", "morphemes", "glosses", "expected"),
    [
        ("ulinasi", "ul-inasi", "go-CVB", "stem suffix"),
        ("tumaki", "t<um>aki", "<AV>buy", "stem infix"),
        ("tataki", "ta~taki", "IPFV~buy", "reduplicant stem"),
        ("kotakini", "ko=taki=ni", "Q=buy=and", "prefix= stem suffix="),
        ("tak", "tak-Ø", "buy-3SG", "stem suffix"),
        ("sunpot", "sun-pot", "sun-pot", "stem stem"),
        ("nere", "ne re", "3SG dog", "prefix stem"),
        ("dire", "di-re", "son.in.law-?", "stem suffix"),
    ],
)
def test_signs_and_lexical_glosses_give_the_roles(word, morphemes, glosses, expected):
    assert roles(typed_parse(word, morphemes, glosses)) == expected


@pytest.mark.parametrize(
    ("morphemes", "glosses", "cause"),
    [
        ("a-b", "go", "2 morphemes, but 'go' has 1"),
        ("", "", "no morphemes"),
        ("a<b", "", "stray <"),
    ],
)
def test_lines_that_do_not_fit_are_refused(morphemes, glosses, cause):
    with pytest.raises(mf.InputError, match=cause):
        typed_parse("ab", morphemes, glosses)


def test_infixes_lie_where_they_were_written_though_they_are_respelled():
    parse = typed_parse("tahkiku", "ta<h-kii>ku", "<1-RFL>buy")
    assert [(each.gloss, each.spans) for each in parse.morphemes] == [
        *[("buy", ((0, 2), (5, 7))), ("1", ((2, 3),)), ("RFL", ((3, 5),))]
    ]
    assert mf.segment(mf.learn(mf.initial(), parse), "tahkiku").morphs == ("ta", "h", "ki", "ku")


def test_a_word_that_leans_on_many_others_is_an_affix():
    words = "\\t dogn catn hutn\n\\m dog-n cat-n hut-n\n\\g dog-and cat-and hut-and\n"
    assert {roles(each.parse) for each in lessons(words)} == {"stem suffix"}


def test_irregular_lines_come_back_as_they_were_and_teach_no_wrong_cuts():
    content = "\\t tomika, sal nere\n\\m tomi-ka, sal ne=∅-re\n\\g dog=PL, run-3SG 3-go\n"
    assert shown(content) == "tomika:tomi-ka:dog=PL sal:sal:run-3SG nere:ne=∅-re:3-go"
    state = mf.learn_all(mf.initial(), [mf.Analysis(("s", "al")), *lessons(content)])
    assert mf.segment(state, "sal").morphs == ("s", "al")


def test_a_partly_analysed_record_has_all_its_words_and_tags():
    content = "\\ref 1\n\\tx !tomika sal 12.\n\\mb !tomi -ka *** 12\n\\ge dog -PL *** twelve\n"
    first, numeral = lessons(content + "\\ps n -num *** num\n\\nt sure\n\\ft Twelve dogs.\n")
    assert first.sentence == mf.Sentence(["!tomika", "sal", "12", "."], "Twelve dogs.", "1")
    assert [each.pos for each in first.parse.morphemes] == ["n", "num"]
    assert (numeral.position, numeral.parse.glosses) == (2, "twelve")


def test_a_text_line_may_be_cut_itself():
    assert shown("\\t tomi-ka sal-Ø\n\\g dog-PL run-3\n") == "tomika:tomi-ka:dog-PL sal:sal-Ø:run-3"


def flex(*words):
    phrases = f"<phrases><phrase><words>{''.join(words)}</words></phrase></phrases>"
    return f"<document><interlinear-text>{phrases}</interlinear-text></document>"


def items(lang="xx", **texts):
    return "".join(
        f'<item type="{kind}" lang="{lang}">{text}</item>' for kind, text in texts.items()
    )


def test_flex_gives_lexemes_homographs_and_the_words_own_gloss():
    stem = items(txt="tom", cf="tomi", hn="2") + items("pt", gls="cão", msa="n")
    morphs = f'<morph type="root">{stem}</morph><morph type="enclitic">{items(txt="=e")}</morph>'
    own = items(txt="tome", gls="ao cão", pos="n")
    word = f"<word>{own}<morphemes>{morphs}</morphemes></word>"
    (usage,) = lessons(flex(word))
    said = {"pos": "n", "lexeme": "tomi", "homograph": 2, "allomorph": "tom"}
    assert usage.parse.morphemes[0] == mf.Morpheme("tomi", "stem", [(0, 3)], "cão", **said)
    assert (str(usage.parse), usage.parse.gloss, usage.parse.pos) == ("tomi=e", "ao cão", "n")


def test_flex_words_stand_as_they_are_and_any_other_is_counted(tmp_path):
    words = [f"<word>{items(txt=each)}</word>" for each in ("!ao", "|ui", "ka?", "sal")]
    content = flex(*words, f"<word>{items('yy', txt='sol')}</word>")
    assert read(tmp_path, content).startswith("!ao |ui ka? sal")
    assert "passed over 1 word in another writing system" in notes(tmp_path, content)


def test_headwords_lose_only_their_signs_and_that_is_counted(tmp_path):
    content = "".join(f"\\lx {each}\n\\ge x\n" for each in ("~sal", "to(m)i", "pura (old)", "-ka"))
    assert read(tmp_path, content) == "sal | tomi | pura |"
    assert "signs off 3 headwords" in notes(tmp_path, content)
    assert "left out 1 headword marked as an affix" in notes(tmp_path, content)


def test_a_citation_form_serves_where_there_is_no_lexeme_form(tmp_path):
    content = LIFT.replace("lexical-unit>", "citation>", 2).replace("</lift>", "<entry/></lift>")
    assert read(tmp_path, content) == "tomi | sal |"
    assert "1 record with no headword" in notes(tmp_path, content)


def test_a_lexicon_teaches_each_sense_and_variant_but_no_affix_as_a_word():
    content = (
        "\\lx tomi\n\\hm 2\n\\a tom\n\\ps n\n\\ge dog\n\\ps v\n\\ge hound\n\\lx -ka\n\\ge PL\n"
    )
    assert shown(content) == "tomi:tomi:hound tom:tomi:hound tomi:tomi:dog tom:tomi:dog ka:ka:PL"
    state = mf.learn_all(mf.initial(), lessons(content))
    stem = taught_of(state).parses_of("tomi")[0].morphemes[0]
    assert (list(state.grammar.words), stem.gloss, stem.pos, stem.homograph) == (
        ["tomi"],
        "dog",
        "n",
        2,
    )


def ref(name, parent, *values):
    """A tier whose annotations are named after it, each under the one with that number above."""
    rows = [(f"{name}{n}", f"{parent}{above}", text) for n, (above, text) in enumerate(values)]
    return below(name, parent, *rows)


def spans(name, parent, *values):
    rows = [(f"{name}{n}", slot, text) for n, (slot, _, text) in enumerate(values)]
    tier = timed(name, *rows, more=f'PARENT_REF="{parent}"' * bool(parent))
    for start, end, _ in values:
        tier = tier.replace(
            f'"t{start}" TIME_SLOT_REF2="t{start + 1}"', f'"t{start}" TIME_SLOT_REF2="t{end}"'
        )
    return tier


TX = spans("tx", "", (0, 4, "Tomika nesal."))
REF = spans("ref", "", (0, 4, "story.001"))
WD = [(0, "Tomika"), (0, "nesal")]
MB = [(0, "tomi"), (0, "-ka"), (1, "ne-"), (1, "sal")]
GE = list(enumerate(["dog", "-PL", "3-", "run"]))
BY_WORD = [(0, "tomi-ka"), (1, "ne-sal")], [(0, "dog-PL"), (1, "3-run")]
LAYOUTS = {
    "morphs below morphs": [
        *[TX, ref("wd", "tx", *WD), ref("old", "wd", *MB)],
        *[ref("mb", "old", *enumerate(form for _, form in MB)), ref("ge", "mb", *GE)],
    ],
    "glosses below lexemes": [
        *[TX, ref("wd", "tx", *WD), ref("mb", "wd", *MB)],
        *[ref("cf", "mb", *enumerate(form for _, form in MB)), ref("ge", "cf", *GE)],
    ],
    "slots with no time": [
        *[TX, spans("wd", "tx", (0, 2, "Tomika"), (2, 4, "nesal"))],
        spans("mb", "wd", *[(n, n + 1, form) for n, (_, form) in enumerate(MB)]),
        ref("ge", "mb", *GE),
    ],
    "cut words": [TX, ref("wd", "tx", (0, "tomi-ka"), (0, "ne-sal")), ref("ge", "wd", *BY_WORD[1])],
    "cut words with an odd name": [
        *[TX, ref("parsed", "tx", (0, "#"), (0, "tomi-ka"), (0, "ne-sal"))],
        ref("ge", "parsed", (0, "#"), (1, "dog-PL"), (2, "3-run")),
    ],
    "morphs and glosses beside each other": [
        *[TX, ref("wd", "tx", *WD), ref("mb", "wd", *BY_WORD[0]), ref("ge", "wd", *BY_WORD[1])]
    ],
    "no words": [TX, ref("mb", "tx", *[(0, form) for _, form in MB]), ref("ge", "mb", *GE)],
    "whole lines": [
        TX,
        ref("mb", "tx", (0, "tomi-ka ne-sal")),
        ref("ge", "tx", (0, "dog-PL 3-run")),
    ],
    "all below a reference": [
        *[REF, ref("tx", "ref", (0, "Tomika nesal.")), ref("mb", "ref", (0, "tomi -ka ne- sal"))],
        ref("ge", "ref", (0, "dog -PL 3- run")),
    ],
    "words beside the text": [
        *[REF, ref("tx", "ref", (0, "Tomika nesal.")), ref("wd", "ref", *WD)],
        *[ref("mb", "wd", *MB), ref("ge", "mb", *GE)],
    ],
    "words and no text": [REF, ref("tx", "ref", *WD), ref("mb", "tx", *MB), ref("ge", "mb", *GE)],
    "tiers that only share their times": [
        *[TX, spans("mb", "", (0, 4, "tomi-ka ne-sal")), spans("ge", "", (0, 4, "dog-PL 3-run"))]
    ],
    "a text that is cut itself": [
        *[spans("tx", "", (0, 4, "Tomi-ka ne-sal.")), ref("ge", "tx", (0, "dog-PL 3-run"))]
    ],
    "cut words with unsaid ones": [
        *[TX, ref("grammatical_words", "tx", (0, "#cc"), (0, "0"), (0, "tomi-ka"), (0, "ne-sal"))],
        ref("ge", "grammatical_words", (0, "#"), (1, "0_he"), (2, "dog-PL"), (3, "3-run")),
    ],
    "cut words below a cut text": [
        *[
            spans("tx", "", (0, 4, "tomi-ka ne-sal")),
            ref("wd", "tx", (0, "tomi-ka"), (0, "ne-sal")),
        ],
        ref("ge", "wd", *BY_WORD[1]),
    ],
    "cut words and no text": [
        *[REF, ref("wd", "ref", (0, "Tomi-ka"), (0, "ne-sal")), ref("ge", "wd", *BY_WORD[1])]
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_layouts_of_elan_say_the_same(layout):
    top = "ref" if REF in LAYOUTS[layout] else "tx"
    tiers = [*LAYOUTS[layout], ref("ft", top, (0, "Dogs run."))]
    content = elan(*tiers, times=(0, None, None, None, 900))
    assert shown(content).lower() == "tomika:tomi-ka:dog-pl nesal:ne-sal:3-run"
    first, second = lessons(content)
    assert first.sentence == second.sentence
    assert first.sentence.translation == "Dogs run."


def test_elan_keeps_what_flex_gave_it():
    phrase, word, morph = "A_phrase-segnum-en", "A_word-txt-xx", "A_morph-txt-xx"
    said = {"cf-xx": "tomi -e", "gls-en": "dog LOC", "msa-en": "n case", "hn-xx": "2 1"}
    (usage,) = lessons(
        elan(
            *[spans(phrase, "", (0, 4, "1")), ref("A_phrase-gls-en", phrase, (0, "At a dog."))],
            *[ref(word, phrase, (0, "Tome"), (0, ".")), ref("A_word-pos-en", word, (0, "adv"))],
            ref(morph, word, (0, "tom"), (0, "-e")),
            *[ref(f"A_morph-{name}", morph, *enumerate(it.split())) for name, it in said.items()],
        )
    )
    stem = usage.parse.morphemes[0]
    assert (stem.form, stem.allomorph, stem.pos, stem.homograph) == ("tomi", "tom", "n", 2)
    assert (usage.parse.glosses, usage.parse.pos) == ("dog-LOC", "adv")
    assert usage.sentence == mf.Sentence(["Tome", "."], "At a dog.", "1")


def test_a_words_own_hyphen_makes_no_tier_one_of_morphs():
    words = (
        spans("tx", "", (0, 4, "tomi-tomi, nesal...")),
        ref("wd", "tx", (0, "tomi-tomi"), (0, "nesal")),
    )
    with pytest.raises(mf.InputError, match="no words that a person cut"):
        lessons(elan(*words))


def test_lines_of_one_length_may_be_out_of_step():
    assert shown("\\t eh tomika nesal\n\\m tomi-ka ne-sal pura\n") == "tomika:tomi-ka nesal:ne-sal"


def test_a_clitic_may_be_a_word_of_its_own_or_part_of_one():
    content = "\\t salni bex ko tomi\n\\m sal =ni mu-x =ko tomi\n"
    assert shown(content) == "salni:sal=ni bex:mu-x ko:=ko tomi:tomi"


def test_a_clitics_sign_is_no_letter_of_its_word():
    words = ref("wd", "tx", (0, "Tomi=ka"), (0, "nesal"))
    assert shown(elan(TX, words, ref("mb", "wd", (0, "tomi"), (0, "ka")))) == "Tomika:tomi=ka"


@pytest.mark.parametrize("text", ["tomika nesal.", "", "tomi-ka ne-sal", "томика несал"])
def test_cldf_has_a_sentence_to_a_row(text):
    header = "ID,Language_ID,Primary_Text,Analyzed_Word,Gloss,Translated_Text\n"
    content = f'{header}1,x,{text},tomi-ka\tne-sal,dog-PL\t3-run,"Dogs,\nrun"\n'
    assert shown(content) == "tomika:tomi-ka:dog-PL nesal:ne-sal:3-run"
    assert lessons(content)[0].sentence.translation == "Dogs, run"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("tomika\tt o m i + k a\nsal\ts a l\n", "tomi+ka sal"),
        ("ID,Language_ID,Parameter_ID,Value,Form,Segments\n1,x,go,sal,sal,s a l\n", "sal"),
        ("tomis\ttomi s\ntome\ttomi e\n", "tomi+s tome:tomi-e"),
        ("tome,tomi-e\n", "tome:tomi-e"),
        ("tome\ttomi @@e\t100\n", "tome:tomi-e"),
        ("tome\ttomi-e\tdog-LOC\nsal\tsal\trun\n", "tome:tomi-e:dog-LOC sal:sal:run"),
        ("tomis\ttomi-s\tchecked by me\n", "tomi+s"),
        ("tumaki\tt<um>aki\nsal\tsal-Ø\n", "tumaki:t<um>aki sal:sal-Ø"),
        ("tomis\ttomi s, tom is\n", "tomis:tom-is tomis:tomi-s"),
        ("Gloss;Word;Morphemes\ncat?-PL;puraka;pura-ka\n", "puraka:pura-ka:?-PL"),
        ("Word,Analysis,Gloss\npuraka,pura ka,many cats\n", "puraka:pura-ka:many cats"),
        ("text,morphemes,gloss\nsal nere,sal ne-re,run 3-go\n", "sal:sal:run nere:ne-re:3-go"),
        ("morph,gloss,pos\n-ka,PL,\ntomi,dog,n\n", "ka:ka:PL tomi:tomi:dog"),
    ],
)
def test_a_table_gives_cuts_or_whole_parses(content, expected):
    assert shown(content) == expected


def test_a_row_with_a_sentence_is_a_usage():
    content = (
        "word\tmorphemes\tglosses\tsentence\ttranslation\nsal\tsal\trun\ttomika Sal!\tDogs run\n"
    )
    (usage,) = lessons(content)
    assert (usage.sentence.translation, usage.position) == ("Dogs run", 1)


@pytest.mark.parametrize(
    "row", ["pura", "pura\t#NAME?", "pura\txy z", "pura\tpu-ra\tcat-PL-ERG", "a b\ta b"]
)
def test_a_bad_row_costs_only_itself(row):
    source, said = stream(f"word\tmorphemes\tglosses\ntomis\ttomi s\n{row}\nsal\tsal\n"), []
    source.notes._tell = said.append
    assert [each.word for each in supplied_lessons(source, mf.Spelling())] == ["tomis", "sal"]
    source.notes.sum_up()
    assert [each for each in said if "Warning" in each and "line 3" in each]


def test_a_sign_inside_an_analysed_word_is_a_letter(run):
    content = "\\ref 1\n\\tx t+a2ka1, sal\n\\mb t+a2-ka1, sal\n\\ref 2\n\\tx t+a2ka1, 12\n"
    assert run("count", "-", stdin=content).stdout.split() == ["2", "t+a2ka1", "1", "sal"]


def test_a_headword_may_list_its_variants():
    content = "\\lx sok, suk\n\\ge go\n\\lx tapa (n, v)\n\\ge house\n"
    assert shown(content) == "sok:sok:go suk:sok:go tapa:tapa:house"


@pytest.mark.parametrize(
    "content",
    [
        "\\ref 1\n\\tx sélé=mí édumá\n\\mb sélé=mí éd<um>á\n\\ge pêche=Q <AV>mangé\n\\ft Mangé?\n",
        "form\tgloss\nsélé-kö\tpêche-PL\n-kö\tPL\n",
    ],
)
def test_a_file_in_nfd_teaches_the_same(content):
    def taught(form):
        return list(taught_of(mf.learn_all(mf.initial(), lessons(normalize(form, content)))))

    assert taught("NFD") == taught("NFC") != []


@pytest.mark.parametrize("heading", ['"word"\t"morphemes"\t"glosses"\n', ""])
def test_a_sheet_may_quote_every_cell(heading):
    content = heading + '"tomika"\t"tomi-ka"\t"dog-PL"\n"sale"\t"sala-e"\t"tree-LOC"\n'
    assert shown(content) == "tomika:tomi-ka:dog-PL sale:sala-e:tree-LOC"
