# snakemake --profile profiles/slurm. See docs/clusters.md for the account and the partition.
executor: slurm
jobs: 50
# Figures and tables take seconds, and run on the submitting machine.
local-cores: 2
# A shared file system may be slow to show a new file.
latency-wait: 60
# On a cluster without an accounting database, add --slurm-status-command squeue.
slurm-logdir: logs/slurm
# Each attempt gets three times the time and twice the memory of the one before, and at most
# the minutes of limits.job_minutes.
retries: 3
