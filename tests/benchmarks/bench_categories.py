"""What inducing classes and tagging the whole of Brown costs, beside learning it."""

from tests.benchmarks.common import measure_morphfn, print_table, work_path


def run(data):
    text, model = data / "text/brown.txt.gz", work_path("brown-categories.model")
    costs = {
        "learn": measure_morphfn("learn", text, "-o", model),
        "tag --tsv": measure_morphfn("tag", model, text, "--tsv"),
    }
    rows = [
        [name, cost.seconds, f"{cost.seconds / costs['learn'].seconds:.2f}", round(cost.megabytes)]
        for name, cost in costs.items()
    ]
    print_table("The whole of Brown", ["command", "seconds", "against learn", "MB"], rows)
