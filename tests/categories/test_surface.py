import morphfn.categories


def test_the_public_names_are_these():
    assert morphfn.categories.__all__ == [
        *("Categories", "CategoryMap", "Collapse", "Kernel", "MapPoint", "Split", "WordClass"),
        *("category_map", "collapse", "compare_cues", "find_cues", "find_kernel", "induce"),
        *("score", "score_cues", "score_kernel", "split_transforms", "tag"),
    ]
