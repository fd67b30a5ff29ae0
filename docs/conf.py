"""Settings for Sphinx, which `make docs` runs."""

import re

from sphinx.util.typing import stringify_annotation

from morphfn import __version__, parts

project, release = "morphfn", __version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx_click"]
html_theme, html_title = "furo", "morphfn"
html_show_copyright = html_copy_source = False
smartquotes = False  # it would make a dash of --flag
myst_heading_anchors = 4

default_role = "literal"  # as `name` is in Markdown
add_module_names = False
python_use_unqualified_type_names = True
maximum_signature_line_length = 90
toc_object_entries_show_parents = "hide"
autodoc_default_options = {"members": True, "member-order": "bysource"}

_SIGN = re.compile(r"(`[^`]*`|\*\*Required\*\*)|[*|]|_\b")


def _keep_signs(*arguments):
    """Docstrings and help are plain text, in which * and a final _ are no markup."""
    lines, is_example = arguments[-1], False
    for number, line in enumerate(lines):
        is_example = bool(line) and (is_example or line.lstrip().startswith((">>>", ".. ", "|")))
        if not is_example:
            lines[number] = _SIGN.sub(lambda found: found[1] or "\\" + found[0], line)


def _examples_as_code(app, context, lines):
    """sphinx-click makes verse of the lines that click does not wrap."""
    text = "\n".join(lines)
    text = re.sub(r"(?m)(?:^\| .*\n?)+", r".. code-block:: text\n\n\g<0>", text)
    lines[:] = re.sub(r"(?m)^\| ", "   ", text).split("\n")


def _name_the_parts_types(app, what, name, thing, options, *texts):
    """Python has put a long Callable in the place of each."""
    for alias in ("ReadOut", "Generator", "Criterion", "Revision", "Memory", "Test"):
        spelled = stringify_annotation(getattr(parts, alias), "smart")
        texts = tuple(text and text.replace(spelled, f"~morphfn.parts.{alias}") for text in texts)
    return texts


def setup(app):
    app.connect("autodoc-process-signature", _name_the_parts_types)
    app.connect("autodoc-process-docstring", _keep_signs)
    app.connect("sphinx-click-process-options", _keep_signs)
    app.connect("sphinx-click-process-description", _keep_signs)
    app.connect("sphinx-click-process-description", _examples_as_code)
