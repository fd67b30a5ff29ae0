"""What `export` writes for a linguist: the morphemes, as LIFT or as CSV."""

from collections.abc import Iterator, Sequence

from morphfn.cli.arguments.analysers import Analyser
from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.arguments.segmenters import OpenSegmenter
from morphfn.cli.arguments.texts import Texts
from morphfn.cli.printing.output import counted, progress, say
from morphfn.cli.printing.tiers import passages_of_files
from morphfn.composing import composed
from morphfn.formats.interlinear.passages import Answer, with_own
from morphfn.formats.interlinear.writers.lexicon import as_csv, as_lift, entries_of
from morphfn.formats.interlinear.writers.morph_types import USUAL_SYSTEMS
from morphfn.formats.io.files import write_atomically
from morphfn.learner.teaching import parse_in


def _answers(texts: Texts, analyser: Analyser) -> Iterator[Answer]:
    """Yield what `segment` would write for a text, less what the model was taught of it."""
    for passage in list(passages_of_files(texts, analyser, texts.files(in_place=True))):
        for at, answer in enumerate(with_own(passage, analyser)):
            taught = analyser.teaching and analyser.teaching.usage_at(passage.sentence, at)
            if answer and (parse := composed(answer.parse)) != (taught and composed(taught)):
                yield Answer(parse, answer.is_accepted)
    texts.report()


def write_morphemes(
    segmenter: OpenSegmenter,
    inputs: Sequence[str],
    read_as: ReadAs,
    output: str,
    is_lift: bool,
    systems: tuple[str, str] | None,
    only_new: bool,
) -> None:
    """Write what was taught and what some texts need, or else the morphemes of all its words."""
    answers = list[Answer]()
    for path in inputs or [""]:
        texts = Texts(path, read_as, segmenter, segmenter.spelling)
        analyser = Analyser(texts, segmenter, (), morphemes=True)
        answers += _answers(texts, analyser) if path else ()
        systems = systems or analyser.systems
    if not (inputs or analyser.lessons):
        words = progress(segmenter.model.vocabulary, "Parsing")
        answers = [Answer(analyser.word(word)) for word in words]
    taught = [*map(parse_in, analyser.lessons), *[a.parse for a in answers if a.is_accepted]]
    entries = entries_of(taught, [each.parse for each in answers if not each.is_accepted], only_new)
    if is_lift and systems is None:
        say(f"Using the writing systems {' and '.join(USUAL_SYSTEMS)}; see --writing-systems.")
    text = as_lift(entries, systems or USUAL_SYSTEMS) if is_lift else as_csv(entries)
    write_atomically(output, text.encode("utf-8" if is_lift else "utf-8-sig"))
    guessed = sum(not entry.is_taught for _, entry in entries)
    say(f"Wrote {output}: {counted(len(entries), 'morpheme')}, {guessed:,} of them guessed.")
