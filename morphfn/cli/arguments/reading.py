"""The flags that say how to read an input, and readers that tell the user what they found.

A command decorated with `corpus_options` or `gold_options` gets one argument, `read_as`:

    @corpus_options
    def command(path: str, read_as: ReadAs) -> None:
        events = corpus_from(path, read_as, state.recipe.spelling).events
"""

import re
from collections.abc import Iterable
from functools import wraps
from typing import Any

import click
from attrs import fields_dict

from morphfn.cli.arguments.options import Command
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import Corpus, CorpusStream
from morphfn.formats.corpora.corpus import ReadAs as ReadAs
from morphfn.formats.corpora.detection import KINDS
from morphfn.formats.corpora.read_as import BY_AGE, FILE_ORDERS
from morphfn.formats.corpora.read_as import DETECTED as DETECTED
from morphfn.formats.corpora.text import PLAIN
from morphfn.formats.io.encodings import check_encoding
from morphfn.formats.saved.recipe_file import read_recipe
from morphfn.formats.segmentations.readers import (
    GOLD_FORMATS,
    Alternatives,
    read_segmentations,
)
from morphfn.learner.recipe import Recipe
from morphfn.spelling import Spelling


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    try:
        return name and check_encoding(name)
    except InputError as error:
        raise click.BadParameter(str(error)) from None


def comma_separated(_context: click.Context, _option: click.Parameter, values: Any) -> Any:
    """Take an option's values from any number of lists, parted by commas or spaces."""
    return tuple(each for value in values for each in value.replace(",", " ").split())


def _two_codes(_context: click.Context, _option: click.Parameter, text: str | None) -> Any:
    if text is not None and not re.fullmatch(r"[\w-]+,[\w-]+", text):
        raise click.BadParameter("give the codes of the language and of its glosses, as in apy,en")
    return text and tuple(text.split(","))


systems_option = click.option(
    "--writing-systems",
    "systems",
    metavar="CODE,CODE",
    callback=_two_codes,
    help="Your FLEx project's codes for the language and for glosses, where no file shows them.",
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's encoding, such as latin-1.  [default: detected]",
)
_speakers_option = click.option(
    "--speakers",
    metavar="CODES",
    multiple=True,
    callback=comma_separated,
    help="In CHAT or ELAN, whose speech to read: MOT,FAT or all.  "
    "[default: all but a target child]",
)
_gold_speakers_option = click.option(
    "--speakers",
    metavar="CODES",
    multiple=True,
    callback=comma_separated,
    help="In CHAT or ELAN gold, whose words to score.  [default: all]",
)
_tier_option = click.option(
    "--tier",
    "tiers",
    metavar="NAME",
    multiple=True,
    help="In FLEx, ELAN or Toolbox, a tier to read: a name, or a pattern such as '*-tx'.  "
    "[default: detected]",
)
_column_option = click.option(
    "--column",
    metavar="NAME|N",
    help="In a table or JSON Lines, the column of words.  [default: detected]",
)
_replacements_option = click.option(
    "--replacements", is_flag=True, help="In CHAT, read 'goed [: went]' as went, not as goed."
)
_file_order_option = click.option(
    "--file-order",
    type=click.Choice(FILE_ORDERS),
    default=BY_AGE,
    help="The order of a folder's files: by the child's age if they give it, natural "
    "(2 before 10), or by path (10 before 2).  [default: age]",
)


def _with_read_as(command: Command, formats: Iterable[str], what: str) -> Command:
    @wraps(command)
    def gathering(**arguments: Any) -> Any:
        given = {name: arguments.pop(name) for name in fields_dict(ReadAs) if name in arguments}
        return command(read_as=ReadAs(**given), **arguments)

    names = list(formats)
    format_option = click.option(
        "--format",
        type=click.Choice(names),
        metavar="NAME",
        help=f"The format of the {what}: {', '.join(names)}.  [default: detected]",
    )
    return format_option(encoding_option(_tier_option(gathering)))


def corpus_options(command: Command) -> Command:
    """Give a command the flags that say how to read a corpus, as its argument `read_as`."""
    for option in (_file_order_option, _replacements_option, _speakers_option, _column_option):
        command = option(command)
    return _with_read_as(command, KINDS, "input")


def gold_options(command: Command) -> Command:
    """Give a command the flags that say how to read a segmentation file, as `read_as`."""
    return _with_read_as(_gold_speakers_option(command), GOLD_FORMATS, "gold file")


def corpus_from(path: str, read_as: ReadAs = DETECTED, spelling: Spelling = PLAIN) -> Corpus:
    """Read a corpus, and say its format and whatever was assumed or passed over."""
    stream = CorpusStream(path, read_as, spelling, say)
    events = tuple(stream)
    return Corpus(stream.source, stream.kind, events, stream.overlong)


def recipe_from(name_or_path: str) -> Recipe:
    """Read a recipe, and say which one a file's `base = "default"` stands for."""
    return read_recipe(name_or_path, tell=say)


def gold_from(path: str, read_as: ReadAs = DETECTED) -> dict[str, Alternatives]:
    """Read a segmentation file, and say its format and how many rows were left out."""
    return read_segmentations(
        path,
        format=read_as.format,
        encoding=read_as.encoding,
        tell=say,
        tiers=read_as.tiers,
        speakers=read_as.speakers,
    )
