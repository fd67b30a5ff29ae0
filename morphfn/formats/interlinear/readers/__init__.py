"""A reader for each format: the language's own text, and the analyses that people made."""
