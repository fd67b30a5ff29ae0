"""The recipe, the state and its journal, the one step, and segmenting."""
