"""Files whose markup is not their words, and files that only look marked up."""

import pytest

import morphfn as mf
from tests.formats.resaving import notes, read

SUBRIP = "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<i>dogs\nbark</i>\n\n"
SUBRIP += "2\n00:00:03,000 --> 00:00:04,000\nup\n"
WEBVTT = """WEBVTT - a film

STYLE
::cue { color: red }

opening
00:01.000 --> 00:02.000 line:0
<v Ann>dogs <00:01.500><c.loud>bark</c>

NOTE not said

closing
00:03.000 --> 00:04.000
&gt; up
"""
SUBSTATION = """[Script Info]
ScriptType: v4.00+

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Dialogue: 0,0:00:01.00,0:00:02.00,Default,Ann,0,0,0,,{\\i1}dogs\\Nbark
Comment: 0,0:00:02.00,0:00:03.00,Default,,0,0,0,,not said
Dialogue: 0,0:00:03.00,0:00:04.00,Default,,0,0,0,,up
"""


@pytest.mark.parametrize("content", [SUBRIP, WEBVTT, SUBSTATION], ids=["srt", "vtt", "ass"])
def test_subtitles_give_only_what_is_said(tmp_path, content):
    assert read(tmp_path, content) == read(tmp_path, content.replace("\n", "\r\n"))
    assert read(tmp_path, content) == "dogs bark | up |"


@pytest.mark.parametrize(
    ("content", "events"),
    [
        ("<unk> 9\n</s> 5\ncat 2\n", "<unk>*9 </s>*5 cat*2"),
        ("<s>\n</s>\ncat</w>\ndog\n", "<s> </s> cat</w> dog"),
        ("<s> the cat sat </s>\n<s> it slept </s>\n", "the cat sat | it slept |"),
        ('<doc id="1" title="Cat">\nThe cat sat\n</doc>\n', "The cat sat |"),
        ("<!-- old -->\nThe cat sat down\n", "old | The cat sat down |"),
        ("1  cats  cat  NOUN  _  _  0  root  _  _\n2 nap nap VERB _ _ 1 dep _ _\n", "cats nap |"),
        ('id,word,count\n1,"a\nb",90\n2,cat,64\n3,dog,7\n', "a*90 b*90 cat*64 dog*7"),
    ],
)
def test_a_file_is_read_as_what_it_is(tmp_path, content, events):
    assert read(tmp_path, content) == events


@pytest.mark.parametrize("content", ["<!-- a -->\n<p>cat</p>\n", "<list>\ncat\ndog\n</list>\n"])
def test_markup_is_still_refused(tmp_path, content):
    with pytest.raises(mf.InputError, match="XML or HTML"):
        read(tmp_path, content)


def test_a_first_record_may_lack_its_text(tmp_path):
    content = '{"url": "x"}\n{"url": "y", "text": "cats nap"}\n'
    assert read(tmp_path, content) == "cats nap |"
    assert "passed over 1 line with no text" in notes(tmp_path, content)


def test_a_speaker_who_is_not_there_is_answered_with_those_who_are(tmp_path):
    with pytest.raises(mf.InputError, match="its speakers are FAT, MOT"):
        read(tmp_path, "@Begin\n*MOT:\thi .\n*FAT:\tho .\n@End\n", speakers=["CHI"])
