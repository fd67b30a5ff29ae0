"""The map of word categories for the page, or the reason that there is none."""

from typing import Any, Final

from attrs import asdict

from morphfn.errors import InputError, MissingExtraError
from morphfn.learner.state import State
from morphfn.values import UtteranceEnd

_NO_CONTEXTS: Final = "the model has no contexts, as it heard no running text"


def map_data(state: State) -> dict[str, Any]:
    """Return the map's `classes` and `points`, or else why it is `missing`."""
    # For a plain word list, installing the extra would not help.
    if state.step == len(state.grammar.words) and UtteranceEnd() not in state.journal.events():
        return {"missing": _NO_CONTEXTS}
    try:
        from morphfn.categories import category_map

        return asdict(category_map(state))
    except MissingExtraError:
        return {"missing": "it needs the extra morphfn[categories], which was not installed"}
    except InputError:
        return {"missing": _NO_CONTEXTS}
