"""A model that takes answers, each of which is on disk before anyone is told so."""

import os
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from io import FileIO
from itertools import count
from pathlib import Path
from typing import Final

from morphfn.errors import FileAccessError, InputError
from morphfn.formats.io.files import accessing
from morphfn.formats.io.locks import lock
from morphfn.formats.io.notes import Tell
from morphfn.formats.saved.additions import addition
from morphfn.formats.saved.container import FORMAT_VERSION, MAGIC, sound_length
from morphfn.formats.saved.model_file import ModelFile, write_model
from morphfn.learner.journal import Event, entries_of
from morphfn.learner.journal_data import entry_to_data
from morphfn.learner.state import State
from morphfn.learner.step import learn_all
from morphfn.learner.teaching_data import TaughtData

# A state keeps all that was worked out from it, so not every one can be kept.
_MOST_UNDONE: Final = 50
_LONGEST_LINE: Final = 200


def _held(path: str) -> FileIO:
    with accessing(path, "write"):
        file = FileIO(path, "r+")
    if not lock(file, alone=True):
        file.close()
        raise FileAccessError(
            f"{path}: another `morphfn serve` has it, or a command is rewriting it; "
            "use that page, or wait for it to end"
        )
    return file


class Keeper:
    """Holds a model's file, so that no other command replaces it, and adds to its journal."""

    def __init__(self, path: str, read: Callable[[str], ModelFile], tell: Tell) -> None:
        self.path, self.warning, self._tell = path, "", tell
        self._file = _held(path)
        try:
            self.model = read(path)
            if self.model.unfinished is not None:
                raise InputError(
                    f"{path}: its run was stopped early, and could not be resumed after an "
                    "answer; first finish it with `morphfn learn --resume`"
                )
            self.state = self.model.state
            self._start()
        except BaseException:
            self._file.close()
            raise

    def _start(self) -> None:
        # Each earlier state, with the length that the file had then.
        self._past = deque[tuple[State, int]](maxlen=_MOST_UNDONE)
        content = self._file.readall()
        self._length = sound_length(content)
        self._stamp = self._stamp_of(os.fstat(self._file.fileno()))

    def _stamp_of(self, status: os.stat_result) -> tuple[object, ...]:
        """Know a file by its header's checksum and not by its time, which backups may touch."""
        self._file.seek(0)
        return status.st_dev, status.st_ino, status.st_size, self._file.readline(_LONGEST_LINE)

    def check(self) -> None:
        """If another program has changed or moved the file, go on in a new one beside it."""
        with suppress(OSError):
            if self._stamp_of(Path(self.path).stat()) == self._stamp:
                return
        names = (f"{self.path}.kept{number or ''}" for number in count())
        spare = next(name for name in names if not os.path.lexists(name))
        write_model(self.state, spare, self.model.sources)
        self._file.close()
        self.warning = (
            f"Another program changed or moved {self.path}. "
            f"The model with all your answers is now {spare}."
        )
        self.path, self._file = spare, _held(spare)
        self._start()
        self._tell(f"Warning: {self.warning}")

    def _end_with(self, length: int, line: bytes) -> None:
        file = self._file
        with accessing(self.path, "write"):
            try:
                file.truncate(length)
                # An older morphfn should ask to be upgraded, and not call the file altered.
                file.seek(0)
                file.write(b"%s%d" % (MAGIC, FORMAT_VERSION))
                file.seek(length)
                rest = memoryview(line)
                while rest:
                    rest = rest[file.write(rest) :]
                os.fsync(file.fileno())
            except OSError:
                file.truncate(length)
                raise
            finally:
                self._stamp = self._stamp_of(os.fstat(file.fileno()))
        self._length = length + len(line)

    def add(self, events: Sequence[Event]) -> None:
        """Learn some events, and save them: all of them, or none."""
        self.check()
        state, taught = learn_all(self.state, events), TaughtData(self.state.recipe.spelling)
        entries, length = entries_of(state.journal), self._length
        new = range(len(entries_of(self.state.journal)), len(entries))
        self._end_with(length, addition([entry_to_data(entries[at], taught) for at in new]))
        self._past.append((self.state, length))
        self.state = state

    @property
    def depth(self) -> int:
        """How many additions can be undone."""
        return len(self._past)

    def undo(self) -> None:
        """Go back to the state, and the file, from before the last addition."""
        state, length = self._past[-1]
        self._end_with(length, b"")
        self.state = state
        self._past.pop()

    def close(self) -> None:
        """Write the model whole, if it took answers, and let its file go."""
        self.check()
        with self._file:
            if self._past:
                lock(self._file, alone=False)
                if os.name == "nt":
                    self._file.close()
                write_model(self.state, self.path, self.model.sources)
