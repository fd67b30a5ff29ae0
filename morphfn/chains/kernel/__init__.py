"""The chains at speed: what `reference.py` does, over hashed counts and in reused working memory.

Start at `reader.py`. A module with a class in the `.pxd` file beside it is compiled where a
compiler is at hand. That file only gives C types to its names, and the Python is the one source.
"""
