"""A run in a file: its recipe, its journal, and where its input came from."""

from collections.abc import Iterable
from typing import Any, Final
from warnings import warn

from attrs import asdict, frozen

from morphfn.errors import ModelFileError
from morphfn.formats.io.files import PathLike, write_atomically
from morphfn.formats.saved.container import LAST_BELIEFS, model_data, pack
from morphfn.formats.saved.function_digests import digest_of, shows_an_edit
from morphfn.formats.saved.function_file import given_or_supplied
from morphfn.learner.journal import entries_of
from morphfn.learner.journal_data import entries_from_data, entry_to_data
from morphfn.learner.own_functions import Functions, check_savable, function_names, unbound
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import recipe_from_data, recipe_to_data
from morphfn.learner.state import (
    State,
    check_state,
    entries_until,
    rebuild,
    step_at,
    taught_of,
    with_edits,
)
from morphfn.learner.teaching_data import TaughtData
from morphfn.version import __version__

RUN: Final = "run"
DIGESTS: Final = "function_digests"


@frozen
class Source:
    """An input of a run: its file's name without the folder, and the SHA-256 of its bytes."""

    name: str
    sha256: str


@frozen
class ModelFile:
    """A state, with what its file says beside it: the inputs, and the morphfn that wrote it.

    If the run was stopped, `unfinished` counts the journal entries that its last inputs had given.
    """

    state: State
    sources: tuple[Source, ...]
    package_version: str
    unfinished: int | None = None


def _last_beliefs(state: State) -> str:
    """Return what the word model says is all that segmenting needs, and otherwise ""."""
    is_plain = not taught_of(state) and state.recipe == state.journal.first_recipe
    return state.recipe._model.summary(state.grammar) if is_plain else ""


def _digests(state: State, functions: Functions) -> dict[str, list[str]]:
    """Return the digest of each version of the user's functions that took part in a run."""
    known = [*state.journal._edited, *[(unbound(f), digest_of(f)) for f in functions.values()]]
    return {
        name: list(dict.fromkeys(digest for f, digest in known if digest and f is unbound(each)))
        for name, each in functions.items()
    }


def _edited(stored: Any, functions: Functions) -> list[tuple[object, str]]:
    """Warn of each function that is not as it was in a run, and return its earlier digests."""
    if not isinstance(stored, dict) or any(
        type(each) is not list or {*map(type, each)} - {str} for each in stored.values()
    ):
        raise ModelFileError("the model was altered: its functions' digests are malformed")
    edited = []
    for name, digests in stored.items():
        now = digest_of(functions[name]) if name in functions else None
        if now and any(shows_an_edit(each, now) for each in digests):
            warn(
                f"the function {name!r:.60} has changed since {'part of ' * (now in digests)}this "
                "model was learned, so answers may differ; restore its source, or learn again",
                stacklevel=5,
            )
        edited += [(unbound(functions.get(name)), each) for each in digests if each != now]
    return edited


def _streamed(state: State, sources: Iterable[Source], unfinished: int | None) -> dict[str, Any]:
    """Return a run's data with an iterator for its journal, which then takes no memory."""
    first, entries = check_state(state).journal.first_recipe, entries_of(state.journal)
    recipes = [first, *[each for each in entries if isinstance(each, Recipe)]]
    check_savable(*recipes)
    functions, taught = function_names(*recipes), TaughtData(first.spelling)
    return {
        "kind": RUN,
        "package_version": __version__,
        "sources": [asdict(source) for source in sources],
        **({} if unfinished is None else {"unfinished": unfinished}),
        **({DIGESTS: _digests(state, functions)} if functions else {}),
        "recipe": recipe_to_data(first, functions),
        **({LAST_BELIEFS: beliefs} if (beliefs := _last_beliefs(state)) else {}),
        "journal": (
            {"recipe": recipe_to_data(entry, functions)}
            if isinstance(entry, Recipe)
            else entry_to_data(entry, taught)
            for entry in entries
        ),
    }


def run_to_data(
    state: State, sources: Iterable[Source] = (), unfinished: int | None = None
) -> dict[str, Any]:
    """Return a run as the JSON object that a model file holds."""
    data = _streamed(state, sources, unfinished)
    return data | {"journal": list(data["journal"])}


def run_from_data(
    data: dict[str, Any], functions: Functions | None = None, step: int | str | None = None
) -> ModelFile:
    """Rebuild a run from a model file's JSON object, whole or only up to a step."""
    if data.get("kind") != RUN:
        raise ModelFileError(
            f"this model is of the kind {data.get('kind')!r:.40}, which holds no run; "
            "name a model that `morphfn learn` wrote"
        )
    try:
        sources = tuple(Source(str(each["name"]), str(each["sha256"])) for each in data["sources"])
        version, items, first = str(data["package_version"]), list(data["journal"]), data["recipe"]
    except (KeyError, TypeError):
        raise ModelFileError("the model was altered: a field is missing or malformed") from None
    unfinished = data.get("unfinished")
    if unfinished is not None and not (type(unfinished) is int and 0 <= unfinished <= len(items)):
        raise ModelFileError("the model was altered: its place in the input is malformed")
    functions = given_or_supplied(functions)
    recipe = recipe_from_data(first, functions)
    entries = list(
        entries_from_data(items, recipe.spelling, lambda each: recipe_from_data(each, functions))
    )
    edited = _edited(data.get(DIGESTS, {}), functions or {})
    if step is not None:
        entries = entries_until(entries, step_at(entries, step))
    try:
        state = with_edits(rebuild(recipe, entries), edited)
    except ValueError:
        raise ModelFileError("the model was altered: a belief is malformed") from None
    if step is None and LAST_BELIEFS in data and data[LAST_BELIEFS] != _last_beliefs(state):
        raise ModelFileError("the model was altered: its last beliefs are not its journal's")
    return ModelFile(state, sources, version, unfinished if step is None else None)


def write_model(
    state: State, path: PathLike, sources: Iterable[Source] = (), unfinished: int | None = None
) -> None:
    """Save a state with the inputs that it was learned from."""
    write_atomically(path, pack(_streamed(state, sources, unfinished)))


def read_model(
    path: PathLike, functions: Functions | None = None, step: int | str | None = None
) -> ModelFile:
    """Open a model file, at its last step or an earlier one."""
    with model_data(path) as data:
        return run_from_data(data, functions, step)


def save(state: State, path: PathLike) -> None:
    """Write a state, with its whole history, to a file. A failure leaves an older file whole."""
    write_model(state, path)


def load(path: PathLike, *, functions: Functions | None = None) -> State:
    """Open a saved state. `functions` supplies, by name, any of your own that its recipe uses.

    If one has been edited since the state was learned, this warns.
    """
    return read_model(path, functions).state
