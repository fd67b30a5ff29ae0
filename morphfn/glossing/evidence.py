"""Each word's candidates in a sentence, with the evidence by which they are ranked."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from math import log, log1p
from typing import Final, NamedTuple

from morphfn.alignment import fold
from morphfn.glossing.experience import Experience
from morphfn.glossing.proposals import is_echoed
from morphfn.glossing.scene import Scene
from morphfn.glossing.search import Search
from morphfn.glossing.senses import shares_of
from morphfn.glossing.tally import shape_of, steps_of, surrounded
from morphfn.glossing.units import NEW_STEM, Path, Unit, glosses_of
from morphfn.values import STEM

OF_THE_WORD: Final = (
    *("steps", "spelling", "new letters", "chance", "behind", "kinds", "affinity", "regularity"),
    *("pieces", "stems", "silent", "changed", "unglossed", "unseen steps", "shape", "new shape"),
    *("rarest", "stem uses", "stem length", "new stem", "new length", "known anew", "inside"),
    *("taught", "share", "gloss share", "lately", "latest", "untaught by uses"),
    *("new affixes", "learner's parse", "learner's cuts"),
)
IN_CONTEXT: Final = (
    *("as written", "name", "new name", "around", "translation", "sense", "sense among like"),
    *("echoed", "missed", "association", "proposed", "proposal", "unproposed"),
)
FEATURES: Final = (*OF_THE_WORD, *IN_CONTEXT, "other", "other by uses", "other by chance")
_PROPOSALS: Final = 3
_NO_CUT: Final = -4.0
_INSIDE, _BEHIND = OF_THE_WORD.index("inside"), OF_THE_WORD.index("behind")


class Candidate(NamedTuple):
    """A path with its evidence. The empty path stands for all that the search did not find."""

    path: Path
    glosses: tuple[str, ...]
    features: list[float]


class Opinion(NamedTuple):
    """What the learner makes of a word: the log odds of each cut, and its own parse."""

    odds: tuple[tuple[int, float], ...]
    path: Path


class Witness:
    """The evidence that an experience gives, which must no longer change."""

    def __init__(self, experience: Experience) -> None:
        self.experience = experience
        self.search = Search(experience.tally)
        self.alone = cache(self._alone)
        self._step, self._paths = cache(self._of_step), cache(self.search.paths)

    def first_guesses(self, scene: Scene) -> list[Path]:
        """Return each word's commonest path, or for a new word the search's best."""
        usual = self.experience.usual_paths(scene)
        return [
            p or self._paths(w[:40])[0] if w else p for w, p in zip(scene.words, usual, strict=True)
        ]

    def _of_step(self, last: Unit, unit: Unit) -> tuple[float, float, float, bool]:
        tally = self.experience.tally
        affinity = log(tally.affinity(last, unit)) if last.kind == STEM else 0.0
        is_unseen = not (last.is_new or tally.has_step(last, unit))
        return self.search.step(last, unit), log(tally.kind_chance(last, unit)), affinity, is_unseen

    def _of_path(self, word: str, path: Path) -> list[float]:
        tally, search = self.experience.tally, self.search
        general = tuple([(NEW_STEM if u.is_new and u.kind == STEM else u, s) for u, s in path])
        steps, kinds, affinity, unseen = map(
            sum, zip(*[self._step(*pair) for pair in steps_of(general)], strict=True)
        )
        spelling, regularity = map(
            sum, zip(*[search.spelled(*each) for each in surrounded(path)], strict=True)
        )
        new = [unit.form for unit, _ in path if unit.is_new]
        known = [(unit, letters) for unit, letters in path if not unit.is_new]
        stems = [(unit, letters) for unit, letters in known if unit.kind == STEM]
        letters, shape = sum(map(search.letters, new)), tally.shapes[shape_of(path)].total
        taught, glosses = tally.paths[word], glosses_of(path)
        count, latest = taught.get(path, 0), tally.latest.get(word, ())
        alike = sum([n for other, n in taught.items() if glosses_of(other) == glosses])
        return [
            steps / 4,
            spelling / 4,
            letters / 4,
            0.0,
            steps + spelling + letters,
            kinds / 4,
            affinity / 2,
            max(regularity, -12) / 4,
            len(path) / 2,
            len(stems),
            sum([not letters for _, letters in path]),
            sum([fold(unit.form) != letters for unit, letters in stems]),
            sum([unit.gloss is None for unit, _ in known]),
            unseen,
            log1p(shape) / 2,
            not shape,
            log(min([tally.members[u.kind].get(u, 1) for u, _ in known], default=1)) / 2,
            log1p(min([tally.uses[u.gloss is None].get(u, 0) for u, _ in stems], default=0)) / 2,
            min(max([len(letters) for _, letters in stems], default=0), 7) / 4,
            len(new),
            min(sum(map(len, new)), 5) / 4,
            any(form in tally.alternations.units for form in new),
            self.experience.senses.inside(word, path) / 2,
            count > 0,
            log((count + 0.3) / (taught.total + 1)) / 2,
            log((alike + 0.3) / (taught.total + 1)) / 2,
            sum([0.7**age for age, other in enumerate(latest) if other == path]) / 2,
            latest[:1] == (path,),
            (not count) * log1p(taught.total) / 2,
            sum([unit.is_new and unit.kind != STEM for unit, _ in path]),
        ]

    def _alone(self, word: str, opinion: Opinion | None = None) -> list[Candidate]:
        """Return a word's candidates with the evidence that needs no sentence."""
        theirs = [self.search.glossed(opinion.path)] if opinion else []
        paths = dict.fromkeys([*self._paths(word), *theirs])
        found = [Candidate(path, glosses_of(path), self._of_path(word, path)) for path in paths]
        odds = dict(opinion.odds if opinion else ())
        cuts = [{*accumulate([len(letters) for _, letters in path])} for path in paths]
        agreement = [sum([odds.get(cut, _NO_CUT) for cut in sorted(each)]) for each in cuts]
        for each, score in zip(found, agreement, strict=True):
            each.features.extend(
                [each.path in theirs, bool(opinion) * (score - max(agreement)) / 4]
            )
        scores = [each.features[_BEHIND] for each in found]
        for each, score, share in zip(found, scores, shares_of(scores), strict=True):
            each.features[_BEHIND - 1 : _BEHIND + 1] = share, log1p(max(scores) - score)
        uses = log1p(self.experience.tally.paths[word].total)
        nothing = [0.0] * (len(OF_THE_WORD) + len(IN_CONTEXT))
        return [*found, Candidate((), (), [*nothing, 1.0, uses / 2, max(scores) / 8])]

    def _proposed(
        self, scene: Scene, at: int, paths: Sequence[Path], found: Sequence[Candidate]
    ) -> Iterator[tuple[Candidate, list[float]]]:
        meanings, openings = self.experience.meanings, None
        for each in found:
            new = [n for n, (unit, _) in enumerate(each.path) if unit.is_new and unit.kind == STEM]
            if not new or each.features[_BEHIND] > 2.3 or not self.experience.tally.uses[False]:
                yield each, [0.0, 0.0, 0.0]
                continue
            openings = meanings.openings(scene, at, paths) if openings is None else openings
            chances = meanings.proposals(scene, at, each.path, piece := new[0], openings)
            best = sorted(filter(None, chances), key=chances.__getitem__, reverse=True)
            rest, (unit, letters) = 1.0, each.path[piece]
            for gloss in [gloss for gloss in best[:_PROPOSALS] if chances[gloss] > 0.03]:
                glossed = (unit._replace(gloss=gloss), letters)
                path = (*each.path[:piece], glossed, *each.path[piece + 1 :])
                rest -= chances[gloss]
                yield (
                    Candidate(path, glosses_of(path), each.features),
                    [1.0, log(chances[gloss]), 0],
                )
            yield each, [0.0, 0.0, log(max(rest, 0.001))]

    def candidates(
        self, scene: Scene, at: int, paths: Sequence[Path], opinion: Opinion | None = None
    ) -> list[Candidate]:
        """Return the candidates of a word, given the paths that the other words have so far."""
        tally, senses, meanings = (
            getattr(self.experience, n) for n in ("tally", "senses", "meanings")
        )
        *alone, other = self.alone(scene.words[at], opinion)
        found, proposals = zip(*self._proposed(scene, at, paths, alone), strict=True)
        glosses = [each.glosses for each in found]
        around = senses.beside(glosses, scene.cues(at, paths))
        meant = senses.beside(glosses, scene.meant)
        scores = [
            a + b + 2 * c.features[_INSIDE] for a, b, c in zip(around, meant, found, strict=True)
        ]
        cuts = [tuple([letters for _, letters in each.path]) for each in found]
        tops: dict[tuple[str, ...], float] = {}
        for cut, score in zip(cuts, scores, strict=True):
            tops[cut] = max(score, tops.get(cut, score))
        written, is_name = (
            tally.paths[scene.written[at],],
            at > 0 and scene.written[at][0].isupper(),
        )

        @cache
        def of_gloss(gloss: str) -> tuple[float, float, float]:
            is_there = is_echoed(gloss, scene)
            missed = 0.0 if is_there else log(meanings.echoes[gloss].chance(False, 0.5))
            return is_there, missed, 2 * meanings.association(gloss, scene.meant)

        candidates = []
        for n, share in enumerate(shares_of(scores)):
            path, glosses, features = found[n]
            stems = [u.gloss for u, _ in path if u.kind == STEM and u.gloss and not u.is_new]
            echoes = [of_gloss(gloss) for gloss in stems if scene.meant] or [(0.0, 0.0, 0.0)]
            in_context = [
                log((written.get(path, 0) + 0.3) / (written.total + 1)) / 2,
                (1 if is_name else -(at > 0)) * any(gloss.istitle() for gloss in stems),
                is_name and any(unit.is_new for unit, _ in path),
                around[n] / 2,
                meant[n] / 2,
                share,
                max(scores[n] - tops[cuts[n]], -6) / 2,
                *[sum(each) / len(echoes) for each in zip(*echoes, strict=True)],
                *proposals[n],
            ]
            candidates.append(Candidate(path, glosses, [*features, *in_context, 0.0, 0.0, 0.0]))
        return [*candidates, other]
