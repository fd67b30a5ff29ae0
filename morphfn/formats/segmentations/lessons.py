"""All that a file of any format says of words and morphemes, as events to learn."""

from collections.abc import Iterable, Iterator
from itertools import chain

from attrs import evolve

from morphfn.errors import InputError
from morphfn.formats.interlinear.detection import ANALYSED_FORMATS, analysed_format
from morphfn.formats.interlinear.passages import Labels, passages_of
from morphfn.formats.interlinear.reading import AUTOMATIC, Choice, no_analyses, records_in
from morphfn.formats.interlinear.roles import is_lexical
from morphfn.formats.interlinear.words import ONLY_LETTERS, Record
from morphfn.formats.io import headings
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import rows_of
from morphfn.formats.segmentations.entries import listed_entries
from morphfn.formats.segmentations.layout import find_segmentation_layout
from morphfn.formats.segmentations.readers import nothing_usable
from morphfn.formats.segmentations.sheets import Lesson, form_columns, sheet_lessons
from morphfn.learner.teaching import parse_in
from morphfn.parses import Parse, Usage
from morphfn.spelling import Spelling
from morphfn.values import PREFIX, STEM, SUFFIX, Affix, Analysis


def _header(stream: TextStream) -> headings.Header | None:
    """Return the header of a table of forms that has glosses or sentences too."""
    forms, others = (*headings.FORM, *headings.MORPHS), (*headings.GLOSS, *headings.TEXT)
    return headings.find_header(stream.head(), forms, others)


def _lessons(
    stream: TextStream, records: Iterable[Record], spelling: Spelling, labels: Labels
) -> list[Lesson]:
    lessons: list[Lesson] = []
    for passage in passages_of(records, spelling, stream.notes, labels):
        lessons += filter(None, passage.parses) if passage.record.is_entry else passage.usages
    if not lessons:
        stream.notes.sum_up()
        raise no_analyses(stream)
    kind = "analysed token" if isinstance(lessons[0], Usage) else "form"
    stream.notes.say(
        f"Taking {len(lessons):,} {kind}{'s' * (len(lessons) > 1)} from {stream.name}."
    )
    return lessons


def supplied_lessons(
    stream: TextStream, spelling: Spelling, choice: Choice = AUTOMATIC, labels: Labels | None = None
) -> list[Lesson]:
    """Return a text's usages, a lexicon's entries, or the analyses in a table.

    Files that are taught together share their `labels`, so that none replaces another's usages.
    """
    labels = labels or Labels()
    if format := analysed_format(stream.head()):
        kind = ANALYSED_FORMATS[format]
        stream.notes.say(f"Reading the analyses in {stream.name}, {kind}.", f"analyses in {kind}")
        return _lessons(stream, records_in(stream, format, choice), spelling, labels)
    if (header := _header(stream)) and len(form_columns(header)) == 1:
        return _lessons(stream, listed_entries(stream, header), spelling, labels)
    if not (lessons := sheet_lessons(stream, header, spelling)):
        stream.notes.sum_up()
        raise nothing_usable(stream.name)
    return lessons


def supplied_events(
    stream: TextStream, spelling: Spelling, choice: Choice, labels: Labels
) -> list[Lesson | Affix]:
    """Return a file's lessons. A lexicon's prefixes and suffixes also tell where to cut."""
    lessons = supplied_lessons(stream, spelling, choice, labels)
    entries = [each for each in lessons if isinstance(each, Parse) and not each.morphemes[1:]]
    spelled = [e for e in entries if ONLY_LETTERS.fullmatch(e.word) and e.morphemes[0].form]
    forms = dict.fromkeys((spelling.normalise(e.word), e.morphemes[0].role) for e in spelled)
    return [*[Affix(form, role) for form, role in forms if role in (PREFIX, SUFFIX)], *lessons]


def _in_any_role(parse: Parse) -> Iterator[Parse]:
    """A table may give an affix with no sign, which only its gloss gives away."""
    yield parse
    first, *others = parse.morphemes
    if not others and first.role == STEM and first.gloss and not is_lexical(first.gloss):
        yield from (evolve(parse, morphemes=[evolve(first, role=it)]) for it in (PREFIX, SUFFIX))


def supplied_glosses(
    stream: TextStream, spelling: Spelling, choice: Choice, labels: Labels
) -> list[Parse | Usage]:
    """Return the lessons of a file that is given for its glosses, as any two columns may be."""
    is_text, header = analysed_format(head := stream.head()), _header(stream)
    refusal = InputError(f"{stream.name}: it holds no glosses; give a glossed text or a lexicon")
    if not rows_of(head):
        raise refusal
    is_sheet = len(form_columns(header)) > 1 if header else find_segmentation_layout(rows_of(head))
    if is_text or is_sheet:
        found = supplied_lessons(stream, spelling, choice, labels)
    else:
        entries = _lessons(stream, listed_entries(stream, header), spelling, labels)
        found = list(chain(*[_in_any_role(each) for each in entries if isinstance(each, Parse)]))
    lessons = [each for each in found if not isinstance(each, Analysis)]
    if not any(parse_in(each).is_glossed for each in lessons):
        raise refusal
    return lessons
