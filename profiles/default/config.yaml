# Only a Snakemake before version 9 reads this file, and the Snakefile then tells it to upgrade.
{}
