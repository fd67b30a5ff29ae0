"""The model of the first default recipe: a lattice of prefixes, stems and suffixes."""
