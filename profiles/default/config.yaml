# Snakemake reads this profile by itself.
# A job that was cut off is simply run again.
rerun-incomplete: true
