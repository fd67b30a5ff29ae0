from morphfn import Analysis, initial, learn_all, segmenters
from morphfn.paradigms import AffixUse, affixes_of, paradigms_of
from morphfn.paradigms.inventory import cells_of, inventory_from, together
from morphfn.paradigms.stems import stem_finder
from tests.toy import PLAIN

BACK, FRONT = ("kol", "yol", "dal", "baş"), ("evin", "gel", "dil")
ENDINGS = {"a": "e", "da": "de", "dan": "den", "lar": "ler"}


def suffixed(*morphs):
    return Analysis(morphs, ["stem", *["suffix"] * (len(morphs) - 1)])


def test_words_tokens_positions_and_examples():
    analyses = [suffixed("walk", "er", "s"), suffixed("play", "er", "s"), suffixed("cat", "s")]
    analyses.append(Analysis(["un", "do"], ["prefix", "stem"]))
    found = inventory_from(analyses, {"walkers": 1, "players": 4, "cats": 2, "undo": 1})
    assert list(found) == [
        AffixUse("s", "suffix", 3, 7, 1 / 3, 2, 1, ("walk+er+s", "play+er+s", "cat+s")),
        AffixUse("er", "suffix", 2, 5, 1 / 2, 1, 0, ("walk+er+s", "play+er+s")),
        AffixUse("un", "prefix", 1, 1, 1, 1, 1, ("un+do",)),
    ]
    assert "<bdi>un-</bdi>" in found._repr_html_()
    assert "<bdi>-er</bdi>" in found[1:2]._repr_html_()


def test_the_examples_are_the_words_cut_most_surely():
    heard = ["was", "cats", "dogs", "hats"]
    sure = segmenters.listed([[word[:-1], "s"] for word in heard[1:]])
    doubtful = segmenters.listed([[word[:-1], "s"] for word in heard])
    (use,) = affixes_of(segmenters.combine(doubtful, sure, by="mean", threshold=0.4))
    assert (use.words, use.examples) == (4, ("cat+s", "dog+s", "hat+s"))


def test_analysing_a_heard_word_does_not_count_as_hearing_it_again():
    lessons = [suffixed(stem, "ta") for stem in ("miru", "miru", "sela", "wasi")]
    state = learn_all(initial(PLAIN), [*lessons, "miruta", "selata", "selata"])
    (use,) = affixes_of(state)
    assert (use.words, use.tokens, use.once) == (3, 4, 2 / 3)
    assert paradigms_of(state).counts == {"miruta": 1, "selata": 2, "wasita": 1}


def test_hyphens_are_not_affixes_and_a_list_has_no_counts():
    hyphened = Analysis(["well", "-", "known"], ["stem", "suffix", "stem"])
    found = affixes_of(segmenters.listed([hyphened, ["walk", "ed"]]))
    assert [(use.label, use.tokens, use.once) for use in found] == [("-ed", None, None)]


def test_variants_stand_together():
    analyses = [suffixed(stem, ending) for stem in BACK for ending in ENDINGS]
    analyses += [suffixed(stem, ending) for stem in FRONT for ending in ENDINGS.values()]
    labels = [cells_of(use)[0] for use in together(inventory_from(analyses, None))]
    assert labels == ["-a", "~ -e", "-da", "~ -de", "-dan", "~ -den", "-lar", "~ -ler"]


def test_affixes_that_share_their_stems_are_no_variants():
    analyses = [suffixed(stem, ending) for stem in BACK for ending in [*ENDINGS, *ENDINGS.values()]]
    assert {use.variants for use in inventory_from(analyses, None)} == {()}


def test_both_stems_of_a_compound_are_stems():
    compound = Analysis(["sun", "light", "s"], ["stem", "stem", "suffix"])
    assert stem_finder([compound, suffixed("cat", "s")], ()).spans(compound) == [(0, 1), (1, 2)]
