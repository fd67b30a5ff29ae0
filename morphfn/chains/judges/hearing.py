"""Putting the evidence before a judge: the features that it names, and the reasons it gives."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import fsum, isfinite
from typing import Any

from morphfn.chains.features import CUT_FEATURES, FEATURES
from morphfn.chains.judges.linear import Linear, key_of
from morphfn.chains.weights import check_names
from morphfn.errors import RecipeError
from morphfn.parts.view import Feature, Judge, View, name_of


def _named_by(judge: Any) -> Iterator[str | Feature]:
    if isinstance(judge, partial) and not hasattr(judge, "features"):
        judge = judge.func
    features = getattr(judge, "features", CUT_FEATURES)
    if not isinstance(features, tuple | list):
        raise RecipeError(
            f"the features of the judge {name_of(judge)} must be a list, not {features!r:.60}"
        )
    yield from features
    if isinstance(judge, Linear) and judge.over:
        yield from _named_by(judge.over)


def _is_number(value: Any) -> bool:
    try:
        return isfinite(value)
    except (TypeError, OverflowError):
        return False


class _Evidence(dict[str, float]):
    def __missing__(self, name: str) -> float:
        raise RecipeError(
            f"a judge read the feature {name!r:.60}, which it does not name; "
            "list it in the judge's `features`"
        )


class Hearing:
    """A judge, with the kernel's `columns` and the user's `own` features that it names."""

    def __init__(self, judge: Judge) -> None:
        self.judge, named = judge, list(_named_by(judge))
        for name in [each for each in named if not callable(each)]:
            check_names([name], FEATURES)
        self.columns = {each: FEATURES.index(each) for each in named if isinstance(each, str)}
        self.own: dict[str, Feature] = {}
        for each in named:
            name = key_of(each)
            if callable(each) and (name in FEATURES or self.own.setdefault(name, each) is not each):
                raise RecipeError(f"two features are called {name!r}; rename yours")

    def evidence(
        self, view: View, word: str, offset: int, row: Sequence[float]
    ) -> dict[str, float]:
        """Return the value at an offset of each feature that the judge names."""
        evidence = _Evidence({name: row[column] for name, column in self.columns.items()})
        for name, feature in self.own.items():
            if not _is_number(value := feature(view, word, offset)):
                raise RecipeError(
                    f"the feature {name} gave {value!r:.60} at offset {offset} of {word!r}; "
                    "it must give a finite number"
                )
            evidence[name] = float(value)
        return evidence

    def reasons(self, view: View, evidence: Mapping[str, float]) -> Mapping[str, float]:
        """Return what the judge says that each reason adds to the log-odds."""
        reasons = self.judge(view, evidence)
        if not isinstance(reasons, Mapping) or not all(
            type(name) is str and _is_number(value) for name, value in reasons.items()
        ):
            raise RecipeError(
                f"the judge {name_of(self.judge)} gave {reasons!r:.80}; it must give a dict from "
                "the name of each reason to a finite number, and their sum is the log-odds"
            )
        return reasons

    def verdict(self, view: View, word: str, offset: int, row: Sequence[float]) -> float:
        """Return the judge's log-odds of a cut."""
        return fsum(self.reasons(view, self.evidence(view, word, offset, row)).values())
