# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: mean_distance_<kernel>
  figure: fig2
  source: Section 2.4
  statement: The mean distance of the <name> kernel is 12 m.
  quantity: mean_distance.<kernel>
  published: 12
  tolerance: 0.5
  cases:
    - {kernel: gaussian, name: Gaussian, control: {name: "σ taken for the mean, 12 m", set: {kernels.gaussian_sd: 12}}}
    - {kernel: fat1, name: peaked fat-tailed, control: {name: α = 2.2 m, set: {kernels.fat_scale: 2.2}}}
    - {kernel: fat2, name: blunt fat-tailed, control: {name: "the σ of J_t for γ", set: {kernels.fat_core_sd: 15}}}
    - kernel: exponential
      name: exponential
      source: Appendix 1
      figure: ""
      control: {name: "the σ of J_t for α", set: {kernels.exponential_scale: 15}}

- id: kernel_junction
  figure: fig2
  source: Section 2.4
  statement: The Gaussian core of J_f2 meets its tail at 18 m.
  quantity: kernel_junction
  published: 18
  tolerance: 0.5
  control: {name: γ = 10 m, set: {kernels.fat_core_sd: 10}}

- id: mean_crop
  figure: fig3
  source: Fig. 3
  statement: The mean crop under masting is c (0.64 + ε).
  quantity: mean_sine
  published: 0.64
  tolerance: 0.005
  note: >-
    We test the 0.64, with the mean of eq. 1. It only scales the curves of Fig. 3, and the caption says that their
    scale is arbitrary.
  correction: {name: "ε counted in the 0.64, as the caption's c = 1/0.64 suggests", quantity: mean_sine.with_epsilon}
  no_control: The printed form is itself the near miss.
  finding: mean_crop

- id: sublinear_allee_effect_<crop>
  figure: fig3
  source: Section 3.1
  statement: Sublinear predation induces an Allee effect <when>.
  quantity: least_slope.sublinear.<crop>
  above: 1.0e-9
  control: {name: "slightly superlinear predation, n = 1.1", set: {responses.sublinear: 1.1}}
  note: Tried with μ(a) = aⁿ and n = {{ responses.sublinear }}, for densities up to 1. The bound is rounding.
  cases: [{crop: steady, when: without masting}, {crop: masting, when: with masting}]

- id: superlinear_no_allee_effect
  figure: fig3
  source: Section 3.1
  statement: Superlinear predation induces no Allee effect, with or without masting.
  quantity: greatest_slope.superlinear.{crop}
  over: {crop: [steady, masting]}
  below: 1.0e-9
  control: {name: sublinear predation, set: {responses.superlinear: 0.9}}
  note: Tried with μ(a) = aⁿ and n = {{ responses.superlinear }}, for densities up to 1. The bound is rounding.

- id: strong_allee_effect
  figure: fig3
  source: Sections 3.1 and 5
  statement: Under homogeneous predation, seeds per plant fall to zero with the density.
  quantity: sparse_seeds_per_plant.{scenario}
  over: {scenario: [homogeneous, masting]}
  published: 0
  tolerance: 0.01
  control: {name: one year in each cycle without seed, set: {masting.epsilon: 0}}
  note: A limit, read to 1 % of the mean crop.

- id: barren_years_change_nothing
  figure: fig3
  source: Sections 2.1 and 3.1
  statement: Years without seed are said to change no result. One result is that seeds per plant tend to 0 with the density.
  quantity: sparse_seeds_per_plant.masting.barren
  published: 0
  tolerance: 0.01
  note: >-
    Section 2.1 makes the general statement, and Section 3.1 gives the limit that we try it on, with ε = 0. A
    barren year leaves no predators d years on, so one crop escapes at any density. [[The lemmas and the
    paper's main results still hold.]]
  finding: barren_years

- id: <lemma>
  figure: lemmas
  quantity: least_margin.<lemma>
  above: -1.0e-12
  note: >-
    The least margin over the periods, diapauses and densities of the lemma figure. The two sides can
    be equal, so the bound is zero less rounding.
  cases:
    - lemma: lemma1
      source: Lemma 1
      statement: Masting steepens the rise of seeds per plant at low density.
      no_control: &theorem The inequality is proved for any crops and any diapause, so no case within its hypotheses can break it.
    - lemma: lemma2
      source: Lemma 2
      statement: Under homogeneous predation, masting never leaves fewer seeds per plant.
      no_control: *theorem
    - lemma: lemma3_lower
      source: Lemma 3
      statement: With masting, predation still favours the denser source.
      control: &superlinear {name: "superlinear predation, n = 1.5", set: {power: 1.5}}
    - lemma: lemma3_upper
      source: Lemma 3
      statement: Masting lessens the advantage that predation gives the denser source.
      control: *superlinear

- id: proportional_masting_yield
  figure: fig3
  source: Fig. 3
  statement: Under proportional predation, masting leaves the seeds per plant at r̄/(1 + θμ).
  quantity: seeds_per_plant.proportional_masting / seeds_per_plant.proportional
  published: 1
  tolerance: 1.0e-9
  note: >-
    An identity, so the tolerance is rounding. Predators follow the crop of an earlier year, and by
    eq. 7 masting then saves seeds here too. No ratio between sources is affected.
  finding: proportional_masting

- id: proportional_like_none
  figure: fig4
  source: Section 3.2
  statement: Proportional predation leaves the shares of two sources as they are without predators.
  quantity: pi_a_limit.{scenario} - pi_a_limit.none
  over: {scenario: [proportional, proportional_masting]}
  published: 0
  tolerance: 1.0e-9
  control: {name: homogeneous predation with masting, over: {scenario: [masting]}}
  note: An identity, so the tolerance is rounding.

- id: pi_a_limit_none
  figure: fig4
  source: Section 3.2
  statement: Far from two sources, with a fat tail and no predation, the inner one gives about 73 % of their seeds.
  quantity: pi_a_limit.none
  published: 0.73
  tolerance: 0.005
  control: {name: predation with masting, quantity: pi_a_limit.masting}

- id: pi_a_limit_homogeneous
  figure: fig4
  source: Section 3.2
  statement: Homogeneous predation raises the inner source's share far out to about 81 %.
  quantity: pi_a_limit.homogeneous
  published: 0.81
  tolerance: 0.005
  control: {name: θ = 1, set: {theta: 1}}

- id: theta_in_text
  figure: fig4
  source: After eq. 5, and Section 3.2
  statement: The computations use θ = 2. One of them gives the inner source a share of about 81 %.
  quantity: pi_a_limit.homogeneous.text
  published: 0.81
  tolerance: 0.005
  correction: {name: "θ = ½, as in the captions of Figs 3 and 8", quantity: pi_a_limit.homogeneous.captions}
  no_control: The printed form is itself the near miss.
  finding: theta_in_text

- id: pi_a_limit_masting
  figure: fig4
  source: Section 3.2
  statement: With predation and masting, the inner source's share far out is about 77 %.
  quantity: pi_a_limit.masting
  published: 0.77
  tolerance: 0.005
  note: "[[Eq. 15 with the stated parameters gives slightly more. The order of the three scenarios is unaffected.]]"
  finding: masting_share

- id: scenario_order
  figure: fig4
  source: Section 3.2
  statement: Whatever the kernel, homogeneous predation raises the inner source's share beyond both sources, and less so with masting.
  quantity: pi_a.{kernel}.{scenario}
  over: {kernel: [gaussian, fat1, fat2, exponential], scenario: [none, masting, homogeneous]}
  trend: rises
  control: &just_superlinear {name: "slightly superlinear predation, n = 1.1", set: {power: 1.1}}
  note: Taken at x = {{ probes.mixing }} m.
  central: Predators that are spread more evenly than the plants favour the dense core as a source of seeds, and masting weakens that.

- id: thin_tail_gap_near_outer_source
  figure: fig4
  source: Section 3.2
  statement: With the Gaussian kernel, the scenarios differ most around the outer source.
  quantity: widest_gap.gaussian
  published: 20
  tolerance: 10
  control: {name: the fat tail J_f1, quantity: widest_gap.fat1}
  note: '"Around" is read as within half of the distance between the sources.'

- id: <kernel>_gap_far_out
  figure: fig4
  source: Section 3.2
  statement: With J_<name>, the scenarios differ more far out than at the outer source.
  quantity: gap_growth.<kernel>
  above: 1.0e-9
  control: {name: the Gaussian kernel, quantity: gap_growth.gaussian}
  note: Taken at x = {{ probes.far }} m. The bound is rounding. [[With J_f2 the order turns several hundred metres out.]]
  cases: [{kernel: fat1, name: f1}, {kernel: fat2, name: f2}]

- id: thin_tail_loses_core
  figure: fig4
  source: Section 3.2
  statement: With the Gaussian kernel, the inner source's share vanishes far away.
  quantity: pi_a_far.gaussian
  published: 0
  tolerance: 0.005
  control: {name: the exponential kernel, quantity: pi_a_far.exponential}
  note: A limit, to the two decimals with which the other limits are printed.

- id: fat_tails_keep_core
  figure: fig4
  source: Section 3.2
  statement: With fat tails, the inner source's share tends to its share of the seeds produced.
  quantity: pi_a_far.{kernel} - pi_a_limit.none
  over: {kernel: [fat1, fat2]}
  published: 0
  tolerance: 0.005
  control: {name: the exponential kernel, over: {kernel: [exponential]}}
  note: A limit, to the two decimals with which the limits are printed.

- id: peaked_kernel_dip
  figure: fig4
  source: Section 3.2
  statement: With J_f1, the inner source's share has a minimum around the outer source.
  quantity: "{rise}.fat1"
  over: {rise: [pi_a_rebound, pi_a_dip, pi_a_rise_after_b]}
  above: 0.01
  no_control: By their formulas, a kernel with a fat tail gives such a minimum, and an exponential or Gaussian one gives none.
  note: Measured in each of the three ways that we try for J_f2. One per cent is about the least that a plot can show.

- id: blunt_kernel_no_dip
  figure: fig4
  source: Section 3.2
  statement: The effect that makes π_A minimal around the outer source with J_f1 vanishes with J_f2.
  quantity: dip_left.fat2
  below: 0.01
  words: this effect vanishes
  vague: With J_f2 the sharp minimum of π_A at x_B vanishes, but a rounded one remains further out. Either may be meant.
  note: One per cent is about the least that a plot can show.

- id: majority_reach_<scenario>
  figure: fig5
  source: Section 3.3
  statement: With the Gaussian kernel and <what>, the core gives most seeds out to about <published> m.
  quantity: majority_reach.<scenario>
  tolerance: 5
  note: >-
    The published distances are in tens of metres. The paper defines the main contributors as a majority. [[The likeliest
    source stays in the core further out, but that matches only the case without predation. Nor does θ = 2 close
    the gap.]]
  finding: core_reach
  cases:
    - {scenario: none, what: no predation, published: 30}
    - {scenario: homogeneous, what: homogeneous predation, published: 60}
    - {scenario: masting, what: predation and masting, published: 60}

- id: predation_doubles_reach
  figure: fig5
  source: Section 3.3
  statement: With or without masting, homogeneous predation about doubles the distance out to which the core gives most seeds.
  quantity: majority_reach.{scenario} / majority_reach.none
  over: {scenario: [homogeneous, masting]}
  published: 2
  tolerance: 0.2
  note: '"About" is read as within 10 %. [[The distance does grow.]]'
  finding: core_reach

- id: lag_none
  figure: fig5
  source: Section 3.3
  statement: With the Gaussian kernel and no predation, the likeliest source lags 22 m behind.
  quantity: lag.none
  published: 22
  tolerance: 0.5
  control: {name: σ = 16 m, set: {kernels.gaussian_sd: 16}}
  note: >-
    All three lags are taken at x = {{ probes.far }} m. [[This one is σ² over the plants' decay length, which lies
    exactly halfway between 22 and 23, and may be printed as either.]]

- id: lag_homogeneous
  figure: fig5
  source: Section 3.3
  statement: With the Gaussian kernel and homogeneous predation, the likeliest source lags 45 m behind.
  quantity: lag.homogeneous
  published: 45
  tolerance: 0.5
  control: {name: masting, quantity: lag.masting}
  note: Taken at x = {{ probes.far }} m.

- id: lag_masting
  figure: fig5
  source: Section 3.3
  statement: With the Gaussian kernel, predation and masting, the likeliest source lags 23 m behind.
  quantity: lag.masting
  published: 23
  tolerance: 0.5
  note: >-
    Taken at x = {{ probes.far }} m. [[As printed no year is free of predators, so further out the lag grows to that
    of homogeneous predation.]]
  finding: masting_lag

- id: masting_attenuates_lag
  figure: fig5
  source: Section 3.3
  statement: Masting takes back most of what predation adds to the likeliest source's lag.
  quantity: lag_attenuation
  above: 0.5
  note: Taken at x = {{ probes.far }} m. [[The further out, the less masting takes back.]]
  finding: masting_lag

- id: predation_doubles_lag
  figure: fig5
  source: Section 3.3
  statement: With the Gaussian kernel, homogeneous predation without masting about doubles the likeliest source's lag.
  quantity: lag.homogeneous / lag.none
  published: 2
  tolerance: 0.2
  control: {name: masting, quantity: lag.masting / lag.none}
  note: '"About" is read as within 10 %. Taken at x = {{ probes.far }} m.'

- id: fat_tail_sources_near
  figure: fig5
  source: Section 3.3
  statement: With J_f1, the likeliest source of a seed near the core is close to where it lands.
  quantity: fat1_lag_near
  below: 2
  control: {name: the exponential kernel, set: {kernel: exponential}}
  note: Taken at x = {{ probes.near }} m without predation, to within 2 m.

- id: fat_tail_sources_far
  figure: fig5
  source: Section 3.3
  statement: With J_f1, the likeliest source of a seed far out lies in the core.
  quantity: fat1_mode_far
  below: 10.01
  control: {name: "a seed that lands at x = 30 m", set: {probes.far: 30}}
  note: >-
    Taken at x = {{ probes.far }} m without predation. The core's edge, at 10 m, counts as part of it. The passage cannot mean a
    majority here, since it gives the core's share as 40 %.

- id: core_share_<scenario>
  figure: fig5
  source: Section 3.3
  statement: Far out with J_f1 and <what>, the core gives about <percent> % of the seeds.
  quantity: core_share.fat1.<scenario>
  tolerance: 0.05
  control: {name: <other_name>, quantity: core_share.fat1.<other>}
  note: >-
    The published shares are in tens of per cent. Taken at x = {{ probes.far }} m, since the paper names no x.
    [[The share still grows with it.]]
  cases:
    - {scenario: none, what: no predation, percent: 40, published: 0.4, other: masting, other_name: predation with masting}
    - {scenario: homogeneous, what: homogeneous predation, percent: 60, published: 0.6, other: masting, other_name: masting}
    - {scenario: masting, what: predation and masting, percent: 50, published: 0.5, other: none, other_name: no predation}

- id: predation_raises_core_share
  figure: fig5
  source: Section 3.3
  statement: Far out with a fat tail, predation raises the core's share, and masting takes part of that back.
  quantity: core_share.{kernel}.{scenario}
  over: {kernel: [fat1, fat2], scenario: [none, masting, homogeneous]}
  trend: rises
  control: *just_superlinear

- id: long_distance_raises_core_share
  figure: fig5
  source: Abstract
  statement: Under predation, long-distance dispersal raises the core's share further.
  quantity: core_share.{kernel}.homogeneous - core_share.gaussian.homogeneous
  over: {kernel: [fat1, fat2]}
  above: 0.01
  control: {name: "x = 20 m, which needs no long distance", set: {probes.far: 20}}
  note: Taken at x = {{ probes.far }} m. A difference must be over 1 %.

- id: fat_kernels_alike_far_out
  figure: fig5
  source: Section 3.3
  statement: Far out, predation and masting have the same effect on the core's share with J_f2 as with J_f1.
  quantity: core_share.fat2.{scenario} - core_share.fat1.{scenario}
  over: {scenario: [none, homogeneous, masting]}
  published: 0
  tolerance: 0.05
  control: {name: the exponential kernel, quantity: "core_share.exponential.{scenario} - core_share.fat1.{scenario}"}
  note: We compare the shares in each scenario, to the tens of per cent with which they are given.

- id: blunt_kernel_less_local
  figure: fig5
  source: Section 3.3
  statement: Near the core, J_f2 gives the nearest sources less weight than J_f1.
  quantity: local_origin.fat2 / local_origin.fat1
  below: 0.99
  control: {name: a core of J_f2 as narrow as the peak of J_f1, set: {kernels.fat_core_sd: 1}}
  note: Taken at x = {{ probes.near }} m. A difference must be over 1 %.

- id: blunt_kernel_more_long_distance
  figure: fig2
  source: Section 5
  statement: Being less peaked, J_f2 gives a higher proportion of long-distance dispersal than J_f1.
  quantity: share_beyond.fat2 / share_beyond.fat1
  above: 1.01
  words: a higher proportion of long-distance dispersal
  vague: J_f2 sends more seeds past 5 m, which fits this passage, but 13 % fewer into the tail, which Section 2.4 calls long.
  note: >-
    Taken beyond {{ probes.long_distance }} m. A difference must be over 1 %. Section 2.4 equates long-distance dispersal
    with the tail, while this passage argues from the peak.

- id: exponential_mixes
  figure: fig6
  source: Appendix 1
  statement: With the exponential kernel, both sources contribute however far out.
  quantity: pi_a_far.exponential
  above: 0.01
  below: 0.99
  no_control: >-
    This follows from the kernel's formula. With any thinner tail the share tends to exactly 0, which is no near miss.
  note: One per cent is about the least that a plot can show.

- id: exponential_limit
  figure: fig6
  source: Appendix 1
  statement: Far out, the ratio of the exponential kernel at the two sources tends to exp((x_A − x_B)/α).
  quantity: exponential_tail_ratio / exponential_tail_formula
  published: 1
  tolerance: 1.0e-9
  no_control: It is an identity for every α and every pair of sources.
  note: An identity, so the tolerance is rounding.

- id: exponential_like_fat_tail
  figure: fig7
  source: Appendix 1
  statement: With the exponential kernel, the seeds' sources resemble those with the peaked fat tail.
  quantity: exponential_likeness.{scenario}
  over: {scenario: [none, masting, homogeneous]}
  published: 1
  tolerance: 0.1
  words: clearly resemble the behaviour
  vague: >-
    No measure of likeness is named. Far out, the exponential kernel has the same likeliest source as J_f1, but gives the core 17 % of the seeds against 40 %, without predators.
  note: '"Resemble" is read as within 10 %, at x = {{ probes.far }} m.'

- id: core_lost_with_<predator>_predator
  figure: fig8
  source: Appendix 2
  statement: With <what>, the share of the core's descendants is close to 0 outside the core.
  quantity: outer_share.<predator>
  below: 0.01
  words: close to 0 in the region |x| > L
  vague: >-
    Without a fast predator, the core's share is close to 0 from 10 m outside it, but over a quarter at 2 m. The words
    may or may not include that fringe.
  note: >-
    One per cent is about the least that a plot of shares can show. Diffusion alone makes the share large next to
    the core's edge. [[At the front, on which the paper's argument rests, it is all but 0.]]
  cases: [{predator: none, what: no predator}, {predator: slow, what: a slow predator}]

- id: core_kept_with_fast_predator
  figure: fig8
  source: Appendix 2
  statement: With a fast predator, the core's descendants reach a significant share even far from the core.
  quantity: front_core_share.fast
  above: 0.01
  control: {name: a predator half as mobile, set: {predator_diffusion.fast: 0.5}}
  note: Taken at the front, which is furthest from the core. One per cent is about the least that a plot of shares can show.

- id: predator_threshold
  figure: fig8
  source: Appendix 2
  statement: There appears to be a threshold in the predator's mobility, above which the core's descendants are maintained.
  quantity: core_share_lasting.fast - core_share_lasting.slow
  above: 0.9
  control: {name: "two predators that are both slow, D_p = 0.1 and 0.3", set: {predator_diffusion.fast: 0.3}}
  note: >-
    The part of their share of the front that lasts must go from about none to about all between the paper's two predators, to
    within 10 %. Our study of the critical predator finds the threshold between them.
