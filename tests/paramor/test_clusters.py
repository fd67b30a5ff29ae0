from morphfn.paramor.clusters import cluster
from morphfn.paramor.filters import is_too_far_left, is_too_far_right
from morphfn.paramor.schemes import Scheme, suffixes_to_stems


def scheme(suffixes, stems):
    return Scheme(frozenset(suffixes), frozenset(stems))


def merged(schemes, min_types, **stems_of):
    everywhere = dict.fromkeys("wxyz", frozenset("1")) | stems_of
    return sorted("".join(sorted(c.suffixes)) for c in cluster(schemes, everywhere, min_types))


def test_only_schemes_that_share_a_pair_merge():
    assert merged([scheme("xy", "123"), scheme("xz", "345")], 6) == ["xyz"]
    assert merged([scheme("xy", "123"), scheme("xz", "456")], 6) == ["xy", "xz"]


def test_every_two_suffixes_must_share_a_stem():
    assert merged([scheme("xy", "123"), scheme("xz", "345")], 6, z={"2"}) == ["xy", "xz"]


def test_a_large_scheme_absorbs_one_small_one_and_takes_the_nearest():
    schemes = [scheme("xy", "12345"), scheme("xw", "567"), scheme("xz", "123")]
    assert merged(schemes, 10) == ["wx", "xyz"]
    assert merged(schemes, 11) == ["wx", "xy", "xz"]


def alone(suffixes, stems):
    return cluster([scheme(suffixes, stems)], {}, 1)[0]


def test_stems_that_end_alike_put_the_boundary_too_far_right():
    # One stem in ten is 0.47 bits, and one in nine 0.503.
    assert is_too_far_right(alone("xy", [f"{n}a" for n in range(9)] + ["b"]))
    assert not is_too_far_right(alone("xy", [f"{n}a" for n in range(8)] + ["b"]))


def test_a_likely_boundary_further_right_puts_it_too_far_left():
    def words(*stems):
        return suffixes_to_stems(stem + ending for stem in stems for ending in ("s", "ed"))

    early = alone(["lks", "lked"], ["wa", "ta", "mi"])
    assert not is_too_far_left(early, words("walk", "talk", "milk"))
    assert is_too_far_left(early, words("walk", "talk", "milk", "jump"))
    assert not is_too_far_left(alone(["s", "ed"], ["walk", "jump"]), words("walk", "jump"))
