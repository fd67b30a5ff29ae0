"""Arguments and flags that several commands share, and what they open."""
