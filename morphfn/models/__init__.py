"""Any kind of segmenter behind one protocol, and what works on them all."""
