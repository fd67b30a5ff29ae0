"""A tiny language whose paradigms can be checked on paper."""

VERBS = ["travel", "wander", "listen", "accept", "attack", "demand", "follow", "repair"]
ENDINGS = ["", "s", "ed", "ing"]
WORDS = [verb + ending for verb in VERBS for ending in ENDINGS]
ANALYSES = [[verb, ending] if ending else [verb] for verb in VERBS for ending in ENDINGS]
