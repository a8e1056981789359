# The fields, and where tolerances come from, are described in docs/claims.md.
- id: peaks_at_settling_sites
  source: Section 1.3.2
  statement: Seeds gather at the settling sites.
  quantity: peak_offset
  below: 0.1
  note: A peak must lie within a tenth of the sites' spacing.

- id: peaks_decay_exponentially
  source: Section 1.3.2
  statement: The peaks fall exponentially with distance.
  quantity: peak_decay_ratio
  published: 1
  tolerance: 0.1
  note: Successive peaks must fall by the same factor, to within 10 %.

- id: closer_sites_higher_peaks
  source: Section 1.3.2
  statement: The closer the settling sites, the higher the tallest peak.
  note: This is because the first site lies nearer the source. At equal distances the peaks are alike.
  quantity: first_peak.omega{omega}
  over: {omega: [0.5, 5, 10, 15]}
  trend: rises

- id: closer_sites_more_contrast
  source: Section 1.3.2
  statement: The closer the sites, the more the seed density differs between slow and fast places.
  quantity: contrast.omega{omega}
  over: {omega: [0.5, 5, 10, 15]}
  trend: rises
  note: As a difference of densities at the first site, and for the same reason. As a ratio it falls.

- id: distant_sites_laplace
  source: Section 1.3.2
  statement: With very distant sites, the kernel resembles a Laplace distribution.
  quantity: laplace_error.omega0.5
  below: 0.1
  note: '"Resembles" is read as misplacing under 10 % of the seeds.'

- id: longer_residence_shorter_dispersal
  source: Section 1.3.2
  statement: A longer residence time shortens the seeds' journeys.
  quantity: mean_distance.gamma0.2 - mean_distance.gamma0.4
  below: 0

- id: longer_residence_thinner_tail
  source: Section 1.3.2
  statement: A longer residence time thins the kernel's tail.
  quantity: tail_decay.gamma0.2 - tail_decay.gamma0.4
  above: 0

- id: shifted_source_asymmetric
  source: Fig. 1.5
  statement: A source away from the origin has an asymmetric kernel.
  quantity: kernel_asymmetry
  above: 0

- id: mean_residence_formula
  source: After eq. 1.21
  statement: The integral printed for ⟨1/D⟩ gives the 1.60128 of Table 2.1, at γ = 0.3.
  quantity: mean_motility.gamma0.3
  published: 1.60128
  tolerance: 0.000005
  correction: {name: "1/D in place of D under the integral", quantity: mean_residence.gamma0.3}

- id: multiscale_1d
  source: Fig. 1.8
  statement: The normalised multiscale kernel is very close to the numerical one.
  quantity: multiscale_error
  below: 0.01
  note: '"Very accurate" is read as misplacing under 1 % of the seeds.'

- id: multiscale_2d_<formula>
  statement: <name> is an accurate approximation of the kernel in two dimensions.
  quantity: plane_error.<formula>
  below: 0.1
  correction: {name: "K₀(√m r)/(2πD), with m = ⟨1/D⟩", quantity: plane_error.corrected}
  note: >-
    "Accurate" is read as an integrated error under 10 %. Eqs. 1.26 and 1.28 have m for √m inside K₀,
    and a factor m too many. The appendix only has a factor √m too many, which normalising removes.
  cases:
    - formula: printed
      name: Eq. 1.28
      source: Fig. 1.9
      headline: [8, The formula for the seed shadow in two dimensions is misprinted.]
    - {formula: appendix, name: Eq. 1.71, source: Appendix B}

- id: kernel_mass
  source: Section 2.2.2
  statement: The kernel of the invasion model, eq. 2.14, has mass 1.
  quantity: kernel_mass
  published: 1
  tolerance: 1.0e-5
  note: >-
    An identity. Taken from the origin, at Fig. 1.2's parameters. Chapter 1 notes the defect and
    normalises; chapter 2 does not, and we follow it.

- id: existence_condition
  source: Eq. 2.19
  statement: Two positive equilibria exist whenever condition 2.19 holds.
  quantity: descartes_limit - fold
  below: 1.0e-9
  note: >-
    Descartes' rule makes the condition necessary, not sufficient. It holds well past the s at which
    the equilibria merge. The thesis's own s lies below both.
  headline: [6, The stated condition for survival also holds where the population dies out.]

- id: critical_density_unstable
  source: Section 2.3.1
  statement: The lower equilibrium is unstable.
  quantity: map_slope.critical_density
  above: 1

- id: capacity_stable
  source: Section 2.3.1
  statement: The upper equilibrium is stable.
  quantity: map_slope.carrying_capacity
  above: -1
  below: 1

- id: symmetric_spread
  source: Fig. 2.4
  statement: The population spreads symmetrically.
  quantity: asymmetry
  below: 1.0e-9
  note: An identity, so the bound is rounding.

- id: no_repeating_front
  source: Section 2.3.2
  statement: No front repeats the shape of an earlier one.
  quantity: shape_change
  above: 0.001
  note: The last front against those before it. The bound is less than a plot of densities can show.

- id: jumps_every_3_to_4_generations
  source: Fig. 2.4
  statement: The front jumps every 3 to 4 generations.
  quantity: "{which}_lag"
  over: {which: [shortest, longest]}
  above: 2.5
  below: 4.5
  note: A jump takes the front to a new settling site. Counted after the first 1/{{ pulses.transient_divisor }} of the run.

- id: jumps_of_constant_size
  source: Fig. 2.4
  statement: The jumps are of about constant size.
  quantity: jump_spread
  below: 0.1
  note: '"About" is read as within 10 %.'

- id: islands_ahead
  source: Fig. 2.5
  statement: The population first appears as islands, which later join the rest.
  quantity: island_share
  above: 0.5
  note: Most generations must show a patch above N_f that is cut off.

- id: one_jump_between_snapshots
  source: Fig. 2.5
  statement: From generation 62 to 65 the front moves on by one settling site.
  quantity: snapshot_advance
  published: 1
  tolerance: 0.5

- id: local_growth_sigmoid
  source: Fig. 2.6
  statement: At one place, growth is slow at first, then fast, and then levels off.
  quantity: probe_growth.{when}
  over: {when: [first, last]}
  below: 0.1
  note: Growth in the first and the last generation must be under a tenth of the fastest.

- id: steady_without_allee_effect
  source: Fig. 2.7
  statement: With s = 0 there are no lags, and the steps are even.
  quantity: unevenness.s0
  below: 0.1
  note: The steps must vary by under 10 %.

- id: allee_effect_lengthens_lags
  source: Fig. 2.7
  statement: The stronger the Allee effect, the longer the lags.
  quantity: mean_lag.s{s}
  over: {s: [0.15, 0.53, 0.68]}
  trend: rises
  central: An Allee effect and patchy seed rain make an invasion advance in pulses.

- id: subtle_effect_nearly_steady
  source: Fig. 2.7
  statement: With a slight Allee effect, the advance is nearly steady.
  quantity: mean_lag.s0.15
  below: 1.5
  note: Read as reaching a new site in most generations. The steps still vary with the sites.

- id: allee_effect_slows_front
  source: Fig. 2.7
  statement: The stronger the Allee effect, the slower the front.
  quantity: front_at_60.s{s}
  over: {s: [0, 0.15, 0.53, 0.68]}
  trend: falls

- id: shorter_residence_faster
  source: Fig. 2.8
  statement: A shorter residence time speeds the invasion.
  quantity: front_at_60.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  trend: rises

- id: residence_keeps_jump_size
  source: Fig. 2.9
  statement: The jumps are of very similar size for both residence times.
  quantity: mean_jump.gamma0.2 / mean_jump.gamma0.4
  published: 1
  tolerance: 0.1
  note: '"Similar" is read as within 10 %.'

- id: residence_lengthens_lags
  source: Fig. 2.9
  statement: The lags are longer for the longer residence time.
  quantity: mean_lag.gamma0.2 - mean_lag.gamma0.4
  above: 0

- id: spacing_keeps_speed
  source: Fig. 2.10
  statement: The speed is very similar for ω = 5 and ω = 10.
  quantity: speed_oscillating.omega5 / speed_oscillating.omega10
  published: 1
  tolerance: 0.1
  note: '"Similar" is read as within 10 %.'

- id: frequencies_in_caption
  source: Fig. 2.10
  statement: The figure's two invasions have 1/ω = 5 and 1/ω = 10.
  quantity: final_peak.inverse_omega{omega}
  over: {omega: [5, 10]}
  above: 0.2
  correction: {name: "ω in place of 1/ω, as in Fig. 2.11", quantity: "final_peak.omega{omega}"}
  note: For there to be a front at all, the final density must exceed N_f somewhere.

- id: closer_sites_<what>
  source: Fig. 2.11
  quantity: <quantity_name>.omega10 - <quantity_name>.omega5
  below: 0
  cases:
    - {what: shorter_lags, quantity_name: mean_lag, statement: Closer sites shorten the lags.}
    - {what: smaller_jumps, quantity_name: mean_jump, statement: Closer sites make the jumps smaller.}
    - {what: smoother, quantity_name: unevenness, statement: Closer sites make the advance smoother.}

- id: mean_residence_<gamma>
  source: Table 2.1
  statement: ⟨1/D⟩ is <published> at γ = <gamma>.
  quantity: mean_residence.gamma<gamma>
  tolerance: 0.000005
  cases:
    - {gamma: 0.4, published: 1.33631}
    - {gamma: 0.3, published: 1.60128}
    - {gamma: 0.2, published: 2.04124}

- id: speed_<kernel>_<gamma>
  source: Table 2.1
  statement: The mean speed with the <kernel> kernel is <published> at γ = <gamma>.
  quantity: speed_<kernel>.gamma<gamma>
  tolerance: 0.0005
  correction:
    name: 48 steps, from generation 49 to 97, divided by 49
    quantity: speed_<kernel>_short_run.gamma<gamma>
  note: >-
    All six speeds are multiples of 0.01/49, which points to a grid of 0.01 and a divisor of 49. Such
    a grid supports three decimals, so the tolerance is half of the third. The thesis prints a sum of
    T/2 + 1 steps over T/2, without T. That would overstate a steady speed, and the homogenized ones
    are understated, so we inferred the estimator from the table.
  cases:
    - {kernel: oscillating, gamma: 0.4, published: 0.292041}
    - {kernel: oscillating, gamma: 0.3, published: 0.272245}
    - {kernel: oscillating, gamma: 0.2, published: 0.220816}
    - {kernel: homogenized, gamma: 0.4, published: 0.302449}
    - kernel: homogenized
      gamma: 0.3
      published: 0.276327
      headline: [3, "The tabulated invasion speeds are off by up to 5 %. They match the distance covered in 48 generations, divided by 49."]
    - {kernel: homogenized, gamma: 0.2, published: 0.244694}

- id: speed_error_<gamma>
  source: Table 2.1
  statement: The homogenized kernel's speed is too high by a share <published> at γ = <gamma>.
  quantity: speed_error.gamma<gamma>
  tolerance: 0.004
  correction:
    name: 48 steps, from generation 49 to 97, divided by 49
    quantity: speed_error_short_run.gamma<gamma>
  note: The tolerance is that of the two speeds, 0.001 in all, over a speed of 0.25.
  cases:
    - {gamma: 0.4, published: 0.0356}
    - {gamma: 0.3, published: 0.015}
    - {gamma: 0.2, published: 0.108}

- id: homogenized_speed_close
  source: Section 2.3.2
  statement: The homogenized kernel approximates the mean speed well.
  quantity: speed_error.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  above: -0.1
  below: 0.1
  note: '"Well" is read as within 10 %, in the long run.'

- id: homogenized_front_steady
  source: Fig. 2.13
  statement: With the homogenized kernel, the front advances without lags.
  quantity: unevenness.homogenized
  below: 0.1
  note: The steps must vary by under 10 %.

- id: homogenized_travelling_wave
  source: Fig. 2.14
  statement: With the homogenized kernel, the front keeps its shape.
  quantity: shape_change.homogenized
  below: 0.001
  note: Over a share of {{ pulses.shape_memory }} of the settled generations. The bound is less than a plot of densities can show.

- id: homogenized_plateau
  source: Fig. 2.14
  statement: Behind the homogenized front, the density is the carrying capacity.
  quantity: plateau.homogenized - carrying_capacity
  published: 0
  tolerance: 0.001
  note: The tolerance is less than a plot of densities can show.
