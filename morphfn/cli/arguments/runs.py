"""Opening a run for the commands that show its sessions."""

from attrs import evolve

from morphfn.formats.saved.container import model_data
from morphfn.formats.saved.model_file import ModelFile, run_from_data
from morphfn.history.landmarks import cut_session
from morphfn.learner.journal import entries_of
from morphfn.learner.step import learn
from morphfn.values import Landmark


def open_run(model: str, step: int | str | None) -> ModelFile:
    """Open a model at a step or an age. A session that is cut short still gets its landmark."""
    with model_data(model) as data:
        opened = run_from_data(data, step=step)
    later = data["journal"][len(entries_of(opened.state.journal)) :]
    marks = (item for item in later if isinstance(item, dict) and "landmark" in item)
    closing = cut_session(opened.state, (Landmark(m["landmark"], m.get("age")) for m in marks))
    return evolve(opened, state=learn(opened.state, *closing)) if closing else opened
