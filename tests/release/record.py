"""Record what a release offers and answers. Only that release's own code may run this.

Copy this folder into a checkout of the release, and there run
python -m tests.release.record tests/release/COMMIT
"""

import json
import sys
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import morphfn as mf
from morphfn.cli import main
from tests.release.runs import (
    COMMAND_LINES,
    MOST_STORED,
    RUNS,
    answers_of,
    evidence_of,
    json_keys,
    run_of,
)
from tests.release.surface import callables, flags


def write(path, groups):
    """Write JSON with a line for each entry of each group, less what other releases pin."""
    for other in path.parent.parent.glob(f"*/{path.name}"):
        pinned = {} if other == path else json.loads(other.read_text("utf-8"))
        for name in groups.keys() & pinned.keys() if path.stem != "runs" else ():
            groups[name] = {k: v for k, v in groups[name].items() if pinned[name].get(k) != v}

    def lines(group):
        pairs = [json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in group.items()]
        return ",\n  ".join(pairs)

    body = ",\n".join(f'"{name}": {{\n  {lines(each)}\n}}' for name, each in groups.items() if each)
    path.write_text(f"{{\n{body}\n}}\n", "utf-8")


def record(folder):
    names = ["morphfn", *[each.name for each in walk_packages(mf.__path__, "morphfn.")]]
    public = [n for n in names if "__main__" not in n and hasattr(import_module(n), "__all__")]
    write(folder / "names.json", {name: callables(name) for name in public})
    commands = {name: flags(main.get_command(None, name)) for name in main.list_commands(None)}
    write(folder / "commands.json", commands)
    runs = {}
    for name in RUNS:
        state, probes = run_of(name)
        runs[name] = {"fingerprint": mf.fingerprint(state), **answers_of(state, probes)}
        if len(state.grammar.words) <= MOST_STORED:
            mf.save(state, folder / f"{name}.model")
        if name == RUNS[name][0]:
            mf.save_recipe(state.recipe, folder / f"{name}.toml")
    write(folder / "runs.json", runs)
    keys = {line: json_keys(line, folder / "default-2.model") for line in COMMAND_LINES}
    evidence = {"taught": evidence_of(mf.load(folder / "taught.model"))}
    write(folder / "outputs.json", {"keys": keys, "evidence": evidence})


if __name__ == "__main__":
    record(Path(sys.argv[1]))
