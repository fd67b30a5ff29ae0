"""The persistent tables, their indexes, and the statistics that parts share."""

from morphfn.grammar.indexes.root_patterns import words_to_layers
from morphfn.grammar.signatures import description_length, signatures_to_stems, stems_to_signatures

__all__ = ["description_length", "signatures_to_stems", "stems_to_signatures", "words_to_layers"]
