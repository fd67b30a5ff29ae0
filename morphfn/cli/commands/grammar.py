"""`morphfn grammar`."""

from collections import Counter, defaultdict
from typing import Any, Final

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import counted, format_table, print_json, say
from morphfn.cli.printing.paper_notation import check_one_notation, in_paper_notation, paper_option
from morphfn.cli.printing.short_lists import listed_within
from morphfn.formats.saved.model_file import read_model
from morphfn.grammar.affix_clusters import Entry, clustered_affixes, entries
from morphfn.grammar.grammar import Grammar
from morphfn.grammar.indexes.root_patterns import words_to_layers
from morphfn.grammar.ngrams import CLASS_NAMES, LEFT_INDEPENDENT, RIGHT_INDEPENDENT
from morphfn.grammar.signatures import (
    Frame,
    description_length,
    signatures_to_stems,
    stems_to_frame_counts,
)

# A merged signature's frames with their tokens, and its stems, most heard first.
_Rule = tuple[list[tuple[Frame, int]], list[str]]

_KEY: Final = """
A signature lists the forms that its stems take: _ is the stem alone, _+x the
stem with the suffix x, and x+_ the stem with the prefix x. Among the affixes,
-x ends a word, x- begins one, -x- stands inside one, and x is a word too."""
_PAPER_KEY: Final = """
Each rule is NAME (tokens class ((form) tokens) ...), and then its stems. _@0 is
the stem. # marks a morph that can begin a word, and $ one that can end it. The
stems' class is 1 if they begin a word, 2 if they end it, 3 if both, else 0."""
_LAYERS_KEY: Final = """
A root's letters fill the blanks of its pattern: ktb in _a_a_a is kataba."""


def _rules(grammar: Grammar) -> list[_Rule]:
    counts = stems_to_frame_counts(grammar)
    return [
        (
            [(frame, sum(counts[stem][frame] for stem in stems)) for frame in signature],
            sorted(stems, key=lambda stem: -sum(counts[stem].values())),
        )
        for signature, stems in signatures_to_stems(grammar).items()
    ]


def _data(grammar: Grammar) -> dict[str, Any]:
    return {
        "description_length": description_length(grammar),
        "rules": [
            {"signature": [f._asdict() | {"tokens": n} for f, n in frames], "stems": stems}
            for frames, stems in _rules(grammar)
        ],
        "affixes": [
            {"morph": each.morph, "class": CLASS_NAMES[each.place], "words": len(each.frames)}
            for each in clustered_affixes(entries(grammar))
        ],
    }


def _hyphenated(entry: Entry) -> str:
    before, after = (not entry.place & side for side in (LEFT_INDEPENDENT, RIGHT_INDEPENDENT))
    return "-" * before + entry.morph + "-" * after


def _readable(grammar: Grammar, top: int) -> str:
    rules, affixes = _rules(grammar), list(map(_hyphenated, clustered_affixes(entries(grammar))))
    summary = (
        f"{counted(sum(len(stems) for _, stems in rules), 'stem')} in "
        f"{counted(len(rules), 'signature')}; "
        f"description length {description_length(grammar):,.0f} bits."
    )
    rows = [
        [
            listed_within(36, [str(f) for f, _ in frames]),
            listed_within(32, stems),
            f"{len(stems):,}",
        ]
        for frames, stems in rules[:top]
    ]
    table = format_table(["signature", "commonest", "stems"], rows, left=2)
    clustered = f"Affixes, by clustering: {' '.join(affixes[:top]) or 'none'}"
    return "\n\n".join(
        [summary, table + more_rows(len(rules) - top), clustered + more_rows(len(affixes) - top)]
    )


def _paper(grammar: Grammar, top: int) -> str:
    rules, blocks = _rules(grammar), []
    for number, (frames, stems) in enumerate(rules[:top], 1):
        place = LEFT_INDEPENDENT * any(not frame.before for frame, _ in frames)
        place += RIGHT_INDEPENDENT * any(not frame.after for frame, _ in frames)
        signature = in_paper_notation(grammar, f"S{number}", place, frames)
        blocks.append(f"{signature}\nS{number} -> {' | '.join(stems)}")
    return "\n\n".join(blocks) + more_rows(len(rules) - top)


def _print_layers(grammar: Grammar, top: int, as_json: bool) -> None:
    layers = words_to_layers(grammar)
    if as_json:
        rows = [{"word": w, "root": e.root, "pattern": e.pattern} for w, e in layers.items()]
        print_json({"layers": rows})
        return
    roots = defaultdict(list)
    for each in layers.values():
        roots[each.pattern].append(each.root)
    commonest = Counter({pattern: len(each) for pattern, each in roots.items()}).most_common(top)
    cells = [[pattern, listed_within(48, roots[pattern]), f"{n:,}"] for pattern, n in commonest]
    table = format_table(["pattern", "roots", "words"], cells, left=2)
    click.echo(table + more_rows(len(roots) - top))
    say(_LAYERS_KEY)


@click.command("grammar")
@model_argument
@at_option
@top_option(20, "rules")
@click.option("--layers", is_flag=True, help="Show roots and patterns, as k-t-b in _a_a_a.")
@paper_option
@json_option
def command(
    model: str, step: int | str | None, top: int, layers: bool, paper: bool, as_json: bool
) -> None:
    """Show the grammar that merging equal signatures gives.

    Each rule is a signature, and the stems that take just its forms. With _ for
    the stem, `_ _+s un+_` says that they occur alone, with the suffix s, and
    with the prefix un. Then come the morphs that cluster as affixes, going only
    by the length of their signatures and their frequency. The description length
    is the number of bits that it takes to write all the rules down.

    \b
      morphfn grammar my.model --top 10
    """
    check_one_notation(paper, as_json)
    if paper and layers:
        raise click.UsageError("the paper has no notation for layers; leave out --paper")
    grammar = read_model(model, step=step).state.grammar
    if not grammar.words and not as_json:
        say("The model has heard no word yet.")
    elif layers:
        _print_layers(grammar, top, as_json)
    elif as_json:
        print_json(_data(grammar))
    else:
        click.echo(_paper(grammar, top) if paper else _readable(grammar, top))
        say(_PAPER_KEY if paper else _KEY)
