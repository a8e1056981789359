# The fields, and where tolerances come from, are described in docs/claims.md.
- id: delay_speeds_front_<how>
  statement: The speed rises with the delay, <what>.
  quantity: speed_<how>.tau{tau}
  over: {tau: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]}
  trend: rises
  cases:
    - {how: exact, what: by eq. 14, source: Section 2.2}
    - how: simulated
      what: in simulations of eq. 15
      source: Fig. 3
      central: Where fruit is plentiful, a longer journey in the gut speeds the front.

- id: delay_speeds_front_asymptotic
  source: Section 2.1
  statement: The speed rises with the delay, by eq. 11 where the delay is small.
  quantity: speed_asymptotic.tau{tau}
  over: {tau: [0, 0.25, 0.5, 1]}
  trend: rises

- id: slower_than_animals
  source: Section 2.1
  statement: The front is slower than the animals' own, 2√(rD).
  quantity: speed_exact.tau{tau} / speed_fisher
  over: {tau: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]}
  below: 1

- id: long_delay_limit
  source: Section 2.2
  statement: Eq. 14 tends to 2√(rD) for long delays.
  quantity: speed_exact.long_delay / speed_fisher
  published: 1
  tolerance: 0.01
  note: Taken at rτ = {{ probes.long_delay }}. A limit, read to 1 %.

- id: long_delay_limit_asymptotic
  source: Section 2.2
  statement: Eq. 11 tends to 2√(rD) for long delays.
  quantity: speed_asymptotic.long_delay / speed_fisher
  published: 1
  tolerance: 0.01
  note: >-
    Taken at rτ = {{ probes.long_delay }}. The paper only implies this, by saying that eq. 14 "also" has the right limit,
    and it warns that the expansion fails at large delays.

- id: zero_delay_limit
  source: Section 2.1
  statement: Without a delay, the speed is that of immediate deposition, 2√(rD(1 − α)).
  quantity: speed_simulated.tau0 / speed_exact.tau0
  published: 1
  tolerance: 0.01
  note: A limit, read to 1 %.

- id: formulas_agree_at_small_delay
  source: Section 2.2
  statement: The two formulas coincide for small delays.
  quantity: speed_asymptotic.tau{tau} / speed_exact.tau{tau}
  over: {tau: [0, 0.25]}
  published: 1
  tolerance: 0.01
  note: A limit, read to 1 %.

- id: eq11_general_rate
  source: Eq. 11
  statement: With one and the same α, eqs. 11 and 14 coincide for small delays even if r is not 1.
  quantity: speed_at_r2.printed / speed_at_r2.exact
  published: 1
  tolerance: 0.01
  correction: {name: "αr in place of α", quantity: speed_at_r2.corrected / speed_at_r2.exact}
  note: >-
    Taken at r = 2, and read to 1 %. This is a trap of notation, not an error: the paper
    says that eq. 7 absorbs r into α, while eq. 13 keeps the two apart. Its figures have r = 1.

- id: eq14_good_approximation
  source: Section 2.3
  statement: Eq. 14 gives the simulated speed well at every delay.
  quantity: speed_simulated.tau{tau} / speed_exact.tau{tau}
  over: {tau: [0, 0.25, 0.5, 1, 1.5, 2, 3, 4]}
  published: 1
  tolerance: 0.01
  note: Eq. 14 should be the exact limit, so it is read to 1 %.

- id: eq11_good_approximation
  source: Section 2.3
  statement: Eq. 11 gives the simulated speed fairly well.
  quantity: speed_asymptotic.tau{tau} / speed_simulated.tau{tau}
  over: {tau: [0, 0.25, 0.5, 1, 1.5, 2]}
  published: 1
  tolerance: 0.1
  note: >-
    "Good" is read as within 10 %. Taken up to τ = 2, where the coefficient of λ in eq. 11 changes
    sign; beyond, the expansion's speed falls away.

- id: eq14_better_than_eq11
  source: Section 2.3
  statement: Over the whole range of delays, eq. 14 is the closer of the two.
  quantity: typical_error.asymptotic - typical_error.exact
  above: 0

- id: eq11_overestimates
  source: Section 2.3
  statement: Eq. 11 slightly overestimates the simulated speed.
  quantity: speed_asymptotic.tau{tau} / speed_simulated.tau{tau}
  over: {tau: [0.5, 1, 1.5]}
  above: 1.005
  below: 1.1
  note: '"Slightly" is read as visible on a plot, and under 10 %. From τ = 2 on it underestimates.'

- id: delay_shapes_trailing_edge
  source: Section 4
  statement: The delay changes the shape of the front's trailing part.
  quantity: trailing_width.tau4 / trailing_width.tau0
  above: 1.1
  note: The distance from u = ½ back to u = {{ probes.trailing_level }}, as a time, must differ by over 10 %. It grows.

- id: theory_overestimates
  source: Section 2.3
  statement: Eq. 14 slightly overestimates the simulated speed.
  quantity: speed_exact.tau{tau} / speed_simulated.tau{tau}
  over: {tau: [0, 0.5, 1, 2, 4]}
  above: 1.005
  below: 1.1
  correction:
    name: the speed measured over a short run
    quantity: speed_exact.tau{tau} / speed_early.tau{tau}
  note: >-
    "Slightly" is read as visible on a plot, and under 10 %. A pulled front nears its speed only as
    1/t, so any short run is too slow. Eq. 14 itself is exact.
  headline: [9, "The formula said to overestimate the speed is exact. A short simulation would explain the gap."]

- id: small_b_gives_one_component
  source: Fig. 4
  statement: As b tends to 0, the homogeneous start gives the one-component speed.
  quantity: speed_homogeneous.b0.01.tau{tau} / speed_simulated.tau{tau}
  over: {tau: [0, 1, 2, 4]}
  published: 1
  tolerance: 0.02
  note: A limit, read to 1 %, and a further 1 % since it is taken at b = 0.01.

- id: homogeneous_rises_with_delay
  source: Fig. 4
  statement: From the homogeneous start, the speed rises with the delay for every b.
  quantity: speed_homogeneous.b{b}.tau{tau}
  over: {b: [0.01, 0.1, 1], tau: [0, 0.5, 1, 2, 4]}
  trend: rises

- id: larger_b_slower
  source: Fig. 4
  statement: A larger b slows the front at every delay.
  quantity: speed_homogeneous.b{b}.tau{tau}
  over: {tau: [0, 0.5, 1, 2, 4], b: [0.01, 0.1, 1]}
  trend: falls

- id: shallow_depletion
  source: Section 3
  statement: From the homogeneous start, the front carries a shallow dip in the fruit with it.
  quantity: least_fruit
  above: 0.5
  below: 0.99
  note: Read as a dip of over 1 % and under a half, at our b and r_f.

- id: heterogeneous_slower
  source: Section 3
  statement: The front is slower from the heterogeneous start than from the homogeneous one.
  quantity: speed_heterogeneous.b{b}.tau{tau} / speed_homogeneous.b{b}.tau{tau}
  over: {b: [0.01, 0.1, 1], tau: [0, 0.5, 1, 2, 4]}
  below: 1

- id: heterogeneous_falls_with_delay
  source: Fig. 5
  statement: From the heterogeneous start, the speed falls with the delay.
  quantity: speed_heterogeneous.b{b}.tau{tau}
  over: {b: [0.01, 0.1, 1], tau: [0, 4]}
  trend: falls
  note: >-
    Eqs. 17 and 18 as printed make it rise. Deposition is the only loss of carried seeds, and a
    longer delay puts that loss off. The paper's text gives neither b nor r_f, and we could not read
    its figure's legend; the next claim tries other values.
  headline: [1, "A plant's front is said to slow down as animals carry seeds for longer. The paper's equations make it speed up."]

- id: heterogeneous_falls_for_some_parameters
  source: Fig. 5
  statement: From the heterogeneous start, the speed falls with the delay for some b and r_f.
  quantity: least_speed_gain
  below: 0
  note: >-
    The least relative gain in speed from τ = 0.5 to τ = 4, over sixteen pairs with b from 0.01 to 5
    and r_f from 0.01 to 10.

- id: fronts_share_speed
  source: Section 3
  statement: The fronts of fruit and of carried seeds move at the same speed.
  quantity: lag.later / lag
  published: 1
  tolerance: 0.01
  note: Their distance must stay the same in a run {{ probes.later }} times as long. A limit, read to 1 %.

- id: fruit_lags
  source: Section 3
  statement: The fruit's front lags behind.
  quantity: lag
  above: 0
  note: The fronts are taken at {{ probes.carried_level }} and {{ probes.fruit_level }} of their capacities, at our b and r_f.

- id: lag_insensitive_to_delay
  source: Section 3
  statement: The lag of the fruit's front hardly depends on the delay.
  quantity: lag.long_delay / lag.short_delay
  published: 1
  tolerance: 0.1
  note: >-
    "Hardly" is read as within 10 %, from τ = 0.5 to 4 and at our b and r_f. The delay does matter
    far less than r_f.

- id: faster_ripening_shortens_lag
  source: Section 3
  statement: Faster ripening shortens the lag.
  quantity: lag.r_f{r_f}
  over: {r_f: [0.01, 0.1, 1, 10]}
  trend: falls
  note: At r_f = 10 the lag has passed through zero, and the fruit leads.
