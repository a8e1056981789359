doublet2023:
  theta: 0.5
  mu: 1
  masting:
    period: 7
    diapause: 2
    epsilon: 0.01
    scale: 1.5625
  plants:
    core: 10
    decay_length: 10
  kernels:
    gaussian_sd: 15
    fat_scale: 2
    fat_core_sd: 9
    exponential_scale: 12
  sources:
    a: 0
    b: 20
  extent: 100
  longest_period: 12
  text_variant:
    theta: 2
    epsilon: 0
  predator_diffusion:
    slow: 0.1
    fast: 1.0
  invasion:
    plant_diffusion: 0.1
    birth: 2
    death: 1
    competition: 1
    conversion: 2
    predator_death: 1
    predator_competition: 1
    tail_decay: 2
    half_width: 100
    duration: 40
    front_level: 0.1
    resolution: 4
louvega2013:
  kernels:
    gamma: 0.35
    omega: 7
    omegas: [5, 10, 15, 0.5]
    gammas: [0.2, 0.4]
    fine_omega: 10
    shifted_source: 0.5
    omega_x: 8
    omega_y: 5
    resolution: 4
  r: 2.75
  q: 0.82
  s: 0.53
  omega: 7
  gamma: 0.3
  gammas: [0.2, 0.3, 0.4]
  allee_strengths: [0, 0.15, 0.53, 0.68]
  omegas: [5, 10]
  start:
    density: 0.8
    half_width: 1
  front_level: 0.2
  generations: 60
  earlier_snapshot: 62
  later_snapshot: 65
  probe: 10.5
  long_run: 1000
  estimator:
    first: 49
    last: 97
    divisor: 49
  resolution: 8
velazquez2017:
  beta: 1
  mu: 0.1
  clustering:
    kappa: 1.1
    largest_kappa: 1.5
  grid_side: 50
  short_range: 2
  mus: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2]
  protocol:
    step: 0.01
    runs: 20
    further_runs: 200
    survivors: 5
  horizon: 1000
  precision: 0.002
  pattern:
    initial_density: 0.4
    replicates: 20
    transient: 40
    stationary_mu: 0.15
    correlation_mu: 0.2
    sparse_density: 0.1
roques2012:
  rho:
    weak: 0.1
    strong: 0.3
  duration:
    kpp: 40
    allee: 100
  start:
    fractions: 8
    left_end: -40
    first_boundary: -21
  limits:
    kpp_duration: 200
    relaxations: 128
    longest_duration: 3000
    band: 4
  resolution: 5
kazimierski2018:
  alpha: 0.5
  r: 1
  diffusivity: 10
  theory_diffusivity: 1
  r_f: 1
  k_f: 1
  k_u: 1
  taus: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]
  bs: [0.01, 0.1, 1]
  tau: 1
  b: 0.1
  numerics:
    duration: 120
    early_duration: 20
    resolution: 3
  scan:
    bs: [0.01, 0.1, 1, 5]
    ripening_rates: [0.01, 0.1, 1, 10]
    short_delay: 0.5
    long_delay: 4
    duration: 50
studies:
  critical_predator:
    durations: [100, 200, 400, 800]
    map_duration: 400
    thetas: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]
    tails: [1, 1.5, 2, 2.5, 4]
    lowest: 0.05
    highest: 2
    precision: 0.004
    spacing: 0.125
  masting_generations:
    growth: 6
    generations: 48
    front_level: 0.4
    spacing: 2
  pinning:
    strengths: [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
    omegas: [1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20]
    generations: 300
    half_width: 60
    precision: 0.0005
    resolution: 5
  three_components:
    taus: [0, 0.25, 0.5, 1, 2, 4, 8, 16, 32]
    germination_rates: [0.02, 0.15, 0.3, 0.4, 0.45, 0.55]
    duration: 800
    spacing: 1
seed: 1
limits:
  cells: 3.0e+07
  updates: 3.0e+11
  sweep_points: 100000
sweeps: {}
