"""Prints the versions of the libraries that a job gets. Snakemake's own process may see others."""

import json

from seedwave.jobs.provenance import library_versions

print(json.dumps(library_versions()))
