"""The `morphfn` command. Each module in `commands` is one of its subcommands."""

import atexit
import errno
import gc
import io
import os
import sys
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

import click

from morphfn.cli import commands
from morphfn.errors import MorphfnError
from morphfn.version import __version__


class _BadInput(click.ClickException):
    exit_code = 2


def _discard_output() -> None:
    # Python would complain again on flushing at exit.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def main(self, *arguments: Any, **settings: Any) -> Any:
        for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")
        # Spares the collector its last scans, of all that the process is about to give up.
        atexit.register(gc.freeze)
        return super().main(*arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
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
@click.version_option(__version__, prog_name="morphfn")
def main() -> None:
    """Learn a language's morphology from raw text, with no annotation.

    \b
      morphfn learn corpus.txt -o my.model
      echo unkindness | morphfn segment my.model
    """
