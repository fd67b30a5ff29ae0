"""A recipe: everything that decides how a run goes, as data."""

from collections.abc import Sequence
from functools import cached_property

from attrs import field, frozen

from morphfn.chains.features import FEATURES, PLACE_FEATURES
from morphfn.criteria.changing_votes import AdaptiveVote, Blame
from morphfn.criteria.cut_odds import CutOdds
from morphfn.errors import RecipeError
from morphfn.generators.chains import Chains
from morphfn.grammar.index import Index, in_order
from morphfn.grammar.lexicon import LEXICON
from morphfn.lattice.weights import Weights
from morphfn.learner.policies.revision import Rehearse
from morphfn.learner.readouts.chain_margin import ChainMargin
from morphfn.learner.readouts.margin import Margin
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.reading import ReadOut
from morphfn.parts.slots import check_slots
from morphfn.parts.view import (
    Criterion,
    Generator,
    Memory,
    Revision,
    indexes_for,
    name_of,
    parts_within,
)
from morphfn.settings import any_functions, as_tuple, function, must_be, whole_number
from morphfn.spelling import Spelling

MAX_SEED = 2**63 - 1


@frozen(kw_only=True)
class Recipe:
    """GEN, EVAL, the revision policy, the read-out, the memories, the weights and the seed.

    Change one with `attrs.evolve`. Given to `learn`, a recipe takes over from that step on.
    """

    generator: Generator = field(validator=function, metadata=holds(Kind.GENERATOR))
    criterion: Criterion = field(validator=function, metadata=holds(Kind.CRITERION))
    revision: Revision = field(default=Rehearse(), validator=function, metadata=holds(Kind.POLICY))
    readout: ReadOut = field(default=Margin(), validator=function, metadata=holds(Kind.READOUT))
    memories: tuple[Memory, ...] = field(
        default=(), converter=as_tuple, validator=any_functions, metadata=holds(Kind.MEMORY)
    )
    spelling: Spelling = field(
        default=Spelling(), validator=must_be("a Spelling", lambda value: type(value) is Spelling)
    )
    weights: Weights | None = field(
        default=None,
        validator=must_be("a recipe's weights", lambda value: isinstance(value, Weights | None)),
    )
    seed: int = field(default=0, validator=whole_number(0, MAX_SEED))

    def __attrs_post_init__(self) -> None:
        check_slots(self)
        if self.weights is not None:
            _check_width("place_weights", self.weights.place_weights, PLACE_FEATURES)
            _check_width("cut_weights", self.weights.cut_weights, FEATURES)
        for part in parts_of(self) if self.weights is None else ():
            if getattr(part, "needs_weights", False):
                raise RecipeError(
                    f"the part {name_of(part)} needs weights; in a recipe file write "
                    'base = "default-1", and in Python pass '
                    'weights=load_recipe("default-1").weights'
                )
        blamed = [part.vote for part in parts_of(self) if isinstance(part, Blame)]
        for part in parts_within(self.criterion):
            if isinstance(part, AdaptiveVote) and blamed != [part]:
                raise RecipeError(
                    "an adaptive_vote needs one memory that blames its criteria; in a recipe file "
                    'write memories = [{ part = "blame", vote = { same_as = "criterion" } }], '
                    "and in Python pass memories=[Blame(the_vote)]"
                )

    @cached_property
    def _is_direct(self) -> bool:
        """Whether GEN and EVAL are the chains' own, whose winner needs no list of hypotheses."""
        return type(self.generator) is Chains and type(self.criterion) is CutOdds

    @cached_property
    def _indexes(self) -> tuple[Index, ...]:
        declared = [index for root in _roots(self) for index in indexes_for(root)]
        return in_order([LEXICON, *declared])


def _check_width(name: str, weights: Sequence[float] | None, features: Sequence[str]) -> None:
    if weights is not None and len(weights) != len(features):
        raise RecipeError(
            f"{name} has {len(weights)} numbers and needs {len(features)}; "
            "run `morphfn calibrate` again"
        )


def _roots(recipe: Recipe) -> tuple[object, ...]:
    return (recipe.generator, recipe.criterion, recipe.revision, recipe.readout, *recipe.memories)


def parts_of(recipe: Recipe) -> list[object]:
    """Return every part and user's function in a recipe, nested ones too, in a fixed order."""
    return [part for root in _roots(recipe) for part in parts_within(root)]


def is_direct(recipe: Recipe) -> bool:
    """Say whether the chains alone give what the recipe's GEN, EVAL and read-out would."""
    return recipe._is_direct and type(recipe.readout) is ChainMargin


def indexes_of(recipe: Recipe) -> tuple[Index, ...]:
    """Return the indexes that a recipe's parts declare."""
    return recipe._indexes
