"""Reading large XML files beside a bare parse of them, and our ELAN files against the schema."""

import subprocess
import sys
from collections import deque
from itertools import cycle, islice
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from toolz import partition_all

import morphfn as mf
from morphfn.formats import read_corpus
from morphfn.formats.corpora.corpus import CorpusStream, ReadAs, text_of
from tests.benchmarks.common import measure_morphfn, print_table, seconds, sized, work_path
from tests.formats.interlinear.samples import below, elan, timed

WORDS, ROUNDS = sized((100_000, 3), (100, 1))
WORDS_A_LINE = 8


def _item(kind, text):
    return f'<item type="{kind}" lang="xx">{text}</item>'


def flextext(lines, is_glossed):
    def word(text):
        morph = f"<morph>{_item('txt', text)}{_item('cf', text)}{_item('gls', 'x')}</morph>\n"
        analysis = f"<morphemes>{2 * morph}</morphemes>{_item('gls', 'x')}" * is_glossed
        return f"<word>{_item('txt', text)}{analysis}</word>\n"

    phrases = (f"<phrase><words>{''.join(map(word, each))}</words></phrase>\n" for each in lines)
    paragraphs = "".join(f"<paragraph><phrases>{each}</phrases></paragraph>\n" for each in phrases)
    text = f"<interlinear-text><paragraphs>{paragraphs}</paragraphs></interlinear-text>"
    return f"<document>{text}</document>"


def eaf(lines, is_glossed):
    """Two speakers take turns, and each is translated."""
    tiers = []
    for turn, name in enumerate("AB"):
        own = list(enumerate(lines))[turn::2]
        tiers.append(timed(f"{name}-tx", *[(f"a{n}", 2 * n, " ".join(each)) for n, each in own]))
        tiers.append(
            below(f"{name}-ft", f"{name}-tx", *[(f"f{n}", f"a{n}", "x y") for n, _ in own])
        )
        if is_glossed:
            words = [(f"w{n}_{at}", f"a{n}", w) for n, each in own for at, w in enumerate(each)]
            tiers.append(below(f"{name}-wd", f"{name}-tx", *words))
            tiers.append(below(f"{name}-ge", f"{name}-wd", *[(f"g{w}", w, "x") for w, *_ in words]))
    return elan(*tiers, times=range(2 * len(lines)))


def lift(lines, _):
    entry = '<entry><lexical-unit><form lang="xx"><text>{}</text></form></lexical-unit><sense>'
    entry += '<gloss lang="en"><text>x</text></gloss></sense></entry>\n'
    return f"<lift>{''.join(entry.format(word) for line in lines for word in line)}</lift>"


FILES = [
    ("ELAN, glossed", eaf, True),
    ("ELAN, translated", eaf, False),
    ("FLEx, glossed", flextext, True),
    ("FLEx, words only", flextext, False),
    ("LIFT", lift, False),
]


def reading_row(words, write, is_glossed):
    path, peaks = work_path("field.xml"), []
    for size in sized((2 * WORDS, WORDS), (WORDS,)):
        lines = list(partition_all(WORDS_A_LINE, islice(cycle(words), size)))
        path.write_text(write(lines, is_glossed), "utf-8")
        peaks.append(measure_morphfn("count", path).megabytes)
    bare, ours = [], []
    for _ in range(ROUNDS):
        bare.append(seconds(lambda: ElementTree.parse(path)))
        ours.append(seconds(lambda: deque(CorpusStream(path, ReadAs(), mf.Spelling(), len), 0)))
    path.unlink()
    ratio = min(ours) / max(min(bare), 1e-6)
    return [f"{min(bare):.2f}", f"{min(ours):.2f}", ratio, peaks[-1], peaks[0]]


def schema_rows(samples):
    from lxml import etree

    schema, model = etree.XMLSchema(file=samples / "EAFv3.0.xsd"), work_path("field.model")
    mf.save(mf.learn_all(mf.initial(), read_corpus(samples / "apalai.flextext").events), model)
    for name in ("elan-3.0.eaf.gz", "apalai.flextext", "pemon-toolbox.txt"):
        flags = ["--to", "eaf", "--glosses", samples / "apalai.lift"]
        command = [sys.executable, "-m", "morphfn", "segment", model, samples / name, *flags]
        written = subprocess.run(command, capture_output=True, check=True).stdout
        schema.validate(etree.fromstring(written))
        yield [name, len(schema.error_log)]


def run(data):
    events = read_corpus(data / "samples/lezgi-glossed.txt").events
    words = [escape(word) for word in map(text_of, events) if word]
    print_table(
        f"Reading {WORDS:,} words, beside ElementTree.parse, and the peak memory of `count`",
        ["", "bare parse, s", "morphfn, s", "ratio", "MB", "MB at twice the words"],
        [[name, *reading_row(words, *kind)] for name, *kind in sized(FILES, FILES[::2])],
    )
    if (data / "samples/EAFv3.0.xsd").exists():
        rows = schema_rows(data / "samples")
        print_table("`segment --to eaf` against ELAN's schema", ["input", "errors"], rows)
