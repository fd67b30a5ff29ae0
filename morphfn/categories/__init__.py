"""From morphology to word categories, as pure functions of a state. Tags only ever score."""

from morphfn.extras import needs_extra

with needs_extra("categories", "finding word categories"):
    from morphfn.categories.collapsing import Collapse, collapse
    from morphfn.categories.cues import find_cues, score_cues
    from morphfn.categories.induction import Categories, induce, tag
    from morphfn.categories.kernel import Kernel, find_kernel, score_kernel
    from morphfn.categories.mapping import CategoryMap, MapPoint, category_map
    from morphfn.categories.prediction import compare_cues
    from morphfn.categories.scoring import score
    from morphfn.categories.splitting import Split, split_transforms
    from morphfn.categories.summary import WordClass

__all__ = [
    "Categories",
    "CategoryMap",
    "Collapse",
    "Kernel",
    "MapPoint",
    "Split",
    "WordClass",
    "category_map",
    "collapse",
    "compare_cues",
    "find_cues",
    "find_kernel",
    "induce",
    "score",
    "score_cues",
    "score_kernel",
    "split_transforms",
    "tag",
]
