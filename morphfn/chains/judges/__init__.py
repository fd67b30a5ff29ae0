"""The judges, which turn the named evidence on a place into the log-odds of a cut there."""
