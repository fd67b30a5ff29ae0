"""A list cut short to fit a table's cell."""

from collections.abc import Sequence


def listed_within(width: int, items: Sequence[str], separator: str = " ") -> str:
    """Join the first item and as many more as fit, and mark that others are left out.

    >>> listed_within(10, ["walk", "talk", "jump"])
    'walk talk …'
    """
    text = items[0]
    for item in items[1:]:
        if len(text) + len(separator) + len(item) > width:
            return f"{text}{separator}…"
        text += separator + item
    return text
