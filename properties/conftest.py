"""Laws run seeded and briefly. `HYPOTHESIS_PROFILE=search` looks longer, and at random."""

import os

from hypothesis import HealthCheck, settings

_UNTIMED = {"deadline": None, "suppress_health_check": [HealthCheck.too_slow]}

settings.register_profile("quick", max_examples=40, derandomize=True, database=None, **_UNTIMED)
settings.register_profile("search", max_examples=1000, derandomize=False, **_UNTIMED)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))
