"""A judge's reasons for each cut of a word, set against what is usual in that word."""

from math import fsum

from morphfn.chains.index import reader_of
from morphfn.chains.judges.network import Network
from morphfn.chains.judges.plan import plan_of
from morphfn.parts.view import View
from morphfn.parts.word_model import Evidence

_NOTHING = 1e-10


def evidence_of(view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
    """Return the evidence at each offset, strongest first. It adds up to the log-odds."""
    reader, hearing = reader_of(view), plan_of(view.weights, view.judge).whole
    values, reasons = {}, {}
    for offset, row in reader.features(word, not view.is_deciding).items():
        evidence, lessons = hearing.evidence(view, word, offset, row), {"lessons": row[-1]}
        values[offset] = evidence | lessons
        reasons[offset] = {**hearing.reasons(view, evidence), **lessons}
    names = dict.fromkeys(name for each in reasons.values() for name in each)
    usual = {
        name: fsum([each.get(name, 0.0) for each in reasons.values()]) / len(reasons)
        for name in names
    }
    if isinstance(view.judge, Network):
        # Its reasons are set against the usual already, and its baseline is that.
        usual = {name: 0.0 for name in names if name != "baseline"}
    found: dict[int, tuple[Evidence, ...]] = {}
    for offset, verdict in reader.log_odds(word, not view.is_deciding).items():
        if (given := reasons.get(offset)) is None:
            found[offset] = (Evidence("hyphen", 1.0, verdict), Evidence("baseline", None, 0.0))
            continue
        unusual = [
            Evidence(name, values[offset].get(name), given.get(name, 0.0) - mean)
            for name, mean in usual.items()
            if abs(given.get(name, 0.0) - mean) > _NOTHING
        ]
        # The verdict tempers high odds, and keeps a heard word's cut while the odds are near even.
        plain = fsum(given.values())
        unusual.append(Evidence("caution", plain, verdict - plain))
        unusual.sort(key=lambda each: -abs(each.log_odds))
        baseline = fsum([*usual.values(), *[given[name] for name in given if name not in usual]])
        found[offset] = (*unusual, Evidence("baseline", None, baseline))
    return found
