"""The one rule on overwriting: no input is replaced, and a model replaces only a model."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from stat import S_ISREG
from typing import Any, Final

import click

from morphfn.errors import InputError, MorphfnError
from morphfn.formats.io.files import check_writable, read_bytes
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.locks import to_replace
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import STANDARD_INPUT, name_of
from morphfn.formats.saved.container import MAGIC

# Every parameter that its help shows as a file is read, but for those that are written.
_SHOWN_AS_A_FILE: Final = r"FILE|INPUT|MODEL|GOLD"
_WRITTEN: Final = frozenset({"--output", "--csv", "--plot"})
_GONE_ON_FROM: Final = frozenset({"--from", "--resume"})

force_option = click.option(
    "--force",
    is_flag=True,
    expose_value=False,
    callback=lambda context, _, value: context.meta.update({__name__: value}),
    help="Let the model replace a file that is not a model.",
)


def _strings(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, tuple | list):
        for item in value:
            yield from _strings(item)


def _inputs(spared: frozenset[str]) -> Iterator[str]:
    context: click.Context | None = click.get_current_context()
    while context:
        for each in context.command.params:
            is_file = isinstance(each.type, click.Path) or re.search(
                _SHOWN_AS_A_FILE, each.metavar or ""
            )
            if is_file and (_WRITTEN | spared).isdisjoint(each.opts):
                yield from _strings(context.params.get(each.name or ""))
        context = context.parent


def _statuses(named: str) -> Iterator[os.stat_result]:
    # What cannot be looked at is left for its reader to report.
    with suppress(OSError, ValueError, AttributeError, MorphfnError):
        if named == STANDARD_INPUT:
            yield os.fstat(sys.stdin.fileno())
        elif Path(named).is_dir():
            yield from map(Path.stat, files_in(named, Notes()))
        else:
            yield Path(named).stat()


def _input_that_is(file: os.stat_result, inputs: Iterator[str]) -> str | None:
    """Return the input that is this very file or holds it, under any name or link."""
    holding = (each for each in inputs if any(os.path.samestat(file, s) for s in _statuses(each)))
    return next(holding, None) if S_ISREG(file.st_mode) else None


def _check_not_read(output: str, inputs: Iterator[str]) -> None:
    check_writable(output)
    if Path(output).exists() and (read := _input_that_is(Path(output).stat(), inputs)):
        through = f", through {name_of(read)}" * (read != output)
        raise InputError(
            f"{output}: it is also an input{through}, and would be lost; use another name"
        )


def check_output(output: str) -> None:
    """Before any long work, refuse an output that cannot be written, or that the command reads."""
    _check_not_read(output, _inputs(frozenset()))


def check_model_output(output: str) -> None:
    """Check as `check_output` does, and that a model replaces only a model or an empty file."""
    start = read_bytes(output, len(MAGIC)) if Path(output).is_file() else b""
    is_model = start == MAGIC
    inputs = _inputs(_GONE_ON_FROM if is_model else frozenset())
    # Reading a folder passes over the models in it.
    _check_not_read(output, (each for each in inputs if not (is_model and Path(each).is_dir())))
    if start and not is_model and not click.get_current_context().meta.get(__name__):
        raise InputError(
            f"{output}: this file is not a model, and would be lost; "
            "use another name, or --force to replace it"
        )
    # Answers that a page took while the command ran would be lost at its end.
    click.get_current_context().with_resource(to_replace(output))


def check_standard_output() -> None:
    """Refuse to print into a file that the command reads."""
    try:
        printed_to = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError, AttributeError):  # not every stream is a file
        return
    # The shell has just made an empty file, which a folder's reader finds nothing in.
    inputs = (
        each for each in _inputs(frozenset()) if printed_to.st_size or not Path(each).is_dir()
    )
    if read := _input_that_is(printed_to, inputs):
        raise InputError(f"the output goes to the input {name_of(read)}; send it to another file")
