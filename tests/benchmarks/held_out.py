"""The default recipe, with tables fitted on every shared language but the one that is scored."""

from functools import cache
from hashlib import sha256
from pathlib import Path

from attrs import evolve

import morphfn as mf
from morphfn.calibration.cuts import cut_examples
from morphfn.calibration.fitting import fit_tables
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.lattice.cut_features import CUT_FEATURES
from tests.benchmarks.common import LANGUAGES, gold_of, types_of, work_path

LANGUAGE_OF = {"brown-fiction": "eng", "childes": "eng"}
_PACKAGE = Path(mf.__file__).parent
_FITTING_CODE = ("calibration/cuts.py", "calibration/fitting.py", "lattice/cut_features.py")


@cache
def _examples(data, language):
    return cut_examples(types_of(data, language), gold_of(data, language), mf.Spelling())


def held_out_recipe(data, name):
    """Return what `morphfn calibrate` gives without the language of the data set `name`."""
    default = mf.load_recipe("default")
    others = [each for each in LANGUAGES if each != LANGUAGE_OF.get(name, name)]
    code = b"".join((_PACKAGE / file).read_bytes() for file in _FITTING_CODE)
    key = sha256(code + str(data).encode()).hexdigest()[:12]
    if not (path := work_path(f"tables-{'-'.join(others)}-{key}.toml")).exists():
        with collector_paused():
            tables = fit_tables(CUT_FEATURES, [_examples(data, each) for each in others])
        mf.save_recipe(evolve(default, weights=evolve(default.weights, cut_tables=tables)), path)
    tables = mf.load_recipe(path).weights.cut_tables
    return evolve(default, weights=evolve(default.weights, cut_tables=tables))
