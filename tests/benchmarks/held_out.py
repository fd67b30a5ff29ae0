"""The default recipe, with weights fitted on no language of the family that is scored."""

from functools import cache
from hashlib import sha256
from pathlib import Path

from attrs import evolve

import morphfn as mf
from morphfn.calibration import calibrate
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.common import LANGUAGES, gold_of, sized, types_of, work_path

# Whole families. Each group is scored with weights fitted on the other three.
GROUPS = (
    ("eng", "ces", "brown-fiction", "childes", "nyb"),
    ("fin", "mon", "arp", "bej", "cop", "amh"),
    ("lez", "ddo", "tur", "iku", "ntu"),
    ("usp", "quc", "kat", "ckt", "kor"),
)
_LANGUAGE_OF = {"brown-fiction": "eng", "childes": "eng"}
_PACKAGE = Path(mf.__file__).parent


@cache
def _fitted(data, recipe, names):
    """Return what `morphfn calibrate` gives. It is kept until the shipped recipe changes."""
    shipped = (_PACKAGE / f"learner/recipes/{recipe}.toml").read_bytes()
    key = sha256(shipped + repr((data, names)).encode()).hexdigest()[:12]
    if not (path := work_path(f"{recipe}-{key}.toml")).exists():
        with collector_paused():
            pairs = [(types_of(data, name), cuttable(gold_of(data, name))) for name in names]
            mf.save_recipe(calibrate(pairs, recipe), path)
    return evolve(mf.load_recipe(recipe), weights=mf.load_recipe(path).weights)


def cuttable(gold):
    """Leave out the few words that the gold cuts inside a letter."""

    def fits(morphs):
        return sum(len(spelling.letters(m)) for m in morphs) == len(
            spelling.letters("".join(morphs))
        )

    spelling = mf.Spelling()
    return {word: each for word, each in gold.items() if all(map(fits, each))}


def held_out_recipe(data, name):
    # Latin has no group, and is Indo-European.
    own = next((group for group in GROUPS if name in group), GROUPS[0])
    others = tuple(each for group in GROUPS if group != own for each in group)
    return _fitted(data, "default-2", sized(others, ("eng",)))


def held_out_first_default(data, name):
    """Return `default-1` with tables fitted on the others of the first five languages."""
    others = tuple(each for each in LANGUAGES if each != _LANGUAGE_OF.get(name, name))
    if others == LANGUAGES:
        return mf.load_recipe("default-1")
    return _fitted(data, "default-1", others)
