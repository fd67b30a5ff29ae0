"""What the page asks of a state. Each answer is that of the command's own function, as data."""

from math import fsum
from typing import Any, Final

from attrs import asdict

from morphfn.glossing import parse_sentence
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.history import explain, life
from morphfn.history.cut_evidence import Cut
from morphfn.history.notation import affix_label
from morphfn.learner.events import normal_word
from morphfn.learner.state import State, taught_of
from morphfn.morphemes import morphology_of
from morphfn.paradigms.grouping import paradigms_of, patterns_in
from morphfn.paradigms.inventory import affixes_of
from morphfn.paradigms.occurrences import label_of, occurrences
from morphfn.report.survey import moments_at
from morphfn.values import Analysis, cut_at
from morphfn.workbench.parse_data import MOST_RIVALS, parse_data

_STRONGEST: Final = 5
_COLUMNS: Final = 8
_MOST_EXPECTED: Final = 12


def _morphs(analysis: Analysis) -> dict[str, Any]:
    return {"morphs": list(zip(analysis.morphs, analysis.roles, strict=True))}


def _cut(cut: Cut) -> dict[str, Any]:
    evidence = list(map(asdict, cut.evidence))
    if others := cut.evidence[_STRONGEST:-1]:
        rest = fsum(each.log_odds for each in others)
        evidence[_STRONGEST:-1] = [
            {"feature": f"{len(others)} others", "value": None, "log_odds": rest}
        ]
    return {"confidence": cut.confidence, "evidence": evidence}


def word_data(state: State, whole: State, typed: str) -> dict[str, Any]:
    """Return a word's parses and the evidence for its cuts, and its life in the `whole` run."""
    word = normal_word(typed, state.recipe.spelling)
    is_supplied = word in table(state.grammar, SUPPLIED)
    why = None if is_supplied else explain(state, word)
    cuts, candidates = (why.cuts, why.candidates[:MOST_RIVALS]) if why else ((), ())
    return {
        "word": word,
        "step": state.step,
        "count": state.grammar.words.get(word, 0),
        "isTaught": is_supplied or word in taught_of(state),
        "parses": list(map(parse_data, parse_sentence(state, [typed])[0][:MOST_RIVALS])),
        "reasons": [],
        "pieces": cut_at(word, [cut.offset for cut in cuts]),
        "cuts": list(map(_cut, cuts)),
        "candidates": [
            _morphs(each.analysis) | {"generators": each.generators, "cost": f"{each.cost:z.2f}"}
            for each in candidates
        ],
        "life": [
            _morphs(each.analysis)
            | {"step": each.step, "supplied": each.supplied, "forgotten": each.forgotten}
            for each in life(whole, word)
        ],
    }


def paradigm_data(state: State, word: str) -> dict[str, Any]:
    """Return a word's paradigm, and the forms that are expected of it."""
    found = paradigms_of(state)
    paradigm = found.of(normal_word(word, state.recipe.spelling))
    patterns = patterns_in(found, [paradigm])
    return {
        "name": paradigm.name,
        "patterns": [{"header": each.header, "rows": each.rows} for each in patterns],
        "expected": list(map(asdict, found.expected(word)[:_MOST_EXPECTED])),
    }


def affix_data(state: State, label: str) -> dict[str, Any]:
    """Return an affix's words and variants. One that the grammar lacks has no role."""
    inventory = affixes_of(state)
    found = next((each for each in inventory if each.label == label), None)
    if found is None:
        return {"label": label}
    morpheme, counts = (found.role, found.form), state.grammar.words
    variants = [each for each in inventory if (each.role, each.form) == morpheme]
    words = {e.word for e in occurrences(morphology_of(state))[0] if (e.role, e.form) == morpheme}
    changes = [each for each in inventory.alternations if label_of(*morpheme[::-1]) in each.affixes]
    return {
        "label": label,
        "role": found.role,
        "glosses": list(dict.fromkeys(gloss for each in variants for gloss in each.glosses)),
        "variants": [[each.label, each.where, each.words] for each in variants],
        "alternations": [[each.change, ", ".join(each.examples), each.words] for each in changes],
        "words": sorted(words, key=lambda word: (-counts[word], word)),
    }


def affixes_data(state: State) -> list[dict[str, str]]:
    """Return every affix, the commonest first."""
    return [{"label": each.label, "role": each.role} for each in affixes_of(state)]


def moment_data(state: State) -> dict[str, Any]:
    """Return the sizes of a state's grammar, and how many stems take each affix."""
    (moment,) = moments_at(state, [state.step])
    carriers = {affix_label(affix): stems for affix, stems in moment.stem_counts.items()}
    return asdict(moment.measure) | {"carriers": carriers}
