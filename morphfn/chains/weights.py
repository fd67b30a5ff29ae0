"""What a recipe's `weights` hold for the chains."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any

from attrs import Attribute, field, frozen, validators
from attrs.converters import optional

from morphfn.chains.features import CUT_FEATURES, LETTER_FEATURES, PLACE_FEATURES
from morphfn.errors import RecipeError
from morphfn.settings import as_tuple, must_be, number


def _are_weights(values: Any) -> bool:
    return all(type(each) in (int, float) and abs(each) <= 1000 for each in values or ())


are_weights = must_be("a list of numbers from -1000 to 1000", _are_weights)


def check_names(names: Sequence[Any], known: Sequence[str]) -> None:
    """Refuse a name that is not of a known feature, or that comes twice."""
    for place, name in enumerate(names):
        if name not in known:
            close = get_close_matches(name, known, n=1) if isinstance(name, str) else []
            hint = f"did you mean {close[0]!r}?" if close else "see morphfn.judges.FEATURES"
            raise RecipeError(f"there is no feature {name!r:.60} to weigh here; {hint}")
        if name in names[:place]:
            raise RecipeError(f"the feature {name!r} is named twice; name it once")


def _one_for_each(owner: "ChainWeights", setting: "Attribute[Any]", weights: Any) -> None:
    names = (
        CUT_FEATURES if setting.name == "cut_weights" else owner.place_features or PLACE_FEATURES
    )
    if weights is not None and len(weights) != len(names):
        raise RecipeError(
            f"{setting.name} has {len(weights)} numbers and needs {len(names)}; "
            "run `morphfn calibrate` again"
        )


def _weights() -> Any:
    checks = [are_weights, _one_for_each]
    return field(default=None, converter=optional(as_tuple), validator=checks, repr=False)


@frozen(slots=False)
class ChainWeights:
    """The weights of the letters' evidence, which weigh the chains, and those of the first judge.

    `place_weights` are for the `place_features`, or else for the first forty. `cut_weights` serve
    only the judge of that name. Without either, the chains run with nothing fitted. The
    `arithmetic` is the C library's unless it is "exact". In the chains a cut weighs e to the power
    of `letter_trust` (1.5) times the letters' log-odds, plus `letter_bonus` (0.5).
    """

    place_weights: tuple[float, ...] | None = _weights()
    cut_weights: tuple[float, ...] | None = _weights()
    place_features: tuple[str, ...] | None = field(
        default=None,
        converter=optional(as_tuple),
        validator=lambda _, __, names: check_names(names or (), LETTER_FEATURES),
        repr=False,
    )
    arithmetic: str | None = field(
        default=None, validator=must_be("'exact'", lambda name: name in (None, "exact")), repr=False
    )
    letter_trust: float | None = field(
        default=None, validator=validators.optional(number(0, 2)), repr=False
    )
    letter_bonus: float | None = field(
        default=None, validator=validators.optional(number(-2, 2)), repr=False
    )

    @property
    def trust_and_bonus(self) -> tuple[float, float]:
        """The two, whether or not they are set."""
        trust, bonus = self.letter_trust, self.letter_bonus
        return 1.5 if trust is None else trust, 0.5 if bonus is None else bonus
