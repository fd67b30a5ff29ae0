"""Each kind of segmenter as the JSON object that a model file holds."""

from collections.abc import Callable
from typing import Any, Final, TypeVar

from attrs import asdict

from morphfn.errors import InputError, ModelFileError, RecipeError
from morphfn.formats.saved.model_file import RUN, run_from_data, run_to_data
from morphfn.learner.events import normal_word
from morphfn.learner.recipe_data import Functions
from morphfn.mimic.model import Mimic
from morphfn.mimic.tagger import Tagger, Weights
from morphfn.mimic.tags import LABELS, TAGS
from morphfn.models.combining import MAX_DEPTH, Combined, combine
from morphfn.models.lookup import Listed, listed
from morphfn.models.protocol import RunSegmenter, Segmenter
from morphfn.paramor.model import Paradigm, ParaMor
from morphfn.spelling import Spelling
from morphfn.values import MAX_COUNT, Analysis

PARAMOR: Final = "paramor"
MIMIC: Final = "mimic"
LISTED: Final = "listed"
COMBINED: Final = "combined"

Data = dict[str, Any]
T = TypeVar("T")

_PLACES: Final = {label: place for place, label in enumerate(LABELS)}


def _own_fields(model: Segmenter) -> Data:
    if isinstance(model, ParaMor):
        return {
            "kind": PARAMOR,
            "prefixes": model.prefixes,
            "paradigms": [asdict(paradigm) for paradigm in model.paradigms],
            "vocabulary": model.vocabulary,
        }
    if isinstance(model, Mimic):
        return {
            "kind": MIMIC,
            "temperature": model.temperature,
            "accuracy": model.accuracy,
            "transitions": dict(zip(LABELS, model.tagger.transitions, strict=True)),
            "features": {
                feature: {LABELS[place]: weight for place, weight in weights}
                for feature, weights in model.tagger.features.items()
            },
            "vocabulary": model.vocabulary,
        }
    if isinstance(model, Listed):
        return {"kind": LISTED, "analyses": [[each.morphs, each.roles] for each in model.analyses]}
    raise InputError(
        f"a {type(model).__name__} is not one of morphfn's kinds of model, and a file holds no "
        "code; save a mimic of it"
    )


def segmenter_to_data(model: Segmenter) -> Data:
    """Return a segmenter as plain data."""
    if isinstance(model, RunSegmenter):
        return run_to_data(model.state)
    if isinstance(model, Combined):
        members = [segmenter_to_data(member) for member in model.members]
        return {"kind": COMBINED, "by": model.by, "threshold": model.threshold, "members": members}
    return _own_fields(model) | {"spelling": asdict(model.spelling)}


def _typed(value: object, kind: type[T]) -> T:
    if type(value) is not kind:
        raise TypeError
    return value


def _number(value: Any, low: float, high: float) -> float:
    if type(value) not in (int, float) or not low <= value <= high:
        raise ValueError
    return float(value)


def _whole(value: object) -> int:
    return int(_number(_typed(value, int), -MAX_COUNT, MAX_COUNT))


def _strings(items: object) -> tuple[str, ...]:
    strings = tuple(_typed(items, list))
    "".join(strings).encode("utf-8")  # fails unless each is a string that can be printed
    return strings


def _vocabulary(data: Data, spelling: Spelling) -> tuple[str, ...]:
    return tuple([normal_word(word, spelling) for word in _typed(data["vocabulary"], list)])


def _paramor(data: Data, spelling: Spelling) -> ParaMor:
    paradigms = tuple(
        Paradigm(_strings(each["affixes"]), _strings(each["stems"]), _whole(each["types"]))
        for each in _typed(data["paradigms"], list)
    )
    return ParaMor(paradigms, _vocabulary(data, spelling), _typed(data["prefixes"], bool), spelling)


def _weights(labelled: object) -> Weights:
    return tuple([(_PLACES[label], _whole(w)) for label, w in _typed(labelled, dict).items()])


def _mimic(data: Data, spelling: Spelling) -> Mimic:
    transitions = tuple(tuple(map(_whole, data["transitions"][label])) for label in LABELS)
    if any(len(row) != len(TAGS) for row in transitions):
        raise ValueError
    features = {name: _weights(each) for name, each in _typed(data["features"], dict).items()}
    return Mimic(
        Tagger(features, transitions),
        _number(data["temperature"], 1e-6, 1e6),
        None if data["accuracy"] is None else _number(data["accuracy"], 0, 1),
        _vocabulary(data, spelling),
        spelling,
    )


def _listed(data: Data, spelling: Spelling) -> Listed:
    rows = _typed(data["analyses"], list)
    return listed([Analysis(_strings(m), _strings(roles)) for m, roles in rows], spelling)


_READERS: Final[dict[str, Callable[[Data, Spelling], Segmenter]]] = {
    PARAMOR: _paramor,
    MIMIC: _mimic,
    LISTED: _listed,
}


def _from_data(data: Data, functions: Functions | None, depth: int) -> Segmenter:
    kind = _typed(data["kind"], str)
    if kind == RUN:
        return RunSegmenter(run_from_data(data, functions).state)
    if kind == COMBINED:
        if depth >= MAX_DEPTH:
            raise ValueError
        members = [_from_data(each, functions, depth + 1) for each in data["members"]]
        return combine(*members, by=data["by"], threshold=_number(data["threshold"], 0, 1))
    if kind not in _READERS:
        raise ModelFileError(
            f"this model is of the kind {kind!r:.40}, which is newer than this morphfn; upgrade it"
        )
    try:
        spelling = Spelling(**data["spelling"])
    except RecipeError:
        raise ValueError from None
    return _READERS[kind](data, spelling)


def segmenter_from_data(data: Data, functions: Functions | None = None) -> Segmenter:
    """Rebuild a segmenter from a model file's JSON object."""
    try:
        return _from_data(data, functions, 0)
    except (ModelFileError, RecipeError):
        raise
    except (KeyError, TypeError, ValueError):
        raise ModelFileError(
            "the model was altered: a field is missing or malformed; restore it from a copy"
        ) from None
