# Which of four parameters set the threshold and the carrying capacity of Lou Vega's plant.
#   snakemake --cores 8 sweeps --configfile examples/what_matters.yaml
sweeps:
  what_matters:
    paper: louvega2013
    sample: {method: sobol, points: 256}
    vary:
      r: {from: 2.5, to: 4}
      q: {from: 0.7, to: 0.95}
      s: {from: 0.01, to: 0.8, log: true}
      gamma: {from: 0.2, to: 0.4}
    quantities: [critical_density, carrying_capacity]
