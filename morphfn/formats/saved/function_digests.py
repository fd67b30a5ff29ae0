"""A digest of a user's function, by which a model notices that the function was edited.

It is taken over the syntax tree, so comments, docstrings, annotations and layout do not count.
It takes in the helpers and constants that the function names in its own file.
"""

import ast
import dis
import linecache
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from hashlib import sha256
from inspect import unwrap
from pathlib import Path
from types import CodeType, FunctionType, MethodType
from typing import Any, Final
from warnings import catch_warnings
from weakref import WeakKeyDictionary

from morphfn.learner.own_functions import unbound

# Where a module keeps the text that it was run from, whatever has since become of its file.
SOURCE: Final = "__morphfn_source__"

_LIBRARIES: Final = sys.stdlib_module_names | {"morphfn", "toolz"}
_UNSEEN: Final = frozenset({"annotation", "returns", "type_params", "kind", "ctx", "simple"})
_Definition = ast.FunctionDef | ast.Lambda
_Found = tuple[list[ast.AST], ast.Module]
_FOUND: Final[WeakKeyDictionary[FunctionType, _Found | None]] = WeakKeyDictionary()


def is_foreign(value: object) -> bool:
    """Say whether a function or an object comes from Python's library or from morphfn's."""
    return str(getattr(value, "__module__", None) or "sys").partition(".")[0] in _LIBRARIES


def _shape(node: Any) -> Any:
    """Return a tree as lists, without the empty fields and pieces that Python's versions add."""
    if isinstance(node, list):
        is_remark = [isinstance(e, ast.Expr) and isinstance(e.value, ast.Constant) for e in node]
        return [_shape(each) for each, skip in zip(node, is_remark, strict=True) if not skip]
    if isinstance(node, ast.JoinedStr):
        pieces = [each for each in node.values if getattr(each, "value", None) != ""]
        is_text = len(pieces) == 1 and isinstance(pieces[0], ast.Constant)
        return _shape(pieces[0] if is_text else pieces)
    if isinstance(node, ast.AnnAssign):
        return _shape(ast.Assign([node.target], node.value))  # type: ignore[arg-type]
    if not isinstance(node, ast.AST):
        return node
    shapes = [(name, _shape(each)) for name, each in ast.iter_fields(node) if name not in _UNSEEN]
    return [type(node).__name__, *sorted(each for each in shapes if each[1] not in (None, []))]


def _codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    for each in code.co_consts:
        yield from _codes(each) if isinstance(each, CodeType) else ()


@lru_cache(8)
def _parsed(source: str) -> tuple[ast.Module, list[CodeType]]:
    try:
        with catch_warnings(action="ignore"):
            return ast.parse(source), list(_codes(compile(source, "", "exec", dont_inherit=True)))
    except (SyntaxError, ValueError):
        return ast.Module([], []), []


def _find(function: FunctionType) -> _Found | None:
    code, names = function.__code__, function.__globals__
    linecache.checkcache(code.co_filename)
    if not (source := names.get(SOURCE) or "".join(linecache.getlines(code.co_filename, names))):
        return None
    module, codes = _parsed(source)
    if code not in codes and Path(code.co_filename).is_file():
        return [ast.Constant("its file was edited after it was imported")], module
    nodes: list[ast.AST] = [
        node
        for node in ast.walk(module)
        if isinstance(node, _Definition) and getattr(node, "name", "<lambda>") == code.co_name
        if code.co_firstlineno == [*getattr(node, "decorator_list", ()), node][0].lineno
    ]
    # Of several lambdas that start on one line, this is the one whose body its code spans.
    at = set(code.co_positions())
    bodies = [(node, node.body) for node in nodes if isinstance(node, ast.Lambda)]
    own = [n for n, b in bodies if (b.lineno, b.end_lineno, b.col_offset, b.end_col_offset) in at]
    return (list(own) or nodes, module) if nodes else None


def _plain(value: object) -> str | None:
    """Write a value that cannot change. One that can may be a cache, or a count of calls."""
    if type(value) in (type(None), bool, int, float, str, bytes):
        return ascii(value)
    if not isinstance(value, tuple | frozenset):
        return None
    items = [_plain(each) or "?" for each in value]
    return f"({', '.join(items if isinstance(value, tuple) else sorted(items))})"


def _bound_in(nodes: Iterable[ast.AST]) -> set[str]:
    within = [each for node in nodes for each in ast.walk(node)]
    stored = {e.id for e in within if isinstance(e, ast.Name) and not isinstance(e.ctx, ast.Load)}
    return stored | {each.arg for each in within if isinstance(each, ast.arg)}


def _statements(module: ast.Module, name: str) -> list[ast.stmt]:
    return [
        each
        for each in module.body
        if getattr(each, "name", None) == name
        or (isinstance(each, ast.Assign | ast.AnnAssign) and name in _bound_in([each]))
    ]


def _described(value: Any, seen: list[object]) -> Any:
    if isinstance(value, partial):
        bound = _plain((value.args, tuple(sorted(value.keywords.items()))))
        return [_described(value.func, seen), bound]
    if not callable(value) or isinstance(value, type):
        return _plain(value)
    value = value if isinstance(value, MethodType) else unwrap(value)
    method = value if isinstance(value, FunctionType | MethodType) else value.__call__
    function, owner = getattr(method, "__func__", method), getattr(method, "__self__", None)
    if not isinstance(function, FunctionType) or is_foreign(function) or method in seen:
        return None
    seen.append(method)
    if function not in _FOUND:
        _FOUND[function] = _find(function)
    if not (found := _FOUND[function]):
        return None
    nodes, module = found
    within, names = [each for node in nodes for each in ast.walk(node)], function.__globals__
    cells = dict(zip(function.__code__.co_freevars, function.__closure__ or (), strict=True))
    used = []
    for name in sorted({e.id for e in within if isinstance(e, ast.Name)} - _bound_in(nodes)):
        if name in cells:
            used.append(_described(cells[name].cell_contents, seen))
        elif name in names and getattr(names[name], "__globals__", names) is names:
            used.append(_described(names[name], seen) or _shape(_statements(module, name)))
    if owner is not None:
        attributes = sorted({each.attr for each in within if isinstance(each, ast.Attribute)})
        used += [_described(getattr(owner, name, None), seen) for name in attributes]
    defaults = [*(function.__defaults__ or ()), *(function.__kwdefaults__ or {}).values()]
    shapes = [_shape([getattr(node, "args", node), getattr(node, "body", [])]) for node in nodes]
    return [shapes, list(filter(None, used)), [_described(each, seen) for each in defaults]]


def _instructions(code: CodeType) -> list[object]:
    return [
        (each.opname, None if each.opcode in dis.hasjrel else _plain(each.argval))
        for inner in _codes(code)
        for each in dis.get_instructions(inner)
        if each.opname not in ("NOP", "EXTENDED_ARG")
    ]


def digest_of(function: object) -> str | None:
    """Return a function's digest, without what a `partial` binds, since the recipe holds that.

    With no source, as at Python's prompt, it is that of the bytecode, after a tag and a colon.
    """
    function, tag = unbound(function), ""
    try:
        described = _described(function, [])
        # A judge's own features are no parts of the recipe, and have no digests of their own.
        features = [_described(each, []) for each in getattr(function, "features", ())]
    except Exception:  # looking into an object runs its code, and must never cost the user a model
        return None
    if not described and isinstance(function, FunctionType) and not is_foreign(function):
        described = [_instructions(function.__code__), _plain(function.__defaults__)]
        tag = f"{sys.implementation.cache_tag}:"
    return described and tag + sha256(ascii(described + features).encode()).hexdigest()[:32]


def shows_an_edit(earlier: str, now: str) -> bool:
    """Say whether two digests differ, where they were taken in the same way."""
    return earlier != now and earlier.rpartition(":")[0] == now.rpartition(":")[0]
