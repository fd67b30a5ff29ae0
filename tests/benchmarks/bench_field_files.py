"""Reading large XML files beside a bare parse of them, and checking the files that we write."""

import csv
import shutil
import subprocess
import sys
from collections import Counter, deque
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
NAMES = ("half.flextext", "field.model", "glossed.flextext", "glossed.lift")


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


def morphfn(*arguments):
    command = [sys.executable, "-m", "morphfn", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=True).stdout


def half_glossed(samples):
    """The FLEx sample with the analyses of its second half taken out, and a model taught it."""
    tree, text, model = ElementTree.parse(samples / "apalai.flextext"), *map(work_path, NAMES[:2])
    words = [each for each in tree.iter("word") if each.find("morphemes") is not None]
    for word in words[len(words) // 2 :]:
        del word[1:]
    tree.write(text, "utf-8", xml_declaration=True)
    morphfn("learn", text, "--segmented", text, "-o", model)
    return text, model


def guessed(text):
    """The analyses that we wrote, each as its morphs."""
    every = ElementTree.parse(text).iter("morphemes")
    return [list(each) for each in every if each.find("morph/item[@analysisStatus]") is not None]


def links(text, lexicon):
    """Count our morphs that find their entry, and any sense, as FLEx looks for them."""
    known = {
        (entry.findtext("lexical-unit/form/text"), entry.get("order"), gloss)
        for entry in ElementTree.parse(lexicon).iter("entry")
        for gloss in (None, *[each.text for each in entry.iterfind("sense/gloss/text")])
    }
    morphs = [
        tuple(morph.findtext(f"item[@type='{kind}']") for kind in ("cf", "hn", "gls"))
        for word in guessed(text)
        for morph in word
    ]
    return f"{sum(each in known for each in morphs)} of {len(morphs)}"


def read_by_cldflex(text, lexicon):
    """Count our analyses that another reader finds as we wrote them, if it is at hand."""
    if not shutil.which("cldflex"):
        return "cldflex is not installed"
    command = ["cldflex", "corpus", text, "--lexicon", lexicon]
    subprocess.run(command, capture_output=True, check=True, cwd=text.parent)
    with text.with_name("examples.csv").open(encoding="utf-8") as file:
        theirs = "\t".join(row["Analyzed_Word"] for row in csv.DictReader(file))
    ours = ["".join(morph.findtext("item") for morph in word) for word in guessed(text)]
    # It writes a clitic as a word of its own.
    found = Counter(ours) & Counter(theirs.replace("\t=", "=").replace("=\t", "=").split("\t"))
    return f"{found.total()} of {len(ours)}"


def check_rows(samples):
    from lxml import etree

    (text, model), glossed, lexicon = half_glossed(samples), *map(work_path, NAMES[2:])
    schemas = {"eaf": "EAFv3.0.xsd", "flextext": "flextext.xsd"}
    for format, name in schemas.items():
        schema, errors = etree.XMLSchema(file=samples / name), 0
        for source in (samples / "elan-3.0.eaf.gz", samples / "pemon-toolbox.txt", text):
            written = morphfn("segment", model, source, "--to", format)
            schema.validate(etree.fromstring(written))
            errors += len(schema.error_log)
        yield [f"errors by {name}, in three files", errors]
    glossed.write_bytes(morphfn("segment", model, text, "--to", "flextext", "--approve", "0"))
    morphfn("export", model, text, "-o", lexicon)
    (schema := etree.RelaxNG(file=samples / "lift-0.13.rng")).validate(etree.parse(lexicon))
    yield ["errors by lift-0.13.rng", len(schema.error_log)]
    yield ["guessed morphs that link to the lexicon", links(glossed, lexicon)]
    yield ["guessed words that cldflex reads alike", read_by_cldflex(glossed, lexicon)]


def run(data):
    events = read_corpus(data / "samples/lezgi-glossed.txt").events
    words = [escape(word) for word in map(text_of, events) if word]
    print_table(
        f"Reading {WORDS:,} words, beside ElementTree.parse, and the peak memory of `count`",
        ["", "bare parse, s", "morphfn, s", "ratio", "MB", "MB at twice the words"],
        [[name, *reading_row(words, *kind)] for name, *kind in sized(FILES, FILES[::2])],
    )
    if (data / "samples/EAFv3.0.xsd").exists():
        print_table(
            "What is written, as others see it", ["", "result"], check_rows(data / "samples")
        )
