"""Each word's candidates in a sentence, with the evidence by which they are ranked."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import log, log1p
from typing import Final, NamedTuple

from morphfn.glossing.experience import Experience
from morphfn.glossing.meanings import echo_of
from morphfn.glossing.proposals import openings
from morphfn.glossing.scene import Cues, Scene
from morphfn.glossing.search import LONGEST, Search
from morphfn.glossing.senses import shares_of
from morphfn.glossing.tables import remembering
from morphfn.glossing.tally import shape_of, steps_of, surrounded
from morphfn.glossing.units import NEW_STEM, Path, Unit, core_of, ends_of, glosses_of, new_stem
from morphfn.values import LINK, STEM

# Each is scaled to vary by about 1. The weights of all of them are in `weights.json`.
OF_THE_WORD: Final = (
    *("steps", "spelling", "new letters", "affinity", "regularity", "pieces", "stems", "silent"),
    *("unglossed", "unseen steps", "shape", "new shape", "stem uses", "new stem", "known anew"),
    *("new affixes", "inside", "taught", "share", "gloss share", "lately"),
    *("chance", "behind", "learner's parse", "learner's cuts"),
)
IN_CONTEXT: Final = (
    *("as written", "same sentence", "new name", *Cues._fields, "sense"),
    *("sense among like", "echoed", "missed", "association", "proposed", "proposal", "unproposed"),
)
FEATURES: Final = (*OF_THE_WORD, *IN_CONTEXT, "other", "other by uses")
_INSIDE, _BEHIND = OF_THE_WORD.index("inside"), OF_THE_WORD.index("behind")
_PROPOSALS: Final = 3
_NO_CUT: Final = -4.0

Recurring = Callable[[str], Mapping[str, float]]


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
        self.experience, self._tally = experience, experience.tally
        self._meanings = experience.proposer.meanings
        self._search = Search(experience.tally)
        self._paths, self._alone = remembering(self._search.paths), remembering(self._of_word)
        self._step = remembering(self._of_step)

    def first_guesses(self, scene: Scene) -> list[Path]:
        """Return each word's commonest path, or for a new word the search's best."""
        usual = zip(self.experience.usual_paths(scene), scene.words, strict=True)
        return [path or (self._paths(w)[0] if 0 < len(w) <= LONGEST else ()) for path, w in usual]

    def _of_step(self, last: Unit, unit: Unit) -> tuple[float, float, bool]:
        tally, step = self._tally, self._search.step(last, unit)
        affinity = log(tally.affinity(last, unit)) if last.kind == STEM else 0.0
        is_unseen = not (last.is_new or tally.has_step(last, unit))
        return step, affinity, is_unseen

    def _of_path(self, word: str, path: Path) -> list[float]:
        tally, search = self._tally, self._search
        general = tuple([(NEW_STEM if u.is_new and u.kind == STEM else u, s) for u, s in path])
        of_steps = [self._step(*pair) for pair in steps_of(general)]
        steps, affinity, unseen = map(sum, zip(*of_steps, strict=True))
        of_pieces = [search.spelled(*each) for each in surrounded(path)]
        spelling, regularity = map(sum, zip(*of_pieces, strict=True))
        new = [unit.form for unit, _ in path if unit.is_new]
        stems = [unit for unit, _ in path if unit.kind == STEM and not unit.is_new]
        latest = self.experience.latest.get(word, ())
        shape, taught = tally.shapes[shape_of(path)].total, tally.paths[word]
        count, alike = taught.get(path, 0), tally.glosses[word].get(glosses_of(path), 0)
        return [
            steps / 4,
            spelling / 4,
            sum(map(search.letters, new)) / 4,
            affinity / 2,
            max(regularity, -12) / 4,
            len(path) / 2,
            len(stems),
            sum([not letters for _, letters in path]),
            sum([not (u.gloss or u.is_new or u.role == LINK) for u, _ in path]) * tally.has_glosses,
            unseen,
            log1p(shape) / 2,
            not shape,
            log1p(min([tally.uses[unit] for unit in stems], default=0)) / 2,
            len(new),
            any(form in tally.alternations.units for form in new),
            sum([unit.is_new and unit.kind != STEM for unit, _ in path]),
            self.experience.senses.inside(path),
            count > 0,
            log((count + 0.3) / (taught.total + 1)) / 2 if taught else 0,
            log((alike + 0.3) / (taught.total + 1)) / 2 if taught else 0,
            sum([0.7**n for n, each in enumerate(latest) if each.path == path]) / 2,
        ]

    def _of_word(self, word: str, opinion: Opinion | None) -> list[Candidate]:
        """Return a word's candidates with the evidence that needs no sentence."""
        theirs = [self._search.glossed(opinion.path)] if opinion and opinion.path else []
        paths = dict.fromkeys([*self._paths(word), *theirs])
        found = [Candidate(path, glosses_of(path), self._of_path(word, path)) for path in paths]
        scores = [4 * sum(each.features[:3]) for each in found]
        odds = dict(opinion.odds if opinion else ())
        cuts = [sorted(set(ends_of(path))) for path in paths]
        agreed = [sum([odds.get(cut, _NO_CUT) for cut in each]) * bool(opinion) for each in cuts]
        for n, share in enumerate(shares_of(scores)):
            found[n].features.extend([share, log1p(max(scores) - scores[n])])
            found[n].features.extend([found[n].path in theirs, (agreed[n] - max(agreed)) / 4])
        rest = [1.0, log1p(self._tally.paths[word].total) / 2]
        return [*found, Candidate((), (), [0.0] * (len(FEATURES) - len(rest)) + rest)]

    def _proposed(
        self,
        scene: Scene,
        at: int,
        paths: Sequence[Path],
        found: Sequence[Candidate],
        recurring: Recurring,
    ) -> Iterator[tuple[Candidate, tuple[float, float, float]]]:
        proposer, words = self.experience.proposer, None
        for each in found:
            new = [n for n, (unit, _) in enumerate(each.path) if unit.is_new and unit.kind == STEM]
            if not (new and self._tally.has_glosses) or each.features[_BEHIND] > 2.2:
                yield each, (0.0, 0.0, 0.0)
                continue
            words = openings(self._meanings, scene, at, paths) if words is None else words
            (unit, letters), rest = each.path[piece := new[0]], 1.0
            chances = proposer.chances(
                scene, at, each.path, piece, words, recurring(core_of(letters))
            )
            for gloss in sorted(chances, key=chances.__getitem__, reverse=True)[:_PROPOSALS]:
                glossed = (new_stem(unit.form, gloss), letters)
                path = (*each.path[:piece], glossed, *each.path[piece + 1 :])
                rest -= chances[gloss]
                yield Candidate(path, glosses_of(path), each.features), (1, log(chances[gloss]), 0)
            yield each, (0.0, 0.0, log(max(rest, 0.001)))

    def _echo(self, scene: Scene, gloss: str) -> tuple[float, float, float]:
        meanings, is_echoed = self._meanings, bool(echo_of(gloss, scene))
        missed = 0.0 if is_echoed else log(meanings.echoes[gloss].chance(False, 0.5))
        return is_echoed, missed, 2 * max(meanings.associations(gloss, scene.meant))

    def candidates(
        self,
        scene: Scene,
        at: int,
        paths: Sequence[Path],
        opinion: Opinion | None = None,
        recurring: Recurring = lambda letters: {},
    ) -> list[Candidate]:
        """Return the candidates of a word, given the paths that the other words have so far."""
        senses, meanings = self.experience.senses, self._meanings
        *alone, other = self._alone(scene.words[at], opinion)
        found, proposals = zip(*self._proposed(scene, at, paths, alone, recurring), strict=True)
        rows = [each.glosses for each in found]
        cues = scene.cues(at, paths, meanings.anchor(scene, paths[at]))
        beside = list(zip(*[senses.beside(rows, each) for each in cues], strict=True))
        scores = [sum(a) + b.features[_INSIDE] for a, b in zip(beside, found, strict=True)]
        cuts = [tuple([letters for _, letters in each.path]) for each in found]
        tops = {cut: score for score, cut in sorted(zip(scores, cuts, strict=True))}
        written, is_name = self._tally.paths[scene.written[at],], scene.is_name(at)
        before = self.experience.sentences.get((scene.text, at))
        echoes: dict[str, tuple[float, float, float]] = {}
        candidates = []
        for n, share in enumerate(shares_of(scores)):
            path, glosses, features = found[n]
            stems = [u.gloss for u, _ in path if u.kind == STEM and u.gloss and not u.is_new]
            for gloss in stems if scene.meant else ():
                echoes[gloss] = echoes.get(gloss) or self._echo(scene, gloss)
            heard = [echoes[gloss] for gloss in stems if scene.meant] or [(0.0, 0.0, 0.0)]
            in_context = [
                log((written.get(path, 0) + 0.3) / (written.total + 1)) / 2 if written else 0,
                path == before,
                bool(is_name) and any(unit.is_new for unit, _ in path),
                *beside[n],
                share,
                max(scores[n] - tops[cuts[n]], -6) / 2,
                *[sum(each) / len(heard) for each in zip(*heard, strict=True)],
                *proposals[n],
            ]
            candidates.append(Candidate(path, glosses, [*features, *in_context, 0.0, 0.0]))
        return [*candidates, other]
