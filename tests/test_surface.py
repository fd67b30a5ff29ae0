"""What importing the package gives and costs. `release/` pins the public names."""

import subprocess
import sys

import pytest

import morphfn


@pytest.mark.parametrize(
    ("ours", "built_in"),
    [
        (morphfn.InputError, ValueError),
        (morphfn.RecipeError, ValueError),
        (morphfn.ModelFileError, ValueError),
        (morphfn.StepError, IndexError),
        (morphfn.FileAccessError, OSError),
        (morphfn.MissingExtraError, ImportError),
    ],
)
def test_an_error_is_also_the_built_in_that_a_caller_expects(ours, built_in):
    assert issubclass(ours, morphfn.MorphfnError)
    assert issubclass(ours, built_in)


def test_help_imports_no_extra():
    program = (
        "import sys; from morphfn.cli import main; main(['--help'], standalone_mode=False); "
        "print(*sys.modules, file=sys.stderr)"
    )
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    extras = {"numpy", "scipy", "sklearn", "networkx", "wordfreq", "pycrfsuite", "distributed"}
    assert b"segment" in result.stdout
    assert not extras & set(result.stderr.decode().split())


def test_a_new_process_knows_the_parts_of_every_shipped_recipe(shell):
    names = "from morphfn.learner.recipe_data import shipped_names, shipped_recipe"
    result = shell(f"python -c '{names}; list(map(shipped_recipe, shipped_names()))'")
    assert result.stderr == ""
