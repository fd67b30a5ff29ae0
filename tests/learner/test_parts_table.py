"""docs/concepts/recipes.md lists every shipped part with its settings, and every shipped recipe."""

import json
import re
from pathlib import Path

from attrs import NOTHING, Factory, fields

from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_names, shipped_parts

PAGE = (Path(__file__).parents[2] / "docs/concepts/recipes.md").read_text("utf-8")


def rows_under(heading):
    """Map the first cell to the second, in all tables that begin with this heading."""
    tables = re.findall(rf"^\| {heading} \|.*\n((?:\|.*\n)+)", PAGE, re.MULTILINE)
    return dict(re.findall(r"^\| `([\w-]+)` \| ?(.*?) ?\|", "".join(tables), re.MULTILINE))


def written(setting):
    if setting.default is NOTHING:
        return f"`{setting.name}`"
    default = "[1, …]" if isinstance(setting.default, Factory) else json.dumps(setting.default)
    return f"`{setting.name}={default}`"


def test_every_part_is_listed_with_its_settings():
    parts = shipped_parts().items()
    assert rows_under("part") == {name: ", ".join(map(written, fields(p))) for name, p in parts}


def test_a_parts_class_is_its_name_in_camel_case():
    for name, kind in shipped_parts().items():
        assert kind.__name__ == name.title().replace("_", "")


def test_every_recipe_and_every_key_of_one_is_listed():
    assert sorted(rows_under("shipped recipe")) == shipped_names()
    assert set(rows_under("key")) == {"base", *(each.name for each in fields(Recipe))}
