"""Run the benchmarks (`bench_*.py`), or the papers' experiments (`reproduce_*.py`).

Each module has a function `run(data)` that prints its tables in Markdown.
"""

from importlib import import_module
from pathlib import Path

import click


@click.command()
@click.option("--reproduce", is_flag=True, help="Run the papers' experiments instead.")
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("only", nargs=-1)
def main(reproduce, data, only):
    """Measure on the files in DATA. ONLY names the modules to run, such as "speed"."""
    prefix = "reproduce_" if reproduce else "bench_"
    files = Path(__file__).parent.glob(f"{prefix}*.py")
    names = sorted(file.stem.removeprefix(prefix) for file in files)
    if unknown := set(only) - set(names):
        raise click.UsageError(f"there is no {min(unknown)!r}; choose from {', '.join(names)}")
    for name in only or names:
        print(f"\n## {name}", flush=True)
        import_module(f"tests.benchmarks.{prefix}{name}").run(data.resolve())


main()
