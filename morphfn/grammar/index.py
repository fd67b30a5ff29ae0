"""What an index is: tables derived from the lexicon, kept up to date or recounted."""

from collections.abc import Callable, Mapping, MutableMapping, Sequence
from typing import Any

from attrs import frozen

from morphfn.spelling import Spelling
from morphfn.values import Analysis

OpenTables = Mapping[str, MutableMapping[Any, Any]]
Recounted = dict[str, dict[Any, Any]]


@frozen
class Index:
    """Tables that a part asks for, with the two ways of reaching their content.

    `recount` builds them from all analyses, given in the order their words first came.
    `notice` adds a new word with its letters, and `tally` adds (+1) or removes (-1) an analysis.
    Both ways must give equal tables, so they hold integers and strings, never running floats.
    """

    name: str
    recount: Callable[[Mapping[str, Analysis], Spelling], Recounted]
    notice: Callable[[OpenTables, str, Sequence[str]], None] | None = None
    tally: Callable[[OpenTables, Analysis, int, Spelling], None] | None = None
