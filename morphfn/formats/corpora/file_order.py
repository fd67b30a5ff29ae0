"""The order in which a folder's files are read."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Final

from morphfn.errors import MorphfnError
from morphfn.formats.corpora.chat import is_chat, joined_tiers
from morphfn.formats.corpora.children import Child, age_warning, children_warning, target_child
from morphfn.formats.corpora.read_as import BY_AGE, BY_PATH, NATURAL
from morphfn.formats.io.decoding import STANDARD_INPUT, FileStream
from morphfn.formats.io.encodings import NotTextError
from morphfn.formats.io.files import PathLike, check_path
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes

_CALLED: Final = {NATURAL: "in natural order (2 before 10)", BY_PATH: "by path (10 before 2)"}


def is_folder(path: PathLike) -> bool:
    """Say whether an input is a folder."""
    return path != STANDARD_INPUT and Path(check_path(path)).is_dir()


def can_be_read_twice(path: PathLike) -> bool:
    """Say whether an input is anything but standard input, a pipe or a device."""
    is_stream = Path(path).exists() and not (Path(path).is_file() or Path(path).is_dir())
    return path != STANDARD_INPUT and not is_stream


def children_in(files: Sequence[Path], encoding: str | None) -> dict[Path, Child | None]:
    """Return the target child of each transcript among some files."""
    children: dict[Path, Child | None] = {}
    for place, file in enumerate(files):
        # A crawl of many files is not opened twice for the sake of a stray transcript.
        if children or place < 3 or re.search(r"(?i)\.cha\b", file.name):
            # A file's faults are reported when it is read.
            with suppress(MorphfnError):
                if is_chat(head := FileStream(file, encoding, Notes()).head()):
                    children[file] = target_child(tier for _, tier in joined_tiers(head))
    return children


def ordered_files(folder: PathLike, encoding: str | None, notes: Notes, order: str) -> list[Path]:
    """Return a folder's files in the order to read them, and say which order that is."""
    files = files_in(folder, notes)
    if order == BY_PATH:
        files.sort(key=lambda file: file.parts)
    children = children_in(files, encoding)
    ages = {file: child.age for file, child in children.items() if child and child.age}
    how = _CALLED.get(order, _CALLED[NATURAL])
    if ages and order == BY_AGE:
        undated = [file for file in files if file not in ages]
        files = [*sorted(ages, key=ages.__getitem__), *undated]
        how = f"by the target child's age, from {min(ages.values())} to {max(ages.values())}"
        how += f", and last the {len(undated):,} with no age" if undated else ""
    if len(files) > 1:
        notes.say(f"Reading the {len(files):,} files of {folder} {how}.")
    warnings = [age_warning(child, str(file)) for file, child in children.items() if child or ages]
    for warning in filter(None, [*warnings, children_warning(children)]):
        notes.say(warning)
    return files


def streams_of(
    path: PathLike, encoding: str | None, notes: Notes, order: str | None = BY_AGE
) -> Iterator[FileStream]:
    """Yield the stream of a file, or one for each text file in a folder.

    Where the `order` does not matter, None saves finding it and saying it.
    """
    if not is_folder(path):
        yield FileStream(path, encoding, notes)
        return
    for file in ordered_files(path, encoding, notes, order) if order else files_in(path, notes):
        stream = FileStream(file, encoding, notes)
        try:
            if stream.head():
                yield stream
        except NotTextError:
            notes.count("passed over {} that held no plain text", "file", str(file))
