"""A setting that takes one of a few names."""

from morphfn.settings import Validator, must_be


def one_of(*names: str) -> Validator:
    """Accept any of the names."""
    return must_be(f"one of {', '.join(map(repr, names))}", lambda value: value in names)
