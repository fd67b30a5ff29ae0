"""Training a tagger as an averaged perceptron, with CRFsuite."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Final

from morphfn.errors import FileAccessError
from morphfn.extras import needs_extra
from morphfn.mimic.tagger import WEIGHT_SCALE, Tagger
from morphfn.mimic.tags import LABELS, TAGS, features_of, labels_of

# A word's letters, and their tags.
Example = tuple[Sequence[str], str]

_EPOCHS: Final = 8
_SHUFFLING: Final = Lock()
# In CRFsuite's dump: a label or a feature's number, the label that it leads to, and the weight.
_WEIGHT: Final = re.compile(r"^  \(\d\) (\S+) --> (\S+): (\S+)$", re.MULTILINE)
_DUMP_END: Final = re.compile(r"^STATE_FEATURES = \{$[^}]*^\}$", re.MULTILINE)
_LARGER_THAN_A_DISK_BLOCK: Final = 2**16


def _seed_the_shuffle() -> None:
    """CRFsuite shuffles with C's `rand` and has no seed, so a second training would differ."""
    import ctypes

    with suppress(OSError, TypeError, AttributeError):  # Windows has no such library
        ctypes.CDLL(None).srand(1)


@contextmanager
def _scratch_files() -> Iterator[tuple[Path, Path]]:
    try:
        with TemporaryDirectory() as folder:
            model, dump = Path(folder, "tagger"), Path(folder, "dump")
            model.touch()
            dump.touch()
            yield model, dump
    except OSError as error:
        raise FileAccessError(
            "cannot write the mimic's working files in the temporary folder "
            f"({os.strerror(error.errno).lower() if error.errno else error}); "
            "free some space there, or set TMPDIR to another folder"
        ) from None


def _check_whole(path: Path, size: int) -> None:
    """CRFsuite ignores a failed write, and crashes on reading what it left.

    A disk or a limit that stopped it also stops a further write, which raises the true cause.
    """
    written = path.stat().st_size
    with path.open("ab") as file:
        file.write(bytes(_LARGER_THAN_A_DISK_BLOCK))
    os.truncate(path, written)
    if not 0 < written == size:
        raise OSError("a file was cut short")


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
    with _scratch_files() as (model, dump), _SHUFFLING:
        _seed_the_shuffle()
        trainer.train(str(model))
        _check_whole(model, int.from_bytes(model.read_bytes()[4:8], "little"))
        reader = pycrfsuite.Tagger()
        with reader.open(str(model)), suppress(RuntimeError):  # the check gives the cause
            reader.dump(str(dump))
        text = dump.read_text("ascii")
        _check_whole(dump, dump.stat().st_size if _DUMP_END.search(text) else -1)
    weights = {(source, to): float(weight) for source, to, weight in _WEIGHT.findall(text)}
    names, features = list(numbers), defaultdict(list)
    for (number, label), weight in weights.items():
        if number.isdigit() and (whole := round(weight * WEIGHT_SCALE)):
            features[names[int(number)]].append((LABELS.index(label), whole))
    transitions = tuple(
        tuple(round(weights.get((a, a[1] + tag), 0) * WEIGHT_SCALE) for tag in TAGS) for a in LABELS
    )
    return Tagger({name: tuple(sorted(features[name])) for name in sorted(features)}, transitions)
