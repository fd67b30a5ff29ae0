"""What morphfn itself stores: models and recipes."""
