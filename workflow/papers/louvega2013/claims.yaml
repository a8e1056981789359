# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: peaks_at_settling_sites
  figure: fig1_2
  source: Section 1.3.2
  statement: Seeds gather at the settling sites.
  quantity: peak_offset
  below: 0.1
  control: {name: "a shallow landscape, γ = 5", set: {kernels.gamma: 5}}
  note: A peak must lie within a tenth of the sites' spacing.

- id: peaks_decay_exponentially
  figure: fig1_2
  source: Section 1.3.2
  statement: The peaks fall with distance, probably exponentially.
  quantity: peak_decay_ratio
  published: 1
  tolerance: 0.1
  no_control: In a periodic landscape the peaks fall by a constant factor for any ω and γ, by Floquet's theorem.
  note: Successive peaks must fall by the same factor, to within 10 %.

- id: closer_sites_higher_peaks
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the settling sites, the higher the peaks.
  quantity: peak_height.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: rises
  no_control: It holds too if the source lies on a site, and we know no neighbouring landscape that reverses it.
  words: a more concentrated aggregation (higher peaks)
  vague: >-
    As plotted, the tallest peak is higher with closer sites, since it then lies nearer the source. Relative to the kernel's
    decay with distance, the peaks are equally high to within 1 %.

- id: closer_sites_narrower_peaks
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the settling sites, the less the seeds scatter around each.
  quantity: peak_width.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: falls
  no_control: A peak cannot be wider than the sites' spacing, so no neighbouring landscape reverses this.
  note: The width is a length. [[As a share of the sites' spacing it falls too, but only a little.]]

- id: closer_sites_more_contrast
  figure: fig1_3
  source: Section 1.3.2
  statement: The closer the sites, the more the seed density differs between slow and fast places.
  quantity: peak_contrast.omega{omega}
  over: {omega: [5, 10, 15]}
  trend: rises
  control: &on_site {name: a source that lies on a site, set: {on_site: true}}
  words: Differences in seed density
  vague: >-
    The difference between a peak and the next trough grows with closer sites, but their ratio falls. The thesis speaks
    of differences, and concludes that the seeds lie more unevenly, which a ratio would measure.

- id: distant_sites_more_between
  figure: fig1_3
  source: Section 1.3.2
  statement: The further apart the sites, the more seeds fall between them.
  quantity: share_between_sites.omega{omega}
  over: {omega: [15, 10, 5]}
  trend: rises
  control: *on_site
  note: A place is between the sites if the motility there is above its mean.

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
  no_control: &slower_everywhere A smaller γ lowers the motility everywhere, so no neighbouring landscape reverses this.

- id: longer_residence_thinner_tail
  figure: fig1_4
  source: Section 1.3.2
  statement: A longer residence time thins the kernel's tail.
  quantity: tail_decay.gamma{gamma}
  over: {gamma: [0.4, 0.2]}
  trend: rises
  no_control: *slower_everywhere

- id: shifted_source_asymmetric
  figure: fig1_5
  source: Section 1.3.2
  statement: Moving the source can make the kernel asymmetric, as it does at ξ₀ = 0.5.
  quantity: kernel_asymmetry
  above: 0.01
  control: {name: "a source at ξ₀ = 0.63, which is almost midway between two sites", set: {kernels.shifted_source: 0.63}}
  note: Its mirror image must misplace over 1 % of the seeds.

- id: plane_peaks_at_sites
  figure: fig1_6
  source: Section 1.3.2
  statement: In two dimensions, as in one, seeds gather at the settling sites.
  quantity: plane_peak_offset
  below: 0.1
  control: {name: "a shallow landscape, γ = 5", set: {kernels.gamma: 5}}
  note: The thesis says that the kernels behave alike, so this and the next claim repeat two tests of one dimension.

- id: plane_residence_shortens
  figure: fig1_6
  source: Section 1.3.2
  statement: In two dimensions, as in one, a longer residence time shortens the seeds' journeys.
  quantity: plane_mean_distance.gamma{gamma}
  over: {gamma: [0.4, 0.2]}
  trend: falls
  no_control: *slower_everywhere

- id: mean_residence_formula
  figure: table2_1
  source: After eq. 1.21
  statement: The integral printed for ⟨1/D⟩ gives the 1.60128 of Table 2.1, at γ = 0.3.
  quantity: mean_motility.gamma0.3
  published: 1.60128
  tolerance: 0.000005
  correction: {name: "1/D under the integral, as in eq. 2.22", quantity: mean_residence.gamma0.3}
  no_control: &slip The printed form is itself the near miss.
  finding: mean_residence_formula

- id: misprint_eq_<number>
  source: Eq. <number>
  quantity: <name>.printed
  correction: {name: "<mended>", quantity: <name>.corrected}
  no_control: *slip
  finding: derivation_misprints
  cases:
    - number: "1.18"
      name: two_scale_residual
      statement: Eq. 1.18, which eq. 1.32 repeats, is the kernel's equation in two scales.
      published: 0
      tolerance: 1.0e-9
      mended: the factor ε in the mixed derivative, as in eq. 1.51
      note: An identity, so the tolerance is rounding.
    - number: "1.24"
      name: plane_mass
      statement: Eq. 1.24 is the equation of a dispersal kernel, whose mass is 1.
      published: 1
      tolerance: 0.01
      mended: −δ for δ, as in eq. 1.16
      note: Read to 1 %, since a few seeds leave our grid.
    - number: "1.64"
      name: bessel_residual
      statement: The Bessel function of eq. 1.66 solves eq. 1.64.
      published: 0
      tolerance: 1.0e-9
      mended: + K′/r for − K′/r, as the Laplacian of eq. 1.63 has it
      note: An identity, so the tolerance is rounding.

- id: multiscale_1d
  figure: fig1_8
  source: Section 1.3.3
  statement: The normalised multiscale kernel is very close to the numerical one.
  quantity: multiscale_error
  below: 0.01
  control: {name: "no separation of scales, ω = 2", set: {kernels.fine_omega: 2}}
  note: '"Very accurate" is read as misplacing under 1 % of the seeds.'

- id: multiscale_first_order
  figure: fig1_8
  source: Eqs. 1.20 and 1.21
  statement: The multiscale kernel is the first term of an expansion in ε = 1/ω.
  quantity: multiscale_order
  above: 0.9
  control: {name: "no separation of scales, ω = 0.5", set: {kernels.fine_omega: 0.5}}
  note: Its error must then fall at least as fast as ε, to within 10 % of that power.

- id: homogenization_keeps_ecological_clumps
  figure: fig1_8
  source: Section 1.5
  statement: With ecological diffusion, homogenization keeps the landscape's heterogeneity in the kernel.
  quantity: homogenized_clumps.ecological
  above: 0.01
  control: {name: Fickian diffusion, quantity: homogenized_clumps.fickian}
  note: >-
    Homogenization gives the limit of close sites, which we take from numerical solutions. Over 1 % of the seeds must
    then lie in clumps, which means that smoothing the kernel over one period would move them.

- id: homogenization_loses_fickian_clumps
  figure: fig1_8
  source: Section 1.4
  statement: With Fickian diffusion, homogenization smooths the heterogeneity away.
  quantity: homogenized_clumps.fickian
  below: 0.01
  control: {name: ecological diffusion, quantity: homogenized_clumps.ecological}
  note: >-
    We solve (DK′)′ − K = −δ, with the landscape and the constant settling rate of eq. 1.8. The share of seeds in clumps
    must vanish as the sites come closer. A limit, read to 1 %.

- id: multiscale_2d_<formula>
  figure: fig1_9
  statement: Eq. <number> is the first term of the expansion in two dimensions.
  quantity: plane_error.<formula>
  below: 0.02
  correction: {name: "K₀(√m r)/(2πD), which solves eq. 1.63", quantity: plane_error.corrected}
  no_control: *slip
  note: >-
    This is our bound for Fig. 1.8, since each misplaced seed counts twice here. The formula is taken as it stands,
    because the thesis derives its constant. [[<remark>]]
  finding: plane_kernel_formula
  cases:
    - {formula: printed, number: "1.28", source: Eq. 1.28, remark: It is still a fair approximation.}
    - {formula: appendix, number: "1.71", source: Appendix B, remark: "Normalising it, as the thesis does in one dimension, removes the error."}

- id: kernel_mass
  figure: fig2_12
  source: Sections 2.2.2 and 2.2.3
  statement: The kernel of the invasion model, eq. 2.14, integrates to about 1.
  quantity: seed_mass
  published: 1
  tolerance: 0.1
  control: {name: "distant sites, ω = 2", set: {omega: 2}}
  note: Section 1.3.3 concedes that an approximation need not have mass 1, so this is read to 10 %.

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
  control: {name: no Allee effect, set: {s: 0}}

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

- id: symmetric_spread
  figure: fig2_4
  source: Section 2.3.2
  statement: The population spreads symmetrically.
  quantity: asymmetry
  below: 1.0e-9
  control: {name: a landscape moved by 0.02, set: {shift: 0.02}}
  note: An identity, so the bound is rounding.

- id: front_changes_shape
  figure: fig2_5
  source: Section 2.3.2
  statement: The front changes its shape from one generation to the next.
  quantity: shape_step
  above: 0.01
  control: {name: "a shallow landscape, γ = 5", set: {gamma: 5}}
  note: A density of 0.01 is about the least that a plot can show.

- id: no_periodic_wave
  figure: fig2_4
  source: Section 2.3.2
  statement: The front is no periodic travelling wave.
  quantity: wave_mismatch
  above: 0.01
  note: >-
    A density of 0.01 is about the least that a plot can show. [[All generations lie on one wave U(x − ct, x). Laying
    profiles over each other, as the thesis does, gives the same verdict, though the closest pair is not exactly equal.]]
  finding: periodic_wave

- id: front_advances_in_pulses
  figure: fig2_4
  source: Abstract and Section 2.3.3
  statement: The front advances in pulses, and stands still between them.
  quantity: stasis
  above: 0.1
  control: {name: "the same Allee effect with many seeds, r = 8", quantity: stasis.many_seeds}
  note: The thesis defines pulses by their stasis. It must take up over 10 % of the time.
  central: With a strong Allee effect and patchy seed rain, an invasion advances in pulses.

- id: allee_effect_accentuates_pulses
  figure: fig2_7
  source: Section 2.4
  statement: The stronger the Allee effect, the more marked the pulses.
  quantity: stasis.s{s}
  over: {s: [0.15, 0.53, 0.68]}
  trend: rises
  no_control: &slower_front A stronger Allee effect slows the front, which must then wait longer at each site.
  note: >-
    The share of generations in which the front stands still must rise. The thesis goes on to rank the Allee effect
    above the landscape as a cause, which this does not test. The claims on s = 0 and on the homogenized kernel remove
    one cause at a time.

- id: jumps_every_3_to_4_generations
  figure: fig2_4
  source: Section 2.3.2
  statement: The front jumps every 3 to 4 generations.
  quantity: "{which}_lag"
  over: {which: [shortest, longest]}
  above: 2.5
  below: 4.5
  control: {name: "a stronger Allee effect, s = 0.62", set: {s: 0.62}}
  note: A jump is a step over {{ pulses.jump }} of the sites' spacing.

- id: jumps_of_constant_size
  figure: fig2_4
  source: Section 2.3.2
  statement: The front advances by jumps of about constant size.
  quantity: jump_share
  above: 0.5
  control: {name: "so many seeds, r = 9, that some jumps pass a site", set: {r: 9}}
  note: Most of the advance must come from jumps within 10 % of their mean size.

- id: islands_ahead
  figure: fig2_5
  source: Section 2.3.2
  statement: The population first appears as islands ahead of the rest.
  quantity: island_share
  above: 0.5
  control: {name: "a shallow landscape, γ = 2", set: {gamma: 2}}
  note: Most generations must show a patch above N_f that is cut off.

- id: one_jump_between_snapshots
  figure: fig2_5
  source: Section 2.3.2 and the caption of Fig. 2.5
  statement: From generation 62 to 65 the front moves on in one jump.
  quantity: snapshot_jumps
  published: 1
  tolerance: 0.5
  control: {name: "a weaker Allee effect, s = 0.15", set: {s: 0.15}}

- id: local_growth_sigmoid
  figure: fig2_6
  source: Section 2.3.2
  statement: At one place, growth is slow at first, then fast, and then levels off.
  quantity: probe_growth.{when}
  over: {when: [first, last]}
  below: 0.1
  control: {name: "the first site beyond the starting patch, x = 1.35", set: {probe: 1.35}}
  note: Growth in the first and the last generation must be under a tenth of the fastest.

- id: allee_effect_slows_colonies
  figure: fig2_6
  source: Section 2.4
  statement: The Allee effect can make a new colony grow slowly at first.
  quantity: colony_time / colony_time.no_allee
  above: 1.01
  no_control: A larger s lowers the seed set at every density, so no neighbouring case reverses this.
  note: At the place of Fig. 2.6, from {{ pulses.colony }} of N_f up to N_f. A difference must be over 1 %.

- id: constant_rate_without_allee_effect
  figure: fig2_7
  source: Section 2.3.2
  statement: Without the Allee effect the front advances at a constant rate.
  quantity: uneven_rate.s0
  below: 1
  control: {name: "a slight Allee effect, s = 0.15", quantity: uneven_rate.s0.15}
  note: &constant_rate >-
    Each measure of a constant rate is divided by its bound. Ours lets half of the steps differ from their mean by over
    10 %. The others allow 1 % off a straight plot, a standard deviation of 10 %, stasis for 10 % of the time, or
    1.5 generations from jump to jump.

- id: subtle_effect_nearly_steady
  figure: fig2_7
  source: Sections 2.3.2 and 2.4
  statement: With a slight Allee effect, the front advances at an almost constant rate.
  quantity: uneven_rate.s0.15
  below: 1
  words: almost at a constant rate
  vague: >-
    A plot of the front's position, from which the thesis reads this, is straight to within 1 %. The single steps are
    uneven, since the front all but stands still in about one generation in five.
  note: *constant_rate

- id: allee_effect_lengthens_lags
  figure: fig2_7
  source: Section 2.3.2
  statement: The stronger the Allee effect, the longer the lags.
  quantity: mean_lag.s{s}
  over: {s: [0.15, 0.53, 0.68]}
  trend: rises
  no_control: *slower_front

- id: shorter_residence_faster
  figure: fig2_8
  source: Section 2.3.2
  statement: A shorter residence time speeds the invasion.
  quantity: front_at_60.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  trend: rises
  control: {name: "an Allee effect that all but pins the front, s = 0.75", set: {s: 0.75}}

- id: residence_keeps_jump_size
  figure: fig2_9
  source: Section 2.3.2
  statement: The jumps are of very similar size for both residence times.
  quantity: mean_jump.gamma0.2 / mean_jump.gamma0.4
  published: 1
  tolerance: 0.1
  control: {name: "ω = 5 against ω = 7", quantity: mean_jump.omega5 / mean_jump.gamma0.3}
  note: '"Similar" is read as within 10 %.'

- id: residence_lengthens_lags
  figure: fig2_9
  source: Section 2.3.2
  statement: The lags are slightly longer for the longer residence time.
  quantity: mean_lag.gamma0.2 - mean_lag.gamma0.4
  above: 0.04
  below: 1
  control: {name: "ω = 5 against ω = 10", quantity: mean_lag.omega5 - mean_lag.omega10}
  note: Lags are counted in whole generations, so "slightly" is read as under one, and over 1 % of a lag.

- id: spacing_keeps_speed
  figure: fig2_10
  source: Section 2.3.2
  statement: The speed is very similar for ω = 5 and ω = 10.
  quantity: speed_oscillating.omega5 / speed_oscillating.omega10
  published: 1
  tolerance: 0.1
  control: {name: twice the residence time, quantity: speed_oscillating.gamma0.2 / speed_oscillating.gamma0.4}
  note: '"Similar" is read as within 10 %.'

- id: frequencies_in_caption
  figure: fig2_10
  source: Caption of Fig. 2.10
  statement: The runs of Fig. 2.10 have 1/ω = 5 and 10.
  quantity: seed_mass.inverse_omega{omega}
  over: {omega: [5, 10]}
  published: 1
  tolerance: 0.1
  correction: {name: "ω in place of 1/ω, as in Fig. 2.11", quantity: "seed_mass.omega{omega}"}
  no_control: *slip
  note: >-
    The kernel must then integrate to about 1, but it is derived for ω > 1. [[At the caption's values it loses half of the seeds, which the
    exact kernel does not.]] Read to 10 %, as its mass is elsewhere.
  finding: frequencies_in_caption

- id: closer_sites_<what>
  figure: fig2_11
  source: Sections 2.3.2 and 2.3.3
  quantity: <quantity_name>.omega{omega}
  over: {omega: [5, 10]}
  trend: falls
  no_control: A front that waits between jumps moves by one site in each, so at a similar speed closer sites must have this effect.
  cases:
    - {what: shorter_lags, quantity_name: mean_lag, statement: Closer sites shorten the lags.}
    - {what: smaller_jumps, quantity_name: mean_jump, statement: Closer sites make the jumps smaller.}
    - {what: smoother, quantity_name: stasis, statement: With closer sites the front advances more continuously.}

- id: mean_residence_<gamma>
  figure: table2_1
  source: Table 2.1
  statement: ⟨1/D⟩ is <published> at γ = <gamma>.
  quantity: mean_residence.gamma<gamma>
  tolerance: 0.000005
  cases:
    - {gamma: 0.4, published: 1.33631, control: {name: γ = 0.401, set: {gamma: 0.401}}}
    - {gamma: 0.3, published: 1.60128, control: {name: γ = 0.301, set: {gamma: 0.301}}}
    - {gamma: 0.2, published: 2.04124, control: {name: γ = 0.201, set: {gamma: 0.201}}}

- id: speed_<kernel>_<gamma>
  figure: table2_1
  source: Table 2.1
  statement: The mean speed with the <kernel> kernel is <published> at γ = <gamma>.
  quantity: table_speed.<kernel>.gamma<gamma>
  tolerance: 0.0002
  note: >-
    By the printed formula, with T = {{ estimator.generations }}; the thesis gives no T. All six speeds are multiples
    of 0.01/49, which points to a grid of 0.01 and to T = 98, and gives the tolerance.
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
  quantity: table_error.gamma<gamma>
  tolerance: 0.0016
  note: This follows from two of the table's speeds, and is no further discrepancy. The tolerance is theirs, 0.0004 in all, over a speed of 0.25.
  finding: speed_table
  cases:
    - {gamma: 0.4, published: 0.0356, percent: 3.56}
    - {gamma: 0.3, published: 0.015, percent: 1.5}
    - {gamma: 0.2, published: 0.108, percent: 10.8}

- id: homogenized_speed_close
  figure: table2_1
  source: Section 2.3.2
  statement: At the parameters of Table 2.1, the homogenized kernel approximates the mean speed well.
  quantity: speed_error.gamma{gamma}
  over: {gamma: [0.2, 0.3, 0.4]}
  above: -0.1
  below: 0.1
  control: {name: "a stronger Allee effect, s = 0.7", set: {s: 0.7}}
  note: >-
    "Well" is read as within 10 %, in the long run. [[The error grows with the Allee effect, to 13 % at s = 0.68, which is
    the strongest of Fig. 2.7.]]

- id: homogenized_front_steady
  figure: fig2_13
  source: Section 2.3.2
  statement: With the homogenized kernel, the front advances without lags.
  quantity: stasis.homogenized
  below: 0.01
  control: {name: "the oscillating kernel with a slight Allee effect, s = 0.15", quantity: stasis.s0.15}

- id: homogenized_travelling_wave
  figure: fig2_14
  source: Section 2.3.2
  statement: With the homogenized kernel, the front keeps its shape.
  quantity: shape_step.homogenized
  below: 0.01
  control: {name: the oscillating kernel, set: {kernel: oscillating}}
  note: A density of 0.01 is about the least that a plot can show.

- id: homogenized_plateau
  figure: fig2_14
  source: Section 2.3.2
  statement: Behind the homogenized front, the density is the carrying capacity.
  quantity: plateau.homogenized / carrying_capacity
  published: 1
  tolerance: 0.01
  control: {name: "a place nearer the front, x = 10", set: {pulses.plateau: 10}}
  note: Taken at x = {{ pulses.plateau }}. A limit, read to 1 %.
