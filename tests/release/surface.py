"""The public names and commands as plain data, and the changes to them that break a program."""

from importlib import import_module
from inspect import Parameter, getattr_static, isclass, isroutine, signature

import click

_BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def parameters(function):
    """Give each parameter as its name, its kind and its default: none, a plain one or "…"."""

    def default(value):
        if value is Parameter.empty:
            return None
        return repr(value) if isinstance(value, int | float | str | tuple) else "…"

    try:
        found = signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    return [[each.name, each.kind.name, default(each.default)] for each in found]


def callables(module_name):
    """Map each public name of a module, and each public member of its classes, to parameters."""
    module, found = import_module(module_name), {}
    for name in module.__all__:
        value = getattr(module, name)
        found[name] = parameters(value) if isclass(value) or isroutine(value) else []
        own = [k for k in getattr(value, "__mro__", ()) if k.__module__.startswith("morphfn")]
        for member in sorted({m for kind in own for m in vars(kind) if not m.startswith("_")}):
            is_method = isroutine(getattr_static(value, member))
            found[f"{name}.{member}"] = parameters(getattr(value, member)) if is_method else []
    return found


def broken_calls(old, new):
    """Name the parameters for which a call that fitted `old` would fail or change under `new`."""
    now = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    broken = []
    for place, (name, kind, default) in enumerate(old):
        if kind.startswith("VAR_"):
            fits = any(kind == each[1] for each in new)
        elif fits := name in now:
            new_place, new_kind, new_default = now[name]
            fits = new_kind in (kind, "POSITIONAL_OR_KEYWORD")
            fits &= kind not in _BY_POSITION or new_place == place
            fits &= default in (None, new_default) or (default == "…" and new_default is not None)
        broken += [] if fits else [name]
    known = {name for name, _, _ in old}
    return broken + [
        name
        for name, kind, default in new
        if name not in known and default is None and not kind.startswith("VAR_")
    ]


def flags(command):
    """Describe each flag by its spelling, and each argument by its place, as "#0" and so on."""
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    named = {f"#{place}": each for place, each in enumerate(arguments)} | {
        flag: each
        for each in command.params
        if isinstance(each, click.Option)
        for flag in (*each.opts, *each.secondary_opts)
    }
    return {
        name: {
            "values": 0 if getattr(each, "is_flag", False) else each.nargs,
            "repeats": each.multiple,
            "required": each.required,
            "choices": list(map(str, getattr(each.type, "choices", ()))),
        }
        for name, each in named.items()
    }


def broken_flags(old, new):
    """Name the flags for which a command line that fitted `old` would be refused under `new`."""

    def fits(was, now):
        return (
            now["values"] in (was["values"], -1)
            and now["repeats"] >= was["repeats"]
            and now["required"] <= was["required"]
            and (not now["choices"] or set() < set(was["choices"]) <= set(now["choices"]))
        )

    broken = [name for name in old if name not in new or not fits(old[name], new[name])]
    return broken + [name for name in new if name not in old and new[name]["required"]]
