"""`morphfn combine`."""

from typing import Any

import click
from attrs import evolve

from morphfn.cli.arguments.overwriting import check_model_output, force_option
from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.arguments.segmenters import segmenter_options, tuned
from morphfn.cli.arguments.sources import open_sources, source_options
from morphfn.cli.printing.output import counted, say
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.segmenter_file import sources_of, write_segmenter
from morphfn.models.combining import MEAN, UNION, combine
from morphfn.models.lookup import Listed


@click.command("combine")
@click.argument("sources", metavar="A B...", nargs=-1, type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the model.")
@force_option
@click.option(
    "--by",
    type=click.Choice([UNION, MEAN]),
    default=UNION,
    show_default=True,
    help="Cut wherever any model does, or where the mean of their confidences is above 0.49.",
)
@segmenter_options
@source_options()
def command(
    sources: tuple[str, ...],
    output: str,
    by: str,
    step: int | None,
    their_format: str | None,
    their_encoding: str | None,
    **readiness: Any,
) -> None:
    """Join two or more segmenters into one model.

    Each is a morphfn model, or any tool's segmentation file. The new model holds
    them all, and keeps the threshold that --threshold and --alpha come to.

    \b
      morphfn combine my.model paramor.model --by union -o both.model
      morphfn combine one.mimic other.mimic --by mean --alpha 10/9 -o joint.model
    """
    if len(sources) < 2:
        raise click.UsageError("name two or more models or segmentation files")
    check_model_output(output)
    with scans_spared():
        members = open_sources(sources, step, ReadAs(their_format, their_encoding))
        joined = combine(*members, by=by)
        joined = evolve(joined, threshold=tuned(joined, output, **readiness).threshold)
        write_segmenter(joined, output, sources_of(sources))
    for path, member in zip(sources, members, strict=True):
        if isinstance(member, Listed):
            say(
                f"Note: {path} cuts only its own {counted(len(member.analyses), 'word')}. "
                "To carry it over to others, combine its mimic (`morphfn mimic`)."
            )
    say(f"Wrote {output}: the {by} of {len(members)} models, threshold {joined.threshold}.")
