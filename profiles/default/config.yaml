# Snakemake reads this profile by itself.
# A job that was cut off is simply run again.
rerun-incomplete: true
# The other scheduler starts a solver after every job, while a core waits.
scheduler: greedy
