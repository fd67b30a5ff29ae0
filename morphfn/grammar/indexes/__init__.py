"""Tables that parts ask for, each kept up to date or recounted from the lexicon."""
