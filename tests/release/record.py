"""Record what a release offers and answers. Only that release's own code may run this.

PYTHONPATH=CHECKOUT_OF_THE_RELEASE python tests/release/record.py FOLDER
"""

import json
import sys
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from random import Random

import morphfn as mf
from morphfn.cli import main

LATIN = [consonant + vowel for consonant in "bdgklmnprst" for vowel in "aeiou"]
ETHIOPIC = [chr(0x1200 + place) for place in range(72)]


def made_up_words(syllables, count):
    """Draw different words of an optional prefix, a stem and up to two suffixes."""
    random, words = Random(1), {}

    def morph(*lengths):
        return "".join(random.choices(syllables, k=random.choice(lengths)))

    stems = [morph(2, 2, 3) for _ in range(count // 5)]
    prefixes, suffixes = [morph(1), *[""] * 9], [*[morph(1, 1, 2) for _ in range(7)], "", ""]
    while len(words) < count:
        last = random.choice([*suffixes[:2], "", "", "", ""])
        morphs = [*map(random.choice, (prefixes, stems, suffixes)), last]
        words.setdefault("".join(morphs), [each for each in morphs if each])
    return words


def stored_run(folder, name, recipe, syllables, size, taught=0):
    words = made_up_words(syllables, size + 10)
    heard, unheard = list(words)[:size], list(words)[size:]
    events = [*heard, mf.UtteranceEnd(), mf.Word(heard[0], 7), heard[1]]
    if taught:
        events += [mf.Analysis(words[word]) for word in heard[-taught:]]
        events.append(mf.Affix(words[heard[2]][-1], "suffix"))
    state = mf.learn_all(mf.initial(recipe), events)
    mf.save(state, folder / f"{name}.model")
    probes = [*heard[:6], heard[-1], *unheard, unheard[0] + heard[3], f"{heard[4]}-{heard[5]}"]
    answers = {}
    for word in probes:
        cut, graded = mf.segment(state, word), mf.segment(state, word, 0)
        confidences = dict(zip(graded.cuts, graded.confidences, strict=True))
        answers[word] = [cut.cuts, cut.roles, {at: round(p, 9) for at, p in confidences.items()}]
    return {"fingerprint": mf.fingerprint(state), **answers}


def write(path, groups):
    """Write JSON with a line for each entry of each group."""

    def lines(group):
        pairs = [json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in group.items()]
        return ",\n  ".join(pairs)

    body = ",\n".join(f'"{name}": {{\n  {lines(group)}\n}}' for name, group in groups.items())
    path.write_text(f"{{\n{body}\n}}\n", "utf-8")


def record(folder):
    from surface import callables, flags

    names = ["morphfn", *[each.name for each in walk_packages(mf.__path__, "morphfn.")]]
    public = [n for n in names if "__main__" not in n and hasattr(import_module(n), "__all__")]
    write(folder / "names.json", {name: callables(name) for name in public})
    commands = {name: flags(main.get_command(None, name)) for name in main.list_commands(None)}
    write(folder / "commands.json", commands)
    recipes = ["cavar2004", "cavar2006", "default", "thorough", "unspaced"]
    for recipe in recipes:
        mf.save_recipe(mf.load_recipe(recipe), folder / f"{recipe}.toml")
    runs = {recipe: (recipe, LATIN, 250) for recipe in recipes} | {
        "grown": ("default", LATIN, 2400),
        "dense": ("default", ETHIOPIC, 500),
        "taught": ("default", LATIN, 250, 30),
    }
    write(folder / "runs.json", {n: stored_run(folder, n, *each) for n, each in runs.items()})


if __name__ == "__main__":
    record(Path(sys.argv[1]))
