"""How a corpus spells: the signs that it uses as letters, and wordfreq's foldings."""
