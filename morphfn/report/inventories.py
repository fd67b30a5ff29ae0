"""A state's paradigms and affixes as the commands print them, as tables of text for a page."""

from typing import Any, Final

from morphfn.learner.state import State
from morphfn.paradigms.grouping import largest_patterns, paradigms_of
from morphfn.paradigms.inventory import HEADER, affixes_of, cells_of, together

_MOST_AFFIXES: Final = 20


def inventories(state: State) -> dict[str, Any]:
    """Return the largest paradigms and the commonest affixes, counted over all words."""
    patterns = largest_patterns(paradigms_of(state))
    uses = together(affixes_of(state))[:_MOST_AFFIXES]
    return {
        "paradigms": [{"header": each.header, "rows": each.rows} for each in patterns],
        "inventory": {"header": HEADER, "rows": list(map(cells_of, uses))},
    }
