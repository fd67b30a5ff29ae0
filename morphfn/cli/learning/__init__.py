"""The long run of `morphfn learn`: its inputs, its checkpoints and its stop."""
