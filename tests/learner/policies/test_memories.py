import morphfn as mf
from morphfn.criteria import BoundaryFrequency, FewerBoundaries, Unfamiliar, vote
from morphfn.generators import Alignment, CommonEdges, KnownMorphs, Whole, keep, union
from morphfn.learner.policies import Clean, Reheard, RememberLosers, SurvivesCleaning, Together
from tests.lexicons import written


def learned(words, **parts):
    plain = {"generator": Alignment(), "criterion": BoundaryFrequency(), "revision": mf.Rehearse(0)}
    return mf.learn_all(mf.initial(mf.Recipe(**plain | parts)), words.split())


def cleaned(words, generator=None):
    generator = generator or keep(SurvivesCleaning(every=6), Alignment())
    return learned(words, generator=generator, revision=Clean(every=6))


def test_cleaning_drops_a_signature_that_no_other_stem_has_and_keeps_a_shared_one():
    words = "car carpet cat cats dog"
    assert written(cleaned(words), "carpet") == "car+pet"
    state = cleaned(f"{words} dogs")
    assert [written(state, w) for w in ("carpet", "cats", "dogs")] == ["carpet", "cat+s", "dog+s"]


def test_without_its_test_cleaning_only_decides_again():
    assert written(cleaned("car carpet cat cats dog dogs", Alignment()), "carpet") == "car+pet"


def test_long_term_memory_is_not_cleaned_again():
    # After cats is cleaned no later cycle goes back to it, though dog+s would now vouch for it.
    state = cleaned("cat cats a b c d dog dogs cow cows e f")
    assert [written(state, word) for word in ("cats", "dogs")] == ["cats", "dog+s"]


def test_a_word_is_decided_again_at_its_second_and_fourth_hearing():
    def cats(words):
        return written(learned(words, revision=Reheard()), "cats")

    assert cats("cats cat") == "cats"
    assert cats("cats cat cats") == "cat+s"
    assert cats("cats cats cat cats") == "cats"
    assert cats("cats cats cat cats cats") == "cat+s"


def test_policies_work_together():
    def first_word(grammar, word, is_new):
        return ["dogs"] if word == "dog" else []

    state = learned("cats dogs cat dog cats", revision=Together([Reheard(), first_word]))
    assert (written(state, "cats"), written(state, "dogs")) == ("cat+s", "dog+s")


def with_losers(words, span):
    return learned(
        words,
        generator=union(Whole(), CommonEdges(), KnownMorphs()),
        # A cut wins only if all its morphs are familiar.
        criterion=vote(all_familiar, FewerBoundaries(), weights=[3, 1]),
        memories=[RememberLosers(span)],
    )


def all_familiar(grammar, hypotheses):
    return [cost > 0 for cost in Unfamiliar()(grammar, hypotheses)]


all_familiar.indexes = Unfamiliar.indexes
LATIN = "amicus amicae servus servorum x y amicorum"


def test_two_losers_together_give_a_cut_that_no_winner_had():
    state = with_losers(LATIN, span=5)
    assert [written(state, word) for word in ("amicae", "servorum")] == ["amicae", "servorum"]
    assert written(state, "amicorum") == "amic+orum"


def test_a_loser_is_forgotten_after_its_span():
    assert written(with_losers(LATIN, span=4), "amicorum") == "amicorum"
    assert dict(with_losers("amicus amicae x y", span=2).grammar.notes) == {}


def test_a_word_is_not_vouched_for_by_its_own_losers():
    assert mf.segment(with_losers("amicus amicae", span=5), "amicae").morphs == ("amicae",)
