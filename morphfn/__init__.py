"""Learn a language's morphology from raw text, one word at a time.

>>> import morphfn as mf
>>> state = mf.learn_all(mf.initial(), ["walk", "walked", "talk"])
>>> state.step, mf.at(state, 1).step
(3, 1)
"""

from morphfn.chains import ChainMargin
from morphfn.errors import (
    FileAccessError,
    InputError,
    MissingExtraError,
    ModelFileError,
    MorphfnError,
    RecipeError,
    StepError,
)
from morphfn.formats.saved.model_file import load, save
from morphfn.formats.saved.recipe_file import load_recipe, save_recipe
from morphfn.glossing import parse_sentence, suggest
from morphfn.lattice import Marginals, Tutored
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.policies.revision import Rehearse
from morphfn.learner.recipe import Recipe
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State, at, initial
from morphfn.learner.step import learn, learn_all
from morphfn.learner.trying import try_part
from morphfn.morphemes import parse
from morphfn.parses import Morpheme, Parse, Sentence, Usage, Withdrawal
from morphfn.parts.margins import Margin
from morphfn.spelling import Spelling
from morphfn.values import Affix, Analysis, Hypothesis, Landmark, Segmentation, UtteranceEnd, Word
from morphfn.version import __version__

__all__ = [
    "Affix",
    "Analysis",
    "ChainMargin",
    "FileAccessError",
    "Hypothesis",
    "InputError",
    "Landmark",
    "Margin",
    "Marginals",
    "MissingExtraError",
    "ModelFileError",
    "Morpheme",
    "MorphfnError",
    "Parse",
    "Recipe",
    "RecipeError",
    "Rehearse",
    "Segmentation",
    "Sentence",
    "Spelling",
    "State",
    "StepError",
    "Tutored",
    "Usage",
    "UtteranceEnd",
    "Withdrawal",
    "Word",
    "__version__",
    "at",
    "fingerprint",
    "initial",
    "learn",
    "learn_all",
    "load",
    "load_recipe",
    "parse",
    "parse_sentence",
    "save",
    "save_recipe",
    "segment",
    "suggest",
    "try_part",
]
