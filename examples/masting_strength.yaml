# How predation and the masting period set the core's share of far-flung seeds.
#   snakemake --cores 8 sweeps --configfile examples/masting_strength.yaml
sweeps:
  masting_strength:
    paper: doublet2023
    vary: {theta: [0.25, 0.5, 1, 2], masting.period: [3, 5, 7]}
    quantities: [pi_a_limit.masting, pi_a_limit.homogeneous]
