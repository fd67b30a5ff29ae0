"""The contract of a part: what it sees, and what it must give."""
