"""Words with their morphs, read and written."""
