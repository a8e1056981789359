# The core's share of far-flung seeds, on a grid of ranges. The masting period is a whole number.
#   snakemake --cores 8 sweeps --configfile examples/predation_ranges.yaml
sweeps:
  predation_ranges:
    paper: doublet2023
    vary:
      theta: {from: 0.0625, to: 16, count: 9, log: true}
      masting.period: {from: 2, to: 12, count: 6}
    quantities: [pi_a_limit.masting, pi_a_limit.homogeneous]
