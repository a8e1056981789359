"""A user's data, read and checked in the same way from a file and from arrays."""
