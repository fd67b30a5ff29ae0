"""Fitting the lattice's step tables on languages that have gold."""

from morphfn.calibration.cuts import calibrate

__all__ = ["calibrate"]
