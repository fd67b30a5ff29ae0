"""What a whole vocabulary shows of one edge of its words. For prefixes all is read backwards."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Final

from toolz import groupby

from morphfn.morphemes.changes import Changes, Use
from morphfn.morphemes.families import Families
from morphfn.morphemes.operations import DOUBLE, derivations, ending_of
from morphfn.morphemes.variants import context, variants_among
from morphfn.values import SUFFIX

_WINDOW: Final = 4

# Each word's morphs and their roles.
Cuts = Mapping[str, tuple[Sequence[str], Sequence[str]]]


class Edge:
    """The operations at one edge of some words, and where each applies."""

    def __init__(
        self, role: str, counts: Mapping[str, int], cuts: Cuts, vowels: frozenset[str]
    ) -> None:
        self.role, self.vowels = role, vowels
        self.step, last = step, last = (1, -1) if role == SUFFIX else (-1, 0)
        outer = {
            w[::step]: m[last][::step] for w, (m, roles) in cuts.items() if roles[last] == role
        }
        if step < 0:
            counts = {word[::-1]: count for word, count in counts.items()} if outer else {}
        endings = {word: ending_of(word, vowels) for word in counts}
        self.size, self._endings = len(counts) + 1, Counter(endings.values())
        self._lasts = Counter([word[-1] for word in counts])
        found = derivations(counts, outer, endings, vowels)
        changes = Changes(found, counts, outer, vowels)
        self.uses, self.stem_letters = uses, _ = changes.uses, changes.stem_letters
        self.cut_off, self.children, self._after = changes.cut_off, changes.children, changes.after
        self.by_ending = groupby(lambda use: use.operation.added.lstrip(DOUBLE), uses.values())
        self.tails = {end[at:] for end in self.by_ending for at in range(len(end))}
        self.derivations = found = [
            each
            for each in found
            if each.operation in uses and not uses[each.operation].is_of_sisters
        ]
        self._after_last = Counter([(each.operation, each.parent[-1]) for each in found])
        self._like = Counter(
            [(e.operation, e.word[-n:]) for e in found for n in (_WINDOW, _WINDOW + 1)]
        )
        self._free = Counter([each.cut_off for each in found])
        self.parents = {each.word: each.parent for each in found}
        self._changed_parents = {each.parent for each in found if each.operation.lost}
        lost = Counter([each.operation.lost for each in found])
        self._no_affixes = {e for e in self.stem_letters if lost[e] > 2 * self._free[e]}
        self.hosts: defaultdict[str, set[str]] = defaultdict(set)
        for each in found:
            self.hosts[uses[each.operation].affix].add(each.parent)
        self._vowels_before: dict[str, Counter[str]] = {}
        self.coverage = (len(found) + 0.5) / (len(outer) + 1)
        self.variants = {a: group for group in variants_among(self.hosts, vowels) for a in group}
        self._by_form = groupby(lambda use: self.form_of(use.affix), uses.values())
        made = [(e.word, e.parent, self.form_of(uses[e.operation].affix)) for e in found]
        self.bearers = Counter([form for _, _, form in made])
        self.families = Families(made, len(counts))

    def form_of(self, affix: str) -> str:
        """Return the variant with the widest use, which names the morpheme."""
        return self.variants[affix][0] if affix in self.variants else affix

    def is_of_stem(self, ending: str, word: str, leaves_a_word: bool) -> bool:
        """Say whether a word's last letter is its stem's, which comes and goes, and no affix."""
        return ending in self.stem_letters and (
            not leaves_a_word or ending in self._no_affixes or word in self._changed_parents
        )

    def free_share(self, affix: str) -> float:
        """Return the share of the words cut before this affix whose parent was heard."""
        free = self._free.get(affix, 0)
        return (free + 2 * self.coverage) / (max(self.cut_off.get(affix, 0), free) + 2)

    def rate(self, use: Use, parent: str, own: int = 0) -> float:
        """Return the share of the words that end as a parent does which have such a child.

        A child that was counted itself is left out, as `own`.
        """
        operation, last, ending = use.operation, parent[-1], ending_of(parent, self.vowels)
        with_last, with_ending = self._lasts.get(last, 0), self._endings.get(ending, 0)
        rate = (use.words or 0.5) / (with_last + 1 if operation.lost else self.size)
        rate *= (self._after_last.get((operation, last), own) - own + 0.5) / (
            with_last * rate + 0.5
        )
        return (
            rate
            * (self._after.get((operation, ending), own) - own + 0.5)
            / (with_ending * rate + 0.5)
        )

    def like(self, use: Use, word: str) -> int:
        """Count the words with this ending that an operation made. Closer ones weigh more."""
        far, near = (self._like.get((use.operation, word[-n:]), 0) for n in (_WINDOW, _WINDOW + 1))
        return far + 10 * near

    def expected(self, use: Use, parent: str) -> float:
        """Return how many words an operation would make of parents with this ending."""
        return self.rate(use, parent) * (self._endings.get(ending_of(parent, self.vowels), 0) + 0.5)

    def attached(self, base: str, form: str) -> list[tuple[str, float]]:
        """Return each word that a morpheme's operations make of a base, with its share."""
        rates, vowel = defaultdict[str, float](float), context(base, self.vowels)
        for use in self._by_form.get(form, ()):
            lost, added = use.operation
            if not use.is_of_sisters and base[1:].endswith(lost):
                if (before := self._vowels_before.get(use.affix)) is None:
                    before = Counter([context(host, self.vowels) for host in self.hosts[use.affix]])
                    self._vowels_before[use.affix] = before
                fit = (before[vowel] + 0.1) / (before.total() + 1)
                kept = base[: len(base) - len(lost)]
                rates[kept + added.replace(DOUBLE, kept[-1:])] += self.rate(use, base) * fit
        total = sum(rates.values())
        return sorted([(word, rate / total) for word, rate in rates.items()], key=lambda e: -e[1])
