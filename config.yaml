# Every parameter of Seedwave. Edit a value here, or override it in a file of your own:
#   snakemake --cores 8 --configfile mine.yaml
# Values are the papers' own unless marked "our choice". See docs/configuration.md.

doublet2023:                    # Doublet et al. (2023)
  theta: 0.5                    # θ, predation efficiency (eq. 5), as in the captions
  mu: 1                         # μ, predators per seed produced (eq. 2)
  masting:                      # crops r_k = c (|sin(πk/T)| + ε)
    period: 7                   # T, years between large crops (Fig. 3)
    diapause: 2                 # d, years by which predators follow a crop (eq. 2)
    epsilon: 0.01               # ε, the crop of the poorest year (Fig. 3)
    scale: 1.5625               # c, which scales every crop (Fig. 3)
  plants:                       # the plant density a(x)
    core: 10                    # L, half the width of the core, in m (Fig. 1)
    decay_length: 10            # distance over which density falls by e, in m (Fig. 1)
  kernels:                      # dispersal kernels
    gaussian_sd: 15             # σ of J_t, in m (Section 2.4)
    fat_scale: 2                # α of J_f1 and J_f2, in m (Section 2.4)
    fat_core_sd: 9              # γ, the width of the Gaussian core of J_f2, in m (Section 2.4)
    exponential_scale: 12       # α of J_e, in m (Appendix 1)
  sources:                      # the two sources compared in Figs 4 and 6
    a: 0                        # x_A, in m (Fig. 4)
    b: 20                       # x_B, in m (Fig. 4)
  extent: 100                   # largest x in Figs 4 to 7, in m; our choice
  longest_period: 12            # largest T and d in the lemma figure; our choice
  text_variant:                 # a second reading, tried on Section 3.3's numbers
    theta: 2                    # θ as given after eq. 5
    epsilon: 0                  # ε that leaves a year without seeds; our choice
  predator_diffusion:           # predator mobility
    slow: 0.1                   # D_p of the slow predator (Fig. 8)
    fast: 1.0                   # D_p of the fast predator (Fig. 8)
  invasion:                     # system A2 (Appendix 2 and Fig. 8)
    plant_diffusion: 0.1        # D_a
    birth: 2                    # b₀, the plants' birth rate
    death: 1                    # d, the plants' death rate
    competition: 1              # γ, competition among plants; our choice
    conversion: 2               # α, predators born per seed eaten
    predator_death: 1           # β₁
    predator_competition: 1     # β₂
    tail_decay: 2               # rate at which the initial density falls outside the core
    half_width: 100             # K, half the width of the domain
    duration: 40                # the time shown
    front_level: 0.1            # plant density that marks the front; our choice
    resolution: 4               # grid cells per shortest length; our choice

louvega2013:                    # Lou Vega (2013)
  kernels:                      # chapter 1. All other keys belong to chapter 2
    gamma: 0.35                 # γ, the least motility (Figs 1.1 to 1.9)
    omega: 7                    # ω, the frequency of settling sites (Fig. 1.2)
    omegas: [5, 10, 15, 0.5]    # the ω of Fig. 1.3
    gammas: [0.2, 0.4]          # the γ of Fig. 1.4
    fine_omega: 10              # ω in Figs 1.5 and 1.8
    shifted_source: 0.5         # ξ₀ in Fig. 1.5
    omega_x: 8                  # ω₁ in Figs 1.6, 1.7 and 1.9
    omega_y: 5                  # ω₂ in the same figures
    resolution: 4               # cells per shortest length in 2D; 1D has 20 times as many; our choice
  r: 2.75                       # r, seeds per adult (eq. 2.11)
  q: 0.82                       # q, the survival of sparse plants (eq. 2.11)
  s: 0.53                       # s, the strength of the Allee effect (eq. 2.11)
  omega: 7                      # ω, the frequency of settling sites (eq. 2.15)
  gamma: 0.3                    # γ, the least motility (eq. 2.15)
  gammas: [0.2, 0.3, 0.4]       # the γ of Table 2.1; Figs 2.8, 2.9 show the extremes
  allee_strengths: [0, 0.15, 0.53, 0.68]  # the s of Fig. 2.7
  omegas: [5, 10]               # the ω of Figs 2.10 and 2.11
  start:                        # the founding population
    density: 0.8                # N₀ (eq. 2.20)
    half_width: 1               # N₀ holds for |x| up to this (eq. 2.20)
  front_level: 0.2              # N_f, the density that marks the front (Fig. 2.5)
  generations: 60               # generations shown
  earlier_snapshot: 62          # first generation in Fig. 2.5
  later_snapshot: 65            # second generation in Fig. 2.5
  probe: 10.5                   # position watched in Fig. 2.6
  long_run: 1000                # generations run for a long-run speed; our choice
  estimator:                    # the short-run estimator that matches Table 2.1
    first: 49                   # first generation; our choice
    last: 97                    # last generation; our choice
    divisor: 49                 # what the distance between them is divided by; our choice
  resolution: 8                 # grid cells per shortest length; our choice

velazquez2017:                  # Velazquez-Castro and Eichhorn (2017)
  beta: 1                       # β, the rate of mating attempts (eq. 1)
  mu: 0.1                       # μ, the death rate in Figs 2 and 3, and for quantities that name none
  clustering:                   # the mean-field models (eqs. 2 to 4)
    kappa: 1.1                  # κ of a short-ranged process (Fig. 2)
    largest_kappa: 1.5          # largest κ_d in Fig. 3
  grid_side: 50                 # sites along a side of the torus (Section 2.3)
  short_range: 2                # σ of a short-ranged process; a long one spans the torus
  # the death rates of Fig. 4
  mus: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2]
  protocol:                     # the search for a threshold (Section 2.3)
    step: 0.01                  # first starting density, and the step to the next
    runs: 20                    # runs at each density
    further_runs: 200           # further runs, if all of those die out
    survivors: 5                # survivors among `runs` that mark the upper bound; our choice
  horizon: 1000                 # time a run must last to persist; at least 20 lifetimes; our choice
  precision: 0.002              # half-width of a half-survival's 95 % interval; our choice
  pattern:                      # the stationary pattern
    initial_density: 0.4        # density at the start (Section 2.3)
    replicates: 20              # runs that are averaged (Section 2.3)
    transient: 40               # lifetimes discarded; as many again are then averaged; our choice
    stationary_mu: 0.15         # μ at which the stationary density is reported; our choice
    correlation_mu: 0.2         # μ in Fig. A1; our choice
    sparse_density: 0.1         # start from which early clustering is measured; our choice

roques2012:                     # Roques et al. (2012)
  rho:                          # Allee thresholds (eq. 4)
    weak: 0.1                   # ρ in Fig. 2C; our choice
    strong: 0.3                 # ρ in Fig. 2D; our choice
  duration:                     # times shown
    kpp: 40                     # time shown in Fig. 2B; our choice
    allee: 100                  # time shown in Figs 2C and 2D; our choice
  start:                        # the step-like start of Fig. 2A
    fractions: 8                # N, the number of fractions
    left_end: -40               # left end of the first fraction
    first_boundary: -21         # x₁; the other fractions share (x₁, 0] evenly
  limits:                       # long runs that test Results 1a to 2b
    kpp_duration: 200           # length of the KPP runs; our choice
    relaxations: 128            # length of an Allee run, in units of 1/c²; our choice
    longest_duration: 3000      # an Allee run that needs longer is left out; our choice
    band: 4                     # the fraction that is followed starts on (−band, 0]; our choice
  resolution: 5                 # grid cells per unit length; half as many in long runs; our choice

kazimierski2018:                # Kazimierski et al. (2018)
  alpha: 0.5                    # α, the share of eaten seeds that are deposited (eq. 2)
  r: 1                          # r and r_u, the rate of ingestion (eq. 6)
  diffusivity: 10               # D in Figs 3 to 5
  theory_diffusivity: 1         # D in Fig. 2
  r_f: 1                        # rate of ripening (eq. 5); our choice
  k_f: 1                        # capacity for fruit (eq. 5); our choice
  k_u: 1                        # capacity for carried seeds (eq. 6); our choice
  taus: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]  # the delays τ of Figs 3 to 5; our choice
  bs: [0.01, 0.1, 1]            # the satiation constants b of Figs 4 and 5; our choice
  tau: 1                        # τ for quantities that name none; our choice
  b: 0.1                        # b for quantities that name none; our choice
  numerics:                     # how fronts are simulated
    duration: 120               # length of a run, in growth times of the front; our choice
    early_duration: 20          # length of the short run in Fig. 3, likewise; our choice
    resolution: 3               # grid cells per diffusion length; our choice
  scan:                         # a search for a speed that falls with τ, from the heterogeneous start
    bs: [0.01, 0.1, 1, 5]       # values of b; our choice
    ripening_rates: [0.01, 0.1, 1, 10]  # values of r_f; our choice
    short_delay: 0.5            # the speed at this τ is subtracted; our choice
    long_delay: 4               # from the speed at this τ; our choice
    duration: 50                # length of a run, in growth times of the front; our choice

studies:                        # four studies beyond the papers, built by the target `studies`
  critical_predator:            # on Doublet et al.'s system A2
    durations: [100, 200, 400, 800]  # run lengths, to show convergence
    map_duration: 400           # run length when θ or the tail varies
    thetas: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]  # values of θ
    tails: [1, 1.5, 2, 2.5, 4]  # decay rates of the initial tail
    lowest: 0.05                # least D_p tried
    highest: 2                  # greatest D_p tried
    precision: 0.004            # relative width at which a bisection stops
    spacing: 0.125              # grid spacing
  masting_generations:          # on their seed model
    growth: 6                   # R, offspring per sparse plant without predation
    generations: 48             # generations; lineages are marked halfway
    front_level: 0.4            # plant density that marks the front
    spacing: 2                  # grid spacing, in m
  pinning:                      # on Lou Vega's invasion
    # values of s
    strengths: [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
    omegas: [1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20]  # values of ω
    generations: 300            # generations in a run
    half_width: 60              # half-width of the founding population, with room to retreat
    precision: 0.0005           # width in s at which a bisection stops
    resolution: 5               # grid cells per shortest length
  three_components:             # on Kazimierski et al.'s eqs. 1 to 3
    taus: [0, 0.25, 0.5, 1, 2, 4, 8, 16, 32]  # delays τ
    germination_rates: [0.02, 0.15, 0.3, 0.4, 0.45, 0.55]  # values of g
    duration: 800               # length of a run
    spacing: 1                  # grid spacing

seed: 1                         # of all random streams; our choice

limits:                         # anything larger is refused as a likely mistake
  cells: 3.0e+07                # numbers that one calculation may hold
  updates: 3.0e+11              # cell updates or events that one calculation may take
  sweep_points: 100000          # points that one sweep may have

sweeps: {}                      # see docs/sweeps.md
