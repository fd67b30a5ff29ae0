"""Optional dependencies, and the error that says how to get one."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path

from morphfn.errors import MissingExtraError


def _requirements(extra: str) -> list[str]:
    """Name the extra's own packages, which install alike wherever morphfn itself came from."""
    from importlib import metadata

    with suppress(metadata.PackageNotFoundError):
        lines = [line.partition(";") for line in metadata.requires("morphfn") or ()]
        marker = re.compile(f"extra *== *['\"]{extra}['\"]")
        if packages := [package.strip() for package, _, when in lines if marker.search(when)]:
            return packages
    # Not installed, so this is its source folder.
    return [f"{Path(__file__).parents[1]}[{extra}]"]


def _installer() -> str:
    """Return the command that installs into the environment that is running, active or not."""
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    if Path(sys.prefix, "pipx_metadata.json").exists():
        return f"pipx inject {Path(sys.prefix).name}"
    settings = Path(sys.prefix, "pyvenv.cfg")
    if not find_spec("pip") and settings.exists():
        is_uv = b"\nuv = " in settings.read_bytes()
        return f"uv pip install --python {python}" if is_uv else f"pip --python {python} install"
    return f"{python} -m pip install"


@contextmanager
def needs_extra(extra: str, purpose: str) -> Iterator[None]:
    """Turn a failed import inside the block into advice on installing the extra."""
    try:
        yield
    except ModuleNotFoundError as error:
        packages = " ".join(f'"{each}"' for each in _requirements(extra))
        raise MissingExtraError(
            f"{purpose} needs the package {error.name!r}, of the extra morphfn[{extra}]; "
            f"run: {_installer()} {packages}",
            name=error.name,
        ) from None
