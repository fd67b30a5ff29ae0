"""The end of a step in a run that can forget: asking the policy, and checking what it says."""

from collections.abc import Iterable

from morphfn.errors import RecipeError
from morphfn.learner.draft import Draft
from morphfn.parts.view import Forgetting, View, name_of
from morphfn.values import Word


def faded(policy: Forgetting, draft: Draft, view: View, word: str) -> tuple[tuple[str, int], ...]:
    """Return each word that a policy lets fade, but no supplied one, with the count left to it."""
    answer, left = policy(view, word), dict[str, int]()
    is_list = isinstance(answer, Iterable) and not isinstance(answer, str)
    for each in answer if is_list else [None]:
        text = each.text if isinstance(each, Word) else each
        if not isinstance(text, str) or not draft.knows(text):
            raise RecipeError(
                f"the forgetting policy {name_of(policy)} gave {each if is_list else answer!r:.60};"
                " it must give a list of words that the grammar has, each alone to forget it, "
                "or as Word(text, count) to forget so many hearings"
            )
        if not draft.is_supplied(text):
            count = left.get(text, view.words[text])
            left[text] = max(count - each.count, 0) if isinstance(each, Word) else 0
    return tuple(left.items())
