"""All that one `serve` has open: the model, its earlier states, and perhaps a text."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from threading import Lock
from typing import Any, Final

from attrs import evolve

from morphfn.formats.saved.model_file import ModelFile
from morphfn.learner.state import State, at
from morphfn.report.page import chart_data
from morphfn.report.survey import Shown, survey
from morphfn.workbench.correcting import Correction
from morphfn.workbench.keeping import Keeper

_REMEMBERED: Final = 6


class Desk:
    """Whoever uses it holds its `lock`, as reading a state is not safe in two threads at once."""

    def __init__(
        self,
        name: str,
        model: ModelFile,
        keeper: Keeper | None = None,
        correction: Correction | None = None,
    ) -> None:
        self.name, self.correction, self.lock = name, correction, Lock()
        self._model, self._keeper = model, keeper
        self.revision = 0
        self.changed()

    def changed(self) -> None:
        """Forget what was worked out before an answer, and let the tabs know of it."""
        self.revision += 1
        self.state = state = self._keeper.state if self._keeper else self._model.state
        self._at: Callable[[int], State] = lru_cache(_REMEMBERED)(lambda step: at(state, step))
        self._charts: dict[str, Any] | None = None

    def at(self, step: int | None) -> State:
        """Return the state at a step, or the latest."""
        return self.state if step is None else self._at(step)

    def status(self) -> dict[str, Any]:
        """Return what a tab must know to be up to date. It never waits for the lock."""
        if self._keeper and self.lock.acquire(blocking=False):
            try:
                self._keeper.check()
            finally:
                self.lock.release()
        warning = self._keeper.warning if self._keeper else ""
        return {"revision": self.revision, "steps": self.state.step, "warning": warning}

    def charts(self) -> dict[str, Any]:
        """Return what the report's charts are drawn from."""
        if self._charts is None:
            shown = Shown(self.name, evolve(self._model, state=self.state), survey(self.state))
            self._charts = chart_data([shown]) | {"csv": {}}
        return self._charts

    def page_data(self) -> dict[str, Any]:
        """Return what the page starts with."""
        data = self.charts() | {"revision": self.revision, "text": None}
        if self.correction:
            text, name = self.correction.text, Path(self.correction.text.name)
            data["text"] = {
                "name": name.name,
                "sentences": len(self.correction.passages),
                "download": f"{name.stem}-corrected{text.suffix}",
            }
        return data
