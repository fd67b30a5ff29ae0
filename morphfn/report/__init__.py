"""A run as one HTML page that works offline, and its series as CSV."""

from morphfn.report.writing import write_csv, write_report

__all__ = ["write_csv", "write_report"]
