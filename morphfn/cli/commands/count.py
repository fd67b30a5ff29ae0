"""`morphfn count`."""

import sys

import click
from attrs import evolve

from morphfn.cli.arguments.executors import executor_options, open_executor
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import ReadAs, corpus_options, recipe_from
from morphfn.cli.printing.output import counted, say
from morphfn.formats.corpora.orthography.sampling import guessed_spelling, opened_pipes
from morphfn.formats.io.files import write_atomically


@click.command("count")
@click.argument(
    "inputs", metavar="INPUT...", nargs=-1, required=True, type=click.Path(allow_dash=True)
)
@click.option("-o", "--output", metavar="LIST", help="Write here, not to standard output.")
@click.option("--top", type=click.IntRange(min=1), metavar="N", help="Keep the N most frequent.")
@click.option(
    "--min-count",
    type=click.IntRange(min=1),
    default=1,
    metavar="N",
    help="Keep the words that occur at least N times.",
)
@corpus_options
@click.option("--recipe", default="default", metavar="NAME|FILE", help="Spell words as it does.")
@click.option("--keep-case", is_flag=True, help="As for `learn`: do not fold case.")
@click.option("--dotless-i", is_flag=True, help="As for `learn`: fold I to ı.")
@click.option(
    "--word-characters",
    metavar="CHARS",
    help="As for `learn`: these are letters too.  [default: guessed]",
)
@executor_options
def command(
    inputs: tuple[str, ...],
    output: str | None,
    top: int | None,
    min_count: int,
    read_as: ReadAs,
    recipe: str,
    keep_case: bool,
    dotless_i: bool,
    word_characters: str | None,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Count the words of a corpus of any size, into a word list.

    It reads what `learn` reads and finds the same words. The list has lines of
    "count word", the most frequent first.

    \b
      morphfn count crawl/ --min-count 2 -o words.txt
      morphfn learn words.txt -o my.model
    """
    from morphfn.experiments.counting import count_inputs

    if output:
        check_output(output)
    own = recipe_from(recipe).spelling
    spelling = evolve(
        own,
        fold_case=own.fold_case and not keep_case,
        dotless_i=own.dotless_i or dotless_i,
        word_characters=own.word_characters if word_characters is None else word_characters,
    )
    opened = opened_pipes(inputs, read_as.encoding, say)
    if word_characters is None and not spelling.word_characters:
        spelling = guessed_spelling(inputs, read_as, spelling, say, opened)
    with open_executor(jobs, scheduler) as (executor, workers):
        counts = count_inputs(inputs, executor, workers, spelling, read_as, say, opened)
    lines = [f"{count} {word}\n" for word, count in counts.items() if count >= min_count][:top]
    if output:
        write_atomically(output, "".join(lines).encode("utf-8"))
    else:
        sys.stdout.writelines(lines)
    say(
        f"Counted {counted(sum(counts.values()), 'token')} of {counted(len(counts), 'word')}, "
        f"and wrote {len(lines):,} of the words{f' to {output}' if output else ''}."
    )
