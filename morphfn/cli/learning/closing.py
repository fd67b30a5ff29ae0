"""What `learn` says when it has written its model."""

from collections import Counter
from collections.abc import Iterable
from shlex import quote
from typing import Final

from morphfn.cli.printing.output import counted
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.state import State, taught_of
from morphfn.learner.teaching import parse_in
from morphfn.parses import INFIX
from morphfn.values import HYPHEN, PREFIX, SUFFIX, Analysis

_AFFIXES_SHOWN: Final = 8


def _commonest_affixes(analyses: Iterable[Analysis]) -> list[str]:
    uses = Counter(
        use
        for analysis in analyses
        if len(analysis.morphs) > 1
        for use in set(zip(analysis.morphs, analysis.roles, strict=True))
    )
    words = Counter[str]()
    for (morph, role), count in uses.items():
        if role in (PREFIX, SUFFIX) and (text := morph.strip(HYPHEN)):
            words[f"{text}-" if role == PREFIX else f"-{text}"] += count
    return sorted(words, key=lambda label: (-words[label], label))[:_AFFIXES_SHOWN]


def closing_message(state: State, output: str) -> str:
    """Sum a model up. Its affixes are counted in the stored analyses, so no word is cut again."""
    grammar, model = state.grammar, quote(output)
    # The cuts around an infix part its host, whose halves are no affixes.
    parses = map(parse_in, taught_of(state))
    hosts = {p.word for p in parses if any(each.role == INFIX for each in p.morphemes)}
    hosts = set(map(state.recipe.spelling.normalise, hosts))
    affixes = _commonest_affixes(a for word, a in grammar.analyses.items() if word not in hosts)
    lines = [
        f"Wrote {output}: {counted(state.step, 'step')}, {counted(len(grammar.words), 'word')}, "
        f"{counted(len(grammar.morphs), 'morph')}, fingerprint {fingerprint(state)[:12]}.",
        f"Commonest affixes: {' '.join(affixes)}" if affixes else "It has found no affix yet.",
        f"See more with `morphfn affixes {model}` and `morphfn paradigms {model}`.",
    ]
    return "\n".join(lines)
