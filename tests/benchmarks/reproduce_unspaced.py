"""Finding the words of child-directed speech from which the spaces were taken."""

from functools import cache
from itertools import groupby

import morphfn as mf
from morphfn.formats.corpora.corpus import text_of
from morphfn.metrics.boundaries import score_of
from morphfn.values import cuts_of
from tests.benchmarks.cavar import events_of, learned
from tests.benchmarks.common import morfessor_model, print_table


def boundary_scores(words_in, utterances):
    """Pool the boundaries inside all utterances, repeated ones too."""
    pairs = [(set(cuts_of(words_in("".join(each)))), set(cuts_of(each))) for each in utterances]
    score = score_of((len(a & b), len(a), len(a & b), len(b)) for a, b in pairs)
    return 100 * score.precision, 100 * score.recall, 100 * score.f1


def run(data):
    texts = (text_of(event).lower() for event in events_of(data, "childes"))
    utterances = [list(words) for are_words, words in groupby(texts, bool) if are_words]
    unspaced = list(map("".join, utterances))
    state, _ = learned("unspaced", unspaced)
    peer = morfessor_model(list(dict.fromkeys(unspaced)))
    systems = {
        "unspaced": lambda text: mf.segment(state, text).morphs,
        "Morfessor": lambda text: peer.viterbi_segment(text, 0, 30)[0],
    }
    rows = [[name, *boundary_scores(cache(each), utterances)] for name, each in systems.items()]
    title = f"Word boundaries in {len(utterances):,} utterances of childes"
    print_table(title, ["", "precision", "recall", "F1"], rows)
