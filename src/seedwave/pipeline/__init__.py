"""What the workflow and its scripts share: files, figures, claims and the report."""
