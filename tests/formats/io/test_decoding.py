import bz2
import codecs
import gzip
import lzma
from hashlib import sha256

import pytest

import morphfn as mf
from morphfn.formats import read_corpus
from morphfn.formats.io import decoding
from morphfn.formats.io.decoding import numbered_lines, read_text
from tests.formats.resaving import notes, read, save

TEXT = "Tytöt kävelivät.\nწელს იყო\n"
RUSSIAN = "Мы долго шли по старой дороге, и никто не говорил о том, что было вчера.\n" * 20


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_is_read_with_or_without_a_mark(tmp_path, encoding, mark):
    assert read_text(save(tmp_path, (mark + TEXT).encode(encoding))) == TEXT


@pytest.mark.parametrize("library", [gzip, bz2, lzma])
def test_compression_is_told_by_content_and_may_have_several_members(tmp_path, library):
    content = library.compress(TEXT.encode()) * 2
    assert read_text(path := save(tmp_path, content)) == TEXT * 2
    assert read_corpus(path).source.sha256 == sha256(content).hexdigest()


def test_a_mark_may_be_unpacked_in_pieces(tmp_path):
    content = TEXT.encode("utf-16")
    members = gzip.compress(content[:1]) + gzip.compress(content[1:])
    assert read_text(save(tmp_path, members)) == TEXT


@pytest.mark.parametrize("library", [gzip, bz2, lzma])
def test_a_compressed_file_that_is_cut_short_is_refused(tmp_path, library):
    with pytest.raises(mf.InputError, match=r"input.txt: its compressed data is damaged"):
        read_text(save(tmp_path, library.compress(TEXT.encode())[:-6]))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Tytöt kävelivät pöydän ääreen\n", "cp1252"), (RUSSIAN, "cp1251"), (RUSSIAN, "koi8_r")],
)
def test_a_clear_code_page_is_assumed_and_said(tmp_path, text, encoding):
    assert read(tmp_path, text.encode(encoding)) == read(tmp_path, text)
    assert f"Assuming the encoding {encoding}" in notes(tmp_path, text.encode(encoding))


GREEK = "Τα παιδιά περπάτησαν στον κήπο και μίλησαν για το σχολείο τους.\n" * 20
HEBREW = "הילדים הלכו לגן ודיברו על בית הספר שלהם כל היום.\n" * 20
MORE_HEBREW = "אחר כך חזרו הביתה, אכלו ארוחת ערב וקראו סיפור קצר עם אמא שלהם.\n" * 20


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *[(RUSSIAN, page) for page in ("iso8859_5", "cp855", "cp866")],
        *[(GREEK, page) for page in ("cp1253", "cp737")],
        (HEBREW + MORE_HEBREW, "cp1255"),
    ],
    ids=lambda value: value[:9],
)
def test_a_code_page_is_not_taken_for_another_scripts(tmp_path, text, encoding):
    assert read_text(save(tmp_path, text.encode(encoding))) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Grüß die Tante in Zürich.", "cp1252"),
        ("Zwei Tüten für dich.", "cp1252"),
        ("Дом стоит.", "cp1251"),
        (HEBREW, "cp1255"),
        ("Утром шли к реке.\n" * 20, "mac_cyrillic"),
        ("Šiandien žmonės ėjo į mišką, ir vaikų ten buvo daug.\n" * 30, "cp1257"),
    ],
    ids=lambda value: value[:9],
)
def test_a_language_s_common_letters_tell_its_page(tmp_path, text, encoding):
    assert read_text(save(tmp_path, text.encode(encoding))) == text


@pytest.mark.parametrize(("text", "encoding"), [("да", "cp1251"), ("Kő és fű", "cp1250")])
def test_a_few_letters_or_two_pages_that_fit_alike_are_not_guessed(tmp_path, text, encoding):
    with pytest.raises(mf.InputError, match=f"unclear; .* perhaps .*{encoding}"):
        read_text(save(tmp_path, text.encode(encoding)))


def test_xml_that_is_not_utf8_is_in_the_encoding_that_it_declares(tmp_path):
    text = '<?xml version="1.0" encoding="ISO-8859-5"?><w>дом</w>'
    assert read_text(save(tmp_path, text.encode("iso8859_5"))) == text
    assert read_text(save(tmp_path, text.encode())) == text


def test_a_code_page_may_first_show_far_into_a_file(tmp_path):
    text = "plain words\n" * 10_000 + "tytöt kävelivät\n"
    assert read_text(save(tmp_path, text.encode("cp1252"))) == text


def test_an_unclear_code_page_stops_and_the_named_one_is_used(tmp_path):
    content = "a b\nřeč může\n".encode("cp1250")
    with pytest.raises(mf.InputError, match=r"line 2: .* unclear; .* --encoding, perhaps .*cp1250"):
        read(tmp_path, content)
    assert read(tmp_path, content, encoding="windows-1250") == "a b | řeč může |"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("lines", [1, 30_000])
def test_a_stray_byte_in_utf8_is_reported_by_its_line(tmp_path, end, lines):
    content = f"äö{end}".encode() * lines + b"caf\xe9 x"
    with pytest.raises(mf.InputError, match=f"line {lines + 1}: the byte 0xE9 is not UTF-8"):
        read_text(save(tmp_path, content))


def test_a_mark_outranks_the_named_encoding(tmp_path):
    assert read_text(save(tmp_path, codecs.BOM_UTF8 + TEXT.encode()), "latin-1") == TEXT


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13"])
def test_an_unknown_encoding_is_refused(tmp_path, name):
    with pytest.raises(mf.InputError, match="there is no encoding called"):
        read(tmp_path, TEXT, encoding=name)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (codecs.BOM_UTF8, "is empty"),
        (b"12 34\n-- !\n", "holds no words"),
        (b"word,count\n", "no words below its first line"),
        (b"count\n12\n7\n", "no words below its first line"),
        (bytes(range(256)), "binary file"),
        (b"a b\nc\0d\n", "line 2: it holds a zero byte"),
        (b"PK\x03\x04\x14\x00", "Office file"),
        (b"%PDF-1.7\n", "PDF"),
        (b"morphfn-model 1 20 ab\n", "a morphfn model"),
    ],
)
def test_what_is_no_corpus_is_refused_by_name(tmp_path, content, cause):
    with pytest.raises(mf.InputError, match=f"input.txt.*{cause}"):
        read_corpus(save(tmp_path, content))


def test_an_endless_line_is_refused_in_a_format_of_lines(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_LINE_LENGTH", 10)
    with pytest.raises(mf.InputError, match="f, line 2: it is longer than 10 characters"):
        list(numbered_lines(["a\nbbbbbb", "bbbbbb"], "f"))


def test_a_stray_zero_byte_does_not_make_a_short_text_utf16(tmp_path):
    with pytest.raises(mf.InputError, match="line 2: it holds a zero byte"):
        read_text(save(tmp_path, b"they walked home\nand\0slept there\n"))


@pytest.mark.parametrize("text", ["a", "中\n", "我们 喜欢\n", "ਘਰ ਵਿਚ\n", "किताब\n", "да нет\n"])
def test_short_unmarked_utf16_is_read_in_any_script(tmp_path, text):
    assert read_text(save(tmp_path, text.encode("utf-16-le"))) == text
