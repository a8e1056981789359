# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: result_1a
  figure: fig2
  source: Result 1a
  statement: In a KPP wave, a fraction that starts on a bounded stretch vanishes from the front.
  quantity: front_share_exponent.kpp
  below: -0.1
  control: {name: an Allee effect, quantity: front_share_exponent.weak}
  note: Its share must fall as a power of time.

- id: result_1a_unbounded
  source: Result 1a
  statement: In a KPP wave, a fraction without compact support also vanishes from the front, if its tail falls faster than the wave's.
  quantity: unbounded_share_exponent.kpp
  below: -0.1
  control: {name: a fraction that has a tenth of the wave's far tail, set: {kept: 0.1}}
  note: Its share must fall as a power of time. Our tail falls faster by an exponential factor, so it meets the condition of the paper's footnote.

- id: all_fractions_conserved
  figure: fig2
  source: Result 2a, Discussion
  statement: In a wave with an Allee effect, any fraction stays in the front, even one from deep in the core.
  quantity: front_share_exponent.{case}
  over: {case: [weak, strong, weak.deep, strong.deep]}
  above: -0.1
  control: {name: no Allee effect, over: {case: [kpp]}}
  note: Tried on two fractions that start on bounded stretches, by the measure and the bound of Result 1a. The share that stays can be very small.
  central: An Allee effect keeps every lineage in an advancing front, which the foremost would otherwise take over.

- id: rightmost_surfs
  figure: fig2
  source: After Result 1a
  statement: In a KPP wave, the fraction that holds the tail takes over the front.
  quantity: surfing_share.kpp
  published: 1
  tolerance: 0.01
  control: {name: an Allee effect, quantity: surfing_share.weak}
  note: A limit, read to 1 %.

- id: result_1b
  figure: fig2
  source: Result 1b
  statement: In a KPP wave, a fraction that starts on a bounded stretch is diluted everywhere.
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
  statement: With an Allee effect, the wave draws most on those who start at α_max.
  quantity: best_origin.{case} / alpha_max.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: "a wave with ρ = 0.1, against eq. 9 for 0.11", quantity: best_origin.weak / alpha_max.strong, set: {rho.strong: 0.11}}
  note: Simulated with three thin fractions, over predicted. A limit, read to 1 %.

- id: stronger_effect_draws_on_core
  figure: fig2
  source: After eq. 9
  statement: The higher the Allee threshold, the deeper in the core that α_max lies.
  quantity: best_origin.{case}
  over: {case: [weak, strong]}
  trend: falls
  no_control: Eq. 9 falls with ρ over its whole range, so no other pair of thresholds reverses this.

- id: alpha_max_at_no_threshold
  source: After eq. 9
  statement: At ρ = 0, α_max is 0, which is the inflexion point of the wave.
  quantity: best_origin.rho0
  published: 0
  tolerance: 0.014
  control: {name: a threshold of 0.01, set: {rho.weak: 0.01}}
  note: >-
    Simulated with three thin fractions. The wave of eq. 5 is a logistic curve, with its inflexion at 0. A limit, read to 1 % of
    that curve's scale of length, √2.

- id: alpha_max_unbounded
  source: After eq. 9
  statement: As ρ nears ½, α_max goes to −∞.
  quantity: alpha_max_retreat
  below: -0.014
  control: {name: "ρ nearing 0.45, where the limit is finite", set: {towards: 0.45}}
  note: >-
    Such waves are too slow to simulate, so we search for the peak of eq. 8's integrand. Each time that ρ comes ten times nearer,
    the peak must still move back by over 1 % of the wave's scale of length, √2.

- id: result_2b_share
  figure: fig2
  source: Result 2b
  statement: With an Allee effect, the share of eq. 8 also holds behind the front, at any fixed part of the distance covered.
  quantity: midway_share_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  control: {name: "a wave with ρ = 0.15, against eq. 8 for 0.1", over: {case: [weak]}, set: {growth: strong, rho.strong: 0.15}}
  note: Taken at {{ limits.midway }} of the way to the front, over eq. 8. A limit, read to 1 %.

- id: result_2b_bounds
  figure: fig2
  source: Result 2b
  statement: With an Allee effect, from behind the start to the front, the share of a fraction that starts with none far behind comes to lie between half of eq. 8 and all of it.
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
  source: Discussion
  statement: With an Allee effect, a fraction's centroid moves at half the wave's speed.
  quantity: centroid_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 0.5
  tolerance: 0.005
  no_control: The ratio is one half for every threshold, and 0 without an Allee effect. No case lies between.
  note: A limit, read to 1 %. It implies the bound that the paper derives from Result 2b.

- id: kpp_speed
  figure: fig2
  source: Traveling Wave Solutions
  statement: From a step, a KPP front moves at 2√f′(0), which is 2.
  quantity: step_speed.kpp
  published: 2
  tolerance: 0.02
  control: {name: "the mean speed up to the time of Fig. 2B, which still lags", quantity: mean_speed.kpp}
  note: A limit, read to 1 %.

- id: step_becomes_wave
  figure: fig2
  source: Numerical Computations, Fig. 2
  statement: From a step, the solution rapidly takes the shape of the travelling wave.
  quantity: "{when}_mismatch.{case}"
  over: {when: [profile, limit], case: [kpp, weak, strong]}
  below: 0.01
  control: {name: the KPP wave's shape for all, set: {wave: kpp}}
  note: The shapes must agree to the 1 % that a plot can show, both by the time shown and in the limit.

- id: only_rightmost_follows
  figure: fig2
  source: Numerical Computations, Fig. 2B
  statement: From a step, under KPP growth, only the rightmost fraction follows the front.
  quantity: fractions_staying.kpp
  published: 1
  tolerance: 0.5
  control: {name: an Allee effect, quantity: fractions_staying.weak}
  words: only the rightmost fraction follows
  vague: >-
    The paper describes its figure, and in ours the other fractions can hardly be seen at the front. But from a step they
    all feed the leading edge, and together keep under 1 % of it for good. Result 1a is about an established wave, and holds.
  note: A count of the fractions that stay in the front, by the same rule as with an Allee effect.

- id: others_stay_in_front
  figure: fig2
  source: Numerical Computations, Fig. 2C, D
  statement: From a step, with an Allee effect, all eight fractions are conserved in the front.
  quantity: fractions_staying.{case}
  over: {case: [weak, strong]}
  published: 8
  tolerance: 0.5
  words: all the other fractions are conserved
  vague: >-
    The paper does not say how much must be left. Each of these fractions keeps a lasting share, as Result 2a says, and a far larger one
    than under KPP growth. The deepest keeps under 1 % at the thresholds that we took, but over 2 % at ρ = 0.4.
  note: A count of the fractions that stay in the front, by the same rule as under KPP growth.

- id: allee_effect_evens_out_pattern
  figure: fig2
  source: Discussion
  statement: The fractions' shares differ less from place to place with an Allee effect than without one.
  quantity: differentiation.{case} / differentiation.kpp
  over: {case: [weak, strong]}
  below: 0.99
  control: {name: the low threshold against the high one, quantity: differentiation.weak / differentiation.strong}
  note: The contrast that the paper draws between its two patterns. By F_ST, the share of the diversity that lies between places, which must be over 1 % lower.

- id: vertical_pattern
  figure: fig2
  source: Discussion
  statement: Without an Allee effect, the fractions form a vertical pattern, with shares that differ strongly from place to place.
  quantity: differentiation.kpp
  above: 0.05
  words: a strongly structured spatial distribution
  vague: &no_window >-
    Both patterns hold over the newly colonised ground. Our measure cannot tell them apart if it takes in the starting
    ground, which mixes slowly in both cases, or only the front. The paper implies as much.
  note: By F_ST, the share of the diversity that lies between places. The bound of 0.05 between the two patterns is ours.

- id: horizontal_pattern
  figure: fig2
  source: Discussion
  statement: With an Allee effect, the fractions form a horizontal pattern, with shares that hardly differ from place to place.
  quantity: differentiation.{case}
  over: {case: [weak, strong]}
  below: 0.05
  words: an absence of genetic differentiation in space
  vague: *no_window
  note: By the measure and the bound of the KPP case. Result 2b is the exact form of this claim, and is judged by itself.

- id: rightmost_mass_linear
  figure: fig2
  source: Numerical Computations, Fig. 2B
  statement: Under KPP growth, the rightmost fraction's mass grows linearly with time.
  quantity: mass_{by}.kpp
  over: {by: [exponent, rate_ratio]}
  published: 1
  tolerance: 0.01
  no_control: The mass follows the front, whose speed is constant for any KPP growth.
  note: Both the power of time, and the late rate of growth over the early one. Each is a limit, read to 1 %.

- id: rightmost_spreads_back_slowly
  figure: fig2
  source: Numerical Computations, Fig. 2B
  statement: Under KPP growth, the rightmost fraction spreads back into the population more slowly than at any fixed speed.
  quantity: backflow_exponent.kpp
  below: 0.9
  control: {name: its forward edge, set: {forwards: true}}
  note: The power of time by which its rear edge retreats must be under 1, by over 10 %.

- id: dilution_no_faster_than_diffusion
  figure: fig2
  source: Numerical Computations, Fig. 2B
  statement: Under KPP growth, the middle fractions fade no faster than 1/√t.
  quantity: fastest_dilution.kpp
  above: -0.505
  no_control: The heat equation is a lower bound for any growth that is nowhere negative, so no KPP case can fade faster.
  note: The power of time. A limit, read to 1 %.

- id: rightmost_most_represented
  figure: fig2
  source: Numerical Computations, Fig. 2C, D
  statement: From a step, with an Allee effect, the rightmost fraction is still the largest in the front.
  quantity: rightmost_lead.{case}
  over: {case: [weak, strong]}
  above: 0
  control: {name: "a threshold close to ½, ρ = 0.47", set: {rho.strong: 0.47}}
  note: The paper describes its own figure, whose thresholds its text does not give. [[The claim fails from about ρ = 0.43.]]

- id: stronger_effect_more_core
  figure: fig2
  source: Numerical Computations, Fig. 2C, D
  statement: From a step, the higher the Allee threshold, the more the fractions deep in the core contribute to the wave.
  quantity: least_share.{case}
  over: {case: [weak, strong]}
  trend: rises
  no_control: By eq. 8 the deepest fraction gains with ρ until that is almost ½, so no neighbouring pair of thresholds reverses this.
  note: By the least share that any fraction has of the front.
