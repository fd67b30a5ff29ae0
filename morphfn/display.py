"""Small HTML tables, which is how values show in a notebook."""

from collections.abc import Iterable, Sequence
from html import escape


def html_table(caption: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Lay out a table in which every cell stays text, in its own direction of writing.

    >>> html_table("one", ["morph"], [["<s>"]]).partition("<tbody>")[2]
    '<tr><td><bdi>&lt;s&gt;</bdi></td></tr></tbody></table>'
    """

    def row(tag: str, cells: Sequence[object]) -> str:
        inner = "".join(f"<{tag}><bdi>{escape(str(cell))}</bdi></{tag}>" for cell in cells)
        return f"<tr>{inner}</tr>"

    body = "".join(row("td", cells) for cells in rows)
    return (
        f"<table><caption><bdi>{escape(caption)}</bdi></caption>"
        f"<thead>{row('th', header)}</thead><tbody>{body}</tbody></table>"
    )
