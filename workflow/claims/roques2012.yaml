# The fields, and where tolerances come from, are described in docs/claims.md.
- id: result_1a
  source: Result 1a
  statement: Under KPP growth, a bounded fraction vanishes from the front.
  quantity: front_share_exponent.kpp
  below: -0.1
  note: Its share must fall as a power of time, late in a run to t = {{ limits.kpp_duration }}.

- id: rightmost_surfs
  source: Result 1a
  statement: Under KPP growth, the fraction that holds the tail takes over the front.
  quantity: surfing_share.kpp
  published: 1
  tolerance: 0.01
  note: A limit, read to 1 %.

- id: result_1b
  source: Result 1b
  statement: Under KPP growth, a bounded fraction is diluted everywhere.
  quantity: peak_exponent.kpp
  below: -0.1
  note: Its peak must fall as a power of time, late in a run to t = {{ limits.kpp_duration }}.

- id: wave_speed
  source: Eq. 5
  statement: With an Allee effect, the wave moves at (1 − 2ρ)/√2.
  quantity: wave_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  note: Simulated over predicted. A limit, read to 1 %.

- id: result_2a_<case>
  source: Result 2a, eq. 8
  statement: With a <case> Allee effect, a fraction keeps the share of the front that eq. 8 gives.
  quantity: front_share_ratio.<case>
  published: 1
  tolerance: 0.01
  note: Simulated over predicted. A limit, read to 1 %.
  cases: [{case: weak}, {case: strong}]

- id: alpha_max
  source: Eq. 9
  statement: The wave draws most on those who start at α_max.
  quantity: best_origin.{case} / alpha_max.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  note: Simulated with three thin fractions, over predicted. A limit, read to 1 %.

- id: stronger_effect_draws_on_core
  source: Eq. 9
  statement: The stronger the Allee effect, the deeper in the core that α_max lies.
  quantity: best_origin.strong - best_origin.weak
  below: 0

- id: result_2b_share
  source: Result 2b
  statement: The share of eq. 8 also holds behind the front, at any fixed part of the distance covered.
  quantity: midway_share_ratio.{case}
  over: {case: [weak, strong]}
  published: 1
  tolerance: 0.01
  note: Taken at {{ limits.midway }} of the way to the front, over eq. 8. A limit, read to 1 %.

- id: result_2b_bounds
  source: Result 2b
  statement: From the start to the front, a share lies between half of eq. 8 and all of it.
  quantity: "{which}_wake_ratio.{case}"
  over: {case: [weak, strong], which: [least, greatest]}
  above: 0.49
  below: 1.01
  note: Over eq. 8, with the result's ε taken as 1 %.

- id: centroid_bound
  source: Result 2b
  statement: A fraction's centroid moves at no more than half the wave's speed.
  quantity: centroid_speed_ratio.{case}
  over: {case: [weak, strong]}
  below: 0.505
  note: A limit, read to 1 %.

- id: centroid_speed
  source: Discussion
  statement: A fraction's centroid moves at just half the wave's speed.
  quantity: centroid_speed_ratio.{case}
  over: {case: [weak, strong]}
  published: 0.5
  tolerance: 0.005
  note: A limit, read to 1 %.

- id: kpp_speed
  source: Travelling wave solutions
  statement: From a step, a KPP front moves at 2√f′(0), which is 2.
  quantity: step_speed.kpp
  published: 2
  tolerance: 0.02
  note: Late in a run to t = {{ limits.kpp_duration }}. A limit, read to 1 %.

- id: step_becomes_wave
  source: Fig. 2
  statement: From a step, the solution soon takes the shape of the travelling wave.
  quantity: profile_mismatch.{case}
  over: {case: [kpp, weak, strong]}
  below: 0.01
  note: One per cent is about the least that the figure can show.

- id: only_rightmost_follows
  source: Fig. 2B
  statement: A KPP front comes to consist of the last fraction alone.
  quantity: rightmost_share.kpp
  published: 1
  tolerance: 0.01
  note: One per cent is about the least that the figure can show.

- id: rightmost_mass_linear
  source: Fig. 2B
  statement: Under KPP growth, the rightmost fraction's mass grows linearly with time.
  quantity: mass_rate_ratio.kpp
  published: 1
  tolerance: 0.01
  note: The late rate of growth over the early one. A limit, read to 1 %.

- id: rightmost_spreads_back_slowly
  source: Fig. 2B
  statement: The rightmost fraction spreads back into the population more slowly than at any fixed speed.
  quantity: backflow_exponent.kpp
  below: 0.9
  note: The power of time by which its rear edge retreats must be clearly under 1.

- id: dilution_no_faster_than_diffusion
  source: Fig. 2B
  statement: The middle fractions fade no faster than 1/√t.
  quantity: fastest_dilution.kpp
  above: -0.5

- id: all_fractions_conserved
  source: Fig. 2C, D
  statement: With an Allee effect, every fraction stays in the front.
  quantity: least_share.{case}
  over: {case: [weak, strong]}
  above: 1.0e-9
  central: An Allee effect keeps every lineage in an advancing front.
  note: The bound is rounding, below which that share lies under KPP growth. It can be very small.

- id: rightmost_most_represented
  source: Fig. 2C, D
  statement: The rightmost fraction is still the largest in an Allee front.
  quantity: rightmost_lead.{case}
  over: {case: [weak, strong]}
  above: 0

- id: stronger_effect_more_core
  source: Fig. 2C, D
  statement: The deepest fraction's share of the front rises with ρ.
  quantity: least_share.{case}
  over: {case: [kpp, weak, strong]}
  trend: rises
