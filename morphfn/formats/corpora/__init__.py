"""Corpora: telling their format, and finding their words."""
