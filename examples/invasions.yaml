# Five invasions of beetles along rows of patches. docs/invasions.md has the results and their limits.
# The counts, the growth and the measured speeds are our summaries of the authors' public data.
species:
  # Tribolium confusum, with 1, 6 or 24 hours to disperse: White et al. (2019), PNAS.
  T. confusum 1 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, where: {invasion: confusum 1 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1}
    observed: {speed: 0.275, standard_error: 0.025}
  T. confusum 6 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, where: {invasion: confusum 6 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1}
    observed: {speed: 0.675, standard_error: 0.084}
  T. confusum 24 h:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, where: {invasion: confusum 24 h}}
    families: empirical
    unit: patches
    growth: 3.16
    individuals: {founders: 20, capacity: 300, steps: 4, cell: 1}
    observed: {speed: 1.0, standard_error: 0.065}
  # Tribolium castaneum: Legault et al. (2020), PNAS.
  T. castaneum:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, where: {invasion: castaneum}}
    families: empirical
    unit: patches
    growth: 2.45
    individuals: {founders: 50, capacity: 200, steps: 6, cell: 1}
    observed: {speed: 1.722, standard_error: 0.108}
  # Callosobruchus maculatus: traits from Ochocki, Saltz and Miller (2020), American Naturalist, and the
  # speed from Ochocki and Miller (2017), Nature Communications. Its founders and capacity are assumed.
  C. maculatus:
    space: line
    distances: {file: invasions.csv, column: patches, count: beetles, rounded_to: 1, where: {invasion: maculatus}}
    families: empirical
    unit: patches
    growth: 10.48
    individuals: {founders: 25, capacity: 25, steps: 10, cell: 1}
    observed: {speed: 13.93, standard_error: 0.25}
