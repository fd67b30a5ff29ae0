"""All that the glosser counts and learns, as a fold over what was taught, a sentence at a time."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from morphfn.glossing.proposals import Proposer
from morphfn.glossing.scene import Cues, Scene
from morphfn.glossing.senses import Senses
from morphfn.glossing.tables import Forkable
from morphfn.glossing.tally import Tally
from morphfn.glossing.units import Path, glosses_of, path_of, unpunctuated
from morphfn.parses import Parse, Sentence, Usage
from morphfn.spelling import Spelling
from morphfn.values import STEM

Lesson = Parse | Usage

# A word that was taught so often has no likely rival that it was not taught as.
_FAMILIAR: Final = 4
_LATEST: Final = 8
_REVISITED: Final = 3


class Token(NamedTuple):
    """A taught word of a scene, with the paths of all its words."""

    scene: Scene
    at: int
    paths: Sequence[Path]

    @property
    def path(self) -> Path:
        """The path that it was taught."""
        return self.paths[self.at]


class Experience(Forkable):
    """The tally of the taught words, and what tells their senses and proposes new ones."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.tally = Tally()
        self.senses = Senses()
        self.proposer = Proposer()
        self.sentences: dict[tuple[str, int], Path] = {}
        self.latest: dict[str, tuple[Token, ...]] = {}
        self.edges: dict[str, None] = {}  # marks that taught words begin or end with, such as '

    def word_in(self, token: str) -> str:
        """Return a token without its punctuation, but for marks that the linguist spells with."""
        before, word, after = unpunctuated(token)
        if word != token and self.spelling.normalise(token) in self.tally.paths:
            return token
        before = before[len(before.rstrip("".join(self.edges))) :]
        after = after[: len(after) - len(after.lstrip("".join(self.edges)))]
        return word and before + word + after

    def scene_of(self, sentence: Sentence, taught: Sequence[Usage] = ()) -> Scene:
        """Return a sentence as a scene, in which a taught word is the word that was taught."""
        words = list(map(self.word_in, sentence.words))
        for usage in taught:
            words[usage.position] = usage.parse.word
        return Scene(sentence, words, self.spelling)

    def usual_paths(self, scene: Scene) -> list[Path]:
        """Return each word's commonest path, or an empty one."""
        return [(self.tally.paths[word].commonest(1) or [()])[0] for word in scene.words]

    def add(self, lessons: Sequence[Lesson]) -> None:
        """Learn from the usages of one sentence, or from parses that have none."""
        usages = [each for each in lessons if isinstance(each, Usage)]
        if usages:
            self._learn_in_context(usages)
        for lesson in lessons:
            parse = lesson.parse if isinstance(lesson, Usage) else lesson
            path = path_of(parse, self.spelling)
            self.tally.add(self.spelling.normalise(parse.word), path, parse, lesson is parse)
            if parse.word.isalpha():
                continue
            before, word, after = unpunctuated(parse.word)
            forms = "".join([unit.form for unit, _ in path])
            self.edges |= dict.fromkeys([m for m in before + after if word and m in forms])

    def _learn_sense(self, token: Token, others: Sequence[Path] = ()) -> None:
        scene, at, paths = token
        tally, word, path = self.tally, scene.words[at], token.path
        counts, rivals = tally.glosses[word], {glosses_of(path): path}
        usual = tally.paths[word].commonest(4)
        swapped = tally.homophones(path) if counts.total < _FAMILIAR and not others else ()
        for each in [*usual, *others, *swapped]:
            rivals.setdefault(glosses_of(each), each)

        def cues() -> Cues:
            # The anchor must not give the answer away, so it is that of the usual path.
            anchor = self.proposer.meanings.anchor(scene, (usual or [path])[0])
            return scene.cues(at, paths, anchor)

        if len(rivals) > 1:
            uses = [0 if others else counts.get(each, 0) for each in rivals]
            self.senses.learn(list(rivals.values()), uses, cues)

    def _learn_in_context(self, usages: Sequence[Usage]) -> None:
        scene = self.scene_of(usages[0].sentence, usages)
        usual, places = self.usual_paths(scene), {p: at for at, p in enumerate(scene.positions)}
        taught = {places[each.position]: path_of(each.parse, self.spelling) for each in usages}
        paths = [taught.get(at, path) for at, path in enumerate(usual)]
        for at, path in taught.items():
            self.sentences[scene.text, at] = path
            self._learn_sense(token := Token(scene, at, paths))
            latest = self.latest.get(word := scene.words[at], ())
            if glosses_of(path) not in self.tally.glosses[word]:
                # Where the word had no such rival yet, its surroundings taught nothing of it.
                for each in latest[:_REVISITED]:
                    self._learn_sense(each, [path])
            self.latest[word] = (token, *latest[:_LATEST])
            for piece, (unit, _) in enumerate(path):
                if unit.kind == STEM and unit.gloss and unit.form and unit not in self.tally.uses:
                    self.proposer.learn(scene, at, paths, piece)
        self.proposer.meanings.add(scene, paths)
