"""Four questions that the papers leave open. Each module is an experiment on the whole config."""
