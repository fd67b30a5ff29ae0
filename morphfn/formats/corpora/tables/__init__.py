"""Word lists and other tables of words."""
