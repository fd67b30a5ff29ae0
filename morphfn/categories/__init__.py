"""From morphology to word categories, as pure functions of a state."""

from morphfn.extras import needs_extra

with needs_extra("categories", "finding word categories"):
    from morphfn.categories.induction import Categories, induce, tag
    from morphfn.categories.mapping import CategoryMap, MapPoint, category_map
    from morphfn.categories.summary import WordClass

__all__ = [
    "Categories",
    "CategoryMap",
    "MapPoint",
    "WordClass",
    "category_map",
    "induce",
    "tag",
]
