"""Laws run seeded and briefly. `HYPOTHESIS_PROFILE=search` looks longer, and at random."""

import os

from hypothesis import HealthCheck, Phase, settings

_UNTIMED = {"deadline": None, "suppress_health_check": [HealthCheck.too_slow]}

# Shrinking a failing run takes minutes, so it is left to the search.
_UNSHRUNK = {"phases": [Phase.explicit, Phase.generate], "database": None}

settings.register_profile("quick", max_examples=40, derandomize=True, **_UNSHRUNK, **_UNTIMED)
settings.register_profile("search", max_examples=1000, derandomize=False, **_UNTIMED)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))
