"""Settings for Sphinx, which `make docs` runs."""

from morphfn import __version__

project, release = "morphfn", __version__
extensions = ["myst_parser"]
html_theme, html_title = "furo", "morphfn"
html_show_copyright = html_copy_source = False
smartquotes = False  # it would make a dash of --flag
myst_heading_anchors = 4
