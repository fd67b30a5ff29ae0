"""A recipe: everything that decides how a run goes, as data."""

from functools import cached_property

from attrs import Factory, field, frozen
from attrs.validators import optional

from morphfn.chains import CutWeights
from morphfn.criteria.changing_votes import AdaptiveVote, Blame
from morphfn.errors import RecipeError
from morphfn.grammar.index import Index, in_order
from morphfn.grammar.lexicon import LEXICON
from morphfn.learner.policies.revision import Rehearse
from morphfn.learner.word_models import WORD_MODELS, Weights
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.margins import Margin
from morphfn.parts.reading import ReadOut
from morphfn.parts.slots import check_slots
from morphfn.parts.view import (
    Criterion,
    Forgetting,
    Generator,
    Judge,
    Memory,
    Revision,
    indexes_for,
    name_of,
    parts_within,
)
from morphfn.parts.word_model import WordModel
from morphfn.settings import any_functions, as_tuple, function, must_be, whole_number
from morphfn.spelling import Spelling

MAX_SEED = 2**63 - 1


def _judge_for(recipe: "Recipe") -> Judge:
    """Return the judge that a recipe's weights were fitted with, as programs pass only those."""
    if getattr(recipe.weights, "arithmetic", None):
        from morphfn.learner.recipe_data import shipped_recipe

        if (fitted := shipped_recipe("default-3")).weights == recipe.weights:
            return fitted.judge
    return CutWeights()


@frozen(kw_only=True)
class Recipe:
    """GEN, EVAL, the policies, the read-out, the memories, the weights, the seed and the judge.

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
    judge: Judge = field(
        default=Factory(_judge_for, takes_self=True), validator=function, metadata=holds(Kind.JUDGE)
    )
    forgetting: Forgetting | None = field(
        default=None, validator=optional(function), metadata=holds(Kind.FORGETTING)
    )

    def __attrs_post_init__(self) -> None:
        check_slots(self)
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
    def _parts(self) -> tuple[object, ...]:
        roots = (self.generator, self.criterion, self.revision, self.readout, *self.memories)
        later = (self.judge, self.forgetting) if self.forgetting else (self.judge,)
        return tuple([part for root in (*roots, *later) for part in parts_within(root)])

    @cached_property
    def _indexes(self) -> tuple[Index, ...]:
        return in_order([LEXICON, *[index for part in self._parts for index in indexes_for(part)]])

    @cached_property
    def _models(self) -> tuple[WordModel, ...]:
        return tuple([kind(self) for kind in WORD_MODELS if kind.index in self._indexes])

    @cached_property
    def _model(self) -> WordModel:
        """The word model through which the step decides, believes and teaches."""
        return self._models[0] if self._models else WordModel(self)


def parts_of(recipe: Recipe) -> list[object]:
    """Return every part and user's function in a recipe, nested ones too, in a fixed order."""
    return list(recipe._parts)


def indexes_of(recipe: Recipe) -> tuple[Index, ...]:
    """Return the indexes that a recipe's parts declare."""
    return recipe._indexes
