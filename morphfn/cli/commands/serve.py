"""`morphfn serve`."""

import os
import socket
import time
from contextlib import ExitStack, suppress
from functools import partial
from itertools import repeat
from pathlib import Path
from threading import Thread
from typing import Final

import click

from morphfn.cli.arguments.options import model_argument
from morphfn.cli.arguments.reading import ReadAs, corpus_options
from morphfn.cli.arguments.runs import open_run
from morphfn.cli.learning.stopping import Stop
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared

_USUAL_PORT: Final = 8450
_PATIENCE_SECONDS: Final = 3


def _listener(host: str, port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((host, _USUAL_PORT))
    try:
        return socket.create_server((host, port or 0))
    except OSError as error:
        cause = os.strerror(error.errno or 0).lower()
        raise InputError(f"cannot listen on port {port} ({cause}); --port 0 finds one") from None


@click.command("serve")
@model_argument
@click.argument("text", required=False, type=click.Path())
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=f"The port, or 0 for any free one.  [default: {_USUAL_PORT}, if it is free]",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@corpus_options
def command(
    model: str, text: str | None, port: int | None, no_browser: bool, read_as: ReadAs
) -> None:
    """Open a live page to question the grammar, and correct a text.

    Look up any word or affix, at any step or age. With a TEXT, accept or
    correct each word's parse. Answers are saved in MODEL as you give them,
    and TEXT is never changed. Only this computer can open the page.

    \b
      morphfn serve my.model
      morphfn serve my.model story.flextext
    """
    import webbrowser

    from morphfn.formats.interlinear.texts import read_text
    from morphfn.workbench.app import HOST, start
    from morphfn.workbench.correcting import Correction
    from morphfn.workbench.desk import Desk
    from morphfn.workbench.keeping import Keeper

    listener, name, stop = _listener(HOST, port), Path(model).name, Stop()
    with ExitStack() as opening, scans_spared():
        opening.enter_context(listener)
        if text is None:
            keeper, desk = None, Desk(name, open_run(model, None))
        else:
            keeper = Keeper(model, partial(open_run, step=None), say)
            opening.callback(keeper.close)
            read = read_text(text, keeper.state.recipe.spelling, read_as, say)
            desk = Desk(name, keeper.model, keeper, Correction(read, keeper))
        opening.pop_all()
    with stop.listening():
        address = start(desk, listener)
        saving = f" Answers are saved in {model} as you give them." if keeper else ""
        say(f"Open this address, which holds the key to the page.{saving} Ctrl-C stops it.")
        click.echo(address)
        if not no_browser:  # a browser in the terminal would not return
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        for _ in stop.until_signalled(map(time.sleep, repeat(3600))):
            pass
        # The answers are on disk already, so a long question need not be waited for.
        if keeper and desk.lock.acquire(timeout=_PATIENCE_SECONDS):
            keeper.close()
