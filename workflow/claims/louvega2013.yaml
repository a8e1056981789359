# The fields, and where tolerances come from, are described in docs/claims.md.
- id: peaks_at_settling_sites
  figure: fig1_2
  source: Section 1.3.2
  statement: Seeds gather at the settling sites.
  quantity: peak_offset
  below: 0.1
  control: &even_landscape {name: "an even landscape, γ = 100", set: {kernels.gamma: 100}}
  note: A peak must lie within a tenth of the sites' spacing.

- id: peaks_decay_exponentially
  figure: fig1_2
  source: Section 1.3.2
  statement: The peaks fall exponentially with distance.
  quantity: peak_decay_ratio
  published: 1
  tolerance: 0.1
  control: {name: a Gaussian envelope, set: {gaussian: true}}
  note: Successive peaks must fall by the same factor, to within 10 %.

- id: closer_sites_higher_peaks
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the settling sites, the higher the peaks.
  quantity: peak_height.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: rises
  control: *even_landscape
  note: >-
    [[The tallest peak is higher, since it lies nearer the source. At equal distances the peaks are alike.]]
  finding: peak_heights

- id: closer_sites_narrower_peaks
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the settling sites, the less the seeds scatter around each.
  quantity: peak_width.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: falls
  control: {name: one spacing for all, set: {omega: 10}}
  note: In length. [[As a share of the sites' spacing, the widths are alike.]]

- id: closer_sites_more_contrast
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the sites, the more the seed density differs between slow and fast places.
  quantity: peak_contrast.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: rises
  control: *even_landscape
  note: As a difference of densities. [[It grows since the sites lie nearer the source. As a ratio it falls.]]
  finding: peak_heights

- id: distant_sites_laplace
  figure: fig1_3
  source: Section 1.3.2
  statement: With very distant sites, the kernel resembles a Laplace distribution.
  quantity: laplace_error.omega0.5
  below: 0.1
  control: {name: "close sites, ω = 5", quantity: laplace_error.omega5}
  note: '"Resembles" is read as misplacing under 10 % of the seeds.'

- id: longer_residence_shorter_dispersal
  figure: fig1_4
  source: Section 1.3.2
  statement: A longer residence time shortens the seeds' journeys.
  quantity: mean_distance.gamma{gamma}
  over: {gamma: [0.4, 0.2]}
  trend: falls
  control: &one_residence {name: one residence time for both, set: {gamma: 0.3}}

- id: longer_residence_thinner_tail
  figure: fig1_4
  source: Section 1.3.2
  statement: A longer residence time thins the kernel's tail.
  quantity: tail_decay.gamma{gamma}
  over: {gamma: [0.4, 0.2]}
  trend: rises
  control: *one_residence

- id: shifted_source_asymmetric
  figure: fig1_5
  source: Fig. 1.5
  statement: A source away from the origin has an asymmetric kernel.
  quantity: kernel_asymmetry
  above: 0.01
  control: {name: a source at the origin, set: {kernels.shifted_source: 0}}
  note: Its mirror image must misplace over 1 % of the seeds.

- id: mean_residence_formula
  figure: table2_1
  source: After eq. 1.21
  statement: The integral printed for ⟨1/D⟩ gives the 1.60128 of Table 2.1, at γ = 0.3.
  quantity: mean_motility.gamma0.3
  published: 1.60128
  tolerance: 0.000005
  correction: {name: "1/D under the integral, as in eq. 2.22", quantity: mean_residence.gamma0.3}
  control: {name: γ = 0.31, set: {gamma: 0.31}}
  finding: mean_residence_formula

- id: multiscale_1d
  figure: fig1_8
  source: Fig. 1.8
  statement: The normalised multiscale kernel is very close to the numerical one.
  quantity: multiscale_error
  below: 0.01
  control: {name: "no separation of scales, ω = 2", set: {kernels.fine_omega: 2}}
  note: '"Very accurate" is read as misplacing under 1 % of the seeds.'

- id: multiscale_first_order
  figure: fig1_8
  source: Appendix A
  statement: The multiscale kernel's error is at most of order ε = 1/ω.
  quantity: multiscale_order
  above: 0.9
  control: {name: the homogenized kernel, set: {homogenized: true}}
  note: The error must fall at least as fast as ε, to within 10 % of that power.

- id: multiscale_2d_printed
  figure: fig1_9
  source: Eq. 1.28
  statement: Eq. 1.28 is the first term of the expansion in two dimensions.
  quantity: plane_misplaced.printed
  below: 0.01
  correction: {name: "√m for m inside K₀, as in eq. 1.71", quantity: plane_misplaced.appendix}
  control: {name: without the factor 1/D, set: {uniform: true}}
  note: A first term should be as close as that of Fig. 1.8, so we take that measure and bound. [[The printed formula is still a fair approximation, and the appendix has the right K₀.]]
  finding: plane_kernel_formula

- id: multiscale_2d_appendix
  figure: fig1_9
  source: Appendix B
  statement: Once normalised, eq. 1.71 is very close to the kernel in two dimensions.
  quantity: plane_misplaced.appendix
  below: 0.01
  control: {name: "m for √m, as in eq. 1.28", quantity: plane_misplaced.printed}
  note: By the measure and the bound of Fig. 1.8. It has a factor √m too many, which normalising removes.

- id: kernel_mass
  figure: fig2_12
  source: Section 2.2.2
  statement: The kernel of the invasion model, eq. 2.14, integrates to about 1.
  quantity: seed_mass
  published: 1
  tolerance: 0.1
  control: &distant_sites {name: "distant sites, ω = 1", quantity: seed_mass, set: {omega: 1}}
  note: The thesis concedes that an approximation need not have mass 1, so this is read to 10 %.

- id: existence_condition
  figure: fig2_3
  source: Eq. 2.19
  statement: Two positive equilibria exist whenever condition 2.19 holds.
  quantity: descartes_limit - fold
  below: 1.0e-9
  note: >-
    Descartes' rule makes the condition necessary, not sufficient. [[It holds well past the s at which
    the equilibria merge. The thesis's own s lies below both.]]
  finding: survival_condition

- id: extinction_stable
  figure: fig2_2
  source: Section 2.3.1
  statement: The equilibrium N = 0 is stable.
  quantity: sparse_slope
  above: -1
  below: 1
  control: &no_allee_effect {name: no Allee effect, set: {s: 0}}

- id: critical_density_unstable
  figure: fig2_2
  source: Section 2.3.1
  statement: The lower equilibrium is unstable.
  quantity: map_slope.critical_density
  above: 1
  control: {name: the upper equilibrium, quantity: map_slope.carrying_capacity}

- id: capacity_stable
  figure: fig2_2
  source: Section 2.3.1
  statement: The upper equilibrium is stable.
  quantity: map_slope.carrying_capacity
  above: -1
  below: 1
  control: {name: the lower equilibrium, quantity: map_slope.critical_density}

- id: allee_effect_<verb>_<what>
  figure: fig2_3
  source: Fig. 2.3
  statement: A stronger Allee effect <verb> the <name>.
  quantity: <what>.s{s}
  over: {s: [0.15, 0.53, 0.68]}
  control: &one_strength {name: one strength for all, set: {s: 0.53}}
  cases:
    - {verb: raises, what: critical_density, name: critical density, trend: rises}
    - {verb: lowers, what: carrying_capacity, name: carrying capacity, trend: falls}

- id: symmetric_spread
  figure: fig2_4
  source: Fig. 2.4
  statement: The population spreads symmetrically.
  quantity: asymmetry
  below: 1.0e-9
  control: {name: a landscape moved by 0.2, set: {shift: 0.2}}
  note: An identity, so the bound is rounding.

- id: front_changes_shape
  figure: fig2_5
  source: Section 2.3.2
  statement: The front changes its shape from one generation to the next.
  quantity: shape_step
  above: 0.01
  control: &homogenized {name: the homogenized kernel, set: {kernel: homogenized}}
  note: A density of 0.01 is about the least that a plot can show.

- id: no_periodic_wave
  figure: fig2_4
  source: Section 2.3.2
  statement: The front is no periodic travelling wave.
  quantity: wave_mismatch
  above: 0.01
  note: >-
    A density of 0.01 is about the least that a plot can show. [[All generations lie on one wave
    U(x − ct, x). The front takes no whole number of generations from one site to the next, which may be
    why the author found no two profiles that coincide. That observation stands, though some come closer
    than a plot can show: see the quantity shape_change.]]
  finding: periodic_wave

- id: front_advances_in_pulses
  figure: fig2_4
  source: Fig. 2.4
  statement: The front advances in pulses, and stands still between them.
  quantity: stasis
  above: 0.1
  control: *homogenized
  note: The thesis defines pulses by their stasis. It must take up over 10 % of the time.
  central: With an Allee effect and patchy seed rain, an invasion advances in pulses.

- id: pulses_need_allee_effect
  figure: fig2_7
  source: Sections 2.3.3 and 2.4
  statement: It is mainly the Allee effect that makes pulses, so a front that is as slow without it should hardly pulse.
  quantity: stasis.slow
  below: 0.1
  note: >-
    The inference after "so" is ours. [[At the thesis's own r, removing the Allee effect does remove the
    pulses, and it also makes the front much faster.]] To tell the Allee effect from the slowness that it causes, we take s = 0, and lower r to
    the quantity slow_fecundity, at which the front is as slow as Fig. 2.4's. That lowers the carrying
    capacity too, so the front's level is kept at the same share of it. The measure and the bound are those
    of Fig. 2.4's pulses.
  finding: cause_of_pulses

- id: jumps_every_3_to_4_generations
  figure: fig2_4
  source: Fig. 2.4
  statement: The front jumps every 3 to 4 generations.
  quantity: "{which}_lag"
  over: {which: [shortest, longest]}
  above: 2.5
  below: 4.5
  control: *homogenized
  note: A jump is a step over {{ pulses.jump }} of the sites' spacing.

- id: jumps_of_constant_size
  figure: fig2_4
  source: Fig. 2.4
  statement: The front advances by jumps of about constant size.
  quantity: jump_share
  above: 0.5
  control: *homogenized
  note: Most of the advance must come from jumps within 10 % of their mean size.

- id: islands_ahead
  figure: fig2_5
  source: Fig. 2.5
  statement: The population first appears as islands, which later join the rest.
  quantity: island_share
  above: 0.5
  control: *homogenized
  note: Most generations must show a patch above N_f that is cut off.

- id: one_jump_between_snapshots
  figure: fig2_5
  source: Fig. 2.5
  statement: From generation 62 to 65 the front moves on in one jump.
  quantity: snapshot_jumps
  published: 1
  tolerance: 0.5
  control: *homogenized

- id: local_growth_sigmoid
  figure: fig2_6
  source: Fig. 2.6
  statement: At one place, growth is slow at first, then fast, and then levels off.
  quantity: probe_growth.{when}
  over: {when: [first, last]}
  below: 0.1
  control: {name: a site next to the founders, set: {probe: 1.35}}
  note: Growth in the first and the last generation must be under a tenth of the fastest.

- id: allee_effect_slows_colonies
  figure: fig2_6
  source: Section 2.4
  statement: The Allee effect makes a new colony grow slowly at first.
  quantity: colony_time / colony_time.no_allee
  above: 1.01
  control: *no_allee_effect
  note: At the place of Fig. 2.6, from {{ pulses.colony }} of N_f up to N_f. A difference must be over 1 %.

- id: steady_without_allee_effect
  figure: fig2_7
  source: Fig. 2.7
  statement: With s = 0 the front never stands still.
  quantity: stasis.s0
  below: 0.01
  control: &thesis_strength {name: s = 0.53, quantity: stasis.s0.53}
  note: >-
    The thesis defines pulses by their stasis, so that is the measure of them for every s.

- id: constant_rate_without_allee_effect
  figure: fig2_7
  source: Fig. 2.7
  statement: With s = 0 the front advances at a constant rate.
  quantity: unevenness.s0
  below: 0.1
  control: {name: s = 0.53, quantity: unevenness.s0.53}
  note: '"Constant" is read as steps that vary by under 10 %. [[The sites make them vary by about that much.]]'
  finding: nearly_steady

- id: subtle_effect_nearly_steady
  figure: fig2_7
  source: Fig. 2.7
  statement: With a slight Allee effect, the advance is nearly steady.
  quantity: stasis.s0.15
  below: 0.1
  control: *thesis_strength
  note: >-
    By the measure and the bound of Fig. 2.4's pulses. [[This front stands still for single generations
    only, which a plot of its position hardly shows.]]
  finding: nearly_steady

- id: allee_effect_lengthens_lags
  figure: fig2_7
  source: Fig. 2.7
  statement: The stronger the Allee effect, the longer the lags.
  quantity: mean_lag.s{s}
  over: {s: [0.15, 0.53, 0.68]}
  trend: rises
  control: *homogenized

- id: allee_effect_slows_front
  figure: fig2_7
  source: Fig. 2.7
  statement: The stronger the Allee effect, the slower the front.
  quantity: front_at_60.s{s}
  over: {s: [0, 0.15, 0.53, 0.68]}
  trend: falls
  control: *no_allee_effect

- id: shorter_residence_faster
  figure: fig2_8
  source: Fig. 2.8
  statement: A shorter residence time speeds the invasion.
  quantity: front_at_60.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  trend: rises
  control: *one_residence

- id: residence_keeps_jump_size
  figure: fig2_9
  source: Fig. 2.9
  statement: The jumps are of very similar size for both residence times.
  quantity: mean_jump.gamma0.2 / mean_jump.gamma0.4
  published: 1
  tolerance: 0.1
  control: {name: sites twice as far apart, quantity: mean_jump.omega5 / mean_jump.omega10}
  note: '"Similar" is read as within 10 %.'

- id: residence_lengthens_lags
  figure: fig2_9
  source: Fig. 2.9
  statement: The lags are slightly longer for the longer residence time.
  quantity: mean_lag.gamma0.2 - mean_lag.gamma0.4
  above: 0.04
  below: 1
  control: *homogenized
  note: Lags are counted in whole generations, so "slightly" is read as under one, and over 1 % of a lag.

- id: spacing_keeps_speed
  figure: fig2_10
  source: Fig. 2.10
  statement: The speed is very similar for ω = 5 and ω = 10.
  quantity: speed_oscillating.omega5 / speed_oscillating.omega10
  published: 1
  tolerance: 0.1
  control: {name: twice the residence time, quantity: speed_oscillating.gamma0.2 / speed_oscillating.gamma0.4}
  note: '"Similar" is read as within 10 %.'

- id: frequencies_in_caption
  figure: fig2_10
  source: Fig. 2.10
  statement: The caption's 1/ω = 5 and 10 are landscapes for which the kernel integrates to about 1.
  quantity: seed_mass.inverse_omega{omega}
  over: {omega: [5, 10]}
  published: 1
  tolerance: 0.1
  correction: {name: "ω in place of 1/ω, as in Fig. 2.11", quantity: "seed_mass.omega{omega}"}
  control: *distant_sites
  note: >-
    The kernel is derived for ω > 1. [[At the caption's values it loses half of the seeds, which the
    exact kernel does not.]] Read to 10 %, as its mass is elsewhere.
  finding: frequencies_in_caption

- id: closer_sites_<what>
  figure: fig2_11
  source: Fig. 2.11
  quantity: <quantity_name>.omega{omega}
  over: {omega: [5, 10]}
  trend: falls
  control: *homogenized
  cases:
    - {what: shorter_lags, quantity_name: mean_lag, statement: Closer sites shorten the lags.}
    - {what: smaller_jumps, quantity_name: mean_jump, statement: Closer sites make the jumps smaller.}
    - {what: smoother, quantity_name: stasis, statement: With closer sites the front stands still less often.}

- id: mean_residence_<gamma>
  figure: table2_1
  source: Table 2.1
  statement: ⟨1/D⟩ is <published> at γ = <gamma>.
  quantity: mean_residence.gamma<gamma>
  tolerance: 0.000005
  control: {name: D in place of 1/D, quantity: mean_motility.gamma<gamma>}
  cases:
    - {gamma: 0.4, published: 1.33631}
    - {gamma: 0.3, published: 1.60128}
    - {gamma: 0.2, published: 2.04124}

- id: speed_<kernel>_<gamma>
  figure: table2_1
  source: Table 2.1
  statement: The mean speed with the <kernel> kernel is <published> at γ = <gamma>.
  quantity: speed_<kernel>_as_printed.gamma<gamma>
  tolerance: 0.0002
  conjecture:
    name: 48 steps of a longer run, divided by 49
    quantity: speed_<kernel>_short_run.gamma<gamma>
  note: >-
    By the printed estimator, with T = {{ estimator.generations }}; the thesis gives no T. All six speeds
    are multiples of 0.01/49, which points to a grid of 0.01 and a divisor of 49, and gives the
    tolerance. We fitted the conjecture's window, generations {{ estimator.first }} to {{ estimator.last }},
    to the table.
  finding: speed_table
  cases:
    - {kernel: homogenized, gamma: 0.4, published: 0.302449}
    - {kernel: homogenized, gamma: 0.3, published: 0.276327}
    - {kernel: homogenized, gamma: 0.2, published: 0.244694}
    - {kernel: oscillating, gamma: 0.4, published: 0.292041}
    - {kernel: oscillating, gamma: 0.3, published: 0.272245}
    - {kernel: oscillating, gamma: 0.2, published: 0.220816}

- id: speed_error_<gamma>
  figure: table2_1
  source: Table 2.1
  statement: The homogenized kernel's speed is <percent> % too high at γ = <gamma>.
  quantity: speed_error_as_printed.gamma<gamma>
  tolerance: 0.0016
  conjecture:
    name: 48 steps of a longer run, divided by 49
    quantity: speed_error_short_run.gamma<gamma>
  note: The tolerance is that of the two speeds, 0.0004 in all, over a speed of 0.25.
  finding: speed_table
  cases:
    - {gamma: 0.4, published: 0.0356, percent: 3.56}
    - {gamma: 0.3, published: 0.015, percent: 1.5}
    - {gamma: 0.2, published: 0.108, percent: 10.8}

- id: homogenized_speed_close
  figure: table2_1
  source: Section 2.3.2
  statement: The homogenized kernel approximates the mean speed well.
  quantity: speed_error.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  above: -0.1
  below: 0.1
  control: {name: "a stronger Allee effect, s = 0.7", set: {s: 0.7}}
  note: >-
    "Well" is read as within 10 %, in the long run, at the parameters of Table 2.1. [[The error grows with
    the Allee effect, and exceeds that at Fig. 2.7's strongest: see our study of pinning.]]

- id: homogenized_front_steady
  figure: fig2_13
  source: Fig. 2.13
  statement: With the homogenized kernel, the front advances without lags.
  quantity: stasis.homogenized
  below: 0.01
  control: &oscillating {name: the oscillating kernel, set: {kernel: oscillating}}

- id: homogenized_travelling_wave
  figure: fig2_14
  source: Fig. 2.14
  statement: With the homogenized kernel, the front keeps its shape.
  quantity: shape_step.homogenized
  below: 0.01
  control: *oscillating
  note: A density of 0.01 is about the least that a plot can show.

- id: homogenized_plateau
  figure: fig2_14
  source: Fig. 2.14
  statement: Behind the homogenized front, the density is the carrying capacity.
  quantity: plateau.homogenized / carrying_capacity
  published: 1
  tolerance: 0.01
  control: *oscillating
  note: Taken at x = {{ pulses.plateau }}. A limit, read to 1 %.
