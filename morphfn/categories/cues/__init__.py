"""Affixes and signatures as cues to a word's tag (Ćavar and others)."""
