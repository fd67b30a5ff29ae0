"""Read-outs, which give each cut of a word a confidence."""
