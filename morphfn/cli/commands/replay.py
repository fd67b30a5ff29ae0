"""`morphfn replay`."""

import sys

import click
from attrs import asdict

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.output import counted, print_json, progress
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import ModelFile, read_model
from morphfn.history.notation import analysis_label
from morphfn.history.relearning import Divergence, checks
from morphfn.learner.journal_data import fingerprint
from morphfn.version import __version__


def _lines(model: ModelFile, divergence: Divergence | None) -> list[str]:
    lines = [f"Input {source.name}, SHA-256 {source.sha256}" for source in model.sources]
    lines.append(f"Written by morphfn {model.package_version}, replayed by {__version__}")
    if divergence is None:
        steps = counted(model.state.step, "step")
        return [*lines, f"Confirmed: {steps}, fingerprint {fingerprint(model.state)}"]
    lines.append(f"Differs at step {divergence.step}, on hearing {divergence.word!r}:")
    if divergence.recorded == divergence.replayed:
        return [
            *lines,
            "  the winners are the same, but not the beliefs or notes that go with them",
        ]
    for name, winners in (("recorded", divergence.recorded), ("replayed", divergence.replayed)):
        lines.append(f"  {name}: {', '.join(map(analysis_label, winners)) or 'no decision'}")
    return lines


@click.command("replay")
@model_argument
@at_option
@json_option
def command(model: str, step: int | str | None, as_json: bool) -> None:
    """Learn a model's words again, and check every outcome.

    Confirms the fingerprint, or names the first step that differs and exits
    with 1. The corpus is not needed, as the model holds its words.
    """
    with scans_spared():
        opened = read_model(model, step=step)
        outcomes = progress(checks(opened.state), "Replaying", opened.state.step)
        divergence = next(filter(None, outcomes), None)
    if as_json:
        print_json(
            {
                "confirmed": divergence is None,
                "steps": opened.state.step,
                "fingerprint": fingerprint(opened.state),
                "package_version": opened.package_version,
                "sources": [asdict(source) for source in opened.sources],
                "divergence": divergence and asdict(divergence),
            }
        )
    else:
        click.echo("\n".join(_lines(opened, divergence)))
    if divergence:
        sys.exit(1)
