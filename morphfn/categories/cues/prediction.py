"""The 2006 paper's untested guess: that a whole signature predicts a tag better than one affix."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping

from attrs import frozen

from morphfn.categories.analyses import analyser
from morphfn.categories.contexts import Text, check_count, contexts_of
from morphfn.categories.cues.finding import MAX_CUES, commonest_affixes
from morphfn.categories.cues.patterns import stem_under
from morphfn.categories.gold import Tagged, gold_of
from morphfn.categories.signatures import Affixation
from morphfn.learner.state import State


@frozen
class Prediction:
    """How many `words` bear an affix, and the share whose tag each kind of cue gets right."""

    cue: str
    words: int
    by_affix: float
    by_signature: float


def left_out_accuracy(tags: Mapping[str, str], groups: Mapping[str, Hashable]) -> float:
    """Guess each word's tag from the others in its group or, if it is alone, from all others.

    Leaving the word out means that smaller groups gain nothing just by being smaller.

    >>> left_out_accuracy({"a": "N", "b": "N", "c": "V"}, {"a": 1, "b": 1, "c": 2})
    0.6666666666666666
    """
    everyone = Counter(tags.values())
    members: defaultdict[Hashable, Counter[str]] = defaultdict(Counter)
    for word, tag in tags.items():
        members[groups[word]][tag] += 1
    right = 0
    for word, tag in tags.items():
        own = Counter([tag])
        others = members[groups[word]] - own or everyone - own
        right += tag == min(others, key=lambda each: (-others[each], each), default=None)
    return right / len(tags)


def compare_cues(
    state: State, tagged: Tagged, affixes: int = 8, *, text: Text | None = None
) -> tuple[Prediction, ...]:
    """Predict the commonest tag of each tagged word from its affix, and from its signature too.

    A signature here is all those of the state's commonest affixes, and Ø, that the word's stem
    takes in the tagged text. An affix needs two tagged words, as each is guessed from the others.
    """
    affixes = check_count("the number of affixes", affixes, 0, MAX_CUES)
    learned = list(commonest_affixes(analyser(state), contexts_of(state, text).words, affixes))
    counted = gold_of(tagged, state.recipe.spelling).tags_by_word()
    tag_of = {word: min(tags, key=lambda t: (-tags[t], t)) for word, tags in counted.items()}
    inventory = [Affixation("", ""), *learned]
    predictions = []
    for affix in learned:
        stems = {word: stem for word in tag_of if (stem := stem_under(word, affix))}
        if len(tags := {word: tag_of[word] for word in stems}) > 1:
            signatures = {w: tuple(a.on(s) in tag_of for a in inventory) for w, s in stems.items()}
            alone = left_out_accuracy(tags, dict.fromkeys(tags))
            predictions.append(
                Prediction(affix.on("*"), len(tags), alone, left_out_accuracy(tags, signatures))
            )
    return tuple(predictions)
