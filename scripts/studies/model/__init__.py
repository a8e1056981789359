"""Four questions that the papers leave open.

Each module is an experiment. Its parameters are those of a paper, with its own under `study`.
"""
