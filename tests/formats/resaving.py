"""Writing a small file, and reading it back in a form that is easy to compare."""

from morphfn.formats import read_corpus
from morphfn.values import UtteranceEnd, Word


def save(folder, content, name="input.txt"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def shown(events):
    """`walk*3` is a word with its count, and `|` an utterance end."""
    return " ".join(
        f"{each.text}*{each.count}"
        if isinstance(each, Word)
        else "|"
        if isinstance(each, UtteranceEnd)
        else each
        for each in events
    )


def read(folder, content, **settings):
    return shown(read_corpus(save(folder, content), **settings).events)


def notes(folder, content, **settings):
    return "\n".join(read_corpus(save(folder, content), **settings).notes)
