"""All the ways to read a stretch of letters as prefixes, stems and suffixes, summed at once.

In the sums, `p`, `s` and `x` are the weights of paths that end in a prefix, a stem and a suffix.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import exp, log
from typing import Final

from morphfn.lattice.factors import Factors
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX

# Weights are plain products, which past this many letters could round to zero.
LONGEST_STRETCH: Final = 40
_ROLES: Final = (PREFIX, STEM, SUFFIX)

_ByRole = tuple[float, float, float]
# A morph that ends at a node: its weight in each role, the node that it leaves, and its text.
_Arc = tuple[float, float, float, int, str]
_Best = tuple[float, tuple[str, ...]]
Path = tuple[tuple[str, ...], tuple[str, ...], float]


def stretches(model: Factors) -> list[tuple[int, int]]:
    """Divide a word at the cuts that are forced: around each hyphen, and where it is too long."""
    letters = model.letters
    if HYPHEN not in letters:
        return _short_enough(model, 0, len(letters))
    hyphens = [place for place, letter in enumerate(letters) if letter == HYPHEN]
    places = sorted({0, len(letters), *hyphens, *[place + 1 for place in hyphens]})
    return [piece for span in pairwise(places) for piece in _short_enough(model, *span)]


def _short_enough(model: Factors, start: int, end: int) -> list[tuple[int, int]]:
    if end - start <= LONGEST_STRETCH:
        return [(start, end)]
    margin = LONGEST_STRETCH // 4
    place = max(range(start + margin, end - margin), key=model.cut_log_weights.__getitem__)
    return _short_enough(model, start, place) + _short_enough(model, place, end)


class Lattice:
    """The forward sums of one stretch. Its nodes are the places whose cut outweighs `floor`."""

    def __init__(self, model: Factors, start: int, end: int, floor: float) -> None:
        log_weights = model.cut_log_weights
        inner = [place for place in range(start + 1, end) if log_weights[place] > floor]
        self.places = [start, *inner, end]
        self._cut_weights = [1.0, *[exp(log_weights[place]) for place in inner], 1.0]
        self._moves = model.moves
        self._arcs = _arcs(model, self.places)
        move = model.moves
        # At each node: the weight of all paths that end there in a role, or go on into one.
        self._ending: list[_ByRole] = [(0.0, 0.0, 0.0)]
        self._entering = entering = [(move.start_prefix, move.start_stem, 0.0)]
        for arcs, cut in zip(self._arcs[1:], self._cut_weights[1:], strict=True):
            p = s = x = 0.0
            for as_prefix, as_stem, as_suffix, origin, _ in arcs:
                into_prefix, into_stem, into_suffix = entering[origin]
                p += into_prefix * as_prefix
                s += into_stem * as_stem
                x += into_suffix * as_suffix
            self._ending.append((p, s, x))
            into_stem = p * move.prefix_stem + s * move.stem_stem + x * move.suffix_stem
            into_suffix = s * move.stem_suffix + x * move.suffix_suffix
            entering.append((p * move.prefix_prefix * cut, into_stem * cut, into_suffix * cut))
        self.total = s * move.stem_end + x * move.suffix_end

    def sample(self, draws: Iterator[float]) -> Path:
        """Draw a path in proportion to its weight: its morphs, roles and log-weight."""
        move = self._moves
        into = (
            (move.prefix_prefix, 0.0, 0.0),
            (move.prefix_stem, move.stem_stem, move.suffix_stem),
            (0.0, move.stem_suffix, move.suffix_suffix),
        )
        node, moves, weight, role = (
            len(self.places) - 1,
            (0.0, move.stem_end, move.suffix_end),
            1.0,
            1,
        )
        morphs, roles = [], []
        while node:
            # One draw picks the role and the arc together.
            p, s, x = self._ending[node]
            p, s, x = p * moves[0], s * moves[1], x * moves[2]
            left = next(draws) * (p + s + x)
            if left < x:
                role = 2
            elif left < x + s or not p:
                role, left = (1 if s else 2), left - x
            else:
                role, left = 0, left - x - s
            left /= moves[role]
            for arc in self._arcs[node]:
                if share := self._entering[arc[3]][role] * arc[role]:  # type: ignore[operator]
                    chosen = arc
                    left -= share
                    if left < 0:
                        break
            weight *= moves[role] * chosen[role] * self._cut_weights[node]  # type: ignore[operator]
            morphs.append(chosen[4])
            roles.append(_ROLES[role])
            node, moves = chosen[3], into[role]
        return (
            tuple(morphs[::-1]),
            tuple(roles[::-1]),
            log(weight * (move.start_stem if role else move.start_prefix)),
        )

    def roles(self, cuts: Sequence[int]) -> tuple[str, ...] | None:
        """Return the likeliest roles of the morphs between some nodes, if any path has them."""
        move = self._moves
        nodes = [0, *map(self.places.index, cuts), len(self.places) - 1]
        prefix: _Best = (move.start_prefix, ())
        stem: _Best = (move.start_stem, ())
        suffix: _Best = (0.0, ())
        for origin, node in pairwise(nodes):
            arc = self._arcs[node][origin]
            p, p_roles = prefix[0] * arc[0], (*prefix[1], PREFIX)
            s, s_roles = stem[0] * arc[1], (*stem[1], STEM)
            x, x_roles = suffix[0] * arc[2], (*suffix[1], SUFFIX)
            prefix = (p * move.prefix_prefix, p_roles)
            stem = max(
                (p * move.prefix_stem, p_roles),
                (s * move.stem_stem, s_roles),
                (x * move.suffix_stem, x_roles),
            )
            suffix = max((s * move.stem_suffix, s_roles), (x * move.suffix_suffix, x_roles))
        weight, roles = max((s * move.stem_end, s_roles), (x * move.suffix_end, x_roles))
        return roles if weight else None

    def marginals(self) -> dict[int, float]:
        """Return, for each place inside the stretch, the share of the weight that cuts there."""
        move = self._moves
        last = len(self.places) - 1
        # The weight of all ways to finish, given that a morph of each role starts at the node.
        onward = [[0.0, 0.0, 0.0] for _ in self.places]
        p, s, x = 0.0, move.stem_end, move.suffix_end
        marginals = {}
        for node in range(last, 0, -1):
            if node < last:
                (as_prefix, as_stem, as_suffix), cut = onward[node], self._cut_weights[node]
                p = (move.prefix_prefix * as_prefix + move.prefix_stem * as_stem) * cut
                s = (move.stem_stem * as_stem + move.stem_suffix * as_suffix) * cut
                x = (move.suffix_stem * as_stem + move.suffix_suffix * as_suffix) * cut
                ending = self._ending[node]
                through = ending[0] * p + ending[1] * s + ending[2] * x
                marginals[self.places[node]] = min(1.0, through / self.total)
            for as_prefix, as_stem, as_suffix, origin, _ in self._arcs[node]:
                sums = onward[origin]
                sums[0] += as_prefix * p
                sums[1] += as_stem * s
                sums[2] += as_suffix * x
        return marginals


def _arcs(model: Factors, places: list[int]) -> list[list[_Arc]]:
    """List, for each node, the morphs that end there, with their probability in each role."""
    first, last, word, ends, spellings = (
        places[0],
        places[-1],
        model.word,
        model.ends,
        model.spellings,
    )
    counts, priors, most_as_stem = model.counts, model.priors, model.most_as_stem
    prefixes, stems, suffixes = counts[PREFIX].get, counts[STEM].get, counts[SUFFIX].get
    prefix_discount, prefix_fresh, prefix_mass = priors[PREFIX]
    stem_discount, stem_fresh, stem_mass = priors[STEM]
    suffix_discount, suffix_fresh, suffix_mass = priors[SUFFIX]
    shortest_stem, longest_affix = min(model.shortest_stem, last - first), model.longest_affix
    # A spelling's probability is a quotient of two running products.
    stem_run = affix_run = 1.0
    origins: list[tuple[int, int, int, float, float]] = []
    arcs: list[list[_Arc]] = [[]]
    for newest, end in pairwise(places):
        _, opens, follows, _ = spellings[newest]
        origins.append(
            (len(origins), newest, ends[newest], opens * stem_fresh / stem_run / follows, affix_run)
        )
        for in_affix, _, follows, _ in spellings[newest:end]:
            stem_run *= follows
            affix_run *= in_affix
        stop, stem_tail = ends[end], stem_run * spellings[end - 1][3]
        arriving = []
        for node, start, offset, stem_head, affix_head in origins:
            morph = word[offset:stop]
            as_prefix = as_stem = as_suffix = 0.0
            uses, excess = stems(morph, stem_discount), 0.0
            if uses > most_as_stem:
                uses, excess = most_as_stem, uses - most_as_stem
            if end - start >= shortest_stem:
                as_stem = (uses - stem_discount + stem_head * stem_tail) / stem_mass
            if end - start <= longest_affix:
                spelling = affix_run / affix_head
                if last - end >= shortest_stem:
                    known = prefixes(morph, prefix_discount) - prefix_discount + excess
                    as_prefix = (known + prefix_fresh * spelling) / prefix_mass
                if start - first >= shortest_stem:
                    known = suffixes(morph, suffix_discount) - suffix_discount + excess
                    as_suffix = (known + suffix_fresh * spelling) / suffix_mass
            arriving.append((as_prefix, as_stem, as_suffix, node, morph))
        arcs.append(arriving)
    return arcs
