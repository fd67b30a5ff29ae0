"""Sentences, each a list of words as morphs, in the file formats of `samples/`."""


def _interlinear(sentences, text_marker, morph_marker, between):
    def record(sentence):
        cut = [between.join(morphs) for morphs in sentence]
        # Toolbox starts each word in the column of its first morph.
        words = ["".join(m).ljust(len(c)) for m, c in zip(sentence, cut, strict=True)]
        lines = {text_marker: words, morph_marker: cut, "g": map(str.upper, cut)}
        return "".join(f"\\{marker} {' '.join(line)}\n" for marker, line in lines.items()) + "\n"

    return list(map(record, sentences))


def _flextext(sentences):
    def item(text):
        return f'<item type="txt" lang="und">{text}</item>'

    def word(morphs):
        inside = "".join(f"<morph>{item(morph)}</morph>" for morph in morphs)
        return f"<word>{item(''.join(morphs))}<morphemes>{inside}</morphemes></word>"

    phrases = "".join(f"<phrase><words>{''.join(map(word, s))}</words></phrase>" for s in sentences)
    return (
        '<document version="2"><interlinear-text><paragraphs><paragraph>'
        f"<phrases>{phrases}</phrases></paragraph></paragraphs></interlinear-text></document>"
    )


def _lift(morphs):
    entries = "".join(
        f'<entry id="{morph}"><lexical-unit><form lang="und"><text>{morph}</text></form>'
        '</lexical-unit><trait name="morph-type" value="stem"/></entry>'
        for morph in morphs
    )
    return f'<lift version="0.13">{entries}</lift>'


def _elan(sentences):
    slots = "".join(
        f'<TIME_SLOT TIME_SLOT_ID="t{n}" TIME_VALUE="{1000 * n}"/>'
        for n in range(len(sentences) + 1)
    )
    annotations = "".join(
        f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{n}" TIME_SLOT_REF1="t{n}" '
        f'TIME_SLOT_REF2="t{n + 1}"><ANNOTATION_VALUE>{" ".join(map("".join, sentence))}'
        "</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>"
        for n, sentence in enumerate(sentences)
    )
    return (
        '<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00" FORMAT="3.0" VERSION="3.0">'
        f'<HEADER TIME_UNITS="milliseconds"/><TIME_ORDER>{slots}</TIME_ORDER>'
        f'<TIER LINGUISTIC_TYPE_REF="utterance" TIER_ID="tx">{annotations}</TIER>'
        '<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="utterance" TIME_ALIGNABLE="true"/>'
        "</ANNOTATION_DOCUMENT>"
    )


def samples(sentences):
    """Return each sample's text, by its file name."""
    words = sorted({morphs for sentence in sentences for morphs in sentence})
    morphs = sorted({morph for word in words for morph in word})
    xml, toolbox = '<?xml version="1.0" encoding="utf-8"?>\n', "\\_sh v3.0  400  Text\n\n"
    records = _interlinear(sentences, "tx", "mb", " -")
    labelled = "".join(f"{''.join(w)}\t{' '.join(f'{m}:{m}' for m in w)}\n" for w in words)
    return {
        "apalai.flextext": xml + _flextext(sentences),
        "apalai.lift": xml + _lift(morphs),
        "elan-3.0.eaf.gz": xml + _elan(sentences),
        "lezgi-glossed.txt": "".join(_interlinear(sentences, "t", "m", "-")),
        "pemon-toolbox.txt": toolbox + "".join(f"\\ref {n}\n{r}" for n, r in enumerate(records)),
        "pemon-shoebox.db": toolbox + "".join(f"\\lx {morph}\n\n" for morph in morphs),
        **{f"morpho-challenge.{name}": labelled for name in ("eng", "fin", "tur")},
        "sigmorphon.eng.tsv": "".join(f"{''.join(w)}\t{' @@'.join(w)}\t000\n" for w in words),
    }
