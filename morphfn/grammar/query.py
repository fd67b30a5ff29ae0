"""The view that a read-out gets."""

from attrs import frozen

from morphfn.grammar.view import View


@frozen(repr=False)
class Query(View):
    """The grammar while a word is segmented, and whether the run itself has heard that word."""

    is_heard: bool
