"""The default model: a word is a chain of prefixes, stems and suffixes.

Read `reader` first. The modules with a `.pxd` file beside them are compiled where a compiler is
at hand. That file only gives C types to their names, and the Python is the one source.
"""
