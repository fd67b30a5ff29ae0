from morphfn.paramor.schemes import Scheme, search, suffixes_to_stems


def found(**stems_of):
    schemes = search({suffix: set(stems) for suffix, stems in stems_of.items()})
    return {("".join(sorted(s.suffixes)), "".join(sorted(s.stems))) for s in schemes}


def test_a_word_gives_every_split_with_a_stem():
    assert suffixes_to_stems(["ab", "b"]) == {"b": {"a"}, "": {"ab", "b"}}


def test_the_suffix_that_leaves_most_stems_is_added():
    # From x, y leaves four stems and z three; x, y and z together have too few.
    assert found(x="1234567", y="1234", z="567") == {("xy", "1234"), ("xz", "567")}


def test_a_quarter_of_the_stems_must_survive():
    stems_of = {"x": set("abcdefghijkl"), "": set("abc")}
    assert search(stems_of) == [Scheme(frozenset(["", "x"]), frozenset("abc"))]
    assert search(stems_of | {"x": set("abcdefghijklm")}) == []


def test_stems_must_outnumber_suffixes():
    assert found(x="12", y="12") == set()
    assert found(x="123", y="123", z="123") == {("xy", "123"), ("xz", "123")}
    assert found(x="1234", y="1234", z="1234") == {("xyz", "1234")}
