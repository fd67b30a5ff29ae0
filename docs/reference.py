"""Write reference/api.md and reference/commands.md from the code: `python docs/reference.py`."""

import inspect
import re
from functools import cached_property
from importlib import import_module
from pathlib import Path

import click

from morphfn.cli import main

DOCS = Path(__file__).parent
PACKAGE = DOCS.parent / "morphfn"
GENERATED = "<!-- Written by docs/reference.py. Edit the code, and run that. -->"
_CODE_OR_SIGN = re.compile(r"(`[^`]*`)|[*<|\[\\]|\b_|_\b")
_MODULE = re.compile(r"\b(?:morphfn|collections|typing|pyrsistent|os)(?:\.[a-z_]+)*\.(?=[A-Z])")


def escaped(text):
    """Docstrings and help are plain text, in which only backquotes are markup."""
    return _CODE_OR_SIGN.sub(lambda found: found[1] or "\\" + found[0], text)


def paragraphs(text):
    for paragraph in inspect.cleandoc(text or "").split("\n\n"):
        if paragraph.startswith((">>>", "\b")):
            yield f"```text\n{inspect.cleandoc(paragraph.removeprefix(chr(8)))}\n```"
        elif paragraph:
            yield escaped(paragraph)


def flag_row(option):
    value = option.metavar or "|".join(getattr(option.type, "choices", [option.name.upper()]))
    name = ", ".join([*option.opts, *option.secondary_opts]) + f" {value}" * (not option.is_flag)
    said = f" Default: {option.default}." * (option.show_default is True)
    said += " Required." * option.required
    name = name.replace("|", "\\|")
    return f"| `{name}` | {escaped(' '.join((option.help or '').split()) + said)} |"


def command_section(title, command):
    context = click.Context(command)
    yield f"## {title}"
    usage = " ".join(filter(None, ["morphfn", command is not main and title]))
    yield f"`{usage} {' '.join(command.collect_usage_pieces(context))}`"
    yield from paragraphs(command.help)
    options = [each for each in command.params if isinstance(each, click.Option)]
    if rows := [flag_row(each) for each in options if not each.hidden]:
        yield "\n".join(["| flag | effect |", "|---|---|", *rows])


def commands_page():
    yield "# Commands"
    yield GENERATED
    yield from command_section("morphfn", main)
    for name in main.list_commands(None):
        yield from command_section(name, main.get_command(None, name))


def signature(thing):
    """Return a call's parameters and defaults. Types are left to `help` and to editors."""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return ""
    shown, is_starred = [], False
    for each in parameters:
        is_starred |= each.kind is each.VAR_POSITIONAL
        if each.kind is each.KEYWORD_ONLY and not is_starred:
            shown, is_starred = [*shown, "*"], True
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        is_plain = isinstance(each.default, str | int | float | None) or each.default == ()
        default = "" if each.default is each.empty else f"={each.default!r}" if is_plain else "=…"
        shown += [stars + each.name + default] * (each.name != "self")
    return f"({', '.join(shown)})"


def members(kind):
    for name, member in vars(kind).items():
        is_value = isinstance(member, property | cached_property)
        if name[0] != "_" and (is_value or inspect.isfunction(member)) and member.__doc__:
            summary = " ".join(inspect.cleandoc(member.__doc__).split("\n\n")[0].split())
            yield f"- `{name}{'' if is_value else signature(member)}`: {escaped(summary)}"


def entry(name, thing):
    is_class = inspect.isclass(thing)
    if not (is_class or inspect.isfunction(thing)):
        shown = _MODULE.sub("", str(thing)) if hasattr(thing, "__args__") else ""
        yield f"**`{name}`**" + f" is `{shown}`." * bool(shown)
        return
    is_called = not (is_class and (issubclass(thing, Exception) or hasattr(thing, "_is_protocol")))
    yield f"**`{name}{signature(thing) * is_called}`**"
    yield from paragraphs(thing.__doc__)
    if is_class and (listed := "\n".join(members(thing))):
        yield listed


def public_modules():
    sources = [file for file in PACKAGE.rglob("*.py") if b"\n__all__ = " in file.read_bytes()]
    paths = [each.relative_to(PACKAGE.parent).with_suffix("").parts for each in sources]
    return sorted(".".join(parts).removesuffix(".__init__") for parts in paths)


def api_page():
    yield "# API"
    yield GENERATED
    yield "These names are public. All others may change in any release."
    for module in map(import_module, public_modules()):
        yield f"## {module.__name__}"
        yield from paragraphs(module.__doc__)
        for name in sorted(module.__all__, key=str.lower):
            yield from entry(name, getattr(module, name))


def pages():
    """Return each generated page by its path."""
    parts = {"api.md": api_page(), "commands.md": commands_page()}
    return {DOCS / "reference" / name: "\n\n".join(each) + "\n" for name, each in parts.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
