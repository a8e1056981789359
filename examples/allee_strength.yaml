# The invasion slows as the Allee effect grows, until the population dies out.
#   snakemake --cores 8 sweeps --configfile examples/allee_strength.yaml
sweeps:
  allee_strength:
    paper: louvega2013
    vary:
      s: [0.1, 0.3, 0.5, 0.7, 0.9]
    quantities: [front_at_60, carrying_capacity]
