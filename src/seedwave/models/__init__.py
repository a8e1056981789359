"""Parts of published models that are of general use, and belong to the public API."""
