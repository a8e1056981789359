# The fields, and where tolerances come from, are described in docs/claims.md.
- id: mean_distance_<kernel>
  source: Section 2.4
  statement: The mean distance of the <name> kernel is 12 m.
  quantity: mean_distance.<kernel>
  published: 12
  tolerance: 0.5
  cases:
    - {kernel: gaussian, name: Gaussian}
    - {kernel: fat1, name: peaked fat-tailed}
    - {kernel: fat2, name: blunt fat-tailed}
    - {kernel: exponential, name: exponential, source: Appendix 1}

- id: kernel_junction
  source: Section 2.4
  statement: The Gaussian core of J_f2 meets its tail at 18 m.
  quantity: kernel_junction
  published: 18
  tolerance: 0.5

- id: mean_crop
  source: Fig. 3
  statement: The mean crop under masting is c (0.64 + ε).
  quantity: mean_sine
  published: 0.64
  tolerance: 0.005
  correction: {name: "the mean over all phases, 2/π, in place of seven years", quantity: mean_sine.continuous}
  note: This only scales the curves of Fig. 3.

- id: sublinear_allee_effect_<crop>
  source: Section 3.1
  statement: Sublinear predation induces an Allee effect <when>.
  quantity: least_slope.sublinear.<crop>
  above: 0
  note: Tried with μ(a) = aⁿ and n = {{ responses.sublinear }}, for densities up to 1.
  cases: [{crop: steady, when: without masting}, {crop: masting, when: with masting}]

- id: superlinear_no_allee_effect
  source: Section 3.1
  statement: Superlinear predation induces no Allee effect, with or without masting.
  quantity: greatest_slope.superlinear.{crop}
  over: {crop: [steady, masting]}
  below: 0
  note: Tried with μ(a) = aⁿ and n = {{ responses.superlinear }}, for densities up to 1.

- id: strong_allee_effect
  source: Section 5
  statement: Under homogeneous predation, seeds per plant fall to zero with the density.
  quantity: sparse_seeds_per_plant.{scenario}
  over: {scenario: [homogeneous, masting]}
  published: 0
  tolerance: 0.01
  note: Taken at a = {{ probes.sparse_density }}. A limit, read to 1 %.

- id: <lemma>
  quantity: least_margin.<lemma>
  above: -1.0e-12
  note: >-
    The least margin over the periods, diapauses and densities of the lemma figure. The two sides can
    be equal, so the bound is zero less rounding.
  cases:
    - lemma: lemma1
      source: Lemma 1
      statement: Masting steepens the rise of seeds per plant at low density.
    - lemma: lemma2
      source: Lemma 2
      statement: Under homogeneous predation, masting never leaves fewer seeds per plant.
    - lemma: lemma3_lower
      source: Lemma 3
      statement: With masting, predation still favours the denser source.
    - lemma: lemma3_upper
      source: Lemma 3
      statement: Masting lessens the advantage that predation gives the denser source.

- id: proportional_masting_yield
  source: Fig. 3
  statement: Under proportional predation, masting leaves the seeds per plant at r̄/(1 + θμ).
  quantity: seeds_per_plant.proportional_masting / seeds_per_plant.proportional
  published: 1
  tolerance: 1.0e-9
  note: >-
    An identity, so the tolerance is rounding. Predators follow the crop of an earlier year, and by
    eq. 7 masting then saves seeds here too. No ratio between sources is affected.

- id: proportional_like_none
  source: Section 3.2
  statement: Proportional predation leaves the shares of two sources as they are without predators.
  quantity: pi_a_limit.{scenario} - pi_a_limit.none
  over: {scenario: [proportional, proportional_masting]}
  published: 0
  tolerance: 1.0e-9
  note: An identity, so the tolerance is rounding.

- id: pi_a_limit_none
  source: Section 3.2
  statement: Far from two sources, and without predation, the inner one gives 73 % of their seeds.
  quantity: pi_a_limit.none
  published: 0.73
  tolerance: 0.005

- id: pi_a_limit_homogeneous
  source: Section 3.2
  statement: Homogeneous predation raises the inner source's share to 81 %.
  quantity: pi_a_limit.homogeneous
  published: 0.81
  tolerance: 0.005

- id: theta_in_text
  source: Section 2.3
  statement: The computations use θ = 2, so that θ = 2 gives the inner source its 81 %.
  quantity: pi_a_limit.homogeneous.text
  published: 0.81
  tolerance: 0.005
  correction: {name: "θ = ½, as in the captions", quantity: pi_a_limit.homogeneous}
  note: The text and the captions disagree. We follow the captions.

- id: pi_a_limit_masting
  source: Section 3.2
  statement: With predation and masting, the inner source's share far out is 77 %.
  quantity: pi_a_limit.masting
  published: 0.77
  tolerance: 0.005
  note: >-
    Eq. 15 with the stated parameters gives more, and so does θ = 2. The order of the three scenarios
    is unaffected.
  headline: [5, 'With masting, the inner of two seed sources has a larger share than published.']

- id: scenario_order
  source: Section 3.2
  statement: For each kernel, the inner source's share is least without predation, and most without masting.
  quantity: pi_a.{kernel}.{scenario}
  over: {kernel: [gaussian, fat1, fat2, exponential], scenario: [none, masting, homogeneous]}
  trend: rises
  central: Seed predation favours the dense core as a source of seeds, and masting weakens that.

- id: thin_tail_loses_core
  source: Section 3.2
  statement: With the Gaussian kernel, the inner source's share vanishes far away.
  quantity: pi_a_far.gaussian
  published: 0
  tolerance: 0.005
  note: Taken at {{ probes.limit }} m, to the two decimals with which the other limits are printed.

- id: fat_tails_keep_core
  source: Section 3.2
  statement: With fat tails, the inner source's share tends to its share of the seeds produced.
  quantity: pi_a_far.{kernel} - pi_a_limit.none
  over: {kernel: [fat1, fat2]}
  published: 0
  tolerance: 0.005
  note: Taken at {{ probes.limit }} m, to the two decimals with which the limits are printed.

- id: peaked_kernel_dip
  source: Section 3.2
  statement: With J_f1, the inner source's share has a minimum at the outer source.
  quantity: pi_a_rise_after_b.fat1
  above: 0

- id: blunt_kernel_no_dip
  source: Section 3.2
  statement: With J_f2, the inner source's share has no minimum at the outer source.
  quantity: pi_a_rise_after_b.fat2
  below: 0
  note: A shallower, rounded minimum remains a few metres further out.

- id: majority_reach_<scenario>
  source: Section 3.3
  statement: With the Gaussian kernel and <what>, the core gives most seeds out to <published> m.
  quantity: majority_reach.<scenario>
  tolerance: 5
  note: >-
    The figure is in tens of metres. The core holds the mode of the sources further out than it
    holds their majority, which may be what was read off Fig. 5.
  correction: {name: "the mode in place of the majority", quantity: mode_reach.<scenario>}
  cases:
    - {scenario: none, what: no predation, published: 30}
    - scenario: homogeneous
      what: homogeneous predation
      published: 60
      headline: [2, "Predation lets a population's core supply most seeds further out, but not nearly as far as published."]
    - {scenario: masting, what: predation and masting, published: 60}

- id: predation_doubles_reach
  source: Section 3.3
  statement: Homogeneous predation about doubles the distance over which the core dominates.
  quantity: majority_reach.homogeneous / majority_reach.none
  published: 2
  tolerance: 0.2
  note: '"About" is read as within 10 %. The distance does grow.'

- id: lag_<scenario>
  source: Section 3.3
  statement: With the Gaussian kernel and <what>, the likeliest source lags <published> m behind.
  quantity: lag.<scenario>
  tolerance: 0.501
  note: Taken at x = {{ probes.far }}. A value halfway between two printed digits may be rounded either way.
  cases:
    - {scenario: none, what: no predation, published: 22}
    - {scenario: homogeneous, what: homogeneous predation, published: 45}

- id: lag_masting
  source: Section 3.3
  statement: With the Gaussian kernel, predation and masting, the likeliest source lags 23 m behind.
  quantity: lag.masting
  published: 23
  tolerance: 0.5
  correction: {name: "θ = 2 as in the text, and ε = 0", quantity: lag.masting.text}
  note: >-
    Taken at x = {{ probes.far }}. The text seems to describe other parameters than the captions. With ε > 0 no
    year is free of predators, so further out the lag grows to that of homogeneous predation, as the
    quantity lag_at_1000.masting shows.
  headline: [7, Masting shortens seed journeys as published only with other parameters than the captions give.]

- id: predation_doubles_lag
  source: Sections 3.3 and 5
  statement: Homogeneous predation about doubles the distance that the likeliest seeds have come.
  quantity: lag.homogeneous / lag.none
  published: 2
  tolerance: 0.2
  note: '"About" is read as within 10 %.'

- id: fat_tail_sources_near
  source: Section 3.3
  statement: With J_f1, the likeliest source of a seed near the core is where it lands.
  quantity: fat1_lag_near
  below: 2
  note: Taken at x = {{ probes.near }}, to within 2 m.

- id: fat_tail_sources_far
  source: Section 3.3
  statement: With J_f1, the likeliest source of a seed far out lies in the core.
  quantity: fat1_mode_far
  below: 10.01
  note: Taken at x = {{ probes.far }}. The core's edge, at 10 m, counts as part of it.

- id: core_share_<scenario>
  source: Section 3.3
  statement: Far out with J_f1 and <what>, the core gives about <percent> % of the seeds.
  quantity: core_share.fat1.<scenario>
  tolerance: 0.05
  note: >-
    Taken at x = {{ probes.far }}. The figures are in tens of per cent. With θ = 2 and ε = 0 all three match to
    the per cent.
  correction: {name: "θ = 2 as in the text, and ε = 0", quantity: core_share.fat1.<scenario>.text}
  cases:
    - {scenario: none, what: no predation, percent: 40, published: 0.4}
    - {scenario: homogeneous, what: homogeneous predation, percent: 60, published: 0.6}
    - {scenario: masting, what: predation and masting, percent: 50, published: 0.5}

- id: fat_kernels_alike_far_out
  source: Section 3.3
  statement: Far out, J_f2 gives the core the same share as J_f1.
  quantity: core_share.fat2.{scenario} - core_share.fat1.{scenario}
  over: {scenario: [none, homogeneous, masting]}
  published: 0
  tolerance: 0.05
  note: To the tens of per cent with which the shares are given.

- id: blunt_kernel_less_local
  source: Section 3.3
  statement: J_f2 gives the nearest sources less weight than J_f1.
  quantity: local_origin.fat2 - local_origin.fat1
  below: 0

- id: blunt_kernel_more_long_distance
  source: Section 5
  statement: J_f2 sends more seeds a long way than J_f1.
  quantity: share_beyond.fat2 - share_beyond.fat1
  above: 0
  note: >-
    Taken beyond {{ probes.long_distance }} m. The two have the same tail, but that of J_f2 is divided by a constant above 1.
    The paper may mean only that fewer seeds fall at the plant's foot, which holds.

- id: exponential_mixes
  source: Appendix 1
  statement: With the exponential kernel, the ratio of the two kernels tends to exp((x_A − x_B)/α).
  quantity: exponential_tail_ratio
  published: 0.1888756
  tolerance: 1.0e-7
  note: The published value is that formula at the paper's parameters.

- id: exponential_like_fat_tail
  source: Appendix 1
  statement: With the exponential kernel, as with fat tails, predation raises the core's share far out.
  quantity: core_share.exponential.{scenario}
  over: {scenario: [none, masting, homogeneous]}
  trend: rises

- id: core_lost_with_<predator>_predator
  source: Appendix 2
  statement: With <what>, the core's descendants are all but absent from the front.
  quantity: front_core_share.<predator>
  below: 0.01
  note: One per cent is about the least that a plot of shares can show.
  cases: [{predator: none, what: no predator}, {predator: slow, what: a slow predator}]

- id: core_kept_with_fast_predator
  source: Appendix 2
  statement: With a fast predator, the core's descendants keep a marked share of the front.
  quantity: front_core_share.fast
  above: 0.01
  note: One per cent is about the least that a plot of shares can show.
