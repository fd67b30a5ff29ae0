"""A Python file of the user's own parts. It is run only because the user named it."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, partial
from hashlib import sha256
from os import urandom
from pathlib import Path
from traceback import walk_tb
from types import ModuleType
from typing import Any, Final

from attrs import field, frozen

from morphfn.errors import RecipeError
from morphfn.formats.saved.function_digests import SOURCE, is_foreign
from morphfn.learner.own_functions import Function, Functions, unbound
from morphfn.parts.slots import is_shipped
from morphfn.parts.view import name_of, parts_within

_SUPPLIED: Final[ContextVar[Functions | None]] = ContextVar("functions", default=None)


@frozen
class FunctionFile:
    """A file as it was read. A worker runs it once for each reading, and needs no copy on disk."""

    path: str
    source: str = field(repr=False)
    reading: bytes = field(factory=partial(urandom, 8), repr=False)


def _named(function: Any, name: str) -> Function:
    try:
        object.__setattr__(function, "__name__", name)
    except AttributeError:
        return _named(partial(function), name)
    return function  # type: ignore[no-any-return]


def _parts_in(names: dict[str, Any]) -> dict[str, Function]:
    """Return what a recipe may name. A model must not reach, say, an imported `os.system`."""
    found = {
        name: value
        for name, value in names.items()
        if callable(value) and not isinstance(value, type)
        if is_shipped(type(value)) or not is_foreign(unbound(value))
    }
    places = [
        (f"{name}.{place}" if place else name, part)
        for name, value in found.items()
        for place, part in enumerate(parts_within(value))
        if not is_shipped(type(part))
    ]
    # A model knows a part by its `__name__`, which a lambda, a closure or an object must be given.
    earlier: dict[str, list[Function]] = {}
    for name, part in sorted(places, key=lambda pair: "." in pair[0]):
        if not any(found.get(name_of(part)) is each for each in (part, unbound(part))):
            earlier.setdefault(name_of(part), []).append(part)  # type: ignore[arg-type]
            found[name] = _named(part, name)
    # A model that was saved from Python has the earlier name.
    return {name: parts[0] for name, parts in earlier.items() if len(parts) == 1} | found


@lru_cache(16)
def _run(file: FunctionFile) -> dict[str, Function]:
    module = ModuleType(f"_functions_{sha256(ascii(file.source).encode()).hexdigest()[:16]}")
    vars(module).update({"__file__": file.path, SOURCE: file.source})
    sys.modules[module.__name__] = module
    # The file may import its neighbours, but they never hide an installed package.
    if (folder := str(Path(file.path).resolve().parent)) not in sys.path:
        sys.path.append(folder)
    try:
        code = compile(file.source, file.path, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        line, cause = getattr(error, "lineno", None) or 1, getattr(error, "msg", error)
        raise RecipeError(
            f"{file.path}, line {line}: this is not Python ({cause}); correct it, or name the "
            "file that defines your functions"
        ) from None
    exec(code, vars(module))
    return _parts_in(vars(module))


def _fault(error: BaseException, files: Sequence[FunctionFile], functions: Functions) -> str:
    """Say where in the files an error arose. This is empty if it did not."""
    paths, cause = {each.path for each in files}, f"{type(error).__name__}: {error}"[:300]
    codes = [(frame.f_code, line) for frame, line in walk_tb(error.__traceback__)]
    for code, line in reversed(codes):
        if code.co_filename in paths:
            within = f", in {code.co_name}" * (code.co_name != "<module>")
            return f"{code.co_filename}, line {line}{within}: {cause}; correct that place"
    for function in map(unbound, functions.values()) if isinstance(error, TypeError) else ():
        if (own := getattr(function, "__code__", None)) and f" {own.co_qualname}() " in cause:
            remedy = "give it the arguments of its kind of part, and the settings that it needs"
            return f"{own.co_filename}, line {own.co_firstlineno}: {cause}; {remedy}"
    return ""


@contextmanager
def supplying(files: Sequence[FunctionFile]) -> Iterator[Functions]:
    """Run files, and supply their functions to each model and recipe that the block opens."""
    functions: dict[str, Function] = {}
    token = _SUPPLIED.set(functions)
    try:
        for file in files:
            for name, function in _run(file).items():
                if functions.setdefault(name, function) is not function and name[0].isalpha():
                    raise RecipeError(f"{file.path}: an earlier file has {name!r} too; rename one")
        yield functions
    except (Exception, SystemExit) as error:
        if isinstance(error, BrokenPipeError) or not (fault := _fault(error, files, functions)):
            raise
        raise RecipeError(fault) from None
    finally:
        _SUPPLIED.reset(token)


def given_or_supplied(functions: Functions | None) -> Functions | None:
    """Return the caller's functions, or else those of the command's `--functions`."""
    return _SUPPLIED.get() if functions is None else functions
