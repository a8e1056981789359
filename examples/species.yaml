# A made-up shrub. Its 500 seed distances are simulated, and so stand for no real plant.
species:
  simulated_shrub:
    distances: {file: simulated_distances.csv, column: distance_m}
    unit: m
    growth: 6
    survival: 0.5
    predation: 0.2
