import json

import numpy as np
import pytest
from attrs import evolve
from tokenizers import Tokenizer

import morphfn as mf
from morphfn.integrations import export_tokenizer
from morphfn.integrations.unigram import best_pieces, choose_pieces, tuned
from morphfn.parts.reading import Reading
from tests.integrations.exported import loaded, tokens

ANALYSES = ["walk", "walk ed", "talk ing", "un kind ness", "λόγ ος", "किता ब"]
AWKWARD = ["", "  two  spaces ", "<0x41> <unk><pad>", "▁a▁ b", "a\r\n\t\0", "😀 e\u0301 \ufffd ﬁ ."]
AWKWARD += ["a , b .", "‿a‿ b‿!c‿", '"walk"\nwalk']


def knowing(analyses):
    return mf.learn_all(mf.initial(), [mf.Analysis(each.split()) for each in analyses])


@pytest.fixture
def path(tmp_path):
    return tmp_path / "tokenizer.json"


def test_it_cuts_where_the_model_cuts_in_words_as_people_write_them(path):
    export_tokenizer(knowing(ANALYSES), path)
    assert tokens(path, "Walked, talking unkindness") == " Walk|ed|,| talk|ing| un|kind|ness"
    assert tokens(path, "talked λόγος किताब") == " talk|ed| λόγ|ος| किता|ब"
    assert tokens(path, "é") == " |<0xC3>|<0xA9>"


@pytest.mark.parametrize("before", [*"\n\t\"'“«(/—", "\r\n", "('", "talk,", "\xa0", "<", "¿"])
def test_a_word_after_a_sign_has_the_pieces_that_it_has_after_a_space(path, before):
    export_tokenizer(knowing(ANALYSES), path)
    assert tokens(path, before + "unkindness").endswith("‿| un|kind|ness")


def test_a_quote_costs_one_token_and_a_sign_inside_a_word_starts_no_word(path):
    export_tokenizer(knowing([*ANALYSES, "walk 's"]), path)
    assert tokens(path, "walk's\n\"walk") == " walk|'s|<0x0A>|\"‿| walk"


def test_a_sign_that_is_a_letter_starts_a_word(path):
    recipe = evolve(mf.load_recipe("default"), spelling=mf.Spelling(word_characters="'3"))
    export_tokenizer(mf.learn(mf.initial(recipe), mf.Analysis(["'o3", "i"])), path)
    assert tokens(path, "'o3i\n'o3i") == " 'o3|i|\n‿| 'o3|i"


def test_the_size_is_met_and_frequent_words_come_first(path):
    stems = [a + b + c + "on" for a in "bdfgk" for b in "aeiu" for c in "lmnprst"]
    state = mf.learn(knowing([*[f"{stem} s" for stem in stems], "zyx"]), mf.Word("zyx", 1000))
    assert export_tokenizer(state, path, 400) == 400
    assert len(loaded(path).get_vocab()) == 400
    assert tokens(path, "zyx") == " zyx"
    assert all(tokens(path, stem + "s").endswith("|s") for stem in stems[::20])


def test_a_script_with_more_letters_than_room_keeps_the_size(path):
    state = knowing([chr(0x4E00 + number) for number in range(300)])
    assert export_tokenizer(state, path, 400) == 400


def test_written_words_replace_the_models(path):
    export_tokenizer(knowing(ANALYSES), path, words={"WALKED": 2})
    assert tokens(path, "WALKED talk") == " WALK|ED| |t|a|l|k"


def test_any_kind_of_model_exports_at_its_own_threshold(path):
    class BeforeTheLastLetter:
        spelling, vocabulary, threshold = mf.Spelling(), ("dogs", "cats"), 0.1

        def read(self, word):
            return Reading({len(word) - 1: 0.2})

    export_tokenizer(BeforeTheLastLetter(), path)
    assert tokens(path, "cats") == " cat|s"
    export_tokenizer(BeforeTheLastLetter(), path, threshold=0.5)
    assert tokens(path, "cats") == " cats"


def test_transformers_loads_it_without_morphfn(path, shell):
    size = export_tokenizer(knowing(ANALYSES), path)
    (path.parent / "use.py").write_text(f"""
import json, sys
sys.modules["morphfn"] = None
from transformers import PreTrainedTokenizerFast
plain = PreTrainedTokenizerFast(tokenizer_file="tokenizer.json", clean_up_tokenization_spaces=False)
padding = PreTrainedTokenizerFast(tokenizer_file="tokenizer.json", pad_token="<pad>")
texts = [plain.decode(plain.encode(text)) for text in {AWKWARD!a}]
masks = padding(["walked", "walk"], padding=True)["attention_mask"]
print(json.dumps([texts, plain.tokenize("walked"), masks, len(padding)]))
""")
    result = shell("HF_HUB_OFFLINE=1 python use.py")
    assert json.loads(result.stdout) == [AWKWARD, [" walk", "ed"], [[1, 1], [1, 0]], size]


def test_the_file_is_the_same_under_any_hash_seed(path, shell):
    state = knowing([f"{a}{b}{c} {a}" for a in "bdfgk" for b in "aeiu" for c in "lmnp"])
    mf.save(state, path.parent / "model")
    export_tokenizer(state, path, np.int64(400))
    shell("PYTHONHASHSEED=1 morphfn export model --vocab-size 400 -o again.json")
    assert (path.parent / "again.json").read_bytes() == path.read_bytes()


def test_pruning_keeps_the_pieces_that_save_most_tokens():
    assert set(choose_pieces({"ab": 5, "abab": 1, "ba": 2}, "ab", 4)) == {"a", "b", "ab", "ba"}


def test_tuning_corrects_a_cut_that_frequency_gets_wrong():
    scores = {"as": -1000, "a": -600, "s": -600}
    assert best_pieces("as", scores) == ["as"]
    assert best_pieces("as", tuned(scores, [("a", "s")])) == ["a", "s"]


def test_what_cannot_be_exported_is_refused_and_the_old_file_stays(path):
    path.write_text("old")
    with pytest.raises(mf.InputError, match="400 or more"):
        export_tokenizer(knowing(ANALYSES), path, 399)
    with pytest.raises(mf.InputError, match="dict of counts"):
        export_tokenizer(knowing(ANALYSES), path, words=["walked"])
    with pytest.raises(mf.InputError, match="no words"):
        export_tokenizer(mf.initial(), path)
    assert path.read_text() == "old"


def test_the_command_takes_a_folder_a_step_and_a_corpus(run, path):
    mf.save(knowing(ANALYSES), "model")
    assert "too few pieces" in run("export", "model", "--at", 2, "-o", ".").stderr
    assert tokens(path, "walked unk") == " walk|ed| |u|n|k"
    run("export", "model", "-", "-o", path, stdin="We were TALKING.")
    assert tokens(path, "TALKING") == " TALK|ING"
    assert "would be lost" in run("export", "model", "-o", "model").stderr


@pytest.mark.parametrize(
    "text", ["walk <mask> talk", "walk</s>talk", "<s><mask>!", "[CLS]walk </s>"]
)
def test_text_around_special_tokens_comes_back_exactly(path, text):
    export_tokenizer(knowing(ANALYSES), path)
    tokenizer = Tokenizer.from_file(str(path))
    tokenizer.add_special_tokens(["<s>", "</s>", "<mask>", "[CLS]"])
    assert tokenizer.decode(tokenizer.encode(text).ids, skip_special_tokens=False) == text


def test_a_word_after_a_sign_has_the_offsets_of_its_own_letters(path):
    export_tokenizer(knowing(ANALYSES), path)
    text = '"talking" («λόγος»)'
    pieces = [text[start:end] for start, end in loaded(path).encode(text).offsets]
    assert {"talk", "ing", "λόγ", "ος"} <= set(pieces)
