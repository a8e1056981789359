# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: null_allee_effect
  figure: fig2
  source: Section 2.1
  statement: Even without spatial structure, a sparse population declines.
  quantity: sparse_growth_mean_field
  below: 0
  no_control: Eq. 1 gives the rate −μ at density 0 for any parameters.

- id: abies_threshold_slightly_higher
  figure: fig2
  source: Section 3.1
  statement: Short-range dispersal alone raises the threshold, but only a little.
  quantity: threshold_mean_field.abies / threshold_mean_field.null
  above: 1.000000001
  below: 1.1
  control: {name: "stronger clustering, κ = 1.6", set: {kappa: 1.6}}
  note: '"Small" is read as over rounding, and under 10 %.'

- id: <syndrome>_lower_<what>
  figure: fig2
  source: Section 3.1
  quantity: <what>_mean_field.<syndrome> - <what>_mean_field.<other>
  below: -1.0e-9
  no_control: &closed_form The closed form has this sign for every κ above 1, and at κ = 1 the two models are the same.
  note: The bound is rounding.
  cases:
    - {syndrome: abies, other: "null", what: peak_growth, statement: Short-range dispersal lowers the greatest growth rate.}
    - {syndrome: abies, other: "null", what: capacity, statement: Short-range dispersal lowers the carrying capacity.}
    - {syndrome: shorea, other: "null", what: threshold, statement: "With both ranges short, the threshold is lower."}
    - {syndrome: shorea, other: "null", what: capacity, statement: "With both ranges short, the capacity is lower."}
    - {syndrome: barnacle, other: shorea, what: threshold, statement: Short-range mating alone lowers the threshold further still.}

- id: shorea_same_peak_growth
  figure: fig2
  source: Section 3.1
  statement: With both ranges short, the greatest growth rate is unchanged.
  quantity: peak_growth_mean_field.shorea - peak_growth_mean_field.null
  published: 0
  tolerance: 1.0e-9
  control: {name: short-range dispersal alone, quantity: peak_growth_mean_field.abies - peak_growth_mean_field.null}
  note: An identity, so the tolerance is rounding.

- id: clustering_lowers_shorea_threshold
  figure: fig3
  source: Section 3.1, Fig. 3
  statement: With both ranges short, the threshold falls with greater clustering.
  quantity: clustering_effect
  below: -1.0e-9
  vague: >-
    The paper does not say what greater clustering is compared with. The threshold falls if mating and dispersal
    both become clustered, and is below the null model's all along Fig. 3. But it rises along that figure's axis, on
    which only the clustering of dispersal grows.
  note: The bound is rounding.

- id: barnacle_higher_peak_growth
  figure: fig2
  source: Section 3.1
  statement: Short-range mating alone raises the greatest growth rate.
  quantity: peak_growth_mean_field.barnacle - peak_growth_mean_field.null
  above: 1.0e-9
  no_control: *closed_form
  note: The bound is rounding.

- id: barnacle_slightly_higher_capacity
  figure: fig2
  source: Section 3.1
  statement: Short-range mating alone raises the carrying capacity marginally.
  quantity: capacity_mean_field.barnacle / capacity_mean_field.null
  above: 1.000000001
  below: 1.1
  control: {name: "a death rate close to extinction, μ = 0.24", set: {mu: 0.24}}
  note: '"Marginal" is read as over rounding, and under 10 %.'

- id: lattice_matches_mean_field
  figure: fig4
  source: Section 3.2
  statement: The null lattice model concurs with the mean-field threshold.
  quantity: half_survival.null - threshold_mean_field.null
  published: 0
  tolerance: 0.01
  control: {name: "Abies's lattice against the same formula, at μ = 0.16", quantity: half_survival.abies - threshold_mean_field.null, set: {mu: 0.16}}
  note: >-
    At μ = {{ mu }}, to one step of the paper's search. The paper says this of all its models, and in words alone. The
    numerical test is ours, and only the null model has no free κ to allow one.

- id: threshold_rises_with_mortality
  figure: fig4
  source: Fig. 4
  statement: Every syndrome's threshold rises with the death rate.
  quantity: half_survival.{syndrome}.mu{mu}
  over: {syndrome: ["null", abies, shorea, barnacle], mu: [0.02, 0.1, 0.18]}
  trend: rises
  no_control: More deaths cannot help a population to persist, in any neighbouring case.

- id: abies_like_null_at_low_mortality
  figure: fig4
  source: Section 3.2
  statement: At low death rates, Abies has the threshold of the null model.
  quantity: half_survival.abies.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.01, 0.02, 0.05]}
  published: 0
  tolerance: 0.01
  control: {name: high death rates, over: {mu: [0.18]}}
  note: >-
    In the first quarter of Fig. 4, to one step of the paper's search. [[That step is as large as the
    lowest of these thresholds.]]

- id: abies_higher_at_high_mortality
  figure: fig4
  source: Section 3.2
  statement: At high death rates, Abies has the higher threshold.
  quantity: half_survival.abies.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.16, 0.18, 0.2]}
  above: 0.01
  control: {name: a low death rate, over: {mu: [0.05]}}
  note: In the last quarter of Fig. 4, by more than one step of the paper's search.

- id: abies_effect_negligible
  figure: fig4
  source: Abstract
  statement: On the lattice, short-range dispersal alone has a negligible effect on the threshold.
  quantity: abies_effect.mu{mu}
  over: {mu: [0.1, 0.16, 0.18]}
  below: 0.1
  note: >-
    "Negligible" is read as under 10 % of the null model's threshold. Section 3.2 itself says that the threshold rises
    at high death rates, so only the abstract's adjective is in question. [[Beside the carrying capacity the effect is 4 %,
    and the claim would hold. We do not take that yardstick, since the abstract speaks of the impact on the threshold.]]
  finding: short_range

- id: shorea_lower_than_null
  figure: fig4
  source: Section 3.2
  statement: Shorea has a lower threshold than the null model at almost all death rates.
  quantity: half_survival.shorea.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.02, 0.05, 0.1, 0.16, 0.18]}
  below: -0.01
  control: {name: "Abies, whose mating is long-ranged", quantity: "half_survival.abies.mu{mu} - half_survival.null.mu{mu}"}
  note: By more than one step of the paper's search.
  central: Clusters lower the density from which a species with short-range mating can persist.

- id: shorea_advantage_disappears
  figure: fig4
  source: Section 3.2
  statement: The advantage of Shorea over the null model disappears at high death rates.
  quantity: last_advantage.shorea
  below: 0.1
  note: >-
    Its gain in the chance to persist must be under 10 % at the last death rate of Fig. 4, where the paper's own runs end. [[With 12 sites within the short range
    it is gone by μ = 0.21. An earlier program of the first author's has 12 sites.]]
  finding: short_range

- id: shorea_clusters_break_down
  source: Abstract, Section 3.2
  statement: At high death rates, Shorea's clusters break down.
  quantity: cluster_change
  below: -0.01
  vague: >-
    The paper does not say in which state. A higher death rate weakens the clusters of a sparse population, and
    strengthens those of a stationary one.
  note: Adjacent sites must be less correlated, by over 1 %, at the last death rate of Fig. 4 than at half of it.

- id: shorea_most_clustered
  figure: figA1
  source: Fig. A1
  statement: Shorea is more clustered than the other syndromes.
  quantity: clustering.shorea - clustering.{other}
  over: {other: ["null", abies, barnacle]}
  above: 0.01
  control: {name: "larvae that pick an adult first, at μ = 0.15", set: {mu: 0.15, settlement: adult_first}}
  note: Its adjacent sites must be more correlated, by over 1 %, at μ = {{ pattern.correlation_mu }}. The paper speaks of the density within the mating range, and this measure is ours.

- id: abies_clustered
  figure: figA1
  source: Section 3.2
  statement: Short-range dispersal makes clusters even at a high death rate.
  quantity: clustering.abies.harshest
  above: 0.01
  control: {name: "a longer range, σ = 5", set: {short_range: 5}}
  note: Adjacent sites must be correlated by over 1 %, at the last death rate of Fig. 4.

- id: barnacle_clustered
  figure: figA1
  source: Section 3.2
  statement: The larvae's choice of site makes clusters.
  quantity: clusters.barnacle
  above: 0.01
  vague: >-
    The paper does not say in which state. A sparse population is clustered, which is what lowers its threshold.
    With our rule of settlement a stationary one is not, since nearly every vacant site then has a neighbour.
  note: Adjacent sites must be correlated by over 1 %.

- id: unselective_barnacle_unclustered
  source: Section 2.3
  statement: Without a choice of site, barnacles have no spatial structure.
  quantity: sparse_clustering.unselective
  published: 0
  tolerance: 0.01
  control: {name: a choice of site, quantity: sparse_clustering.barnacle}
  note: Adjacent sites of a sparse population must be correlated by under 1 %.

- id: barnacle_lower_than_null
  figure: fig4
  source: Abstract
  statement: The barnacles' choice of site lowers their threshold.
  quantity: half_survival.barnacle.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.05, 0.1, 0.16, 0.18]}
  below: -0.01
  control: {name: no choice of site, quantity: half_survival.unselective - half_survival.null}
  note: By more than one step of the paper's search.

- id: barnacle_lowest
  figure: fig4
  source: Section 3.2
  statement: Barnacles have a lower threshold than the other species.
  quantity: excess_over_shorea.barnacle
  below: 0
  note: >-
    Against Shorea, by the paper's own search. [[At most death rates the two differ by under one step of that
    search, so our runs can neither confirm nor refute the order.]]

- id: unselective_barnacle_like_null
  figure: fig4
  source: Section 3.2
  statement: Without a choice of site, barnacles have the threshold of the null model.
  quantity: half_survival.unselective - half_survival.null
  published: 0
  tolerance: 0.01
  control: {name: a choice of site, quantity: half_survival.barnacle - half_survival.null}
  note: At μ = {{ mu }}, to one step of the paper's search.

- id: unaggregated_threshold_higher
  figure: fig4
  source: Conclusions
  statement: A species with short-range mating and no way to aggregate has a higher threshold than others.
  quantity: unaggregated_excess
  above: 0.01
  vague: >-
    The conclusions do not say which other species are meant. Its threshold is higher than those of the two species
    that aggregate and mate nearby, but not than the null model's or the fir's.
  note: By more than one step of the paper's search.
