# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: result_1a
  figure: fig2
  source: Result 1a
  statement: In a KPP wave, a bounded fraction vanishes from the front.
  quantity: front_share_exponent.kpp
  below: -0.1
  control: {name: an Allee effect, quantity: front_share_exponent.weak}
  note: Its share must fall as a power of time.

- id: result_1a_unbounded
  source: Result 1a
  statement: In a KPP wave, a fraction without compact support also vanishes from the front, if its tail is thinner than the wave's.
  quantity: unbounded_share_exponent.kpp
  below: -0.1
  control: {name: a fraction that has a tenth of the wave's far tail, set: {kept: 0.1}}
  note: Its share must fall as a power of time.

- id: all_fractions_conserved
  figure: fig2
  source: Result 2a, Discussion
  statement: In a wave with an Allee effect, a bounded fraction stays in the front, even one from deep in the core.
  quantity: front_share_exponent.{case}
  over: {case: [weak, strong, weak.deep, strong.deep]}
  above: -0.1
  control: {name: no Allee effect, over: {case: [kpp]}}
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
  control: {name: "a threshold of 0.11, against the speed for 0.1", quantity: wave_speed_ratio.weak, set: {growth: strong, rho.strong: 0.11}}
  note: Simulated over predicted. A limit, read to 1 %.

- id: result_2a_<case>
  figure: fig2
  source: Result 2a, eq. 8
  statement: With a <level> Allee threshold, a fraction keeps the share of the front that eq. 8 gives.
  quantity: front_share_ratio.<case>
  published: 1
  tolerance: 0.01
  note: Simulated over predicted. A limit, read to 1 %.
  cases:
    - {case: weak, level: low, control: {name: "a wave with ρ = 0.15, against eq. 8 for 0.1", set: {growth: strong, rho.strong: 0.15}}}
    - {case: strong, level: high, control: {name: "a wave with ρ = 0.25, against eq. 8 for 0.3", set: {growth: weak, rho.weak: 0.25}}}

- id: exponential_convergence
  source: Appendix B
  statement: With an Allee effect, a fraction nears its share of the front exponentially fast.
  quantity: relaxation_rate.{case}
  over: {case: [weak, strong]}
  above: 0.01
  control: {name: no Allee effect, over: {case: [kpp]}}
  note: The rate is the gap in the spectrum of eq. 11, on which the proof rests. It must be over 1 % of c².

- id: alpha_max
  source: Eq. 9
  statement: The wave draws most on those who start at α_max.
  quantity: best_origin.{case} / alpha_max.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: "a wave with ρ = 0.1, against eq. 9 for 0.11", quantity: best_origin.weak / alpha_max.strong, set: {rho.strong: 0.11}}
  note: Simulated with three thin fractions, over predicted. A limit, read to 1 %.

- id: stronger_effect_draws_on_core
  figure: fig2
  source: Eq. 9
  statement: The higher the Allee threshold, the deeper in the core that α_max lies.
  quantity: best_origin.{case}
  over: {case: [weak, strong]}
  trend: falls
  no_control: Eq. 9 falls with ρ over its whole range, so no other pair of thresholds reverses this.

- id: result_2b_share
  figure: fig2
  source: Result 2b
  statement: The share of eq. 8 also holds behind the front, at any fixed part of the distance covered.
  quantity: midway_share_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: "a wave with ρ = 0.15, against eq. 8 for 0.1", over: {case: [weak]}, set: {growth: strong, rho.strong: 0.15}}
  note: Taken at {{ limits.midway }} of the way to the front, over eq. 8. A limit, read to 1 %.

- id: result_2b_bounds
  figure: fig2
  source: Result 2b
  statement: From behind the start to the front, a share comes to lie between half of eq. 8 and all of it.
  quantity: "{which}_wake_ratio.{case}"
  over: {case: [weak, strong], which: [least, greatest]}
  above: 0.49
  below: 1.01
  control: {name: "a wave with ρ = 0.15, against eq. 8 for 0.1", over: {case: [weak], which: [least, greatest]}, set: {growth: strong, rho.strong: 0.15}}
  note: Long-time limits from x = {{ limits.wake_start }} on, over eq. 8. The result's ε is taken as 1 %.

- id: wake_spreads_back_slowly
  figure: fig2
  source: Result 2b, Discussion
  statement: With an Allee effect too, a fraction spreads back into the population more slowly than at any fixed speed.
  quantity: wake_backflow_exponent.{case}
  over: {case: [weak, strong]}
  below: 0.9
  control: {name: its forward edge, over: {case: [weak]}, set: {forwards: true}}
  note: The power of time by which its rear edge retreats must be under 1, by over 10 %.

- id: centroid_speed
  source: Result 2b, Discussion
  statement: A fraction's centroid moves at half the wave's speed.
  quantity: centroid_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 0.5
  tolerance: 0.005
  no_control: The ratio is one half for every threshold, and 0 without an Allee effect. No case lies between.
  note: A limit, read to 1 %. It implies the bound of Result 2b.

- id: kpp_speed
  figure: fig2
  source: Travelling wave solutions
  statement: From a step, a KPP front moves at 2√f′(0), which is 2.
  quantity: step_speed.kpp
  published: 2
  tolerance: 0.02
  control: {name: "the mean speed up to the time of Fig. 2B, which still lags", quantity: mean_speed.kpp}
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
    The paper says "only" of its figure, so this verdict rests on reading that to the 1 % which a plot can show. [[What the others keep does not vanish:
    a step has no tail for the last fraction to hold.]]

- id: others_stay_in_front
  figure: fig2
  source: Fig. 2C, D
  statement: From a step, with an Allee effect, all the other fractions are conserved in the front.
  quantity: least_share_ratio.{case}
  over: {case: [weak, strong]}
  above: 1
  vague: >-
    The paper does not say how much must be left. Every fraction keeps a share, as Result 2a says. At our thresholds the
    deepest keep under 1 %, which a plot cannot show. Without an Allee effect they keep far less, though the second
    foremost keeps over half a per cent.

- id: vertical_pattern
  figure: fig2
  source: Discussion
  statement: Without an Allee effect, the fractions form a vertical pattern, with shares that differ strongly from place to place.
  quantity: differentiation.kpp
  above: 0.05
  vague: &no_window >-
    The paper describes its figure, and names no stretch of ground. Both patterns hold over the newly colonised
    ground as a whole. But in both cases the shares differ where the fractions started, and hardly at all near the front.
  note: >-
    By F_ST, the share of the diversity that lies between places. Under 0.05 is little differentiation on the usual
    scale of population genetics.

- id: horizontal_pattern
  figure: fig2
  source: Discussion
  statement: With an Allee effect, the fractions form a horizontal pattern, with shares that hardly differ from place to place.
  quantity: differentiation.{case}
  over: {case: [weak, strong]}
  below: 0.05
  vague: *no_window
  note: By the measure and the bound of the KPP case. Result 2b is the exact form of this claim, and is judged by itself.

- id: rightmost_mass_linear
  figure: fig2
  source: Fig. 2B
  statement: Under KPP growth, the rightmost fraction's mass grows linearly with time.
  quantity: mass_exponent.kpp
  published: 1
  tolerance: 0.01
  no_control: The mass follows the front, whose speed is constant for any KPP growth.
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
  no_control: The heat equation is a lower bound for any growth that is nowhere negative, so no KPP case can fade faster.
  note: The power of time. A limit, read to 1 %.

- id: rightmost_most_represented
  figure: fig2
  source: Fig. 2C, D
  statement: The rightmost fraction is still the largest in an Allee front.
  quantity: rightmost_lead.{case}
  over: {case: [weak, strong]}
  above: 0
  control: {name: "a threshold close to ½, ρ = 0.47", set: {rho.strong: 0.47}}
  note: The paper describes its own figure, whose thresholds its text does not give. [[The claim fails from about ρ = 0.43, which lies beyond our search.]]

- id: stronger_effect_more_core
  figure: fig2
  source: Fig. 2C, D
  statement: The least share that a deep fraction keeps of the front rises with ρ.
  quantity: least_share.{case}
  over: {case: [weak, strong]}
  trend: rises
  no_control: By eq. 8 the deepest fraction gains with ρ until that is almost ½, so no neighbouring pair of thresholds reverses this.
