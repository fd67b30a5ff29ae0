"""One tiny glossed text, of a made-up language, in each of the field formats."""

TOOLBOX = """\\_sh v3.0  400  Text

\\ref 1
\\ELANParticipant Ana
\\tx Tomika   nesal.
\\mb tomi -ka ne- sal
\\ge dog  -PL 3-  run
\\ft The dogs run.

\\ref 2
\\ELANParticipant Ben
\\tx Puraka
sal!
\\ft Run, cats!
"""


def _item(kind, text, language="xx"):
    return f'<item type="{kind}" lang="{language}">{text}</item>'


def _word(text, *morphs):
    parts = [f"<morph>{_item('txt', f)}{_item('gls', g, 'en')}</morph>" for f, g in morphs]
    analysis = f"<morphemes>{''.join(parts)}</morphemes>" if morphs else ""
    return f"<word>{_item('txt', text)}{_item('txt', f'{text}ə', 'xx-fonipa')}{analysis}</word>\n"


FLEXTEXT = f"""<?xml version="1.0" encoding="utf-8"?>
<document version="2"><!-- checked -->
<interlinear-text>{_item("title", "Animals", "en")}<paragraphs><paragraph><phrases>
<phrase speaker="Ana">{_item("txt", "Tomika nesal.")}<words>
{_word("Tomika", ("tomi", "dog"), ("-ka", "PL"))}{_word("nesal", ("ne-", "3"), ("sal", "run"))}
<word>{_item("punct", ".")}</word></words>{_item("gls", "The dogs run.", "en")}</phrase>
<phrase speaker="Ben">{_item("txt", "Puraka sal!")}<words/></phrase>
</phrases></paragraph></paragraphs></interlinear-text>
</document>
"""


def timed(name, *annotations, more=""):
    """A tier of (id, first slot, text)."""
    rows = "".join(
        f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="{key}" TIME_SLOT_REF1="t{slot}" '
        f'TIME_SLOT_REF2="t{slot + 1}"><ANNOTATION_VALUE>{text}</ANNOTATION_VALUE>'
        "</ALIGNABLE_ANNOTATION></ANNOTATION>\n"
        for key, slot, text in annotations
    )
    return f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="top" {more}>\n{rows}</TIER>\n'


def below(name, parent, *annotations):
    """A tier of (id, parent's id, text)."""
    rows = "".join(
        f'<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="{key}" ANNOTATION_REF="{above}">'
        f"<ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>\n"
        for key, above, text in annotations
    )
    return (
        f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="sub" PARENT_REF="{parent}">\n{rows}</TIER>\n'
    )


def elan(*tiers, times=(0, 900, None, 2000, 3000)):
    values = ["" if time is None else f'TIME_VALUE="{time}"' for time in times]
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="t{n}" {time}/>' for n, time in enumerate(values))
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00" FORMAT="3.0" VERSION="3.0"
 xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
 xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd">
<HEADER TIME_UNITS="milliseconds"/>
<TIME_ORDER>{slots}</TIME_ORDER>
{"".join(tiers)}<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="top" TIME_ALIGNABLE="true"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="sub" CONSTRAINTS="Symbolic_Subdivision"/>
<CONSTRAINT STEREOTYPE="Symbolic_Subdivision" DESCRIPTION="parts"/>
</ANNOTATION_DOCUMENT>
"""


EAF = elan(
    timed("Ben-tx", ("a1", 3, "Puraka sal!"), more='PARTICIPANT="Ben"'),
    below("Ben-ft", "Ben-tx", ("a2", "a1", "Run, cats!")),
    timed("Ana-tx", ("a3", 0, "Tomika nesal."), more='PARTICIPANT="Ana"'),
    below("Ana-wd", "Ana-tx", ("a4", "a3", "Tomika"), ("a5", "a3", "nesal")),
    below(
        "Ana-mb",
        "Ana-wd",
        *[("a6", "a4", "tomi"), ("a7", "a4", "-ka"), ("a8", "a5", "ne-"), ("a9", "a5", "sal")],
    ),
    below(
        "Ana-ge",
        "Ana-mb",
        *[("b1", "a6", "dog"), ("b2", "a7", "PL"), ("b3", "a8", "3"), ("b4", "a9", "run")],
    ),
    timed("gestures", ("b5", 1, "points to the door")),
)


def _entry(form, kind, gloss):
    return (
        f'<entry><lexical-unit><form lang="xx"><text>{form}</text></form></lexical-unit>'
        f'<trait name="morph-type" value="{kind}"/>'
        f'<sense><gloss lang="en"><text>{gloss}</text></gloss></sense></entry>\n'
    )


_ENTRIES = [
    *[("tomi", "stem", "dog"), ("sal", "root", "run"), ("ka", "suffix", "PL")],
    *[("ne-", "prefix", "3"), ("um", "infix", "PST")],
]
LIFT = f'<lift version="0.13">\n{"".join(_entry(*each) for each in _ENTRIES)}</lift>\n'

CHAT = """@UTF8
@Begin
@Participants:\tCHI Target_Child, MOT Mother
@ID:\tund|toy|CHI|2;00.||||Target_Child|||
@ID:\tund|toy|MOT|||||Mother|||
*MOT:\tTomika
\tnesal .
%com:\tpoints
*CHI:\tPuraka &-um sal !
@End
"""

TEXTS = {"toolbox": TOOLBOX, "flextext": FLEXTEXT, "eaf": EAF}
