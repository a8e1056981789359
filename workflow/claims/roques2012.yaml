# The fields, and where tolerances come from, are described in docs/claims.md.
- id: result_1a
  figure: fig2
  source: Result 1a
  statement: In a KPP wave, a bounded fraction vanishes from the front.
  quantity: front_share_exponent.kpp
  below: -0.1
  control: {name: an Allee effect, quantity: front_share_exponent.weak}
  note: Its share must fall as a power of time.

- id: all_fractions_conserved
  figure: fig2
  source: Result 2a, Discussion
  statement: In a wave with an Allee effect, a bounded fraction stays in the front, even one from deep in the core.
  quantity: front_share_exponent.{case}
  over: {case: [weak, strong, weak.deep, strong.deep]}
  above: -0.1
  control: &kpp_case {name: no Allee effect, over: {case: [kpp]}}
  note: By the measure and the bound of Result 1a. The share that stays can be very small.
  central: An Allee effect keeps every lineage in an advancing front.

- id: rightmost_surfs
  figure: fig2
  source: Result 1a
  statement: In a KPP wave, the fraction that holds the tail takes over the front.
  quantity: surfing_share.kpp
  published: 1
  tolerance: 0.01
  control: {name: an Allee effect, quantity: surfing_share.weak}
  note: A limit, read to 1 %.

- id: result_1b
  figure: fig2
  source: Result 1b
  statement: In a KPP wave, a bounded fraction is diluted everywhere.
  quantity: peak_exponent.kpp
  below: -0.1
  control: {name: an Allee effect, quantity: peak_exponent.weak}
  note: Its peak must fall as a power of time.

- id: wave_speed
  figure: fig2
  source: Eq. 5
  statement: With an Allee effect, the wave moves at (1 − 2ρ)/√2.
  quantity: wave_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: the low threshold simulated for both, set: {growth: weak}}
  note: Simulated over predicted. A limit, read to 1 %.

- id: result_2a_<case>
  figure: fig2
  source: Result 2a, eq. 8
  statement: With a <level> Allee threshold, a fraction keeps the share of the front that eq. 8 gives.
  quantity: front_share_ratio.<case>
  published: 1
  tolerance: 0.01
  control: &kpp_growth {name: no Allee effect, set: {growth: kpp}}
  note: Simulated over predicted. A limit, read to 1 %.
  cases: [{case: weak, level: low}, {case: strong, level: high}]

- id: alpha_max
  source: Eq. 9
  statement: The wave draws most on those who start at α_max.
  quantity: best_origin.{case} / alpha_max.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: the α_max of the other threshold, quantity: best_origin.weak / alpha_max.strong}
  note: Simulated with three thin fractions, over predicted. A limit, read to 1 %.

- id: stronger_effect_draws_on_core
  figure: fig2
  source: Eq. 9
  statement: The higher the Allee threshold, the deeper in the core that α_max lies.
  quantity: best_origin.{case}
  over: {case: [weak, strong]}
  trend: falls
  control: &lower_threshold {name: "a second threshold that is lower, ρ = 0.05", set: {rho.strong: 0.05}}

- id: result_2b_share
  figure: fig2
  source: Result 2b
  statement: The share of eq. 8 also holds behind the front, at any fixed part of the distance covered.
  quantity: midway_share_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: *kpp_growth
  note: Taken at {{ limits.midway }} of the way to the front, over eq. 8. A limit, read to 1 %.

- id: result_2b_bounds
  figure: fig2
  source: Result 2b
  statement: From behind the start to the front, a share comes to lie between half of eq. 8 and all of it.
  quantity: "{which}_wake_ratio.{case}"
  over: {case: [weak, strong], which: [least, greatest]}
  above: 0.49
  below: 1.01
  control: *kpp_growth
  note: Long-time limits from x = {{ limits.wake_start }} on, over eq. 8. The result's ε is taken as 1 %.

- id: centroid_speed
  source: Result 2b, Discussion
  statement: A fraction's centroid moves at half the wave's speed.
  quantity: centroid_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 0.5
  tolerance: 0.005
  control: *kpp_case
  note: A limit, read to 1 %. It implies the bound of Result 2b.

- id: kpp_speed
  figure: fig2
  source: Travelling wave solutions
  statement: From a step, a KPP front moves at 2√f′(0), which is 2.
  quantity: step_speed.kpp
  published: 2
  tolerance: 0.02
  control: {name: an Allee effect, quantity: wave_speed.weak}
  note: A limit, read to 1 %.

- id: step_becomes_wave
  figure: fig2
  source: Fig. 2
  statement: From a step, the solution takes the shape of the travelling wave.
  quantity: limit_mismatch.{case}
  over: {case: [kpp, weak, strong]}
  below: 0.01
  control: {name: the KPP wave's shape for all, set: {wave: kpp}}
  note: A limit, read to 1 %.

- id: only_rightmost_follows
  figure: fig2
  source: Fig. 2B
  statement: From a step, a KPP front comes to consist almost wholly of the last fraction.
  quantity: others_share.kpp
  below: 0.01
  control: {name: an Allee effect, quantity: others_share.weak}
  note: >-
    One per cent is about the least that a plot can show. [[What the others keep does not vanish:
    a step has no tail for the last fraction to hold.]]

- id: others_stay_in_front
  figure: fig2
  source: Fig. 2C, D
  statement: From a step, with an Allee effect, the other fractions together keep a share of the front.
  quantity: others_share.{case}
  over: {case: [weak, strong]}
  above: 0.01
  control: *kpp_case
  note: >-
    By the measure and the bound of the KPP case. [[Each of the deepest keeps far less than the
    figure can show.]]

- id: vertical_pattern
  figure: fig2
  source: Fig. 2B, Discussion
  statement: Under KPP growth, the fractions' shares differ from place to place.
  quantity: differentiation.kpp
  above: 0.05
  control: {name: an Allee effect, quantity: differentiation.weak}
  note: >-
    By F_ST, the share of the diversity that lies between places, over the ground won. Under 0.05 is
    little differentiation on the usual scale of population genetics.
  finding: patterns

- id: horizontal_pattern
  figure: fig2
  source: Fig. 2C, D, Discussion
  statement: With an Allee effect, the shares are about the same all over the ground won.
  quantity: differentiation.{case}
  over: {case: [weak, strong]}
  below: 0.05
  control: *kpp_case
  note: By the measure and the bound of the KPP case. The paper says that this pattern reaches the core only slowly.
  finding: patterns

- id: rightmost_mass_linear
  figure: fig2
  source: Fig. 2B
  statement: Under KPP growth, the rightmost fraction's mass grows linearly with time.
  quantity: mass_exponent.kpp
  published: 1
  tolerance: 0.01
  control: {name: a middle fraction, set: {fraction: 3}}
  note: The power of time. A limit, read to 1 %.

- id: rightmost_spreads_back_slowly
  figure: fig2
  source: Fig. 2B
  statement: The rightmost fraction spreads back into the population more slowly than at any fixed speed.
  quantity: backflow_exponent.kpp
  below: 0.9
  control: {name: its forward edge, set: {forwards: true}}
  note: The power of time by which its rear edge retreats must be under 1, by over 10 %.

- id: dilution_no_faster_than_diffusion
  figure: fig2
  source: Fig. 2B
  statement: The middle fractions fade no faster than 1/√t.
  quantity: fastest_dilution.kpp
  above: -0.505
  control: {name: "their share at a wave's front, which outruns them", quantity: front_share_exponent.kpp}
  note: The power of time. A limit, read to 1 %.

- id: rightmost_most_represented
  figure: fig2
  source: Fig. 2C, D
  statement: The rightmost fraction is still the largest in an Allee front.
  quantity: rightmost_lead.{case}
  over: {case: [weak, strong]}
  above: 0
  control: {name: "a threshold close to ½, ρ = 0.47", set: {rho.strong: 0.47}}
  note: The paper describes its own figure, whose thresholds its text does not give.
  finding: rightmost_largest

- id: stronger_effect_more_core
  figure: fig2
  source: Fig. 2C, D
  statement: The deepest fraction's share of the front rises with ρ.
  quantity: least_share.{case}
  over: {case: [weak, strong]}
  trend: rises
  control: *lower_threshold
