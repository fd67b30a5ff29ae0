"""The exported Hugging Face tokenizer, beside the model that it follows and SentencePiece."""

from functools import cache
from statistics import fmean

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.integrations import export_tokenizer
from morphfn.metrics import pooled
from morphfn.models.protocol import RunSegmenter
from morphfn.values import cut_at
from tests.benchmarks import common
from tests.benchmarks.held_out import held_out_recipe
from tests.integrations.exported import loaded

SIZES = common.sized((8000, 16000), (400,))


class Remembering(RunSegmenter):
    """Reads each word once for all the sizes, as reading is most of an export's work."""

    def __init__(self, state):
        super().__init__(state)
        vars(self)["read"] = cache(super().read)


def exported(model, size):
    path = common.work_path("tokenizer.json")
    export_tokenizer(model, path, size)
    return loaded(path)


def tokens_for_a_word(encode, counts):
    """The mean over a list's words, each weighed by its count, as in running text."""
    return fmean([len(encode(word)) for word in counts], list(counts.values()))


def cuts_of(tokenizer, words):
    def pieces(word):
        ids = tokenizer.encode(word).ids
        starts = (tokenizer.decode(ids[:end]) for end in range(len(ids)))
        # Some of a character's bytes decode to no start of the word, and so make no cut.
        cuts = {len(start) for start in starts if word.startswith(start)}
        return cut_at(word, sorted(cuts - {0, len(word)}))

    return {word: pieces(word) for word in words}


def measured(data, name):
    """Return each system's two scores, and each export's agreement with the model."""
    gold, types = common.gold_of(data, name), common.types_of(data, name)
    words = list(gold)
    with collector_paused():
        state = mf.learn_all(mf.initial(held_out_recipe(data, name)), common.events_of(data, name))
    ours = {word: mf.segment(state, word).morphs for word in words}
    scores, agreements = {"morphfn segment": common.both_scores(ours, gold)}, {}
    model, counts, lengths = Remembering(state), dict(state.grammar.words), {}
    for size in SIZES:
        tokenizer, peer = exported(model, size), common.sentence_piece(types, size)
        cut = cuts_of(tokenizer, words)
        lengths |= {
            f"export, {size:,}": [tokens_for_a_word(tokenizer.encode, counts)],
            f"SentencePiece, {size:,}": [tokens_for_a_word(peer.encode, counts)],
        }
        scores[f"export, {size:,}"] = common.both_scores(cut, gold)
        scores[f"SentencePiece, {size:,}"] = common.both_scores(
            common.sentence_piece_morphs(peer, words), gold
        )
        agreement = pooled(cut, {word: [morphs] for word, morphs in ours.items()})
        agreements |= {
            f"morphfn's cuts that it makes, {size:,}": [100 * agreement.recall],
            f"its cuts that morphfn makes, {size:,}": [100 * agreement.precision],
            f"words cut alike, {size:,}": [100 * fmean(cut[w] == ours[w] for w in words)],
        }
    return scores, agreements, lengths


def rows(languages, layout):
    for system in languages[0]:
        figures = [language[system] for language in languages]
        means = list(map(fmean, zip(*figures, strict=True)))
        yield [system, *[layout.format(*each) for each in (*figures, means)]]


def run(data):
    figures = [measured(data, name) for name in common.LANGUAGES]
    scores, agreements, lengths = zip(*figures, strict=True)
    header = ["", *common.LANGUAGES, "mean"]
    common.print_table(
        "BPR F1 (pooled F1), by vocabulary size", header, rows(scores, "{:.1f} ({:.1f})")
    )
    common.print_table(
        "Agreement on the gold words, in percent", header, rows(agreements, "{:.1f}")
    )
    common.print_table("Tokens for each word", header, rows(lengths, "{:.2f}"))
