"""The live page of `morphfn serve`. Nothing here is public."""
