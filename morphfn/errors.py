"""The errors that morphfn raises. Each also subclasses the built-in a caller expects."""


class MorphfnError(Exception):
    """The base of every error that morphfn raises on purpose."""


class InputError(MorphfnError, ValueError):
    """A word, an argument or the content of an input file cannot be used."""


class RecipeError(MorphfnError, ValueError):
    """A recipe is malformed, or one of its parts broke the contract of its kind."""


class ModelFileError(MorphfnError, ValueError):
    """A model file is truncated, altered, foreign or newer; the message says which."""


class StepError(MorphfnError, IndexError):
    """A step lies outside the run."""


class FileAccessError(MorphfnError, OSError):
    """A file cannot be read or written."""


class MissingFileError(FileAccessError, FileNotFoundError):
    """A file or its folder does not exist."""


class MissingExtraError(MorphfnError, ImportError):
    """An optional dependency is not installed."""
