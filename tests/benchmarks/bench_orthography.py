"""How many tokens of each field text are words of its language's list, with no flag."""

from attrs import evolve

from morphfn import load_recipe
from morphfn.formats import guess_orthography, read_corpus
from tests.benchmarks.common import events_of, print_table


def share_listed(path, spelling, listed):
    events = read_corpus(path, spelling=spelling).events
    tokens = [spelling.normalise(each) for each in events if isinstance(each, str)]
    return f"{100 * sum(token in listed for token in tokens) / len(tokens):.1f}"


def run(data):
    plain, rows = load_recipe("default").spelling, []
    for path in sorted((data / "field").glob("*.txt")):
        listed = {plain.normalise(getattr(e, "text", e)) for e in events_of(data, path.stem)}
        guess = guess_orthography(path.read_text("utf-8"))
        guessed = evolve(plain, word_characters=guess.word_characters)
        shares = [share_listed(path, each, listed) for each in (plain, guessed)]
        signs = [" ".join(use.sign for use in uses) for uses in (guess.plain, guess.doubtful)]
        rows.append([path.stem, *shares, *signs])
    header = ["language", "no guess", "with the guess", "adopted", "warned of"]
    print_table("Tokens that are listed words, %", header, rows)
