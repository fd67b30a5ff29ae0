"""Word classes, induced from morphs and neighbours."""
