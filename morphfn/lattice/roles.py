"""Counts of morphs by role, of the moves between roles, and of the stems' letter pairs."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, pairwise
from typing import Final

from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import OpenTables, TableKey
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling
from morphfn.values import LINK, ROLES, STEM, Analysis

# Stands before and after a stem's letters.
EDGE: Final = ""

MORPHS_AS: Final[Mapping[str, TableKey[str, int]]] = {role: TableKey(role) for role in ROLES}
MOVE_COUNTS: TableKey[tuple[str, str], int] = TableKey("moves")
STEM_PAIRS: TableKey[tuple[str, str], int] = TableKey("stem_pairs")
STEM_LETTERS: TableKey[str, int] = TableKey("stem_letters")


def _moves(roles: Sequence[str]) -> Iterable[tuple[str, str]]:
    # A word's edges count as links, so each stretch between hyphens is a word to the lattice.
    return pairwise((LINK, *roles, LINK))


def _letter_pairs(letters: Sequence[str]) -> Iterable[tuple[str, str]]:
    return pairwise((EDGE, *letters, EDGE))


def _tally(tables: OpenTables, analysis: Analysis, change: int, spelling: Spelling) -> None:
    moves = tables[MOVE_COUNTS]
    for move in _moves(analysis.roles):
        bump(moves, move, change)
    for morph, role in zip(analysis.morphs, analysis.roles, strict=True):
        count = bump(tables[MORPHS_AS[role]], morph, change)
        if role == STEM and count == (change > 0):  # it entered or left the stem lexicon
            pairs, firsts = tables[STEM_PAIRS], tables[STEM_LETTERS]
            for pair in _letter_pairs(spelling.letters(morph)):
                bump(pairs, pair, change)
                bump(firsts, pair[0], change)


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    all_roles = [analysis.roles for analysis in analyses.values()]
    all_morphs = chain.from_iterable([analysis.morphs for analysis in analyses.values()])
    by_role: dict[str, dict[str, int]] = {role: {} for role in ROLES}
    for (role, morph), count in Counter(
        zip(chain.from_iterable(all_roles), all_morphs, strict=True)
    ).items():
        by_role[role][morph] = count
    pairs = Counter(chain.from_iterable(map(_letter_pairs, map(spelling.letters, by_role[STEM]))))
    firsts: Counter[str] = Counter()
    for (first, _), count in pairs.items():
        firsts[first] += count
    moves: Counter[tuple[str, str]] = Counter()
    for roles, count in Counter(all_roles).items():
        for move in _moves(roles):
            moves[move] += count
    return {
        **{MORPHS_AS[role]: counts for role, counts in by_role.items()},
        MOVE_COUNTS: dict(moves),
        STEM_PAIRS: dict(pairs),
        STEM_LETTERS: dict(firsts),
    }


ROLE_COUNTS = Index("roles", _recount, tally=_tally)
