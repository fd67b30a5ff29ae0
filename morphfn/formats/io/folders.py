"""Which files of a folder are its corpus."""

import os
import re
from pathlib import Path
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.io.files import PathLike, accessing
from morphfn.formats.io.notes import Notes

# Transcripts and treebanks come with recordings, licences and notes, which are no corpus.
_PUBLISHED: Final = r"(?i)\.(cha|conllup?|eaf|flextext)(\.(gz|bz2|xz))?$"
_CLUTTER: Final = (
    r"(?i)\..*|__MACOSX|desktop\.ini|thumbs\.db|.*\.(pfsx?|typ|prj|lng|lift-ranges|ldml)"
)


def _raise(error: OSError) -> None:
    raise error


def _natural(path: Path) -> list[tuple[list[str | int], str]]:
    def key(name: str) -> list[str | int]:
        stem, dot, suffix = name.casefold().partition(".")
        parts = re.split(r"(\d+)", f"{stem}\0{dot}{suffix}")
        return [int(part) if place % 2 else part for place, part in enumerate(parts)]

    return [(key(name), name) for name in path.parts]


def files_in(folder: PathLike, notes: Notes) -> list[Path]:
    """Return the files in a folder and below it, in natural order: 2 before 10."""
    found = []
    with accessing(folder, "read"):
        for parent, folders, names in os.walk(folder, onerror=_raise):
            folders[:] = [name for name in folders if not re.fullmatch(_CLUTTER, name)]
            found += [Path(parent, name) for name in names if not re.fullmatch(_CLUTTER, name)]
        # A pipe or a socket would make the reader wait for ever.
        files = sorted((each for each in found if each.is_file()), key=_natural)
    if not files:
        raise InputError(f"{os.fspath(folder)}: the folder holds no files; name another")
    published = [file for file in files if re.search(_PUBLISHED, file.name)]
    for file in sorted(set(files) - set(published or files)):
        notes.count("passed over {} beside the transcripts or treebanks", "other file", str(file))
    return published or files
