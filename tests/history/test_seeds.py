from concurrent.futures import ThreadPoolExecutor

import pytest
from attrs import evolve

import morphfn as mf
from morphfn import history
from morphfn.history.comparing.seeds import rank_ranges, summarised
from tests.history.runs import ALIGNING, VISITS, dated


def came(**steps):
    return tuple(
        history.Emergence(mf.Affix(text, "suffix"), 1, "word", step, 1)
        for text, step in steps.items()
    )


def by_chance(grammar, hypotheses):
    return [(grammar.key >> 8 * place) % 251 for place in range(len(hypotheses))]


def test_medians_ranges_and_the_stability_of_the_order():
    runs = [came(a=10, b=20, c=30, d=99), came(a=14, b=40, c=25), came(a=11, b=21, c=None)]
    found = summarised([0, 1, 2], runs)
    assert [(each.label, each.median, each.earliest, each.latest) for each in found.affixes] == [
        *[("-a", 11, 10, 14), ("-b", 21, 20, 40), ("-c", 30, 25, None), ("-d", None, 99, None)]
    ]
    # -d has no median, and so no rank. Swapping two neighbours of three gives a rho of 0.5.
    assert found.correlations == (0.5, 1, 0.5)
    assert list(rank_ranges(found).values()) == [(1, 1), (2, 3), (2, 3)]
    assert summarised([0, 1], runs[:2]).affixes[0].median == 12


def test_one_seed_or_one_affix_has_no_stability():
    assert summarised([0], [came(a=1, b=2)]).mean_correlation is None
    assert summarised([0, 1], [came(a=1), came(a=2)]).mean_correlation is None


def test_each_seed_gives_what_learning_with_it_gives():
    def learned(seed):
        start = dated(*VISITS[:1], recipe=evolve(ALIGNING, criterion=by_chance, seed=seed))
        words = [stem + end for stem in ("go", "do", "see", "be") for end in ("", "es", "ing", "n")]
        return mf.learn_all(start, [evolve(start.recipe, seed=seed + 100), *words])

    with ThreadPoolExecutor(2) as executor:
        found = history.stability(learned(7), 4, stems=1, executor=executor)
    assert found.seeds == (7, 8, 9, 10)
    assert found.runs == tuple(history.emergence(learned(seed), stems=1) for seed in found.seeds)
    assert len(set(found.runs)) > 1


@pytest.mark.parametrize(
    ("order", "rho"),
    [
        ("-a -b -c", 1),
        ("c b a", -1),
        ("-b -a -c", 0.5),
        ("-a -never -unknown", pytest.approx(3**0.5 / 2)),
        ("-never -unknown", None),
    ],
)
def test_rank_correlation(order, rho):
    assert history.rank_correlation(came(a=5, b=6, c=900, never=None), order.split()) == rho


@pytest.mark.parametrize("order", ["-a -b", ["-a"], ["-a", "a"], ["-a", 3], None])
def test_what_is_no_order_is_refused(order):
    with pytest.raises(mf.InputError, match="order"):
        history.rank_correlation(came(a=5), order)
