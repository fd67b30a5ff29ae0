"""A writer for each format: a new file, or the input with a tier of morphs added."""
