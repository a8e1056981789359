# docs/paper-files.md describes the fields, and docs/claims.md the tolerances.
- id: null_allee_effect
  figure: fig2
  source: Section 2.1
  statement: Even without spatial structure, a sparse population declines.
  quantity: sparse_growth_mean_field
  below: 0
  no_control: Eq. 1 gives the rate −μ at density 0 for any parameters.

- id: <syndrome>_threshold_formula
  figure: fig3
  source: Section 3.1
  quantity: formula_error_mean_field.<syndrome>
  below: 1.0e-9
  control: {name: "the formula for <species>", set: {formula: <other>}}
  note: >-
    Against the lower root of eq. <equation>, found numerically along the axis of Fig. 3. The bound is rounding. The
    formula is printed on one line, and we take each product after a slash as the divisor.
  cases:
    - syndrome: abies
      equation: 2
      other: shorea
      species: both ranges short
      statement: With short-range dispersal alone, the threshold is (1 − √(1 − 4κ_d μ/β))/(2κ_d).
    - syndrome: shorea
      equation: 3
      other: abies
      species: short-range dispersal alone
      statement: With both ranges short, the threshold is (1 − √(1 − 4κ_d μ/(βκ_m)))/(2κ_d).
    - syndrome: barnacle
      equation: 4
      other: shorea
      species: both ranges short
      statement: With short-range mating, long-range dispersal and a mechanism that keeps clusters, the threshold is (1 − √(1 − 4μ/(βκ_m)))/2.

- id: abies_threshold_slightly_higher
  figure: fig2
  source: Section 3.1
  statement: In the equations, short-range dispersal alone raises the threshold, but only a little.
  quantity: threshold_mean_field.abies / threshold_mean_field.null
  above: 1.000000001
  below: 1.1
  control: {name: "stronger clustering, κ = 1.6", set: {kappa: 1.6}}
  note: '"Small" is read as over rounding, and under 10 %. The paper also calls the rise minor beside the fall in growth and capacity.'

- id: <syndrome>_lower_<what>
  figure: fig2
  source: Section 3.1
  quantity: <what>_mean_field.<syndrome> - <what>_mean_field.<other>
  below: -1.0e-9
  no_control: &closed_form The closed form has this sign for every κ above 1, and at κ = 1 the two models are the same.
  note: The bound is rounding.
  cases:
    - {syndrome: abies, other: "null", what: peak_growth, statement: Short-range dispersal alone lowers the greatest growth rate.}
    - {syndrome: abies, other: "null", what: capacity, statement: Short-range dispersal alone lowers the carrying capacity.}
    - {syndrome: shorea, other: "null", what: threshold, statement: "With both ranges short, the threshold is lower."}
    - {syndrome: shorea, other: "null", what: capacity, statement: "With both ranges short, the capacity is lower."}
    - {syndrome: barnacle, other: shorea, what: threshold, statement: "With short-range mating, long-range dispersal and a mechanism that keeps clusters, the threshold is lower than with both ranges short."}

- id: shorea_same_peak_growth
  figure: fig2
  source: Section 3.1
  statement: With both ranges short, the greatest growth rate is not reduced.
  quantity: peak_growth_mean_field.shorea - peak_growth_mean_field.null
  above: -1.0e-9
  control: {name: short-range dispersal alone, quantity: peak_growth_mean_field.abies - peak_growth_mean_field.null}
  note: The bound is rounding.

- id: clustering_lowers_shorea_threshold
  figure: fig3
  source: Section 3.1, Fig. 3
  statement: With both ranges short, the threshold falls with greater clustering.
  quantity: clustering_effect
  below: -1.0e-9
  words: decrease in the Allee threshold with greater clustering
  vague: >-
    The paper does not say what greater clustering is compared with. The threshold falls if mating and dispersal
    both become clustered, and is below the null model's all along Fig. 3. But it rises along that figure's axis, on
    which only the clustering of dispersal grows.
  note: The bound is rounding.

- id: barnacle_higher_peak_growth
  figure: fig2
  source: Section 3.1
  statement: With short-range mating, long-range dispersal and a mechanism that keeps clusters, the greatest growth rate is higher.
  quantity: peak_growth_mean_field.barnacle - peak_growth_mean_field.null
  above: 1.0e-9
  no_control: *closed_form
  note: The bound is rounding.

- id: barnacle_slightly_higher_capacity
  figure: fig2
  source: Section 3.1
  statement: With short-range mating, long-range dispersal and a mechanism that keeps clusters, the carrying capacity is marginally higher.
  quantity: capacity_mean_field.barnacle / capacity_mean_field.null
  above: 1.000000001
  below: 1.1
  control: {name: "a death rate close to extinction, μ = 0.24", set: {mu: 0.24}}
  note: '"Marginal" is read as over rounding, and under 10 %.'

- id: lattice_matches_mean_field
  figure: fig4
  source: Section 3.2
  statement: The simulations concur with the mathematical predictions.
  quantity: predicted_gap.mu{mu}
  over: {mu: [0.05, 0.1, 0.16, 0.18]}
  above: 0
  words: concur with the mathematical predictions
  vague: >-
    The paper does not say how closely. Each species' threshold shifts from the null model's in the predicted direction.
    The whole order differs only in that Shorea lies a little below the barnacles at middling death rates, by our
    measure.
  note: >-
    Section 3.1 predicts the order Abies, null model, Shorea, barnacles, from the highest threshold down. Its κ are only
    an illustration, so the sizes of the gaps are no prediction.

- id: abies_like_null_at_low_mortality
  figure: fig4
  source: Section 3.2
  statement: At low death rates, Abies has the threshold of the null model, as far as the paper's search can tell.
  quantity: half_survival.abies.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.01, 0.02, 0.05]}
  published: 0
  tolerance: 0.01
  control: {name: high death rates, over: {mu: [0.18]}}
  note: >-
    In the first quarter of Fig. 4, to one step of the paper's search. [[Our measure puts Abies about a tenth
    higher here too, which is less than that search can show.]]

- id: abies_higher_at_high_mortality
  figure: fig4
  source: Section 3.2
  statement: At higher death rates, Abies has a higher threshold than the null model.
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
  over: {mu: [0.1, 0.16, 0.18, 0.2]}
  below: 0.1
  words: a negligible impact on the Allee threshold
  vague: >-
    The abstract does not say beside what the rise is negligible, and Section 3.2 itself reports it. It is up to
    a seventh of the null model's threshold, and about a twentieth of the carrying capacity.
  note: '"Negligible" is read as under 10 %.'

- id: shorea_lower_than_null
  figure: fig4
  source: Section 3.2
  statement: Shorea has a lower threshold than the null model at almost all death rates at which it can persist.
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
  quantity: late_advantage.shorea
  below: 0.1
  words: disappears for large values of μ
  vague: >-
    On our lattice Shorea still has its advantage at μ = 0.2, where Fig. 4 ends, and has lost it at 0.205. Either may be
    the large value that is meant.
  note: Its gain in the chance to persist must fall below 10 % at some death rate up to μ/β = {{ late_mu }}.

- id: shorea_clusters_break_down
  source: Abstract, Section 3.2
  statement: At high death rates, Shorea's clusters break down.
  quantity: cluster_change
  below: -0.01
  words: the clusters are broken down
  vague: >-
    A higher death rate weakens the clusters of a sparse population, on which the paper's argument rests. It
    strengthens those of a stationary one.
  note: Nearby sites must be less correlated, by over 1 %, at the last death rate of Fig. 4 than at half of it.

- id: shorea_most_clustered
  figure: figA1
  source: Section 3.2
  statement: In Fig. A1's stationary population, the density within the mating range exceeds the average by most for Shorea.
  quantity: clustering.shorea - clustering.{other}
  over: {other: ["null", abies, barnacle]}
  above: 0.01
  control: {name: "larvae that pick an adult first, at μ = 0.15", set: {mu: 0.15, settlement: adult_first}}
  note: >-
    Its nearby sites must be more correlated, by over 1 %, at μ = {{ pattern.correlation_mu }}. The paper speaks of the mating range,
    so the audit tries the distances 1 and 2, and the paper's own g(r) beside our correlation.

- id: abies_clustered
  figure: figA1
  source: Section 3.2
  statement: Short-range dispersal makes clusters even at a high death rate.
  quantity: clustering.abies.harshest
  above: 0.01
  control: {name: "a longer range, σ = 5", set: {short_range: 5}}
  note: Nearby sites must be correlated by over 1 %, at the last death rate of Fig. 4.

- id: barnacle_clustered
  figure: figA1
  source: Section 3.2
  statement: The larvae's choice of site makes clusters.
  quantity: clusters.barnacle
  above: 0.01
  words: thereby generating clusters
  vague: >-
    A sparse population is clustered, which is what lowers its threshold. With our rule of settlement a stationary
    one is not, since nearly every vacant site then has a neighbour.
  note: Nearby sites must be correlated by over 1 %.

- id: unselective_barnacle_unclustered
  source: Section 2.3
  statement: Without a choice of site, barnacles have no spatial structure.
  quantity: sparse_clustering.unselective
  published: 0
  tolerance: 0.01
  control: {name: a choice of site, quantity: sparse_clustering.barnacle}
  note: Nearby sites of a sparse population must be correlated by under 1 %.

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
  source: Section 3.2, Fig. 4
  statement: Barnacles have a lower threshold than the other species.
  quantity: excess_over_shorea.barnacle
  below: 0
  words: a greater degree than in all other examples
  vague: >-
    This is said of Fig. 4 as a whole. When we repeat the paper's search, barnacles and Shorea tie at most death rates. By our measure
    barnacles have the higher threshold from μ = 0.12 to 0.18, and much the lower at 0.2.
  note: Against Shorea, which has the lowest threshold of the others.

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
  statement: In fragmented or shrunken habitats, a species with short-range mating and no way to aggregate has a higher threshold than others.
  quantity: unaggregated_excess
  above: 0.01
  words: increased relative to other species
  vague: >-
    Its threshold exceeds Shorea's and the barnacles', and equals the null model's, as Section 3.2 says. The conclusions do
    not say which others are meant.
  note: By more than one step of the paper's search.
