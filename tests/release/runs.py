"""The runs and command lines that pin a release, on made-up words."""

import json
from random import Random

from click.testing import CliRunner

import morphfn as mf
from morphfn.cli import main
from morphfn.history import explain

LATIN = [consonant + vowel for consonant in "bdgklmnprst" for vowel in "aeiou"]
ETHIOPIC = [chr(0x1200 + place) for place in range(240)]
# A larger run's file is not kept. Its words are drawn again.
MOST_STORED = 500
# Each run's recipe, syllables, words and lessons.
RUNS = {
    "default-2": ("default-2", LATIN, 120, 0),
    "untrained": ("untrained", LATIN, 120, 5),
    "dense": ("default-2", ETHIOPIC, 250, 0),
    "taught": ("default-2", LATIN, 200, 12),
    "long": ("default-2", LATIN, 16_000, 0),
}
COMMAND_LINES = [
    "affixes MODEL",
    "diff MODEL MODEL",
    "explain MODEL WORD",
    "life MODEL WORD",
    "paradigms MODEL WORD",
    "signatures MODEL",
    "suggest MODEL",
    "timeline MODEL",
]


def made_up_words(syllables, count):
    """Draw different words of an optional prefix, a stem and up to two suffixes."""
    random, words = Random(1), {}

    def morph(*lengths):
        return "".join(random.choices(syllables, k=random.choice(lengths)))

    stems = [morph(1, 2, 2, 3) for _ in range(count // 5)]
    prefixes, suffixes = [morph(1), *[""] * 9], [*[morph(1, 1, 2) for _ in range(7)], "", ""]
    while len(words) < count:
        last = random.choice([*suffixes[:2], "", "", "", "", "", "", random.choice(stems)])
        morphs = [*map(random.choice, (prefixes, stems, suffixes)), last]
        words.setdefault("".join(morphs), [each for each in morphs if each])
    return words


def run_of(name):
    """Return a run's state, and the words to ask it about."""
    recipe, syllables, size, taught = RUNS[name]
    words = made_up_words(syllables, size + 8)
    heard, unheard = list(words)[:size], list(words)[size:]
    events = [*heard, mf.UtteranceEnd(), mf.Word(heard[0], 7), heard[1], "-".join(heard[:2])]
    if taught:
        events += [mf.Analysis(words[word]) for word in heard[-taught:]]
        events += [mf.Affix(words[heard[2]][-1], "suffix"), unheard[-1]]
    probes = [*heard[:4], heard[-1], *unheard, unheard[0] + heard[3], f"{heard[4]}-{heard[5]}"]
    return mf.learn_all(mf.initial(recipe), events), probes


def answers_of(state, words):
    """Give each word's cuts, roles and confidences."""
    answers = {}
    for word in words:
        cut, graded = mf.segment(state, word), mf.segment(state, word, 0)
        odds = {str(at): round(p, 9) for at, p in zip(graded.cuts, graded.confidences, strict=True)}
        answers[word] = [list(cut.cuts), list(cut.roles), odds]
    return answers


def evidence_of(state):
    """Give what each feature adds at one place of a long word, by the feature's name."""
    word = max(sorted(state.grammar.words)[:20], key=len)
    return {each.feature: round(each.log_odds, 9) for each in explain(state, word).cuts[3].evidence}


def _paths(value, path=""):
    if isinstance(value, list):
        return {each for item in value for each in _paths(item, f"{path}[]")}
    if not isinstance(value, dict):
        return {path}
    return {path}.union(*[_paths(item, f"{path}.{key}") for key, item in value.items()])


def json_keys(line, model):
    """Run a command line on a model, and list the path to each key of its JSON."""
    word = next(word for word, morphs in made_up_words(LATIN, 128).items() if len(morphs) == 2)
    arguments = [{"MODEL": str(model), "WORD": word}.get(each, each) for each in line.split()]
    result = CliRunner().invoke(main, [*arguments, "--json"])
    assert result.exit_code == 0, result.output
    return sorted(_paths(json.loads(result.stdout)))
