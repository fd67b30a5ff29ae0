"""The `morphfn` command. Each module in `commands` is one of its subcommands."""

import atexit
import errno
import gc
import io
import os
import sys
import warnings
from contextlib import AbstractContextManager, nullcontext
from copy import copy
from importlib import import_module
from typing import Any, Final

import click

from morphfn.chains import IS_COMPILED
from morphfn.cli.arguments.overwriting import check_standard_output
from morphfn.errors import MorphfnError
from morphfn.version import __version__

# Each name is a module in `commands`, which is imported only when it is needed.
_PURPOSES: Final = {
    "Learn and segment": ("learn", "segment", "join", "count", "export"),
    "See what was learned": ("affixes", "paradigms", "grammar", "signatures", "explain", "report"),
    "Follow a run over time": ("timeline", "life", "diff", "branch", "replay"),
    "Score and improve": ("evaluate", "serve", "suggest", "sweep", "calibrate"),
    "Find word categories": ("categories", "tag", "collapse", "cues"),
    "Use other segmenters": ("paramor", "mimic", "combine"),
}
_BUILD: Final = "compiled" if IS_COMPILED else "plain Python"


class _BadInput(click.ClickException):
    exit_code = 2


def _discard_output() -> None:
    # Python would complain again on flushing at exit.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _command(name: str) -> click.Command:
    command: click.Command = import_module(f"{__name__}.commands.{name}").command
    return command


def _guarded(command: click.Command) -> click.Command:
    """Return a command that first makes sure that it does not print into an input."""

    def run(**options: Any) -> Any:
        check_standard_output()
        return command.callback and command.callback(**options)

    guarded = copy(command)
    guarded.callback = run
    return guarded


def _own_functions(context: click.Context) -> AbstractContextManager[None]:
    if not (paths := context.params.get("functions")):
        return nullcontext()
    from morphfn.cli.arguments.functions import own_functions

    return own_functions(context, paths)


def _summary(name: str) -> str:
    return _command(name).get_short_help_str(limit=sys.maxsize)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for names in _PURPOSES.values() for name in names]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _guarded(_command(cmd_name)) if cmd_name in self.list_commands(ctx) else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, self.list_commands(ctx)))
        for purpose, names in _PURPOSES.items():
            with formatter.section(purpose):
                formatter.write_dl([(name.ljust(width), _summary(name)) for name in names])

    def main(self, *arguments: Any, **settings: Any) -> Any:
        for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")
        warnings.formatwarning = lambda message, *_: f"Warning: {message}.\n"
        # Spares the collector its last scans, of all that the process is about to give up.
        atexit.register(gc.freeze)
        return super().main(*arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with _own_functions(ctx):
                result = super().invoke(ctx)
            sys.stdout.flush()
        except click.NoSuchOption as error:
            if error.option_name != "--functions":
                raise
            raise _BadInput("--functions goes first: morphfn --functions FILE.py COMMAND") from None
        except MorphfnError as error:
            raise _BadInput(str(error)) from None
        except BrokenPipeError:
            # The reader has all it wants.
            _discard_output()
            ctx.exit(0)
        except OSError as error:
            if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
                raise
            _discard_output()
            raise _BadInput(
                f"cannot write the output ({os.strerror(error.errno).lower()}); "
                "free some space, or choose another disk"
            ) from None
        except MemoryError:
            raise _BadInput("out of memory; give a smaller input, or allow more memory") from None
        except KeyboardInterrupt:
            click.echo("\nStopped.", err=True)
            ctx.exit(130)
        return result


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message=f"morphfn, version %(version)s ({_BUILD})")
@click.option(
    "--functions",
    multiple=True,
    metavar="FILE.py",
    help="Run this Python file, for the functions of your own that a recipe or a model names.",
)
def main(functions: tuple[str, ...]) -> None:
    """Learn a language's morphology from raw text, with no annotation.

    \b
      morphfn learn corpus.txt -o my.model
      echo unkindness | morphfn segment my.model

    `morphfn COMMAND --help` says more about each command.
    """
