# Snakemake reads this profile by itself.
__use_yte__: true
__definitions__:
  - from importlib.util import find_spec

# A job that was cut off is simply run again.
rerun-incomplete: true
# The other scheduler starts a solver after every job, while a core waits.
scheduler: greedy
# Inputs up to 100 MB are compared by content, so that a new date alone reruns nothing.
max-checksum-file-size: 100000000
# One line for each job. The plugin is there if the project is installed.
?if find_spec("snakemake_logger_plugin_seedwave"):
  logger: seedwave
