# Measured invasions of beetles and of a plant. docs/invasions.md has the results and their limits.
# The counts, the growth and the measured speeds are our summaries of the authors' public data.
species:
  # Tribolium confusum, with 1, 6 or 24 hours to disperse: White et al. (2019), PNAS.
  T. confusum 1 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, direction: both, where: {invasion: confusum 1 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1, crowding: seeds}
    observed: {speed: 0.275, standard_error: 0.025}
  T. confusum 6 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, direction: both, where: {invasion: confusum 6 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1, crowding: seeds}
    observed: {speed: 0.675, standard_error: 0.084}
  T. confusum 24 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, direction: both, where: {invasion: confusum 24 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1, crowding: seeds}
    observed: {speed: 1.0, standard_error: 0.065}
  # Tribolium castaneum: Legault et al. (2020), PNAS.
  T. castaneum:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, direction: both, where: {invasion: castaneum}}
    families: empirical
    unit: patches
    growth: 2.45
    individuals: {founders: 50, capacity: 200, steps: 6, cell: 1, crowding: seeds}
    observed: {speed: 1.722, standard_error: 0.108}
  # Callosobruchus maculatus: traits from Ochocki, Saltz and Miller (2020), American Naturalist, and the
  # speed from Ochocki and Miller (2017), Nature Communications. Its founders and capacity are assumed.
  C. maculatus:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, direction: both, where: {invasion: maculatus}}
    families: empirical
    unit: patches
    growth: 10.48
    individuals: {founders: 25, capacity: 25, steps: 10, cell: 1, crowding: seeds}
    observed: {speed: 13.93, standard_error: 0.25}
  # Arabidopsis thaliana along rows of pots, with gaps of 0 to 3 pots: Williams and Levine (2018).
  # Each case is forecast by two kernels, which were both measured on one side.
  A. thaliana unthinned gap 0 by runways: &runways
    space: line
    distances: {file: runways.csv, column: pots, count: seedlings, rounded_to: 1, direction: one_side, where: {kernel: runways}}
    families: empirical
    unit: pots
    growth: 125
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds}
    observed: {speed: 2.33, standard_error: 0.2}
  A. thaliana unthinned gap 1 by runways:
    <<: *runways
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0]}
    observed: {speed: 1.43, standard_error: 0.11}
  A. thaliana unthinned gap 2 by runways:
    <<: *runways
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0, 0]}
    observed: {speed: 1.05, standard_error: 0.19}
  A. thaliana unthinned gap 3 by runways:
    <<: *runways
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0, 0, 0]}
    observed: {speed: 0.59, standard_error: 0.13}
  A. thaliana thinned gap 0 by runways:
    <<: *runways
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings}
    observed: {speed: 1.87, standard_error: 0.2}
  A. thaliana thinned gap 1 by runways:
    <<: *runways
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0]}
    observed: {speed: 0.83, standard_error: 0.15}
  A. thaliana thinned gap 2 by runways:
    <<: *runways
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0, 0]}
    observed: {speed: 0.7, standard_error: 0.13}
  A. thaliana thinned gap 3 by runways:
    <<: *runways
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0, 0, 0]}
    observed: {speed: 0.4, standard_error: 0.15}
  A. thaliana unthinned gap 0 by sticky paper: &paper
    space: line
    distances: {file: runways.csv, column: pots, count: seedlings, rounded_to: 1, direction: one_side, where: {kernel: sticky paper}}
    families: empirical
    unit: pots
    growth: 125
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds}
    observed: {speed: 2.33, standard_error: 0.2}
  A. thaliana unthinned gap 1 by sticky paper:
    <<: *paper
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0]}
    observed: {speed: 1.43, standard_error: 0.11}
  A. thaliana unthinned gap 2 by sticky paper:
    <<: *paper
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0, 0]}
    observed: {speed: 1.05, standard_error: 0.19}
  A. thaliana unthinned gap 3 by sticky paper:
    <<: *paper
    individuals: {founders: 50, capacity: 556, steps: 6, cell: 1, crowding: seeds, habitat: [1, 0, 0, 0]}
    observed: {speed: 0.59, standard_error: 0.13}
  A. thaliana thinned gap 0 by sticky paper:
    <<: *paper
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings}
    observed: {speed: 1.87, standard_error: 0.2}
  A. thaliana thinned gap 1 by sticky paper:
    <<: *paper
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0]}
    observed: {speed: 0.83, standard_error: 0.15}
  A. thaliana thinned gap 2 by sticky paper:
    <<: *paper
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0, 0]}
    observed: {speed: 0.7, standard_error: 0.13}
  A. thaliana thinned gap 3 by sticky paper:
    <<: *paper
    individuals: {founders: 1, capacity: 1, steps: 6, cell: 1, crowding: seedlings, habitat: [1, 0, 0, 0]}
    observed: {speed: 0.4, standard_error: 0.15}
