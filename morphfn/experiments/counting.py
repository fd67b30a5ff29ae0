"""Counting the words of a corpus that fits in no one machine's memory or time."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import closing
from pathlib import Path
from typing import Final

from toolz import concat

from morphfn.errors import InputError, MorphfnError
from morphfn.experiments.blocks import PartedCorpus, blocks_of, count_block, normal_counts
from morphfn.experiments.executors import failure_of, finished, given_or_local, processors
from morphfn.formats.corpora.corpus import ReadAs
from morphfn.formats.corpora.text import PLAIN, has_letter
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.files import PathLike, accessing
from morphfn.formats.io.notes import Tell
from morphfn.formats.io.streams import STANDARD_INPUT, name_of
from morphfn.models.protocol import by_frequency
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import plain_int

BLOCK_CHARACTERS: Final = 2**21


def count_words(
    inputs: PathLike | Iterable[PathLike],
    executor: Executor | None = None,
    *,
    workers: int | None = None,
    spelling: Spelling = PLAIN,
    format: str | None = None,
    encoding: str | None = None,
    speakers: Sequence[str] = (),
    tell: Tell | None = None,
    column: str | int | None = None,
    tiers: Sequence[str] = (),
    replacements: bool = False,
) -> dict[str, int]:
    """Count the words that `learn` would hear in files and folders, the most frequent first.

    Blocks of text go to the executor, by default local processes, and two for each of its
    `workers` are in memory at a time. `tell` is given what the readers assumed or passed over.
    """
    paths = [inputs] if isinstance(inputs, str | os.PathLike) else list(inputs)
    read_as = ReadAs(format, encoding, speakers, column, tiers, replacements)
    return count_inputs(paths, executor, workers, spelling, read_as, tell or (lambda _: None), {})


def count_inputs(
    paths: Sequence[PathLike],
    executor: Executor | None,
    workers: int | None,
    spelling: Spelling,
    read_as: ReadAs,
    say: Tell,
    opened: Mapping[str, FileStream],
) -> dict[str, int]:
    """Do the work of `count_words`, where a pipe may have been `opened` already."""
    for path in paths:
        if path != STANDARD_INPUT:
            with accessing(path, "read"):
                Path(path).stat()
    listed: Counter[str] = Counter()
    pipes = dict(opened)
    corpora = (PartedCorpus(p, read_as, spelling, say, pipes.pop(str(p), None)) for p in paths)
    texts = concat(corpus.texts(listed) for corpus in corpora)
    blocks = blocks_of(texts, spelling, BLOCK_CHARACTERS)
    ahead = 2 * plain_int(workers or processors())
    counts: Counter[str] = Counter()
    with (
        given_or_local(executor) as chosen,
        closing(finished(chosen, count_block, blocks, ahead)) as ended,
    ):
        for _, future in ended:
            if failure := failure_of(future):
                raise MorphfnError(f"a block of the corpus could not be counted: {failure}")
            counts.update(future.result())
    counts.update(normal_counts(listed, spelling))
    if overlong := counts.pop("", 0):
        tokens = f"{overlong:,} token{'s' * (overlong != 1)}"
        say(f"Warning: passed over {tokens} of more than {MAX_WORD_LENGTH} characters.")
    if not any(map(has_letter, counts)):
        names = ", ".join(map(name_of, paths[:3])) or "the corpus"
        raise InputError(f"{names}: it holds no words; give running text or a word list")
    return {word: counts[word] for word in by_frequency(counts)}
