# The speed of a front for each of a few made-up dispersers, which a table lists.
#   snakemake --cores 8 sweeps --configfile examples/dispersers.yaml
sweeps:
  dispersers:
    paper: kazimierski2018
    table: {file: dispersers.csv, labels: [animal]}
    quantities: [speed_exact]
