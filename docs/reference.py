"""Write commands.md and api.md from the code: `python docs/reference.py`.

Nothing here goes through click's formatter or the repr of a type, which change between versions.
"""

import ast
import inspect
import re
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from textwrap import dedent

import attrs
import click

import morphfn
from morphfn.cli import main

NOTICE = "`python docs/reference.py` writes this page from the code."
WIDTH = 96


def prose(text):
    """Make one line of Markdown, in which only code spans keep their meaning."""
    parts = re.split(r"(`[^`]*`)", " ".join(text.split()))
    return "".join(p if p.startswith("`") else re.sub(r"[<*|]", r"\\\g<0>", p) for p in parts)


def paragraphs(text):
    """Turn a docstring or a help text into Markdown blocks, leaving out doctests."""
    for block in re.split(r"\n\s*\n", inspect.cleandoc(text or "").partition("\f")[0]):
        if block.lstrip(" ").startswith("\b"):
            lines = dedent(block.partition("\n")[2])
            yield f"```{'sh' if 'morphfn ' in lines else 'text'}\n{lines}\n```"
        elif block and not block.lstrip().startswith(">>>"):
            yield prose(block)


def table(header, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def metavar(parameter):
    if parameter.metavar:
        return parameter.metavar
    if isinstance(parameter.type, click.Choice):
        return "|".join(map(str, parameter.type.choices))
    name = parameter.name.upper()
    if isinstance(parameter, click.Option):
        return name
    return (name if parameter.required else f"[{name}]") + "..." * (parameter.nargs != 1)


def flag(option, names):
    return names if option.is_flag or option.count else f"{names} {metavar(option)}"


def option_row(option):
    meaning = re.sub(r"\[default: (.*)\]", r"Default: \1.", option.help or "")
    if option.metavar and isinstance(option.type, click.Choice):
        choices = list(map(str, option.type.choices))
        if not all(choice in meaning for choice in choices):
            meaning += f" One of: {', '.join(choices)}."
    default = option.show_default if isinstance(option.show_default, str) else option.default
    if option.show_default and isinstance(default, str | int | float):
        meaning += f" Default: {default}."
    names = flag(option, ", ".join((*option.opts, *option.secondary_opts)))
    return "`" + names.replace("|", r"\|") + "`", prose(meaning)


def commands_under(group, path):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if not command.hidden:
            yield f"{path} {name}", command
            if isinstance(command, click.Group):
                yield from commands_under(command, f"{path} {name}")


def command_section(name, command):
    arguments = [metavar(each) for each in command.params if isinstance(each, click.Argument)]
    options = [o for o in command.params if isinstance(o, click.Option) and not o.hidden]
    required = [flag(option, option.opts[0]) for option in options if option.required]
    optional = ["[OPTIONS]"] * (len(required) < len(options))
    yield f"## {name}"
    yield f"`{' '.join([name, *arguments, *required, *optional])}`"
    yield from paragraphs(command.help)
    if options:
        yield table(["option", "meaning"], map(option_row, options))


def commands_page():
    commands = dict(commands_under(main, "morphfn"))
    yield "# Commands"
    yield f"{NOTICE} Every command takes `--help`, and `morphfn --version` prints the version."
    yield table(
        ["command", "what it does"],
        [
            (f"[{name.partition(' ')[2]}](#{name.replace(' ', '-')})", next(paragraphs(c.help), ""))
            for name, c in commands.items()
        ],
    )
    for name, command in commands.items():
        yield from command_section(name, command)


@cache
def annotations(thing):
    """Return the annotations of a function, or of a class's fields, as the source spells them."""
    try:
        node = ast.parse(dedent(inspect.getsource(thing))).body[0]
    except (OSError, TypeError):
        return {}
    if isinstance(node, ast.ClassDef):
        found = {n.target.id: n.annotation for n in node.body if isinstance(n, ast.AnnAssign)}
    elif isinstance(node, ast.FunctionDef):
        found = {n.arg: n.annotation for n in ast.walk(node.args) if isinstance(n, ast.arg)}
        found["return"] = node.returns
    else:
        found = {}
    return {name: ast.unparse(a).strip("'") for name, a in found.items() if a}


def is_plain(value):
    if isinstance(value, tuple):
        return all(map(is_plain, value))
    if attrs.has(type(value)):
        return is_plain(attrs.astuple(value, recurse=False))
    return type(value) in (str, int, float, bool, type(None))


def shown(value):
    return repr(value) if is_plain(value) and len(repr(value)) <= 50 else "..."


def signature(name, function, types, hidden=()):
    """Return a signature as one line, then its parameters and its end for several lines."""
    items, is_starred = [], False
    for parameter in inspect.signature(function).parameters.values():
        kind, key = parameter.kind, parameter.name
        if kind == parameter.KEYWORD_ONLY and not is_starred:
            items.append("*")
        is_starred |= kind in (parameter.KEYWORD_ONLY, parameter.VAR_POSITIONAL)
        item = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}.get(kind, "") + key
        item += f": {types[key]}" if key in types else ""
        item += "" if parameter.default is parameter.empty else f" = {shown(parameter.default)}"
        items += [item] * (key not in ("self", "cls", *hidden))
    end = f") -> {types['return']}" if types.get("return", "None") != "None" else ")"
    return f"{name}({', '.join(items)}{end}", items, end


def declaration(name, function, types, hidden=()):
    line, items, end = signature(name, function, types, hidden)
    if len(line) > WIDTH:
        line = "\n".join([f"{name}(", *[f"    {item}," for item in items], end])
    return f"```python\n{line}\n```"


def is_ours(thing):
    return str(getattr(thing, "__module__", "")).partition(".")[0] == "morphfn"


def member_lines(kind):
    ours = [base for base in reversed(kind.__mro__) if is_ours(base)]
    for name, member in {name: m for base in ours for name, m in vars(base).items()}.items():
        function = getattr(member, "fget", None) or getattr(member, "__func__", member)
        if isinstance(member, cached_property):
            function = member.func
        if not name.startswith("_") and inspect.isfunction(function) and is_ours(function):
            types = annotations(function)
            if isinstance(member, property | cached_property):
                head = f"{name}: {types.get('return', 'Any')}"
            else:
                head = signature(name, function, types)[0]
            yield f"- `{head}` {' '.join(paragraphs(function.__doc__))}".rstrip()


def class_blocks(name, kind):
    ours = [base for base in reversed(kind.__mro__) if is_ours(base)]
    if issubclass(kind, BaseException):
        yield f"```python\nclass {name}({', '.join(b.__name__ for b in kind.__bases__)})\n```"
    elif attrs.has(kind):
        types = {key: text for base in ours for key, text in annotations(base).items()}
        private = [field.alias for field in attrs.fields(kind) if field.name.startswith("_")]
        yield declaration(name, kind.__init__, types, private)
    elif is_ours(kind.__init__):
        yield declaration(name, kind.__init__, annotations(kind.__init__))
    yield from paragraphs(next(filter(None, [base.__doc__ for base in reversed(ours)]), ""))
    if members := list(member_lines(kind)):
        yield "\n".join(members)


def name_blocks(name, thing):
    yield f"### `{name}`"
    if inspect.isclass(thing) and is_ours(thing):
        yield from class_blocks(name, thing)
    elif inspect.isfunction(function := inspect.unwrap(thing)):
        yield declaration(name, function, annotations(function))
        yield from paragraphs(function.__doc__)
    elif name == "__version__":
        yield "The version of the package, as a string."
    else:
        yield f"`{thing!r}`" if is_plain(thing) else "A constant, or a name for a type."


def public_modules():
    found = walk_packages(morphfn.__path__, "morphfn.")
    packages = [morphfn, *[import_module(each.name) for each in found if each.ispkg]]
    return [package for package in packages if hasattr(package, "__all__")]


def api_page():
    modules = public_modules()
    yield "# API"
    yield f"{NOTICE} These names are public, and all others may change in any release."
    yield table(
        ["module", "names"],
        [
            (
                f"[{module.__name__}](#{module.__name__.replace('.', '')})",
                ", ".join(f"`{name}`" for name in module.__all__),
            )
            for module in modules
        ],
    )
    for module in modules:
        yield f"## {module.__name__}"
        yield from paragraphs(module.__doc__)
        for name in module.__all__:
            yield from name_blocks(name, getattr(module, name))


def pages():
    """Return the text of each page under its file's name."""
    blocks = {"reference/commands.md": commands_page(), "reference/api.md": api_page()}
    return {name: "\n\n".join(page) + "\n" for name, page in blocks.items()}


if __name__ == "__main__":
    for file, text in pages().items():
        Path(__file__).with_name(file).write_text(text, "utf-8", newline="\n")
