"""What the page asks of a state. Each answer is that of the command's own function, as data."""

from itertools import chain
from math import fsum
from typing import Any, Final

from attrs import asdict

from morphfn.glossing import parse_sentence
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.history import explain, life
from morphfn.history.cut_evidence import Cut
from morphfn.history.lives import lessons
from morphfn.history.notation import affix_label
from morphfn.learner.events import normal_word
from morphfn.learner.state import State, taught_of
from morphfn.morphemes import morphology_of
from morphfn.morphemes.explaining import reasons
from morphfn.paradigms.grouping import paradigms_of, patterns_in
from morphfn.paradigms.inventory import AffixUse, Inventory, affixes_of, together
from morphfn.paradigms.occurrences import label_of, occurrences
from morphfn.parses import REDUPLICANT
from morphfn.report.survey import moments_at
from morphfn.values import Analysis, cut_at
from morphfn.workbench.parse_data import MOST_RIVALS, parse_data

_STRONGEST: Final = 5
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
        "reasons": list(reasons(morphology_of(state), word)),
        "pieces": cut_at(word, [cut.offset for cut in cuts]),
        "cuts": list(map(_cut, cuts)),
        "candidates": [
            _morphs(each.analysis) | {"generators": each.generators, "cost": f"{each.cost:z.2f}"}
            for each in candidates
        ],
        "lessons": lessons(whole, word) if taught_of(whole).changes else [],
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


def _affix(inventory: Inventory, label: str) -> AffixUse | None:
    """Find an affix by its spelling, or else by its morpheme. A copy goes by its length."""
    label = label.replace("=", "-")
    named = (e for e in inventory if label_of(e.form, e.role) == label)
    copies = (e for e in inventory if e.role == REDUPLICANT and label.endswith("~"))
    nearest = sorted(copies, key=lambda each: abs(len(each.label) - len(label)))
    return next(
        chain((e for e in inventory if label_of(e.text, e.role) == label), named, nearest), None
    )


def affix_data(state: State, label: str) -> dict[str, Any]:
    """Return an affix's words, variants and alternations. One that is lacking has no role."""
    inventory = affixes_of(state)
    if (found := _affix(inventory, label)) is None:
        return {"label": label}
    morpheme, counts = (found.form, found.role), state.grammar.words
    variants = together(each for each in inventory if (each.form, each.role) == morpheme)
    words = {e.word for e in occurrences(morphology_of(state))[0] if (e.form, e.role) == morpheme}
    return {
        "label": (name := label_of(*morpheme)),
        "role": found.role,
        "glosses": list(dict.fromkeys(gloss for each in variants for gloss in each.glosses)),
        "variants": [[each.label, each.where, each.words] for each in variants],
        "alternations": [each.cells for each in inventory.alternations if name in each.affixes],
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
