"""The forms that one change at an edge may give a word, and the evidence for each."""

from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher
from heapq import nlargest
from math import log, sqrt
from typing import Final

from morphfn.morphemes.morphology import Morphology
from morphfn.paradigms.analogy import Analogy, Swap, swap_between, swapped
from morphfn.paradigms.clustering.alternations import AGAIN, shared_start
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.network import Evidence
from morphfn.paradigms.shapes import Shapes
from morphfn.values import SUFFIX

_MOST_RIVALS: Final = 16
_MOST_STEMS: Final = 4
_RAREST: Final = 5e-4


def _shared_end(one: str, other: str) -> int:
    return shared_start(one[::-1], other[::-1])


def _edit(swap: Swap) -> tuple[str, str, int]:
    """Part a change from the letters that stay after it: (s, is) puts in i before one letter."""
    off, on = swap
    kept = _shared_end(off, on)
    return off[: len(off) - kept], on[: len(on) - kept], kept


class EdgeInflector:
    """Proposes changes at one edge. For the start, every word is written backwards."""

    def __init__(self, morphology: Morphology, heard: Heard, analogy: Analogy, role: str) -> None:
        self._morphology, self._heard, self._role = morphology, heard, role
        self._step = step = 1 if role == SUFFIX else -1
        self._endings = analogy.ends if role == SUFFIX else analogy.starts
        self._shapes = Shapes(
            [word[::step] for word in heard.words], morphology.evidence.letters.vowels
        )
        self._companies: dict[Swap, dict[str, float]] = {}

    def _swap(self, word: str, other: str) -> Swap:
        """Read `stopped` as a doubled letter, but `kollar` as -lar, by which more words take."""
        swap = swap_between(word, other)
        plain = swap[0], swap[1].replace(AGAIN, word[-1])
        return max(swap, plain, key=lambda each: len(self._endings.peers(each).words))

    def _company(self, swap: Swap) -> dict[str, float]:
        """Describe the words beside those that a change makes, as a vector of length 1."""
        if swap not in self._companies:
            heard, peers = self._heard, self._endings.peers(swap).words
            found = Counter(
                heard.words[at][-2:] if at >= 0 else f" {heard.words[~at][-2:]}"
                for word in peers
                for at in set(heard.neighbours[heard.places[swapped(word, swap)[:: self._step]]])
            )
            self._companies[swap] = {key: sqrt(n / found.total()) for key, n in found.items()}
        return self._companies[swap]

    def _attached(self, word: str, base: str, form: str) -> dict[str, float]:
        """Give the word those of the example's affixes that reach into what the example changes."""
        step, made = self._step, {word[:: self._step]: 1.0}
        affixes = [
            each.form
            for each in self._morphology.pieces(form[::step])[::step]
            if each.role == self._role and each.spans
            if (each.spans[-1][1] if step > 0 else len(form) - each.spans[0][0])
            > shared_start(base, form)
        ]
        for affix in affixes:
            made = {
                longer: chance * its
                for each, chance in made.items()
                for longer, its in self._morphology.attach(each, affix, self._role)[:3]
            }
        return {each[::step]: chance for each, chance in made.items() if affixes}

    def _proposals(self, word: str, given: Swap, onsets: Counter[Swap]) -> list[str]:
        """Copy the change, and join the likelier shapes of the stem to those of the ending."""
        (off, on), shapes = given, self._shapes
        lost, put, kept = _edit(given)
        rest = len(word) - kept
        found = [swapped(word, given), word.removesuffix(off) + on.replace(AGAIN, word[-1])]
        found.append(word[: rest - len(lost)] + put.replace(AGAIN, word[-1]) + word[rest:])
        stems = [swapped(word, onset) for onset, _ in onsets.most_common(_MOST_STEMS)]
        stems += [word, word[:-1], word[: len(word) - len(off)]]
        ends = shapes.like(on) + (shapes.like(on[1:]) if len(on) > 2 else [])
        joined = [stem + end for stem in stems for end in ends]
        return found + nlargest(
            _MOST_RIVALS // 2, joined, key=lambda made: shapes.merit(word, made)
        )

    def rivals(self, word: str, base: str, form: str, kin: Sequence[str]) -> dict[str, Evidence]:
        """Describe what the word may become: nothing, if the grammar lacks the example's change."""
        given, endings, shapes = self._swap(base, form), self._endings, self._shapes
        models, attached = endings.peers(given), self._attached(word, base, form)
        if not models.words and not attached:
            return {}
        chances, for_base, onsets = endings.chances(word), endings.chances(base), Counter[Swap]()
        for (off, on), chance in chances.items():
            onsets[off, on[:1]] += round(chance / _RAREST)

        def promise(swap: Swap) -> float:
            alike = min(_shared_end(swapped(word, swap), form), 3) + (swap[0] == given[0])
            alike += 2 * (shapes.skeleton(swap[1]) == shapes.skeleton(given[1]))
            return log(chances[swap]) + 1.5 * alike - 4 * models.chance(swap, 0)

        known = [swapped(word, swap) for swap in nlargest(_MOST_RIVALS, chances, key=promise)]
        proposals = self._proposals(word, given, onsets)
        found: dict[str, Evidence] = {}
        for made in filter(None, dict.fromkeys([*proposals, *known, *attached])):
            off, on = swap = self._swap(word, made)
            chance = max(chances.get(swap, 0), chances.get(swap_between(word, made), 0))
            peers, kept = endings.peers(swap), len(word) - len(off)
            ours, theirs = self._company(swap), self._company(given)
            found[made] = {
                "chance": log(chance + _RAREST),
                "chance_for_base": log(for_base.get(swap, 0) + _RAREST),
                "given_chance": log(chances.get(given, 0) + _RAREST),
                "given_for_base": log(for_base.get(given, 0) + _RAREST),
                "peers": log(1 + len(peers.words)),
                "like_peers": max(-4, min(peers.likeness(word) - models.likeness(word), 4)),
                "last_letter": log(
                    (peers.endings[word[-1]] + 0.2) / (models.endings[word[-1]] + 0.2)
                ),
                "rivals_given": (chance + _RAREST) / (chance + chances.get(given, 0) + 2 * _RAREST),
                "is_given": swap == given,
                "is_copy": made == proposals[1],
                "same_edit": _edit(swap) == _edit(given),
                "onset": log(1 + onsets[off, on[:1]]),
                "same_off": off == given[0],
                "given_fits": word.endswith(given[0]),
                "ends_as_base": min(_shared_end(word, base), 3),
                "same_last": made[-1] == form[-1],
                "same_end": min(_shared_end(made, form), len(given[1]) + 1) / (len(given[1]) + 1),
                "same_added": on == given[1],
                "same_skeleton": shapes.skeleton(on) == shapes.skeleton(given[1]),
                "skeleton_end": min(
                    _shared_end(shapes.skeleton(made), shapes.skeleton(form)), len(given[1])
                )
                - len(given[1]),
                "likeness": SequenceMatcher(None, on, given[1]).ratio(),
                "growth": min(abs(len(made) - len(word) - len(form) + len(base)), 3),
                "taken_off": min(len(off), 4),
                "is_unchanged": made == word,
                "beside_given": 0 if swap == given else sqrt(models.chance(swap, 0)),
                "given_beside": 0 if swap == given else sqrt(peers.chance(given, 0)),
                "attached": sqrt(attached.get(made, 0)),
                **shapes.of(made, kept),
                "company": sum([share * theirs.get(key, 0) for key, share in ours.items()]),
                "has_text": self._heard.has_text,
                "kin_reach": min(
                    max([kept, *[shared_start(made, k) for k in kin if k != made]]) - kept, 3
                ),
                "is_kin": made != word and made in kin,
                "is_heard": made != word and made[:: self._step] in self._heard.places,
                "is_start": self._step < 0,
            }
        return found
