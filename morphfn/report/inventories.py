"""A state's paradigms and affixes as the commands print them, as tables of text for a page."""

from typing import Any, Final

from morphfn.learner.state import State
from morphfn.paradigms.grouping import largest_patterns, paradigms_of
from morphfn.paradigms.inventory import affixes_of, table_of, together

_MOST_AFFIXES: Final = 20


def inventory_table(state: State) -> dict[str, Any]:
    """Return the commonest affixes, counted over all words."""
    header, rows = table_of(together(affixes_of(state))[:_MOST_AFFIXES])
    return {"header": header, "rows": rows}


def paradigm_tables(state: State) -> list[dict[str, Any]]:
    """Return the largest paradigms."""
    return [{"header": e.header, "rows": e.rows} for e in largest_patterns(paradigms_of(state))]
