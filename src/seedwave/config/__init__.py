"""Loads and checks config.yaml, and writes its commented defaults."""
