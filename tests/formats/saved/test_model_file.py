import gzip
import json
from hashlib import sha256
from pathlib import Path

import pytest

import morphfn as mf
from morphfn import formats, segmenters
from morphfn.formats.saved.container import pack, unpack
from morphfn.formats.saved.model_file import Source, read_model, run_to_data, write_model
from tests.formats.resaving import save

STATE = mf.learn_all(mf.initial(), ["walk", mf.Word("walked", 3), mf.UtteranceEnd(), "walk"])
CONTENT = pack(run_to_data(STATE))
HEADER_LENGTH = CONTENT.index(b"\n") + 1


def sealed(body):
    return f"morphfn-model 1 {len(body)} {sha256(body).hexdigest()}\n".encode() + body


def test_a_file_keeps_the_state_its_sources_and_its_place(tmp_path):
    write_model(STATE, tmp_path / "m", [Source("a.txt", "00")], unfinished=2)
    model = read_model(tmp_path / "m")
    assert (model.state, model.sources, model.unfinished) == (STATE, (Source("a.txt", "00"),), 2)


def test_a_stored_unfinished_run_still_opens():
    model = read_model(Path(__file__).parents[2] / "data" / "unfinished-1.model")
    assert (model.state.step, model.unfinished) == (3, 4)
    assert model.state.recipe.spelling == mf.Spelling(True, ["ch"], "7", True)


def test_every_truncation_says_so():
    for length in range(len(CONTENT)):
        with pytest.raises(mf.ModelFileError, match="truncated"):
            unpack(CONTENT[:length])


@pytest.mark.parametrize("place", [HEADER_LENGTH - 2, HEADER_LENGTH + 20, -1])
def test_an_altered_byte_says_so(place):
    altered = bytearray(CONTENT)
    altered[place] ^= 1
    with pytest.raises(mf.ModelFileError, match="altered"):
        unpack(bytes(altered))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\x80\x04\x95 a pickle", "foreign file"),
        (CONTENT.replace(b"model 3 ", b"model 4 ", 1), "newer format 4.*upgrade"),
        (CONTENT + b"\n", "altered"),
        (sealed(gzip.compress(b"[" * 200_000)), "nested too deeply"),
        (sealed(gzip.compress(b"{}")[:-4] + b"\xff" * 4), "more than the limit of 1,073,741,824"),
        (sealed(gzip.compress(b"{}" + b" " * 10**6)[:-4] + b"\2\0\0\0"), "malformed"),
        (pack(run_to_data(STATE, unfinished=5)), "its place in the input is malformed"),
        (pack(run_to_data(STATE) | {"journal": ["unheard"]}), "entry 1 is malformed"),
    ],
    ids=range(8),
)
def test_a_faulty_file_is_named_with_its_fault(tmp_path, content, cause):
    with pytest.raises(mf.ModelFileError, match=f"my.model: .*{cause}"):
        mf.load(save(tmp_path, content, "my.model"))


def test_a_stored_part_in_the_wrong_place_is_refused(tmp_path):
    data = run_to_data(STATE)
    data["recipe"]["readout"] = {"part": "whole"}
    with pytest.raises(mf.RecipeError, match="one of another kind belongs"):
        mf.load(save(tmp_path, pack(data)))


def test_an_endless_foreign_file_is_refused_at_once():
    with pytest.raises(mf.ModelFileError, match="foreign"):
        mf.load("/dev/zero")


def test_the_content_is_plain_json_in_gzip_with_no_time():
    body = CONTENT[HEADER_LENGTH:]
    assert json.loads(gzip.decompress(body))["journal"][2:] == [None, "walk"]
    assert body[4:8] == bytes(4)


def test_saving_follows_a_link_and_keeps_permissions(tmp_path):
    save(tmp_path, b"old", "real").chmod(0o600)
    (tmp_path / "link").symlink_to("real")
    mf.save(STATE, tmp_path / "link")
    assert (tmp_path / "real").read_bytes() == CONTENT
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("seed = ", "not valid TOML"),
        ("a" + ".a" * 100_000 + " = 1", "nested more than 32 deep"),
        ("a = " + "[" * 100_000, "not valid TOML"),
        ("#" * 2**20 + "\n", "more than the limit of 1,048,576 characters"),
        ('base = "default"\n[criterion]\npart = "margin"', "one of another kind belongs"),
        ('base = "default"\n[criterion]\npart = "alignment"', "one of another kind belongs"),
    ],
    ids=range(6),
)
def test_a_faulty_recipe_is_named_with_its_fault(tmp_path, text, cause):
    with pytest.raises(mf.MorphfnError, match=f"my.toml: .*{cause}"):
        mf.load_recipe(save(tmp_path, text, "my.toml"))


def test_a_recipe_may_be_saved_by_notepad(tmp_path):
    text = 'base = "default"\r\n[spelling]\r\nsymbols = ["tʃ"]\r\n'
    assert mf.load_recipe(save(tmp_path, text.encode("utf-16"))).spelling.symbols == ("tʃ",)


@pytest.mark.parametrize(
    "use",
    [
        mf.load,
        mf.load_recipe,
        segmenters.load,
        formats.read_corpus,
        formats.read_segmentations,
        lambda path: mf.save(STATE, path),
    ],
)
@pytest.mark.parametrize("path", [None, 0, b"my.model"])
def test_what_is_no_path_is_refused(use, path):
    with pytest.raises(mf.InputError, match="expected a path"):
        use(path)
