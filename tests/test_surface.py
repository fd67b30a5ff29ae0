"""The public names. One may be added with care, and none may ever go."""

import subprocess
import sys

import pytest

import morphfn
import morphfn.calibration
import morphfn.grammar
import morphfn.metrics


def test_the_package_offers_just_these_names():
    assert " ".join(morphfn.__all__) == (
        "Affix Analysis FileAccessError Hypothesis InputError Landmark Margin Marginals "
        "MissingExtraError "
        "ModelFileError MorphfnError Recipe RecipeError Rehearse Segmentation Spelling State "
        "StepError Tutored UtteranceEnd Word __version__ at fingerprint initial learn learn_all "
        "load load_recipe save save_recipe segment suggest"
    )


def test_the_inner_packages_offer_just_these_names():
    assert morphfn.calibration.__all__ == ["calibrate"]
    assert " ".join(morphfn.grammar.__all__) == (
        "description_length signatures_to_stems stems_to_signatures words_to_layers"
    )
    assert morphfn.metrics.__all__ == ["Evaluation", "Score", "bpr", "evaluate", "pooled"]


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
