"""When affixes become productive in the speech that Adam heard, beside Roger Brown's order."""

import morphfn as mf
from morphfn import history
from morphfn.formats import read_corpus
from morphfn.history.comparing.ranks import spearman
from morphfn.history.landmarks import session_at
from tests.benchmarks.common import print_table, sized

# Brown's (1973) morphemes, as far as spelling shows them.
BROWN = ["-ing", "-s", "-'s", "-ed"]
SEEDS = sized(10, 2)


def written(rho):
    return "none" if rho is None else f"{rho:.2f}"


def run(data):
    state = mf.learn_all(mf.initial(), read_corpus(data / "sessions", landmarks=True).events)
    sessions, found = history.sessions(state), history.stability(state, SEEDS)
    spreads = {each.label: each for each in found.affixes}

    def when(step):
        return f"{session_at(sessions, step).age} (step {step:,})" if step else "never"

    steps = [
        (each.median, each.earliest, each.latest) if (each := spreads.get(label)) else [None] * 3
        for label in BROWN
    ]
    print_table(
        f"Productive at, over {SEEDS} seeds: {len(sessions)} sessions, {state.step:,} words",
        ["affix, in Brown's order", "median", "earliest", "latest"],
        [[f"`{label}`", *map(when, its)] for label, its in zip(BROWN, steps, strict=True)],
    )
    of_medians = spearman(range(len(BROWN)), [median for median, _, _ in steps])
    of_seeds = [history.rank_correlation(each, BROWN) for each in found.runs]
    rows = [
        ("medians with Brown's order", of_medians, [rho for rho in of_seeds if rho is not None]),
        ("seed with seed, on all productive affixes", found.mean_correlation, found.correlations),
    ]
    print_table(
        "Rank correlation",
        ["comparison", "Spearman's rho", "lowest", "highest"],
        [
            [name, *map(written, (rho, min(each, default=None), max(each, default=None)))]
            for name, rho, each in rows
        ],
    )
