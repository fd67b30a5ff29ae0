"""A corpus in blocks of text whose words can be counted apart, and the counting of one."""

from collections import Counter
from collections.abc import Iterable, Iterator

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import CorpusStream, corpus_format, is_folder
from morphfn.formats.corpora.corpus_events import announce, text_of
from morphfn.formats.corpora.text import pieces_to_read, text_events
from morphfn.formats.io.streams import name_of
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import Word


@frozen
class Block:
    """Texts that no word runs across."""

    texts: tuple[str, ...]
    spelling: Spelling


class PartedCorpus(CorpusStream):
    """An input as `learn` reads it, with the search for the words of running text left undone."""

    def texts(self, found: Counter[str]) -> Iterator[str]:
        """Yield its running text. The words of any other format are added to `found` at once."""
        folder = name_of(self._path) if is_folder(self._path) else ""
        for stream in self._streams(order=None):
            if not stream.head():
                raise InputError(f"{stream.name}: it is empty; give running text or a word list")
            detected = corpus_format(stream, self._read_as)
            if detected.format == "text":
                announce(stream, detected, folder)
                yield from pieces_to_read(stream.chunks(), self._spelling)
                continue
            for event in self._events(stream):
                if word := text_of(event):
                    found[word] += event.count if isinstance(event, Word) else 1
        self._notes.sum_up()


def blocks_of(texts: Iterable[str], spelling: Spelling, size: int) -> Iterator[Block]:
    """Gather texts into blocks of about `size` characters, so that small files share a task."""
    held: list[str] = []
    length = 0
    for text in texts:
        held.append(text)
        length += len(text)
        if length >= size:
            yield Block(tuple(held), spelling)
            held, length = [], 0
    if held:
        yield Block(tuple(held), spelling)


def normal_counts(written: Counter[str], spelling: Spelling) -> Counter[str]:
    """Add up the counts of the forms of each word. Overlong tokens go under the empty string."""
    counts: Counter[str] = Counter()
    for form, count in written.items():
        word = spelling.normalise(form)
        counts[word if len(word) <= MAX_WORD_LENGTH else ""] += count
    return counts


def count_block(block: Block) -> Counter[str]:
    """Count the words of a block, as `normal_counts` gives them."""
    written: Counter[str] = Counter()
    for text in block.texts:
        written.update([e for e in text_events(text, block.spelling) if isinstance(e, str)])
    return normal_counts(written, block.spelling)
