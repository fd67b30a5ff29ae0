"""From morphology to word categories, as pure functions of a state. Tags only ever score."""

from morphfn.extras import needs_extra

with needs_extra("categories", "finding word categories"):
    from morphfn.categories.classes.induction import Categories, induce, tag
    from morphfn.categories.classes.mapping import CategoryMap, MapPoint, category_map
    from morphfn.categories.classes.scoring import score
    from morphfn.categories.classes.summary import WordClass
    from morphfn.categories.cues.finding import find_cues, score_cues
    from morphfn.categories.cues.kernel import Kernel, find_kernel, score_kernel
    from morphfn.categories.cues.prediction import compare_cues
    from morphfn.categories.signature_collapse.collapsing import Collapse, collapse
    from morphfn.categories.signature_collapse.splitting import Split, split_transforms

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
