"""Fitting the paradigms' networks, to choose among rivals of which none may be right."""

from typing import NamedTuple

import numpy as np

from morphfn.paradigms.network import Network

BATCH, STEPS, RATE = 256, 1200, 0.015


class Examples(NamedTuple):
    """Each rival's evidence and share of being right; each choice's size and weight."""

    names: list[str]
    rows: np.ndarray
    rights: np.ndarray
    sizes: np.ndarray
    weights: np.ndarray


def examples_from(choices):
    """Pack choices, each of which is its rivals' evidence, their shares, and its weight."""
    choices = list(choices)
    rows = [row for rivals, _, _ in choices for row in rivals]
    return Examples(
        list(rows[0]) if rows else [],
        np.array([list(row.values()) for row in rows], "f4"),
        np.array([share for _, shares, _ in choices for share in shares], "f4"),
        np.array([len(rivals) for rivals, _, _ in choices], int),
        np.array([weight for _, _, weight in choices], "f4"),
    )


def _gradients(parts, rows, rights, starts, weights, offsets):
    inner, biases, outer, direct, bias = parts
    owners = np.repeat(np.arange(len(starts)), np.diff([*starts, len(rows)]))
    hidden = np.maximum(rows @ inner + biases, 0)
    odds = np.exp(np.minimum(hidden @ outer + rows @ direct + offsets @ bias, 30))
    errors = (odds / (1 + np.add.reduceat(odds, starts))[owners] - rights) * weights[owners]
    back = errors[:, None] * outer * (hidden > 0)
    return [rows.T @ back, back.sum(0), hidden.T @ errors, rows.T @ errors, offsets.T @ errors]


def fitted(corpora, units, decay=2e-3, names=None, steps=STEPS):
    """Fit by Adam on triples of examples, their corpus's weight, and whether it is a treebank.

    The other corpora count more words as one, so they get a bias of their own, which is dropped.
    """
    corpora = [each for each in corpora if len(each[0].sizes)]
    known = corpora[0][0].names
    names = names or known
    rows = np.vstack([each.rows[:, [known.index(n) for n in names]] for each, _, _ in corpora])
    rights, sizes = (np.hstack([each[0][at] for each in corpora]) for at in (2, 3))
    weights = np.hstack([each.weights * w / each.weights.sum() for each, w, _ in corpora])
    offsets = np.vstack([np.tile([1, not is_bank], (len(e.rows), 1)) for e, _, is_bank in corpora])
    mean, spread, firsts = rows.mean(0), rows.std(0) + 0.02, np.cumsum(sizes) - sizes
    rows, random, width = (rows - mean) / spread, np.random.default_rng(0), len(names)
    parts = [random.normal(0, 0.5 / width**0.5, (width, units)), np.zeros(units)]
    parts += [random.normal(0, 0.2, units), np.zeros(width), np.zeros(2)]
    moments = [(0 * part, 0 * part) for part in parts]
    batches = random.choice(len(sizes), (steps, BATCH), p=weights / weights.sum())
    for step, batch in enumerate(batches, 1):
        starts = np.cumsum(sizes[batch]) - sizes[batch]
        at = np.repeat(firsts[batch] - starts, sizes[batch]) + np.arange(sizes[batch].sum())
        found = _gradients(
            parts, rows[at], rights[at], starts, np.full(BATCH, 1 / BATCH), offsets[at]
        )
        decays = (decay, 0, decay, decay / 6, 0)
        for part, gradient, rate, (first, second) in zip(
            parts, found, decays, moments, strict=True
        ):
            first += 0.1 * (gradient + rate * part - first)
            second += 0.01 * ((gradient + rate * part) ** 2 - second)
            part -= RATE * (1 - step / steps) * first / (np.sqrt(second / (1 - 0.99**step)) + 1e-8)
    inner, biases, outer, direct, bias = parts
    inner, direct = inner / spread[:, None], direct / spread

    def short(values):
        return np.round(values, 4).tolist()

    layer = zip(short(outer), short(biases - mean @ inner), short(inner.T), strict=True)
    kept = [unit for unit in layer if abs(unit[0]) > 0.02]
    return Network(names, short(bias[0] - mean @ direct), short(direct), kept)
