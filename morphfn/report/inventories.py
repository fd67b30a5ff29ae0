"""The paradigms and the affixes of a run's last step, as tables of text for the page."""

from collections.abc import Sequence
from typing import Any, Final

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import BELIEFS
from morphfn.learner.state import State
from morphfn.paradigms.grouping import largest_patterns, paradigms_among
from morphfn.paradigms.inventory import HEADER, affixes_among, cells_of, together

_MOST_WORDS: Final = 5000
# Without the chains' beliefs, segmenting every word would take longer than the rest of the page.
_FEWEST_SEGMENTED: Final = 1000
_SEGMENTED_SHARE: Final = 0.2
_MOST_AFFIXES: Final = 20


def _shown(cells: Sequence[str], is_whole: bool) -> list[str]:
    named = dict(zip(HEADER, cells, strict=True))
    # Among the most heard words only, the share that was heard once would mislead.
    if not is_whole:
        del named["heard once"]
    # On a narrow screen, the examples would push the figures out of sight.
    examples = named.pop("examples").replace(" ", ", ")
    return [*named.values(), examples]


def inventories(state: State) -> dict[str, Any]:
    """Return the largest paradigms, the commonest affixes, and how many words they are from."""
    words = len(state.grammar.words)
    grouped = min(words, _MOST_WORDS)
    share = 1 if table(state.grammar, BELIEFS) else _SEGMENTED_SHARE
    segmented = min(grouped, max(_FEWEST_SEGMENTED, int(share * words)))
    patterns = largest_patterns(paradigms_among(state, grouped))
    uses = together(affixes_among(state, segmented))[:_MOST_AFFIXES]
    header, *rows = [_shown(each, segmented == words) for each in (HEADER, *map(cells_of, uses))]
    return {
        "groupedWords": grouped,
        "segmentedWords": segmented,
        "paradigms": [{"header": each.header, "rows": each.rows} for each in patterns],
        "inventory": {"header": header, "rows": rows},
    }
