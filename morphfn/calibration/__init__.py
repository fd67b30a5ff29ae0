"""Fitting a recipe's weights on languages that have gold."""

from morphfn.calibration.recipes import calibrate

__all__ = ["calibrate"]
