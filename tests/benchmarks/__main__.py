"""Run the benchmarks (`bench_*.py`), or the papers' experiments (`reproduce_*.py`).

Each module has a function `run(data)` that prints its tables in Markdown.
"""

import os
import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from tests.benchmarks.toy_data import write_toy_data


def processor_seconds():
    return sum(os.times()[:4])


def run_each(prefix, names, data):
    for name in names:
        print(f"\n## {name}", flush=True)
        start = processor_seconds()
        import_module(f"tests.benchmarks.{prefix}{name}").run(data.resolve())
        print(f"{name} took {processor_seconds() - start:.1f} processor seconds.", file=sys.stderr)


@click.command()
@click.option("--reproduce", is_flag=True, help="Run the papers' experiments instead.")
@click.argument("data", type=click.Path(file_okay=False, path_type=Path))
@click.argument("only", nargs=-1)
def main(reproduce, data, only):
    """Measure on the files in DATA. ONLY names the modules to run, such as "speed".

    With "toy" for DATA, each runs briefly on a made-up language, to show that it works.
    """
    prefix = "reproduce_" if reproduce else "bench_"
    files = Path(__file__).parent.glob(f"{prefix}*.py")
    names = sorted(file.stem.removeprefix(prefix) for file in files)
    if unknown := set(only) - set(names):
        raise click.UsageError(f"there is no {min(unknown)!r}; choose from {', '.join(names)}")
    if data == Path("toy"):
        with TemporaryDirectory() as folder:
            os.environ.update(MORPHFN_BENCH_TOY="1", MORPHFN_BENCH_WORK=f"{folder}/work")
            run_each(prefix, only or names, write_toy_data(Path(folder, "data")))
    elif data.is_dir():
        run_each(prefix, only or names, data)
    else:
        raise click.UsageError(f"there is no folder {data}")


main()
