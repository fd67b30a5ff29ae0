"""A state's paradigms and affixes as the commands print them, as tables of text for a page."""

from typing import Any, Final

from morphfn.learner.state import State
from morphfn.paradigms.grouping import largest_patterns, paradigms_of
from morphfn.paradigms.inventory import ALTERNATION_HEADER, affixes_of, table_of, together

_MOST_AFFIXES: Final = 20
_MOST_ALTERNATIONS: Final = 8


def inventory_table(state: State) -> dict[str, Any]:
    """Return the commonest affixes and alternations, counted over all words."""
    found = affixes_of(state)
    header, rows = table_of(together(found)[:_MOST_AFFIXES])
    changes = [each.cells for each in found.alternations[:_MOST_ALTERNATIONS]]
    return {"header": header, "rows": rows, "alternations": [ALTERNATION_HEADER, *changes]}


def paradigm_tables(state: State) -> list[dict[str, Any]]:
    """Return the largest paradigms."""
    return [{"header": e.header, "rows": e.rows} for e in largest_patterns(paradigms_of(state))]
