"""The flag `--functions`: the user's own parts, in this process and in its workers."""

import io
import pickle
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from functools import partial
from importlib.util import decode_source
from typing import Any, TypeVar

import click
from attrs import frozen

from morphfn.formats.io.decoding import read_text
from morphfn.formats.io.files import read_bytes
from morphfn.formats.saved.function_file import FunctionFile, supplying
from morphfn.learner.own_functions import Functions

R = TypeVar("R")
Files = Sequence[FunctionFile]


def _source(path: str) -> str:
    try:
        return decode_source(read_bytes(path))
    except (SyntaxError, UnicodeDecodeError):  # as Windows' tools may have saved it
        return read_text(path)


@contextmanager
def own_functions(context: click.Context, paths: Sequence[str]) -> Iterator[None]:
    """Supply the functions of some files to a whole command."""
    files = [FunctionFile(path, _source(path)) for path in dict.fromkeys(paths)]
    with warnings.catch_warnings(), supplying(files) as functions:
        warnings.showwarning = lambda text, *_, **__: click.echo(f"Warning: {text}.", err=True)
        context.meta[__name__] = files, functions
        yield


def _call(files: Files, packed: bytes) -> Any:
    with supplying(files) as functions:

        class Reader(pickle.Unpickler):
            def persistent_load(self, name: Any) -> Any:
                return functions[name]

        return Reader(io.BytesIO(packed)).load()()


@frozen
class _Parcel:
    """A call that is sent with the files' text, and with only the names of their functions."""

    call: Callable[[], Any]
    files: Files
    functions: Functions

    def __call__(self) -> Any:
        return self.call()

    def __reduce__(self) -> tuple[Any, ...]:
        names = {id(function): name for name, function in self.functions.items()}

        class Writer(pickle.Pickler):
            def persistent_id(self, value: Any) -> str | None:
                return names.get(id(value))

        Writer(packed := io.BytesIO()).dump(self.call)
        return partial, (_call, self.files, packed.getvalue())


@frozen
class _Carrier(Executor):
    inner: Executor
    files: Files
    functions: Functions

    def submit(self, fn: Callable[..., R], /, *args: Any, **kwargs: Any) -> Future[R]:
        return self.inner.submit(_Parcel(partial(fn, *args, **kwargs), self.files, self.functions))


def with_own_functions(executor: Executor) -> Executor:
    """Return an executor whose workers have the command's functions too."""
    supplied = click.get_current_context().meta.get(__name__)
    return _Carrier(executor, *supplied) if supplied else executor
