"""Optional dependencies, and the error that says how to get one."""

from collections.abc import Iterator
from contextlib import contextmanager

from morphfn.errors import MissingExtraError


@contextmanager
def needs_extra(extra: str, purpose: str) -> Iterator[None]:
    """Turn a failed import inside the block into advice on installing the extra."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise MissingExtraError(
            f"{purpose} needs the package {error.name!r}; in morphfn's source folder, "
            f'run: pip install ".[{extra}]"   (the extra is morphfn[{extra}])',
            name=error.name,
        ) from None
