# Every parameter of Seedwave. Edit a value here, or override it in a file of your own:
#   snakemake --cores 8 --configfile mine.yaml
# Values are the papers' own unless marked "our choice". See docs/configuration.md. A choice is an
# open value that the authors did not print, a measure by which we judge their words, or a reading
# of what they may have computed. See docs/audit.md.

# those to build; see docs/extending.md for your own
papers: [doublet2023, louvega2013, velazquez2017, roques2012, kazimierski2018]

seed: 1                         # seed of all random streams; our choice (measure)

limits:                         # anything larger is refused as a likely mistake
  cells: 3.0e+07                # numbers that one calculation may hold
  updates: 3.0e+11              # cell updates or events that one calculation may take
  sweep_points: 100000          # points that one sweep may have
  job_minutes: 240              # minutes that one job may ask of a cluster

sweeps: {}                      # see docs/sweeps.md

species: {}                     # see docs/species.md

doublet2023:                    # Doublet et al. (2023)
  theta: 0.5                    # θ, predation efficiency (eq. 5), as in the captions
  mu: 1                         # μ, predators per seed produced (eq. 2)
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
  predator_diffusion:           # predator mobility
    slow: 0.1                   # D_p of the slow predator (Fig. 8)
    fast: 1.0                   # D_p of the fast predator (Fig. 8)
  masting:                      # crops r_k = c (|sin(πk/T)| + ε)
    period: 7                   # T, years between large crops (Fig. 3)
    diapause: 2                 # d, years by which predators follow a crop (eq. 2)
    epsilon: 0.01               # ε, the crop of the poorest year (Fig. 3)
    scale: 1.5625               # c, which scales every crop (Fig. 3)
    # whether the first d years have predators, from the crops of the cycle before (eq. 2); our choice
    # (reading)
    wraps: true
  text_variant:                 # the parameters of the quantities whose ids end in .text
    theta: 2                    # θ as given after eq. 5
    epsilon: 0                  # ε that leaves a year with no seeds, or few; our choice (measure)
  invasion:                     # system A2 (Appendix 2 and Fig. 8)
    plant_diffusion: 0.1        # D_a, the plants' diffusivity
    birth: 2                    # b₀, the plants' birth rate
    death: 1                    # d, the plants' death rate
    conversion: 2               # α, predators born per seed eaten
    predator_death: 1           # β₁, the predators' death rate
    predator_competition: 1     # β₂, the competition among predators
    tail_decay: 2               # rate at which the initial density falls outside the core
    half_width: 100             # K, half the width of the domain
    duration: 40                # the time shown
    competition: 1              # the competition γ among plants (eq. A1); our choice (open value)
    front_level: 0.1            # plant density that marks the front; our choice (measure)
    # where the core's share outside it is taken: each_place, all_plants or front; our choice (measure)
    outside: each_place
    # distance from the core from which its share counts, in m; our choice (measure)
    beyond_core: 2
    # how many times longer a second run is, to see what lasts; our choice (measure)
    later: 2
    resolution: 4               # grid cells per shortest length; our choice (measure)
  extent: 100                   # largest x in Figs 4 to 7, in m; our choice (measure)
  longest_period: 12            # largest T and d in the lemma figure; our choice (measure)
  responses:                    # predator responses μ(a) = μaⁿ
    sublinear: 0.5              # n in the example of assumption 3; our choice (measure)
    superlinear: 2              # n in the example of assumption 4; our choice (measure)
  lemma_densities:              # the range over which lemmas are tried
    least: 0.001                # least plant density; our choice (measure)
    greatest: 0.99              # greatest plant density; our choice (measure)
  probes:                       # where the paper's statements are tested
    sparse_density: 1e-09       # plant density that stands for 0; our choice (measure)
    long_distance: 50           # distance beyond which dispersal is long, in m; our choice (measure)
    mixing: 30                  # x at which the scenarios' shares are compared, in m; our choice (measure)
    limit: 1.0e+09              # x that stands for infinity in a share, in m; our choice (measure)
    past_b: 0.1                 # short step past x_B, as a share of x_B − x_A; our choice (measure)
    # how far around x_B a dip is sought, as a share of x_B − x_A; our choice (measure)
    around_b: 0.5
    # what Section 3.2 says to vanish: minimum, hollow or sharp_point; our choice (measure)
    dip: minimum
    near: 20                    # x that is near the core in Section 3.3, in m; our choice (measure)
    far: 100                    # the far distance of Section 3.3 in metres; our choice (open value)
    # what two kernels are compared by: core_share or likeliest_source; our choice (measure)
    likeness: core_share

louvega2013:                    # Lou Vega (2013)
  r: 2.75                       # r, seeds per adult (eq. 2.11)
  q: 0.82                       # q, the survival of sparse plants (eq. 2.11)
  s: 0.53                       # s, the strength of the Allee effect (eq. 2.11)
  omega: 7                      # ω, the frequency of settling sites (eq. 2.15)
  gamma: 0.3                    # γ, the least motility (eq. 2.15)
  gammas: [0.2, 0.3, 0.4]       # the γ of Table 2.1; Figs 2.8, 2.9 show the extremes
  allee_strengths: [0, 0.15, 0.53, 0.68]  # the s of Fig. 2.7
  omegas: [5, 10]               # the ω of Figs 2.10 and 2.11
  front_level: 0.2              # N_f, the density that marks the front (Fig. 2.5)
  generations: 60               # generations shown
  earlier_snapshot: 62          # first generation in Fig. 2.5
  later_snapshot: 65            # second generation in Fig. 2.5
  probe: 10.5                   # position watched in Fig. 2.6
  start:                        # the founding population
    density: 0.8                # N₀ (eq. 2.20)
    half_width: 1               # N₀ holds for |x| up to this (eq. 2.20)
  kernels:                      # chapter 1
    gamma: 0.35                 # γ, the least motility (Figs 1.1 to 1.9)
    omega: 7                    # ω, the frequency of settling sites (Fig. 1.2)
    omegas: [5, 10, 15, 0.5]    # the ω of Fig. 1.3
    gammas: [0.2, 0.4]          # the γ of Fig. 1.4
    fine_omega: 10              # ω in Figs 1.5 and 1.8
    shifted_source: 0.5         # ξ₀ in Fig. 1.5
    omega_x: 8                  # ω₁ in Figs 1.6, 1.7 and 1.9
    omega_y: 5                  # ω₂ in the same figures
    # cells per shortest length in 2D; 1D has 20 times as many; our choice (measure)
    resolution: 4
  long_run: 1000                # generations run for a long-run speed; our choice (measure)
  resolution: 8                 # grid cells per shortest length; our choice (measure)
  peaks:                        # where chapter 1's kernels are read; settling sites count from 0, rightwards
    offset_site: 1              # site whose peak is located; our choice (measure)
    near_site: 0                # site at which the peaks' early fall is read; our choice (measure)
    far_site: 2                 # site at which the peaks' late fall is read; our choice (measure)
    contrast_site: 0            # site whose contrast is compared among the ω; our choice (measure)
    tail_site: 1                # site at which tails are compared among the γ; our choice (measure)
    reading: absolute           # how peaks are compared: absolute or relative; our choice (measure)
  estimator:                    # short-run estimators for Table 2.1
    generations: 98             # the length T of the runs behind Table 2.1; our choice (open value)
    # whether the sum before Table 2.1 ends at t = T − 2, and not at t = T; our choice (reading)
    ends_early: false
    first: 49                   # first generation of the short-run estimator; our choice (reading)
    last: 97                    # last generation of the short-run estimator; our choice (reading)
    divisor: 49                 # divisor of the short-run estimator; our choice (reading)
  pulses:                       # how the front's advance is measured
    # n, where the first nth of a run is left out as its transient; our choice (measure)
    transient_divisor: 3
    stasis: 0.25                # an advance under this share of the greatest is stasis; our choice (measure)
    least_stasis: 1             # generations that stasis must last to count; our choice (measure)
    jump: 0.5                   # a step over this share of the sites' spacing is a jump; our choice (measure)
    # how a constant rate is judged: steps, line, spread, stasis or lags; our choice (measure)
    steadiness: steps
    # what makes a travelling wave periodic: wave or recurrence; our choice (measure)
    periodicity: wave
    slow_generations: 120       # generations run for a slow front with s = 0; our choice (measure)
    few_seeds: 0.45             # r of a slow front with s = 0, in our observation; our choice (measure)
    many_seeds: 8               # r of a fast front with an Allee effect, in the same; our choice (measure)
    shape_reach: 3              # distance from the front over which shapes are compared; our choice (measure)
    # share of the settled generations searched for the same shape; our choice (measure)
    shape_memory: 0.5
    colony: 0.05                # share of N_f from which a new colony is timed; our choice (measure)
    plateau: 0                  # position at which the plateau is read; our choice (measure)

velazquez2017:                  # Velazquez-Castro and Eichhorn (2017)
  beta: 1                       # β, the rate of mating attempts (eq. 1)
  mu: 0.1                       # μ, the death rate in Figs 2 and 3, and for quantities that name none
  grid_side: 50                 # sites along a side of the torus (Section 2.3)
  short_range: 2                # σ of a short-ranged process; a long one spans the torus
  # the death rates of Fig. 4
  mus: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2]
  protocol:                     # the search for a threshold (Section 2.3)
    step: 0.01                  # first starting density, and the step to the next
    runs: 20                    # runs at each density
    further_runs: 200           # further runs, if all of those die out
    survivors: 5                # survivors among `runs` that mark the upper bound
  clustering:                   # the mean-field models (eqs. 2 to 4)
    kappa: 1.1                  # κ of a short-ranged process (Fig. 2)
    largest_kappa: 1.5          # largest κ_d in Fig. 3
    # how more clustering is judged: against least_clustering or null_model, or in both_ranges; our choice
    # (measure)
    compared_with: least_clustering
  pattern:                      # the stationary pattern
    initial_density: 0.4        # density at the start (Section 2.3)
    replicates: 20              # runs that are averaged (Section 2.3)
    transient: 40               # lifetimes discarded; as many again are then averaged; our choice (measure)
    stationary_mu: 0.15         # μ at which the stationary density is reported; our choice (measure)
    correlation_mu: 0.2         # the death rate in Fig. A1; our choice (open value)
    sparse_density: 0.1         # start from which early clustering is measured; our choice (measure)
    early_transient: 1          # lifetimes discarded after a sparse start; our choice (measure)
    # in which state the text speaks of clusters: sparse or stationary; our choice (measure)
    state: sparse
    # how clustering is measured: as a correlation, or as the excess_density g(r) − 1; our choice (measure)
    index: correlation
    # whether a distance in g(r) counts as the nearest whole number, or as the outer one; our choice (measure)
    rings: nearest
    frames: 20                  # patterns sampled in the time that is averaged; our choice (measure)
    distance: 1                 # r at which g(r) tells of clustering, in sites; our choice (measure)
    largest_distance: 10        # largest r in Fig. A1, in sites; our choice (measure)
  # the time that a run must last to persist, in units of 1/β; our choice (open value)
  horizon: 1000
  least_lifetimes: 20           # lifetimes that a run must last to persist; our choice (measure)
  precision: 0.002              # half-width of a half-survival's 95 % interval; our choice (measure)
  late_mu: 0.24                 # the highest μ/β that counts as a large death rate; our choice (measure)
  # the rule of settlement (four_neighbours, eight_neighbours or adult_first); our choice (reading)
  settlement: four_neighbours
  # the distances within a short range σ (up_to σ, under σ, or with a whole_part up to σ); our choice (open
  # value)
  neighbourhood: up_to
  # whom the conclusions compare an unaggregated species with: aggregating, or all; our choice (measure)
  other_species: aggregating
  # what Abies's effect is held against: null_threshold, shorea_effect or capacity; our choice (measure)
  negligible_beside: null_threshold
  # how barnacles and Shorea are ranked: by the paper's search, or by half-survival as a mean, at every_mu or
  # at the last_mu; our choice (measure)
  ranked_by: search
  # in what the lattice must agree with the equations: order, or shifts from the null model; our choice
  # (measure)
  concurring_in: order

roques2012:                     # Roques et al. (2012)
  start:                        # the step-like start of Fig. 2A
    fractions: 8                # N, the number of fractions
    left_end: -40               # left end of the first fraction
    first_boundary: -21         # x₁; the other fractions share (x₁, 0] evenly
  front_level: 0.5              # density that marks the front; our choice (measure)
  pattern_start: 0              # x from which differences between places are measured; our choice (measure)
  # whether a share must be large or lasting, for its fraction to stay in a front of Fig. 2; our choice
  # (measure)
  staying: large
  least_kept: 0.01              # least share of the front that counts as large; our choice (measure)
  profile_window: 10            # distance behind the front from which u is held to U; our choice (measure)
  resolution: 5                 # grid cells per unit length; half as many in long runs; our choice (measure)
  rho:                          # Allee thresholds (eq. 4)
    weak: 0.1                   # the Allee threshold of Fig. 2C; our choice (open value)
    strong: 0.3                 # the Allee threshold of Fig. 2D; our choice (open value)
  duration:                     # times shown
    kpp: 40                     # the time shown in Fig. 2B; our choice (open value)
    allee: 100                  # the time shown in Figs 2C and 2D; our choice (open value)
  limits:                       # long runs that test Results 1a to 2b
    kpp_duration: 200           # length of the KPP runs; our choice (measure)
    relaxations: 128            # length of an Allee run, in units of 1/c²; our choice (measure)
    longest_duration: 3000      # an Allee run that needs longer is left out; our choice (measure)
    band: 4                     # the fraction that is followed starts on (−band, 0]; our choice (measure)
    depth: 18                   # how much further back the deep fraction starts; our choice (measure)
    surfing_start: 0            # the fraction that surfs starts right of this; our choice (measure)
    # rate by which an unbounded fraction's tail falls faster than U; our choice (measure)
    tail_steepness: 0.5
    # share of its own plateau that marks a fraction's rear edge; our choice (measure)
    rear_level: 0.1
    probe_width: 0.1            # width of three thin fractions around α_max; our choice (measure)
    midway: 0.5                 # share of the front's way at which the wake is read; our choice (measure)
    wake_start: -10             # −B, where the wake begins (Result 2b); our choice (measure)
    behind_front: 10            # −A, how far behind the front the wake ends (Result 2b); our choice (measure)

kazimierski2018:                # Kazimierski et al. (2018)
  alpha: 0.5                    # α, the share of eaten seeds that are deposited (eq. 2)
  r: 1                          # r and r_u, the rate of ingestion (eq. 6)
  diffusivity: 10               # D, the animals' diffusivity, in Figs 3 to 5
  theory_diffusivity: 1         # the same in Fig. 2
  # whether fruit ripens with u(t − τ), in place of the u(t) of eq. 17; our choice (reading)
  delayed_ripening: false
  r_f: 1                        # the rate of ripening (r_f, eq. 5); our choice (open value)
  k_f: 1                        # the capacity for fruit (k_f, eq. 5); our choice (open value)
  # the capacity for carried seeds (k_u, which Section 2.1 sets to 1); our choice (open value)
  k_u: 1
  # the rate of germination (g, eq. 3), on which no claim rests; our choice (open value)
  g: 0.1
  taus: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]  # the delays τ of Figs 2 to 5; our choice (open value)
  bs: [0.01, 0.1, 1]            # the satiation constants b of Figs 4 and 5; our choice (open value)
  tau: 1                        # the delay τ, where a claim names none; our choice (measure)
  b: 0.1                        # the satiation constant of a single run (b, eq. 6); our choice (open value)
  numerics:                     # how fronts are simulated
    duration: 120               # length of a run, in growth times of the front; our choice (measure)
    delays: 8                   # time added to a run, in delays τ; our choice (measure)
    early_duration: 20          # the length of Fig. 3's runs in growth times; our choice (open value)
    early_transient: 0.5        # share of the short run that is left out; our choice (measure)
    front_level: 0.5            # share of what u can reach that marks its front; our choice (measure)
    resolution: 3               # grid cells per diffusion length; our choice (measure)
  scan:                         # a search for a speed that falls with τ, from the heterogeneous start
    bs: [0.01, 0.1, 1, 5]       # values of b; our choice (measure)
    ripening_rates: [0.01, 0.1, 1, 10]  # values of r_f; our choice (measure)
    short_delay: 0.5            # the short τ in comparisons of two delays; our choice (measure)
    long_delay: 4               # the long τ in comparisons of two delays; our choice (measure)
    duration: 50                # length of a run, in growth times of the front; our choice (measure)
  probes:                       # where the paper's statements are tested
    long_delay: 20              # rτ that stands for an infinite delay; our choice (measure)
    short_delay: 0.05           # τ that stands for a small delay; our choice (measure)
    small_b: 0.01               # b/k_f from which the limit b → 0 is extrapolated; our choice (measure)
    leading_level: 1e-06        # u/k_u at which the leading edge is read; our choice (measure)
    trailing_level: 0.9         # u at which the front's trailing part ends; our choice (measure)
    carried_level: 0.5          # u/k_u from which the fruit's lag is taken; our choice (measure)
    fruit_level: 0.5            # f/k_f that marks the fruit's front; our choice (measure)
    # whether the lag lies between those two levels, or is the area between the two profiles; our choice
    # (measure)
    lag_between: levels
    # whether a change of the lag is compared with the change that r_f makes, or with the lag; our choice
    # (measure)
    lag_yardstick: ripening
    later: 2                    # how many times longer the second run for the lag is; our choice (measure)

studies:                        # Four studies beyond the papers, built by the target `studies`
  critical_predator:            # on Doublet et al.'s system A2
    durations: [100, 200, 400, 800]  # run lengths, to show convergence
    map_duration: 400           # run length when θ or the tail varies
    thetas: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]  # values of θ
    tails: [1, 1.5, 2, 2.5, 4]  # decay rates of the initial tail
    lowest: 0.05                # least D_p tried
    highest: 2                  # greatest D_p tried
    transient: 0.5              # share of a run that is left out
    kept: 0.5                   # a share is kept if this part of it outlasts the rest
    examples: [0.8, 0.9, 1.1, 1.2]  # D_p drawn over time, over the critical one
    below_bound: 0.5            # D_p of a free front, over the tail's bound
    above_threshold: 1.05       # D_p of a held one, over the critical one
    probe: 0.4                  # D_p at which the kept share and the predators are reported
    probe_times: [40, 200]      # times at which the predators are reported
    visible: 0.01               # a share that matters
    widening: 2                 # how many times wider the domain of a check is
    precision: 0.004            # relative width at which a bisection stops
    spacing: 0.125              # grid spacing
  masting_generations:          # on their seed model
    growth: 6                   # R, offspring per sparse plant without predation
    generations: 48             # generations in a run
    marked_after: 0.5           # share of them after which lineages are marked
    accelerating: 1.25          # a front accelerates if its last quarter covers this much of its second
    front_level: 0.4            # plant density that marks the front
    levels: [0.1, 0.4, 0.7]     # front levels at which the scenarios are compared
    spacing: 2                  # grid spacing, in m
  pinning:                      # on Lou Vega's invasion
    # values of s
    strengths: [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
    omegas: [1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20]  # values of ω
    generations: 300            # generations in a run
    half_width: 60              # half-width of the founding population, with room to retreat
    tolerated_error: 0.1        # relative error of a speed that counts as close
    transient: 0.5              # share of a run in which a stopping front may settle
    advance: 0.01               # a front has stopped if it then gains less than this distance
    precision: 0.0005           # width in s at which a bisection stops
    resolution: 5               # grid cells per shortest length
  three_components:             # on Kazimierski et al.'s eqs. 1 to 3
    taus: [0, 0.25, 0.5, 1, 2, 4, 8, 16, 32]  # delays τ
    germination_rates: [0.02, 0.15, 0.3, 0.4, 0.45, 0.55]  # values of g
    duration: 800               # length of a run
    delays: 40                  # what a run lasts beyond that, in delays τ
    stalling: 0.8               # a front stalls if its last quarter covers under this much of its second
    spacing: 1                  # grid spacing
