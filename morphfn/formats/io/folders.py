"""Which files of a folder are its corpus."""

import os
import re
from pathlib import Path
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.io.files import PathLike, accessing
from morphfn.formats.io.notes import Notes

# Transcripts and treebanks come with recordings, licences and notes, which are no corpus.
_PUBLISHED: Final = r"(?i)\.(cha|conllu)(\.(gz|bz2|xz))?$"
_CLUTTER: Final = r"(?i)\..*|__MACOSX|desktop\.ini|thumbs\.db"


def _raise(error: OSError) -> None:
    raise error


def files_in(folder: PathLike, notes: Notes) -> list[Path]:
    """Return the files in a folder and below it, in the order of their paths."""
    found = []
    with accessing(folder, "read"):
        for parent, folders, names in os.walk(folder, onerror=_raise):
            folders[:] = [name for name in folders if not re.fullmatch(_CLUTTER, name)]
            found += [Path(parent, name) for name in names if not re.fullmatch(_CLUTTER, name)]
        # A pipe or a socket would make the reader wait for ever.
        files = sorted((each for each in found if each.is_file()), key=lambda each: each.parts)
    if not files:
        raise InputError(f"{os.fspath(folder)}: the folder holds no files; name another")
    published = [file for file in files if re.search(_PUBLISHED, file.name)]
    for file in sorted(set(files) - set(published or files)):
        notes.count("passed over {} beside the .cha or .conllu files", "other file", str(file))
    return published or files
