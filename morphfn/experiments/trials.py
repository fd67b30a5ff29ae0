"""One run of a sweep. It carries all that it needs, so a worker shares no files with its client."""

import json
import pickle
import time
import zlib
from collections.abc import Iterable, Mapping
from hashlib import sha256
from typing import Any, Final

from attrs import astuple, field, frozen

from morphfn.experiments.orders import in_order
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.formats.saved.container import pack
from morphfn.formats.saved.function_digests import digest_of
from morphfn.formats.saved.model_file import Source, run_to_data
from morphfn.history import emergence, sessions
from morphfn.history.comparing.ranks import productive_steps
from morphfn.history.landmarks import has_ages, session_at
from morphfn.learner.journal import Event
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import function_names, recipe_to_data
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State, initial
from morphfn.learner.step import learn_all
from morphfn.metrics.boundaries import Gold, bpr, pooled
from morphfn.values import Landmark

Row = dict[str, Any]

# How the name of an affix's column begins.
STEP: Final = "step:"
AGE: Final = "age:"


@frozen
class Material:
    """A corpus and its gold, packed once for all the trials that use them."""

    digest: str
    packed: bytes = field(repr=False)
    ages: tuple[tuple[int, str | None], ...] = field(repr=False)
    sources: tuple[Source, ...] = ()

    @classmethod
    def of(cls, events: Iterable[Event], gold: Gold) -> "Material":
        """Pack events and gold. The digest follows their content, not the files' bytes or names."""
        content = list(events), {word: list(map(list, gold[word])) for word in sorted(gold)}
        # A landmark holds a file's name, and changes no score.
        heard = [event for event in content[0] if not isinstance(event, Landmark)]
        digest = sha256(ascii((heard, content[1])).encode("ascii")).hexdigest()
        ages = tuple([(n, e.age) for n, e in enumerate(content[0]) if isinstance(e, Landmark)])
        return cls(digest, zlib.compress(pickle.dumps(content), 1), ages)


@frozen
class Watch:
    """The affixes whose emergence gets columns, and what makes one productive."""

    affixes: tuple[str, ...]
    stems: int
    by: str

    def columns(self, state: State) -> Row:
        """Return each affix's step, and its age in a run that has ages. Never is None."""
        found, dated = emergence(state, stems=self.stems, by=self.by), sessions(state)
        labels = list(map(state.recipe.spelling.normalise, self.affixes))
        row: Row = {}
        for affix, step in zip(self.affixes, productive_steps(found, labels), strict=True):
            row[STEP + affix] = step
            if has_ages(dated):
                row[AGE + affix] = (session := session_at(dated, step)) and session.age
        return row


@frozen
class Trial:
    """One point of a grid. Its `labels` are the columns that name it in the table."""

    labels: Mapping[str, Any]
    recipe: Recipe = field(repr=False)
    order: str = field(repr=False)
    threshold: float = field(repr=False)
    material: Material = field(repr=False)
    watch: Watch | None = field(default=None, repr=False)

    @property
    def key(self) -> str:
        """A digest of all that decides the result, by which a finished run is known."""
        decisive = [self.material.digest, recipe_to_data(self.recipe), self.order, self.threshold]
        decisive += map(digest_of, function_names(self.recipe).values())
        decisive += [astuple(self.watch), self.material.ages] if self.watch else []
        # The letter keeps a spreadsheet from reading the key as a number.
        return "r" + sha256(json.dumps(decisive, sort_keys=True).encode("ascii")).hexdigest()[:15]


def _scores(state: State, gold: Gold, threshold: float) -> Row:
    predicted = {word: segment(state, word, threshold).morphs for word in gold}
    return {
        f"{name}_{figure}": round(getattr(score, figure), 6)
        for name, score in (("bpr", bpr(predicted, gold)), ("pooled", pooled(predicted, gold)))
        for figure in ("precision", "recall", "f1")
    }


def run_trial(trial: Trial, keep_model: bool = False) -> tuple[Row, bytes]:
    """Learn and score. Return the results' columns, and the model file's bytes if asked."""
    started, recipe = time.thread_time(), trial.recipe
    with collector_paused():
        events, gold = pickle.loads(zlib.decompress(trial.material.packed))
        events = in_order(events, trial.order, recipe.seed, recipe.spelling)
        state = learn_all(initial(recipe), events)
        results = (_scores(state, gold, trial.threshold) if gold else {}) | {
            "steps": state.step,
            "words": len(state.grammar.words),
            "morphs": len(state.grammar.morphs),
            "seconds": round(time.thread_time() - started, 2),
            "fingerprint": fingerprint(state),
        }
        results |= trial.watch.columns(state) if trial.watch else {}
        return results, pack(run_to_data(state, trial.material.sources)) if keep_model else b""
