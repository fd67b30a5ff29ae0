"""All that the glosser counts and learns, as a fold over what was taught, a sentence at a time."""

from collections.abc import Sequence

from morphfn.glossing.meanings import Meanings
from morphfn.glossing.proposals import Proposer, openings
from morphfn.glossing.scene import Scene
from morphfn.glossing.senses import Senses
from morphfn.glossing.tables import Forkable
from morphfn.glossing.tally import Tally
from morphfn.glossing.units import Path, glosses_of, path_of, unpunctuated
from morphfn.parses import Parse, Sentence, Usage
from morphfn.spelling import Spelling
from morphfn.values import STEM

Lesson = Parse | Usage


class Experience(Forkable):
    """The tally of the taught words, and what tells their senses and proposes new ones."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.tally = Tally()
        self.senses = Senses()
        self.meanings = Meanings()
        self.proposer = Proposer()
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

    def _learn_in_context(self, usages: Sequence[Usage]) -> None:
        scene, tally = self.scene_of(usages[0].sentence, usages), self.tally
        usual, meanings = self.usual_paths(scene), self.meanings
        paths, places = list(usual), {p: at for at, p in enumerate(scene.positions)}
        for usage in usages:
            paths[places[usage.position]] = path_of(usage.parse, self.spelling)
        for at in [places[usage.position] for usage in usages]:
            word, path, rivals = scene.words[at], paths[at], dict[tuple[str, ...], Path]()
            for each in tally.rivals(word, path):
                rivals.setdefault(glosses_of(each), each)
            if len(rivals) > 1:
                # The anchor must not give the answer away.
                anchor = meanings.anchor(scene, usual[at] or path)
                counts = [tally.glosses[word].get(each, 0) for each in rivals]
                cues = scene.cues(at, paths, anchor) + scene.meant
                self.senses.learn(list(rivals.values()), counts, cues)
            for piece, (unit, _) in enumerate(path):
                if unit.kind == STEM and unit.gloss and unit.form and unit not in tally.uses:
                    words = openings(meanings, scene, at, paths)
                    options = self.proposer.options(meanings, scene, at, path, piece, words, {})
                    self.proposer.learn(meanings, options, unit.gloss)
        meanings.add(scene, paths)
