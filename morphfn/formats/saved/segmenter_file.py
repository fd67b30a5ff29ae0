"""Any kind of model in a file."""

from collections.abc import Iterable
from functools import partial
from hashlib import sha256
from pathlib import Path

from attrs import asdict

from morphfn.errors import ModelFileError
from morphfn.formats.io.files import PathLike, accessing, read_bytes, write_atomically
from morphfn.formats.saved.container import MAGIC, model_data, pack, read_content
from morphfn.formats.saved.last_step import last_step
from morphfn.formats.saved.model_file import RUN, Source, run_from_data
from morphfn.learner.recipe_data import Functions
from morphfn.models.protocol import Model, RunSegmenter, Segmenter, as_segmenter
from morphfn.version import __version__


def _is_plain_file(path: PathLike) -> bool:
    # A look at a pipe would use up what it holds.
    with accessing(path, "read"):
        return Path(path).is_file()


def is_model_file(path: PathLike) -> bool:
    """Say whether a file starts as a model does."""
    return _is_plain_file(path) and read_bytes(path, len(MAGIC)) == MAGIC


def sources_of(paths: Iterable[PathLike]) -> list[Source]:
    """Describe the files that a model is made from."""
    return [
        Source(Path(path).name, sha256(read_bytes(path)).hexdigest())
        for path in filter(_is_plain_file, paths)
    ]


def write_segmenter(model: Model, path: PathLike, sources: Iterable[Source] = ()) -> None:
    """Save any kind of model with the inputs that it was made from."""
    from morphfn.formats.saved.segmenter_data import segmenter_to_data

    origin = {"package_version": __version__, "sources": [asdict(each) for each in sources]}
    write_atomically(path, pack(segmenter_to_data(as_segmenter(model)) | origin))


def read_segmenter(
    path: PathLike,
    functions: Functions | None = None,
    step: int | str | None = None,
    content: bytes | None = None,
) -> Segmenter:
    """Open any kind of model. A run opens at `step`, and the other kinds have no steps.

    `content` is the file's bytes, if they have been read already.
    """
    with model_data(path, content) as data:
        if data.get("kind") == RUN:
            return RunSegmenter(run_from_data(data, functions, step).state)
        # Loaded only here, as cutting one word with a run must start quickly.
        from morphfn.formats.saved.segmenter_data import segmenter_from_data

        return segmenter_from_data(data, functions)


def read_to_segment(path: PathLike) -> Segmenter:
    """Open any kind of model for segmenting alone, which is quicker for a run of the default."""
    try:
        content = read_content(path)
    except ModelFileError as error:
        raise ModelFileError(f"{path}: {error}") from None
    return last_step(content, partial(read_segmenter, path, content=content))


def save(model: Model, path: PathLike) -> None:
    """Write any kind of model to a file. A failure leaves an older file whole."""
    write_segmenter(model, path)


def load(path: PathLike, *, functions: Functions | None = None) -> Model:
    """Open any kind of model: a state if `learn` made it, and otherwise a segmenter."""
    segmenter = read_segmenter(path, functions)
    return segmenter.state if isinstance(segmenter, RunSegmenter) else segmenter
