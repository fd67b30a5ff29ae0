"""The persistent tables, their indexes, and the statistics that parts share."""
