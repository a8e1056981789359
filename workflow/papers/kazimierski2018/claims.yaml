# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: delay_speeds_front_<how>
  figure: fig3
  statement: The speed rises with the delay, <what>.
  quantity: speed_<how>.tau{tau}
  over: {tau: taus}
  trend: rises
  control: &little_loss {name: "so little deposition that the delay hardly matters, α = 0.01", set: {alpha: 0.01}}
  cases:
    - {how: exact, what: by eq. 14, source: Section 2.2}
    - how: simulated
      what: in simulations of eq. 15
      source: Section 2.3
      central: Where fruit is plentiful, a longer journey in the gut speeds the front.

- id: delay_speeds_front_asymptotic
  figure: fig2
  source: Section 2.1
  statement: By eq. 11, the speed rises with the delay.
  quantity: speed_asymptotic.tau{tau}
  over: {tau: taus}
  trend: rises
  note: >-
    All claims on eq. 11 are judged at the same delays. The text does not give the figures' range, and it warns
    that the expansion fails at long delays.
  finding: expansion_range

- id: slower_than_animals
  figure: fig2
  source: Section 2.1
  statement: By eq. 11, the front is slower than the animals' own, 2√(rD).
  quantity: speed_asymptotic.tau{tau} / speed_fisher
  over: {tau: taus}
  below: 1
  control: {name: "little deposition, α = 0.1, at which the expansion overshoots", set: {alpha: 0.1}}

- id: faster_than_immediate_deposition
  figure: fig3
  source: Sections 2.1 and 4
  statement: In the one-component model, a delayed front is faster than with immediate deposition.
  quantity: speed_simulated.tau{tau} / speed_exact.tau0
  over: {tau: positive_taus}
  above: 1.01
  control: *little_loss
  note: A difference must be over 1 %.

- id: long_delay_limit
  figure: fig2
  source: Section 2.2
  statement: Eq. 14 tends to 2√(rD) for long delays.
  quantity: speed_exact.long_delay / speed_fisher
  published: 1
  tolerance: 0.01
  control: {name: "a delay of rτ = 1.5", set: {tau: 1.5}}
  note: Taken at rτ = {{ probes.long_delay }}. A limit, read to 1 %.

- id: zero_delay_limit
  figure: fig3
  source: Section 2.1
  statement: The speed with no delay, or immediate deposition, can be calculated exactly.
  quantity: speed_simulated.tau0 / speed_exact.tau0
  published: 1
  tolerance: 0.01
  control: {name: "a short delay, τ = 0.25", quantity: speed_simulated.tau0.25 / speed_exact.tau0}
  note: The text does not print the result, which is 2√(rD(1 − α)) by eq. 14. A limit, read to 1 %.

- id: formulas_agree_at_small_delay
  figure: fig2
  source: Section 2.2
  statement: The two formulas coincide for small delays.
  quantity: speed_asymptotic.short_delay / speed_exact.short_delay
  published: 1
  tolerance: 0.01
  control: {name: τ = 1, set: {tau: 1}}
  note: Taken at τ = {{ probes.short_delay }}. A limit, read to 1 %.

- id: eq14_good_approximation
  figure: fig3
  source: Section 2.3
  statement: Eq. 14 gives the simulated speed well at every delay.
  quantity: speed_simulated.tau{tau} / speed_exact.tau{tau}
  over: {tau: taus}
  published: 1
  tolerance: 0.1
  control: {name: the speed with immediate deposition, quantity: "speed_simulated.tau{tau} / speed_exact.tau0"}
  note: '"Good" is read as within 10 %. [[Eq. 14 is in fact the exact long-time speed.]]'

- id: eq11_good_approximation
  figure: fig3
  source: Section 2.3
  statement: Eq. 11 gives the simulated speed well.
  quantity: speed_asymptotic.tau{tau} / speed_simulated.tau{tau}
  over: {tau: taus}
  published: 1
  tolerance: 0.1
  note: '"Good" is read as within 10 %, at the same delays as the other claims on eq. 11.'
  finding: expansion_range

- id: eq14_better_than_eq11
  figure: fig3
  source: Section 2.3
  statement: Over the whole range of delays, eq. 14 is the closer of the two.
  quantity: typical_error.asymptotic - typical_error.exact
  above: 0
  control: {name: Fisher's speed for eq. 14, quantity: typical_error.asymptotic - typical_error.fisher}

- id: eq14_overestimates
  figure: fig3
  source: Section 2.3
  statement: Eq. 14 slightly overestimates the speed measured in a simulation.
  quantity: speed_exact.tau{tau} / speed_early.tau{tau}
  over: {tau: taus}
  above: 1.01
  below: 1.1
  control: {name: a run of only 8 growth times, set: {numerics.early_duration: 8}}
  note: >-
    "Slightly" is read as over 1 % and under 10 %. The paper measures after a transient, in a run of
    unstated length, and so do we. A pulled front nears its speed only as 1/t, so any short run is too slow.
    [[The verdict needs a run that is long enough. The excess is up to 6.5 % after 20 growth times, but 13 % after 12.]]

- id: eq11_overestimates
  figure: fig3
  source: Section 2.3
  statement: Eq. 11 slightly overestimates the speed measured in a simulation.
  quantity: speed_asymptotic.tau{tau} / speed_early.tau{tau}
  over: {tau: taus}
  above: 1.01
  below: 1.1
  note: By over 1 % and under 10 %, in the same short run, and at the same delays as the other claims on eq. 11.
  finding: expansion_range

- id: leading_edge_like_fisher
  source: Section 4
  statement: The front's leading edge has the same properties as that of Fisher's front.
  quantity: leading_decay
  published: 1
  tolerance: 0.1
  no_control: In the one-component model, of which the paper says this, the front is pulled and the ratio is 1 for any delay.
  note: The property that we test is its rate of decay, c/2D. It is read to 10 %, at u = {{ probes.leading_level }}.

- id: delay_shapes_trailing_edge
  source: Section 4
  statement: The delay changes the shape of the front's trailing part.
  quantity: trailing_change
  above: 0.01
  control: *little_loss
  note: The time in which u rises from ½ to {{ probes.trailing_level }} must change by over 1 %.

- id: small_b_gives_one_component
  figure: fig4
  source: Section 3
  statement: As b tends to 0, the homogeneous start gives the one-component speed.
  quantity: speed_unsated / speed_one_component
  published: 1
  tolerance: 0.01
  control: {name: our b in place of the limit, quantity: speed_homogeneous / speed_one_component}
  note: A limit, read to 1 %.

- id: homogeneous_rises_with_delay
  figure: fig4
  source: Section 3
  statement: From the homogeneous start, the speed rises with the delay for every b.
  quantity: speed_homogeneous.b{b}.tau{tau}
  over: {b: bs, tau: some_taus}
  trend: rises
  control: *little_loss

- id: larger_b_slower
  figure: fig4
  source: Section 3
  statement: A larger b slows the front at every delay.
  quantity: speed_homogeneous.b{b}.tau{tau}
  over: {tau: some_taus, b: bs}
  trend: falls
  control: {name: "so much fruit that b hardly matters, k_f = 100", set: {k_f: 100}}

- id: shallow_depletion
  source: Section 3
  statement: From the homogeneous start, the front carries only a shallow dip in the fruit with it.
  quantity: least_fruit
  above: 0.9
  note: >-
    "Shallow" is read as under 10 %. The depth follows the rate of ripening and the capacity for fruit, which the
    paper does not give.
  finding: fruit_dip

- id: heterogeneous_slower
  figure: fig5
  source: Section 3
  statement: The front is slower from the heterogeneous start than from the homogeneous one.
  quantity: speed_heterogeneous.b{b}.tau{tau} / speed_homogeneous.b{b}.tau{tau}
  over: {b: bs, tau: some_taus}
  below: 0.99
  no_control: With no fruit ahead, seeds are eaten more slowly at the front for any rates, so no neighbouring case is faster.
  note: A difference must be over 1 %.

- id: heterogeneous_falls_with_delay
  figure: fig5
  source: Sections 3 and 4, Fig. 5
  statement: With no fruit ahead at the start, the speed falls with the delay.
  quantity: speed_heterogeneous.b{b}.tau{tau}
  over: {b: bs, tau: some_taus}
  trend: falls
  note: >-
    [[Eqs. 17 and 18 as printed make it rise: deposition is the only loss of carried seeds, and a longer delay
    puts that loss off. The paper explains its result by seeds lost beyond the fruit, but eq. 18 has no such loss.]]
    Delayed ripening departs from eq. 17, though the full model of eqs. 3 and 5 has such a delay. Section 3 also reports
    like results with a germination rate, but gives no equations, so we do not test that. The test asks for a fall at each
    step and for every b, so it fails for a curve that first rises a little, or is nearly flat.
  finding: delay_reversal

- id: fronts_share_speed
  source: Section 3
  statement: The fronts of fruit and of carried seeds move at the same speed.
  quantity: speed_fruit / speed_heterogeneous
  published: 1
  tolerance: 0.01
  no_control: Fruit ripens wherever seeds arrive, so we know no neighbouring case of eqs. 17 and 18 in which the fronts part.
  note: A limit, read to 1 %.

- id: fruit_lags
  source: Section 3
  statement: The fruit's front lags behind.
  quantity: lag
  above: 0
  control: {name: "fast ripening, r_f = 10", set: {r_f: 10}}
  words: a small lag of f behind u
  vague: >-
    The paper does not say where it marks each front, and at our values the lag is small beside their width. The fruit
    trails if both are marked at the same share of their heights, but can lead if it is marked lower than the seeds.
  note: The paper calls the lag small, but beside no other length, so only its sign is tested.

- id: lag_insensitive_to_delay
  source: Section 3
  statement: The fruit's lag is almost insensitive to the delay.
  quantity: lag_sensitivity
  below: 0.1
  control: {name: b in place of the delay, set: {varied: b}}
  words: almost insensitive to the value of τ
  vague: >-
    The paper names no yardstick. The lag's growth with the delay is small beside the effect of the rate of
    ripening, with which the paper contrasts it, but not beside the lag itself. The first comparison also depends on where
    the fronts are marked.
  note: >-
    "Almost insensitive" is read as a change of under a tenth of the yardstick, as τ grows from {{ scan.short_delay }} to
    {{ scan.long_delay }}. For the effect of ripening, r_f grows by the same factor. [[At our values the lag grows with
    the delay as printed, and by more if ripening is delayed too.]]

- id: faster_ripening_shortens_lag
  source: Section 3
  statement: Faster ripening can bring the two fronts almost together.
  quantity: least_separation
  below: 0.1
  control: {name: "ripening that rises only from 0.1 to 0.5", set: {scan.ripening_rates: [0.1, 0.5]}}
  note: >-
    "Almost" is read as under a tenth of their distance at the slowest ripening. [[With faster ripening
    still, the fruit leads, and they part again.]]
