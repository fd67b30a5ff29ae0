"""The chains as a word model."""

from collections.abc import Sequence
from typing import Any

from pyrsistent import pmap

from morphfn.chains.explaining import evidence_of
from morphfn.chains.index import CHAIN_COUNTS, COUNTS, reader_of
from morphfn.chains.judges.fitting import fit_chains
from morphfn.chains.judges.plan import plan_of
from morphfn.chains.kernel.words import WordReader
from morphfn.chains.kernel.writer import counts_of
from morphfn.chains.parts import ChainMargin, Chains, CutOdds, belief_in
from morphfn.chains.reconciling import KeepUp, Reconcile, unread_words
from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import BELIEFS, SUPPLIED, SUPPLIED_AFFIXES, WORDS
from morphfn.grammar.table import for_reading
from morphfn.parts.reading import Reading
from morphfn.parts.view import View
from morphfn.parts.word_model import Decided, Evidence, Language, Learn, Makeup, WordModel
from morphfn.values import Analysis


class ChainModel(WordModel):
    """Under its own GEN and EVAL, the best cuts are those with positive log-odds."""

    index = CHAIN_COUNTS

    def __init__(self, recipe: Makeup) -> None:
        super().__init__(recipe)
        # A judge in Python is owed the view of a decision, which the short cuts do not make.
        is_compiled = plan_of(recipe.weights, recipe.judge).rest is None
        has_own = type(recipe.generator) is Chains and type(recipe.criterion) is CutOdds
        self._decides = is_compiled and has_own
        self._reads = self._decides and type(recipe.readout) is ChainMargin

    def decide(self, view: View, word: str, is_overdue: bool = False) -> Decided | None:
        if not (self._decides or is_overdue):
            return None
        reader: WordReader = view._kept.get(COUNTS) or reader_of(view)
        return reader.decide(word)

    def overdue(self, view: View) -> Sequence[str]:
        # Straight after a change to the chains they know no morph, and would cut nothing.
        reconciles = any(isinstance(part, Reconcile | KeepUp) for part in self.recipe._parts)
        is_behind = len(table(view, BELIEFS)) < len(view.words)
        return unread_words(view) if reconciles and is_behind else ()

    def believe(self, view: View, winner: Analysis) -> str:
        return belief_in(view, winner)

    def with_roles(self, view: View, analysis: Analysis) -> Analysis:
        return Analysis(analysis.morphs, reader_of(view).roles(analysis.morphs, is_taught=True))

    def teach(self, view: View, analysis: Analysis) -> str:
        return reader_of(view).belief(analysis.word, analysis.cuts, analysis.roles)

    def read(self, view: View, word: str) -> Reading | None:
        if not self._reads:
            return None
        confidences, best, roles = (reader := reader_of(view)).grade(word)
        return Reading(
            confidences, lambda morphs: roles if morphs == best else reader.roles(morphs)
        )

    def summary(self, grammar: Grammar) -> str:
        is_taught = len(table(grammar, SUPPLIED)) + len(table(grammar, SUPPLIED_AFFIXES)) > 0
        if is_taught or not self._reads:
            return ""
        beliefs = for_reading(table(grammar, BELIEFS))
        return " ".join([text for word in sorted(beliefs) for text in (word, beliefs[word])])

    def reopened(self, summary: str) -> Grammar | None:
        if not self._reads:
            return None
        fields, spelling = iter(summary.split(" ")), self.recipe.spelling
        beliefs = dict(zip(fields, fields, strict=True))
        counts = counts_of(beliefs, spelling)
        tables: Any = pmap({COUNTS: counts, WORDS: {}, BELIEFS: beliefs, SUPPLIED_AFFIXES: {}})
        return Grammar(tables, spelling)

    def explain(self, view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
        # The policy and the read-out weigh no cut, and stay when GEN and EVAL are swapped.
        weighs = any(isinstance(part, Chains | CutOdds) for part in self.recipe._parts)
        return evidence_of(view, word) if weighs else {}

    def fit(self, languages: Sequence[Language], learn: Learn) -> dict[str, Any]:
        return fit_chains(languages, self.recipe, learn)
