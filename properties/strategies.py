"""Words, events and recipes for the laws."""

from attrs import evolve
from hypothesis import strategies as st

import morphfn as mf
from morphfn.criteria import CutOdds, DescriptionLength, Likelihood, vote, weighted
from morphfn.generators import Alignment, Chains, Lattice, Whole, keep, limit, union
from morphfn.learner.policies import Capacity, Decay
from morphfn.learner.recipe_data import shipped_names
from morphfn.spelling import graphemes

DEFAULT = mf.load_recipe("default-1")
CHAINS = mf.load_recipe("default-2")
SHIPPED = [name for name in shipped_names() if name != "default"]

# Words built from few pieces share stems and endings, so the learner has something to find.
_built = st.tuples(
    st.sampled_from(["", "", "", "un", "re", "a-"]),
    st.sampled_from(["walk", "talk", "wal", "Kind", "ab", "İst", "straß", "किता", "e\u0301te"]),
    st.sampled_from(["", "", "s", "ed", "ing", "ings", "'s", "ब", "\u0301", "-ab"]),
).map("".join)
_scrambled = st.text("abs-", min_size=1, max_size=7)
_anything = st.text(st.characters(exclude_categories=["C", "Z"]), min_size=1, max_size=6)
words = st.one_of(_built, _built, _built, _scrambled, _anything)
word_lists = st.lists(words, max_size=25)


@st.composite
def analyses(draw):
    letters = graphemes(DEFAULT.spelling.normalise(draw(_built)))
    cut = draw(st.integers(0, len(letters) - 1))
    return mf.Analysis([each for each in ("".join(letters[:cut]), "".join(letters[cut:])) if each])


_MORPHEMES = [
    mf.Morpheme("walk", gloss="go", pos="v", lexeme="walk", homograph=2),
    mf.Morpheme("wale"),
    mf.Morpheme("s", "suffix", gloss="PL", is_clitic=True),
    mf.Morpheme("", "suffix", gloss="SG"),
    mf.Morpheme("al", "infix"),
    mf.Morpheme("wa", "reduplicant"),
]
parses = st.builds(
    mf.Parse,
    st.sampled_from(["walks", "Walks", "walk", "wals", "walalk", "wawalk", "walk-s"]),
    st.lists(st.sampled_from(_MORPHEMES), min_size=1, max_size=3),
)
_sentences = st.builds(mf.Sentence, st.just(["a", "b"]), st.just("Go."), st.sampled_from(["", "1"]))
lessons = st.one_of(parses, st.builds(mf.Usage, parses, _sentences, st.integers(0, 1)))


def every_code_point(grammar, word):
    """A careless generator, which also cuts between a letter and its mark."""
    return [(word[:cut], word[cut:]) for cut in range(1, len(word))]


def has_two_morphs_at_most(grammar, hypothesis):
    return len(hypothesis.morphs) <= 2


def by_key(grammar, hypotheses):
    """A criterion that is all chance, and often tied."""
    return [(grammar.key >> 2 * place) % 3 for place in range(len(hypotheses))]


def last_loser(grammar, decision):
    losers = [each for each in decision.hypotheses if each.morphs != decision.winner.morphs]
    return [(decision.word[0], losers[-1].morphs if losers else None)]


def again_when_repeated(grammar, word, is_new):
    return [] if is_new else [word]


def by_whim(grammar, word):
    """A policy that forgets any word, even the one just heard, wholly or in part."""
    known, key = sorted(grammar.words), grammar.key
    return [[], [], [word], [mf.Word(known[key // 4 % len(known)], 1)]][key % 4]


FORGETTING = [Capacity(1), Capacity(6), Decay(4), by_whim]
FUNCTIONS = {"by_whim": by_whim} | {
    each.__name__: each
    for each in (every_code_point, has_two_morphs_at_most, by_key, last_loser, again_when_repeated)
}

generators = st.recursive(
    st.sampled_from(
        [Whole(), Alignment(2), Chains(3), Lattice(), Lattice(5, -100), every_code_point]
    ),
    lambda inner: st.one_of(
        st.builds(union, inner, inner),
        st.builds(keep, st.just(has_two_morphs_at_most), inner),
        st.builds(limit, st.integers(1, 4), inner),
    ),
    max_leaves=3,
)
_two_weights = st.tuples(st.sampled_from([0, 0.5, 1]), st.sampled_from([1, 3.0]))
criteria = st.recursive(
    st.sampled_from([Likelihood(), CutOdds(), DescriptionLength(), by_key]),
    lambda inner: st.one_of(
        st.builds(vote, inner, inner, weights=_two_weights),
        st.builds(weighted, inner, inner, weights=_two_weights),
    ),
    max_leaves=3,
)
generated_recipes = st.builds(
    evolve,
    st.sampled_from([DEFAULT, CHAINS]),
    generator=generators,
    criterion=criteria,
    revision=st.sampled_from(
        [mf.Rehearse(0), mf.Rehearse(2), CHAINS.revision, again_when_repeated]
    ),
    readout=st.sampled_from([mf.Margin(), mf.Marginals(), DEFAULT.readout, CHAINS.readout]),
    memories=st.sampled_from([(), (last_loser,)]),
    seed=st.integers(0, 3),
    forgetting=st.sampled_from([None, None, *FORGETTING]),
)


def recipes_named(name):
    """One shipped recipe under several seeds, or generated recipes for the name "generated"."""
    if name == "generated":
        return generated_recipes
    return st.builds(evolve, st.just(mf.load_recipe(name)), seed=st.integers(0, 3))


RECIPE_NAMES = [*SHIPPED, "generated"]
recipes = st.sampled_from(RECIPE_NAMES).flatmap(recipes_named)

_counted = st.builds(mf.Word, words, st.integers(1, 1000))
_affixes = st.builds(
    mf.Affix, st.sampled_from(["S", "ing", "un"]), st.sampled_from(["prefix", "suffix"])
)
landmarks = st.builds(mf.Landmark, st.text(max_size=3), st.sampled_from([None, "1;11", "2;06.15"]))
_rare = st.one_of(_counted, st.just(mf.UtteranceEnd()), analyses(), _affixes, recipes, landmarks)
events = st.integers(0, 4).flatmap(lambda roll: _rare if roll == 4 else words)


@st.composite
def _with_a_withdrawal(draw, lists):
    drawn = draw(lists)
    taught = [each for each in drawn if isinstance(each, mf.Parse | mf.Analysis | mf.Usage)]
    # The last lesson always stands, since nothing has replaced it.
    return (
        [*drawn, mf.Withdrawal(taught[-1]), draw(words)]
        if taught and draw(st.booleans())
        else drawn
    )


event_lists = st.one_of(st.lists(events, max_size=12), st.lists(events, min_size=12, max_size=45))
teaching_lists = _with_a_withdrawal(st.lists(st.one_of(words, lessons, analyses()), max_size=12))


def is_word(event):
    return isinstance(event, str | mf.Word | mf.Analysis)
