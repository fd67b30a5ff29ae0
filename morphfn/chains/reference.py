"""The model of `default-2` in plain Python, to be read from top to bottom.

It counts the whole vocabulary anew for each word, and lists every chain of morphs. `kernel/` gives
the same numbers thousands of times faster, and adds hyphens, lessons and supplied affixes.

>>> import morphfn as mf
>>> weights, beliefs = mf.load_recipe("default-2").weights, {}
>>> for word in ["walk", "walks", "talk", "jump", "jumps", "talks"]:
...     beliefs[word] = read(word, beliefs, weights).belief
>>> read("walks", beliefs, weights).morphs
[('walk', 'stem'), ('s', 'suffix')]
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, pairwise, product
from math import exp, log, prod
from typing import Any, NamedTuple

from morphfn.chains.features import CUT_FEATURES, PLACE_FEATURES
from morphfn.values import PREFIX, STEM, SUFFIX

SHARES = 24  # Expected counts are whole numbers of these, so that they add up exactly.
EDGE = ""  # Stands before a word's first morph and after its last.
Use = tuple[int, int, str]  # A morph's start, end and role.
Features = dict[str, float]


class Belief(NamedTuple):
    """All that is kept of a word: what was expected of it when it was last read, in shares."""

    cuts: dict[int, int]
    uses: dict[Use, int]
    # Each side of a place that was a word itself, or that other words went on from otherwise.
    words: set[tuple[str, int]]
    forks: set[tuple[str, int]]
    inner_stems: int  # the stems that are not the whole word
    free_stems: int  # those of them that are words


class Result(NamedTuple):
    """Each place's evidence and log-odds of a cut, the best analysis, and what to believe."""

    features: dict[int, Features]
    log_odds: dict[int, float]
    morphs: list[tuple[str, str]]
    belief: Belief


def n_log_n(counts: Iterable[int]) -> float:
    """Sum n log n over counts, in whole 64ths as the kernel does."""
    return sum(int((log(k - 0.5) + 1) * 64 + 0.5) for n in counts for k in range(2, n + 1)) / 64


def within(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


class Letters:
    """The vocabulary's strings, seen from one side. For the right, all words are reversed."""

    def __init__(self, word: str, beliefs: Mapping[str, Belief], side: str) -> None:
        way = 1 if side == "left" else -1
        self.word, self.words = word[::way], {each[::way] for each in beliefs}
        self.others = self.words - {self.word}
        self.total = sum(map(len, self.others))
        self.begins = Counter(w[:end] for w in self.others for end in range(len(w) + 1))
        self.ends = Counter(w[start:] for w in self.others for start in range(1, len(w)))
        # A gram's followers are the letters after it, or the word's end.
        self.followers: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for w in self.words:
            for start, end in combinations(range(len(w) + 1), 2):
                self.followers[w[start:end]][w[end : end + 1]] += 1
        self.after_word, self.after_fork, self.cuts = Counter[str](), Counter[str](), Counter[str]()
        for other, belief in beliefs.items():
            for place, shares in belief.cuts.items() if other != word else ():
                at, w = place if way == 1 else len(other) - place, other[::way]
                self.after_word[w[at:]] += (side, place) in belief.words
                self.after_fork[w[at:]] += (side, place) in belief.forks
                self.cuts[w[:at]] += shares

    def count(self, gram: str) -> int:
        """How often a gram of the word occurs in the vocabulary, less this once."""
        return self.followers[gram].total() - (self.word in self.words)

    def is_fork(self, at: int) -> bool:
        return self.begins[self.word[:at]] > self.begins[self.word[: at + 1]]

    def next_letters(self, at: int) -> Counter[str]:
        return Counter(w[at : at + 1] for w in self.others if w.startswith(self.word[:at]))

    def entropy(self, at: int) -> float:
        letters = self.next_letters(at)
        if not self.is_fork(at) or (total := letters.total()) < 2:
            return 0.0
        return log(total) - n_log_n(letters.values()) / total

    def mean_entropy(self, length: int) -> float:
        """The entropy of the letter after a gram of this length, over all of them."""
        grams = [after for gram, after in self.followers.items() if len(gram) == length]
        spread = sum(n_log_n([after.total()]) - n_log_n(after.values()) for after in grams)
        return spread / (sum(after.total() for after in grams) + 1)

    def gram_entropy(self, at: int, length: int, mean: float) -> float:
        if at < length or (count := self.count(gram := self.word[at - length : at])) < 1:
            return 0.0
        others = self.followers[gram] - Counter({self.word[at]: self.word in self.words})
        return log(count) - n_log_n(others.values()) / count - mean

    def at_edge(self, at: int, length: int) -> float:
        if at < length:
            return 0.0
        gram, usual = self.word[at - length : at], (len(self.others) + 1) / (self.total + 5)
        return log((self.followers[gram][""] + usual) / ((self.count(gram) + 1) * usual))

    def rest_is_free(self, at: int) -> float:
        return log((self.after_word[self.word[at:]] + 0.1) / (self.ends[self.word[at:]] + 3))

    def rest_forks(self, at: int) -> float:
        rest = self.word[at:]
        return (self.after_fork[rest] + 0.5) / (self.ends[rest] + 2) if at else 0.5

    def describe(self, at: int, means: Mapping[int, float], free_sides: int) -> Features:
        """What this side says for a cut after so many letters. `features.py` has each meaning."""
        word, side, forks = self.word, self.word[:at], self.rest_forks(at)
        count, longer = self.begins[side] + 1, range(at + 1, len(word))
        later = [self.rest_is_free(end) for end in longer if word[:end] in self.words]
        onward = self.begins[word[: at + 2]] if at + 2 <= len(word) else 0
        return {
            "is_word": min(at, 8) / 4 * (side in self.words),
            "share": log(count / (len(self.others) + 1)),
            "arrival": log(count / (self.begins[side[:-1]] + 1)),
            "onward": log((onward + 1) / count),
            "variety": log(len(self.next_letters(at)) + 1),
            "rest_is_free": self.rest_is_free(at) - log((free_sides / 2 + 1) / (self.total + 10)),
            "later_rest_is_free": (max([-8.0, *later]) + 8) / 2,
            "rest_forks": log(forks / self.rest_forks(at - 1)),
            "next_letter": log(
                (self.count(word[at - 1 : at + 1]) + 0.1) / (self.count(side[-1]) + 3)
            ),
            "entropy_2": self.gram_entropy(at, 2, means[2]),
            "entropy_4": self.gram_entropy(at, 4, means[4]),
            "at_edge_4": self.at_edge(at, 4),
            "inside": log((max(self.count(side) - count, -1) + 1.5) / count) if at <= 5 else 0.0,
            "nearness": 2 / at,
            "is_letter": float(at == 1),
            "fork_found": min(forks, 1) if self.is_fork(at) else 0.0,
            "fork_missing": 0.0 if self.is_fork(at) else log(max(1 - forks, 0.01)),
            "entropy_rise": self.entropy(at) - self.entropy(max(at - 1, 1)),
            "at_edge_1": self.at_edge(at, 1),
        }


class Morphs:
    """A Pitman-Yor lexicon for each role, and the moves between roles, from all the beliefs."""

    def __init__(self, word: str, beliefs: Mapping[str, Belief], letters: Letters) -> None:
        self.word, self.letters = word, letters
        self.own = beliefs[word].uses if word in beliefs else {}
        self.shares: dict[str, Counter[str]] = {role: Counter() for role in (PREFIX, STEM, SUFFIX)}
        outer = dict.fromkeys(self.shares, 0.0)
        for other, belief in beliefs.items():
            for (start, end, role), shares in belief.uses.items():
                self.shares[role][other[start:end]] += shares
                outer[role] += (
                    shares / SHARES * (start == 0 if role == PREFIX else end == len(other))
                )
        self.total = total = {role: each.total() / SHARES for role, each in self.shares.items()}
        alphabet = Counter("".join(beliefs))
        size = alphabet.total() + 1
        self.letter_entropy = log(size) - n_log_n(alphabet.values()) / size

        def rate(part: float, whole: float, usual: float) -> float:
            return min((max(part, 0) + 100 * usual) / (whole + 100), 0.99)

        start_prefix = rate(outer[PREFIX], len(beliefs), 0.3)
        again = rate(total[PREFIX] - outer[PREFIX], total[PREFIX], 0.3)
        compound = rate(total[STEM] - len(beliefs), total[STEM] + total[SUFFIX], 0.05)
        self.moves = {(EDGE, PREFIX): start_prefix, (EDGE, STEM): 1 - start_prefix}
        self.moves |= {(PREFIX, PREFIX): again, (PREFIX, STEM): 1 - again}
        for role, usual in ((STEM, 0.4), (SUFFIX, 0.6)):
            ends = rate(outer[role], total[role], usual)
            self.moves |= {(role, EDGE): ends, (role, STEM): compound}
            self.moves[role, SUFFIX] = max(1 - ends - compound, 0.01)

    def uses(self, start: int, end: int, role: str) -> float:
        """How often a morph is used, less what was believed of it just here."""
        shares = self.shares[role][self.word[start:end]] - self.own.get((start, end, role), 0)
        return shares / SHARES

    def chance(self, start: int, end: int, role: str) -> float:
        """A morph's chance in a role: by its uses, or else spelled anew by letters and pairs."""
        strength, discount, goes_on, by_pairs = (
            (5000, 0.5, 0.8, 0.5) if role == STEM else (10, 0.3, 0.5, 0.7)
        )
        morph, count = self.word[start:end], self.letters.count
        alone = {each: max((count(each) + 0.5) / (self.letters.total + 15), 1e-5) for each in morph}
        spelled = alone[morph[0]] * (1 - goes_on)
        for one, other in pairwise(morph):
            paired = (count(one + other) + 5 * alone[other]) / (count(one) + 5)
            spelled *= goes_on * ((1 - by_pairs) * alone[other] + by_pairs * paired)
        types = sum(min(shares, SHARES) for shares in self.shares[role].values()) / SHARES
        uses = self.uses(start, end, role)
        chance = uses - discount * min(uses, 1) + (strength + discount * types) * spelled
        is_too_short = role == STEM and len(morph) == 1 and self.letter_entropy < 4
        return chance / (self.total[role] + strength) * (0.01 if is_too_short else 1)

    def chains(self, cuts: Sequence[int]) -> Iterator[tuple[tuple[Use, ...], float]]:
        """Yield each way to give roles to the morphs between some cuts, with its weight."""
        spans = pairwise((0, *cuts, len(self.word)))
        options = [{(a, b, r): self.chance(a, b, r) for r in self.shares}.items() for a, b in spans]
        for chosen in product(*options):
            chain, chances = zip(*chosen, strict=True)
            moves = pairwise((EDGE, *[role for _, _, role in chain], EDGE))
            if weight := prod(self.moves.get(move, 0) for move in moves):
                yield chain, weight * prod(chances)


def weighed(features: Features, names: Sequence[str], weights: Sequence[float]) -> float:
    return sum(features[name] * weight for name, weight in zip(names, weights, strict=True))


def read(word: str, beliefs: Mapping[str, Belief], weights: Any) -> Result:
    """Read a word against what is believed of the vocabulary, which may hold the word itself."""
    size, places = len(word), range(1, len(word))
    left, right = Letters(word, beliefs, "left"), Letters(word, beliefs, "right")
    morphs = Morphs(word, beliefs, left)

    # 1. What letters alone say of each place.
    features: dict[int, Features] = {place: dict.fromkeys(CUT_FEATURES, 0.0) for place in places}
    means = {length: left.mean_entropy(length) for length in (2, 4)}
    free_sides = sum(len(belief.words) for belief in beliefs.values())
    for place, found in features.items():
        together = (left.count(word[place - 1 : place + 1]) + 0.5) * (left.total + 1)
        apart = (left.count(word[place - 1]) + 1) * (left.count(word[place]) + 1)
        found |= {"baseline": 1.0, "attraction": log(together / apart)}
        for side, letters, at in (("left", left, place), ("right", right, size - place)):
            said = letters.describe(at, means, free_sides)
            found |= {f"{side}_{name}": value for name, value in said.items()}
        found["letters"] = within(weighed(found, PLACE_FEATURES, weights.place_weights), -8, 6)

    # 2. Every chain of morphs that cuts only where letters leave some hope, by its weight.
    hopeful = [place for place in places if features[place]["letters"] > -3]
    chains = {
        chain: weight * prod(exp(1.5 * features[cut]["letters"] + 0.5) for cut in cuts)
        for count in range(len(hopeful) + 1)
        for cuts in combinations(hopeful, count)
        for chain, weight in morphs.chains(cuts)
    }
    total, expected, cut = sum(chains.values()), defaultdict[Use, float](float), [0.0] * (size + 1)
    for chain, weight in chains.items():
        for use in chain:
            expected[use] += weight / total
        for (_, place, before), (_, _, after) in pairwise(chain):
            cut[place] += weight / total
            move = "compound" if after == STEM and before != PREFIX else f"{before}_{after}"
            features[place][move] += weight / total

    # 3. The morphs that the chains expect to meet at each place, and those that span it.
    for (start, end, role), share in expected.items():
        if share <= 0.005:
            continue
        uses, kind = log(1 + morphs.uses(start, end, role)), "stem" if role == STEM else "affix"
        for place, side in ((end, "left"), (start, "right")):
            if found := features.get(place, {}):
                found[f"{side}_morph_uses"] += share * uses
                found[f"{kind}_shortness"] += share / (end - start)
                found["stem_uses"] += share * uses * (role == STEM)
                found["stem_is_word"] += share * (role == STEM and word[start:end] in beliefs)
        for place in range(start + 1, end):
            features[place]["inside_uses"] += share * uses
            features[place][f"inside_{kind}"] += share * (log(end - start) if role == STEM else 1)
            one = {each: morphs.uses(start, place, each) for each in morphs.shares}
            two = {each: morphs.uses(place, end, each) for each in morphs.shares}
            as_stem = max(min(one[PREFIX], two[STEM]), min(one[STEM], two[STEM] + two[SUFFIX]))
            halves = as_stem if role == STEM else min(one[role], two[role])
            features[place][f"{kind}_halves"] += share * log(1 + halves) * (place in hopeful)

    # 4. The word as a whole, the corpus, and how often other words are cut in such a place.
    by_letters = [0.0, *[1 / (1 + exp(-features[place]["letters"])) for place in places], 0.0]
    words, usual_length = len(left.others), (left.total + 6) / (len(left.others) + 1)
    usual_cuts = (max(sum(morphs.total.values()) - len(beliefs), 0) + 5) / (len(beliefs) + 10)
    inner = sum(belief.inner_stems for belief in beliefs.values()) / SHARES
    free = sum(belief.free_stems for belief in beliefs.values()) / SHARES
    own_cuts = beliefs[word].cuts if word in beliefs else dict.fromkeys(places, 0)

    def odds_of_cut(shares: int, cases: int) -> float:
        rate = (shares / SHARES + min(usual_cuts / usual_length, 0.5)) / (cases + 1)
        return log(within(rate, 0.01, 0.99) / (1 - within(rate, 0.01, 0.99)))

    def joins_words(at: int) -> bool:
        return 2 < at < size - 2 and word[:at] in beliefs and word[at:] in beliefs

    for place, found in features.items():
        for side, letters, at in (
            ("after_left", left, place),
            ("before_right", right, size - place),
        ):
            edge = letters.word[:at]
            longer = letters.begins[edge] - (edge in letters.words)
            found[f"cuts_{side}"] = odds_of_cut(letters.cuts[edge], longer)
        for back, on in product((1, 2), repeat=2):
            shares = cases = 0
            if back <= place <= size - on:
                head, tail = word[place - back : place], word[place : place + on]
                shares, cases = -own_cuts[place], left.count(head + tail)
                for other, belief in beliefs.items():
                    for at, more in belief.cuts.items():
                        shares += more * (other[:at].endswith(head) and other.startswith(tail, at))
            found[f"cuts_between_{back}_{on}"] = odds_of_cut(shares, cases)
        is_left, is_right = word[:place] in beliefs, word[place:] in beliefs
        is_stray = (place == size - 1 and not is_left) or (place == 1 and not is_right)
        found |= {
            "whole_word": expected[0, size, STEM],
            "other_cuts": min(sum(cut) - cut[place], 6),
            "word_length": log(size / usual_length),
            "letters_in_all": log(sum(by_letters) + 0.1),
            "chains_in_all": log(sum(cut) + 0.3),
            "chains": log((cut[place] + 0.005) / (1 - cut[place] + 0.005)),
            "chains_before": cut[place - 1],
            "chains_after": cut[place + 1],
            "letters_before": by_letters[place - 1],
            "letters_after": by_letters[place + 1],
            "corpus_cuts": log(within(usual_cuts, 0.2, 3)),
            "corpus_compounds": min((morphs.total[STEM] + 10) / (len(beliefs) + 10) - 1, 0.5),
            "corpus_free_stems": (free + 4) / (inner + 10) - 0.4,
            "corpus_script": within(morphs.letter_entropy, 2.3, 4) - 3,
            "corpus_size": log(within(words, 60, 15_000) / 3000),
            "corpus_size_squared": log(within(words, 60, 15_000) / 3000) ** 2,
            "unfounded": 0.0 if is_left or is_right else 50 / (words + 10),
            "scrap": float(2 < place < size - 2 and any(map(joins_words, (place - 2, place + 2)))),
            "doubled": float(word[place - 1] == word[place] and is_stray),
        }

    # 5. The judge's verdict on each place, tempered, and the likeliest roles between its cuts.
    verdicts = {at: weighed(features[at], CUT_FEATURES, weights.cut_weights) for at in places}
    log_odds = {at: within(0.8 * v if v > 0 else v, -12, 12) for at, v in verdicts.items()}
    cuts = [place for place in places if log_odds[place] > 0]
    best, _ = max(morphs.chains(cuts), key=lambda pair: pair[1])

    # 6. What to believe: not the verdict, but all the chains by their weight.
    kept = {use: n for use in sorted(expected) if (n := int(expected[use] * SHARES + 0.47))}
    inner_stems = free_stems = 0
    for (start, end, role), shares in kept.items():
        if role == STEM and end - start < size and inner_stems + shares <= 3 * SHARES:
            inner_stems += shares
            free_stems += shares * (word[start:end] in beliefs)
    sides = [("left", left, at, at) for at in places]
    sides += [("right", right, at, size - at) for at in places]
    belief = Belief(
        {place: int(cut[place] * SHARES + 0.47) for place in places},
        kept,
        {(side, place) for side, seen, place, at in sides if seen.word[:at] in seen.words},
        {(side, place) for side, seen, place, at in sides if seen.is_fork(at)},
        inner_stems,
        free_stems,
    )
    return Result(features, log_odds, [(word[a:b], role) for a, b, role in best], belief)
