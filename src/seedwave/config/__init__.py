"""Reads, checks and writes the config. It imports no numerics unless there are sweeps to check."""
