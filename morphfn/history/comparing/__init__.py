"""Comparing two states, the runs of several seeds, and orders of affixes."""
