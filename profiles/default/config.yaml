# Snakemake reads this profile by itself.
# A job that was cut off is simply run again.
rerun-incomplete: true
# Inputs up to this size are compared by content, so that a new date alone reruns nothing.
max-checksum-file-size: 100000000
