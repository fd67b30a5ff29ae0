"""Learning that can be stopped, saved on the way, and taken up again."""

import shlex
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Final

import click
from attrs import frozen

from morphfn.cli.arguments.overwriting import check_model_output
from morphfn.cli.learning.learning_inputs import Inputs
from morphfn.cli.learning.stopping import Stop
from morphfn.cli.printing.output import counted, is_watched, progress, say
from morphfn.errors import FileAccessError, InputError, MorphfnError
from morphfn.formats.io.decoding import STANDARD_INPUT
from morphfn.formats.saved.model_file import ModelFile, write_model
from morphfn.learner.events import normal_taught, normal_word
from morphfn.learner.journal import Event, entries_of, event_of
from morphfn.learner.state import State
from morphfn.learner.step import Run
from morphfn.learner.teaching import Taught
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Landmark, Word

# A fault in the input is worth a file of the work so far once this many words would be lost.
_WORTH_SAVING: Final = 20_000


def _is_journalled_as(event: Event, learned: Event, spelling: Spelling) -> bool:
    """Compare normalised. Supplied analyses and affixes are normalised as they are read."""
    if isinstance(event, Word):
        word = normal_word(event.text, spelling)
        return learned == (word if event.count == 1 else Word(word, event.count))
    if isinstance(event, Taught):
        return learned == normal_taught(event, spelling)
    if isinstance(event, Analysis) and not event.roles:
        return isinstance(learned, Analysis) and learned.morphs == event.morphs
    return learned == (normal_word(event, spelling) if isinstance(event, str) else event)


def _after_learned(events: Iterator[Event], start: ModelFile, path: str) -> Iterator[Event]:
    """Yield the events that a stopped run has yet to learn, if those before are the same."""
    entries, spelling = entries_of(start.state.journal), start.state.recipe.spelling
    for entry in islice(entries, len(entries) - (start.unfinished or 0), None):
        event = next(events, None)
        # A file may have been renamed since, or be given as standard input.
        if isinstance(entry, Landmark) and isinstance(event, Landmark):
            continue
        if event is None or not _is_journalled_as(event, event_of(entry), spelling):
            found = "its end" if event is None else f"{event!r:.60}"
            raise InputError(
                f"{path}: the run had read {event_of(entry)!r:.60} where this input has {found}; "
                "give the same inputs in the same order, or use --from to add new ones"
            )
    yield from events


@frozen
class LongRun:
    """A run of `learn` from `start`, which was read from the file `resumed` if it was stopped."""

    start: ModelFile
    inputs: Inputs
    output: str
    checkpoint: int | None
    resumed: str | None

    def _spare_path(self) -> str:
        is_device = Path(self.output).exists() and not Path(self.output).is_file()
        return self.resumed or f"{'morphfn' if is_device else self.output}.partial"

    def _how_to_resume(self, path: str) -> str:
        checkpoint = ["--checkpoint", str(self.checkpoint)] if self.checkpoint else []
        words = [*self.inputs.arguments(), "-o", self.output, *checkpoint, "--resume", path]
        files = click.get_current_context().find_root().params.get("functions", ())
        start = [word for file in files for word in ("--functions", file)]
        is_piped = STANDARD_INPUT in self.inputs.paths
        return (
            f"{', give the same standard input from its start to' if is_piped else ', run'}:\n"
            f"  morphfn {shlex.join([*start, 'learn', *words])}"
        )

    def _save_unfinished(self, state: State, path: str) -> None:
        new = len(entries_of(state.journal)) - len(entries_of(self.start.state.journal))
        write_model(state, path, self.start.sources, (self.start.unfinished or 0) + new)

    def _rescue(self, state: State) -> None:
        """Keep what a failing run has learned, if that is much, without touching its output."""
        if state.step - self.start.state.step >= _WORTH_SAVING:
            with suppress(FileAccessError):
                self._save_unfinished(state, path := self._spare_path())
                say(f"Saved the work so far. Once the input is mended{self._how_to_resume(path)}")

    def _learn(self, events: Iterator[Event], partial: str) -> tuple[State, bool]:
        """Return the last state, and whether a checkpoint was written."""
        run, every, has_saved = Run(self.start.state), self.checkpoint, False
        due = run.step + every if every else -1
        while True:
            try:
                event = next(events, None)
            except MorphfnError:
                self._rescue(run.close())
                raise
            if event is None:
                return run.close(), has_saved
            run.learn(event)
            if every and run.step == due:
                state = run.close()
                self._save_unfinished(state, partial)
                if not has_saved:
                    say(f"Saving checkpoints. To go on after a crash{self._how_to_resume(partial)}")
                run, due, has_saved = Run(state), due + every, True

    def finish(self) -> State:
        """Learn the inputs and write the model. At a signal, save the work so far and exit."""
        spelling, sources = self.start.state.recipe.spelling, list(self.start.sources)
        self.inputs.check(spelling)
        # An older model stays as it is until the new one is whole.
        partial = self._spare_path() if self.resumed or Path(self.output).exists() else self.output
        if partial != self.output and Path(partial).exists():
            check_model_output(partial)
        events = self.inputs.events(spelling, sources)
        if self.resumed:
            events = _after_learned(events, self.start, self.resumed)
        size = self.inputs.size(spelling) if is_watched() else None
        stop, left = Stop(), size and size - (self.start.unfinished or 0)
        with stop.listening():
            shown = progress(stop.until_signalled(events), "Learning", left)
            state, has_saved = self._learn(iter(shown), partial)
            if stop.signal:
                self._save_unfinished(state, partial)
                say(
                    f"Stopped after {counted(state.step, 'step')}, and saved them in {partial}. "
                    f"To go on{self._how_to_resume(partial)}"
                )
                raise click.exceptions.Exit(128 + stop.signal)
            write_model(state, self.output, sources)
            is_spare = Path(partial).resolve() != Path(self.output).resolve()
            if is_spare and (has_saved or self.resumed) and partial.endswith(".partial"):
                Path(partial).unlink(missing_ok=True)
        return state
