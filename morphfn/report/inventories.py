"""The paradigms and the affixes of a run's last step, as tables of text for the page."""

from collections.abc import Sequence
from typing import Any, Final

from morphfn.learner.state import State
from morphfn.paradigms.grouping import largest_patterns, paradigms_among
from morphfn.paradigms.inventory import HEADER, affixes_among, cells_of

# Each word is segmented, so the page of a large run looks at the most heard only.
_MOST_WORDS: Final = 5000
_MOST_AFFIXES: Final = 20


def _examples_last(cells: Sequence[str]) -> list[str]:
    """On a narrow screen, the examples would push the figures out of sight."""
    place = HEADER.index("examples")
    return [*cells[:place], *cells[place + 1 :], cells[place].replace(" ", ", ")]


def inventories(state: State) -> dict[str, Any]:
    """Return the largest paradigms, the commonest affixes, and how many words they are from."""
    patterns = largest_patterns(paradigms_among(state, _MOST_WORDS))
    uses = affixes_among(state, _MOST_WORDS)[:_MOST_AFFIXES]
    header, *rows = map(_examples_last, [HEADER, *map(cells_of, uses)])
    return {
        "tabledWords": min(_MOST_WORDS, len(state.grammar.words)),
        "paradigms": [{"header": each.header, "rows": each.rows} for each in patterns],
        "inventory": {"header": header, "rows": rows},
    }
