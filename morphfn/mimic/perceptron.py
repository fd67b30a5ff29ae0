"""Training a tagger as an averaged perceptron, with CRFsuite."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Final

from morphfn.extras import needs_extra
from morphfn.mimic.tagger import WEIGHT_SCALE, Tagger
from morphfn.mimic.tags import LABELS, TAGS, features_of, labels_of

# A word's letters, and their tags.
Example = tuple[Sequence[str], str]

_EPOCHS: Final = 8
_SHUFFLING: Final = Lock()


def _seed_the_shuffle() -> None:
    """CRFsuite shuffles with C's `rand` and has no seed, so a second training would differ."""
    import ctypes

    with suppress(OSError, TypeError, AttributeError):  # Windows has no such library
        ctypes.CDLL(None).srand(1)


def train(examples: Iterable[Example]) -> Tagger:
    """Learn weights from tagged words."""
    with needs_extra("mimic", "training a mimic"):
        import pycrfsuite

    settings = {"max_iterations": _EPOCHS, "feature.possible_transitions": True}
    trainer = pycrfsuite.Trainer("ap", settings, verbose=False)
    # Weights come back through a text dump, which numbers survive and some letters would not.
    numbers: dict[str, str] = defaultdict(map(str, count()).__next__)
    for letters, tags in examples:
        items = [list(map(numbers.__getitem__, features)) for features in features_of(letters)]
        trainer.append(items, labels_of(tags))
    with TemporaryDirectory() as folder, _SHUFFLING:
        _seed_the_shuffle()
        trainer.train(path := str(Path(folder, "tagger")))
        reader = pycrfsuite.Tagger()
        with reader.open(path):
            learned = reader.info()
    names, features = list(numbers), defaultdict(list)
    for (number, label), weight in learned.state_features.items():
        if whole := round(weight * WEIGHT_SCALE):
            features[names[int(number)]].append((LABELS.index(label), whole))
    transitions = tuple(
        tuple(round(learned.transitions.get((a, a[1] + tag), 0) * WEIGHT_SCALE) for tag in TAGS)
        for a in LABELS
    )
    return Tagger({name: tuple(sorted(features[name])) for name in sorted(features)}, transitions)
