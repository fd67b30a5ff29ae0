"""Ćavar and others: the table of cues (2006, section 6), and the kernel (2004, section 1.1)."""

from attrs import evolve

from morphfn.categories import compare_cues, find_cues, find_kernel, score_cues, score_kernel
from tests.benchmarks.common import print_table
from tests.benchmarks.tagged_texts import CORPORA, state_of, tags_of

# The paper's rows, with the percentages of nouns and verbs that it prints.
PAPER = {
    "*s": "56, 23",
    "*ing": "20, 70",
    "*ed": "2, 92",
    "*'s": "",
    "*'ll": "",
    "Ø.ed.ing.s": "",
    "Ø.ed.ing.s_s": "",
    "the|a *s": "90, 1",
    "the|a *'s": "99, 0",
    "the|a *'ll": "100",
}


def cue_row(score):
    shares = [100.0 * score.shares.get(tag, 0) if score.tokens else "" for tag in ("NOUN", "VERB")]
    return ["`" + score.cue.replace("|", "\\|") + "`", f"{score.tokens:,}", *shares]


def print_cues(state, tagged):
    learned = find_cues(state, 20, 20)
    framed = {part: cue for cue in learned if " " in cue for part in cue.split()}
    rows = []
    for score in score_cues(state, PAPER, tagged):
        with_neighbour = (
            score_cues(state, [framed[score.cue]], tagged) if score.cue in framed else ()
        )
        origin = "yes" if score.cue.split()[-1] in learned else "no"
        rest = cue_row(with_neighbour[0]) if with_neighbour else [""] * 4
        rows.append([*cue_row(score), PAPER[score.cue], origin, *rest])
    figures = ["tokens", "noun", "verb"]
    header = ["cue", *figures, "paper", "learned", "with its neighbour", *figures]
    print_table("Cues from childes, on Brown", header, rows)


def kernel_row(name, state, tagged):
    kernel = find_kernel(state)
    scores = score_kernel(state, kernel, tagged)
    whole = score_kernel(state, evolve(kernel, closed=kernel.words), tagged).closed_or_open
    closed, halves = (
        f"{100 * each.accuracy:.1f} ({100 * each.baseline:.1f})"
        for each in (scores.closed_or_open, scores.noun_or_verb)
    )
    sizes = f"{len(kernel.words):,}", len(kernel.closed)
    sides = f"{kernel.left:.2f}, {kernel.right:.2f}"
    return [name, *sizes, closed, 100 * whole.accuracy, halves, sides]


def run(data):
    state, tagged = state_of(data, "childes"), tags_of(data, "Brown")
    print_cues(state, tagged)
    rows = [
        [f"`{each.cue}`", f"{each.words:,}", 100 * each.by_affix, 100 * each.by_signature]
        for each in compare_cues(state, tagged)
    ]
    header = ["affix", "words", "by the affix", "by the signature"]
    print_table("Words of Brown whose tag is guessed right", header, rows)
    rows = [kernel_row(name, state_of(data, name), tags_of(data, name)) for name in CORPORA]
    header = ["corpus", "kernel", "closed", "closed or open", "whole kernel as closed"]
    print_table("The kernel", [*header, "noun or verb", "PMI left, right"], rows)
