"""What an index is: tables derived from the lexicon, kept up to date or recounted."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from attrs import frozen

from morphfn.grammar.keys import AnyKey, OpenTables
from morphfn.spelling import Spelling
from morphfn.values import Analysis

# Each table as a dict, or as a draft of its own kind.
Recounted = dict[AnyKey, Any]
# A word, what was believed of it, and what is believed now. The empty text is no belief.
BeliefChange = tuple[str, str, str]


@frozen
class Index:
    """Tables that a part asks for, with the two ways of reaching their content.

    `recount` builds them from all analyses, given in the order their words first came.
    `notice` adds a new word with its letters, and `tally` adds (+1) or removes (-1) an analysis.
    Both ways must give equal tables, so they hold integers and strings, never running floats.
    An index that can `follow` beliefs has the learner keep them, and is told of each change.
    `forget` undoes `notice`, for a word that has lost its count, its analysis and its belief.
    An index that can only `notice` is a record of all words that ever came.
    `needs` names the indexes whose tables those two read, which are always updated first.
    """

    name: str
    recount: Callable[[Mapping[str, Analysis], Spelling], Recounted]
    notice: Callable[[OpenTables, str, Sequence[str]], None] | None = None
    tally: Callable[[OpenTables, Analysis, int, Spelling], None] | None = None
    needs: tuple["Index", ...] = ()
    follow: Callable[[OpenTables, Iterable[BeliefChange], Spelling], None] | None = None
    forget: Callable[[OpenTables, str, Spelling], None] | None = None


def in_order(indexes: Iterable[Index]) -> tuple[Index, ...]:
    """Return the indexes and all that they need, once each, and each after what it needs."""
    # Sorting only makes equal sets of indexes give equal tuples.
    by_name = sorted(indexes, key=lambda index: index.name)
    return tuple(
        dict.fromkeys(each for index in by_name for each in (*in_order(index.needs), index))
    )
