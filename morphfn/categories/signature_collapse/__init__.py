"""Collapsing signatures by their contexts (Hu and others, 2005)."""
