"""Judges the papers' claims, audits the verdicts, and words them for the report."""
