# The fields, and where tolerances come from, are described in docs/claims.md.
- id: null_allee_effect
  figure: fig2
  source: Section 2.1
  statement: Even without spatial structure, a sparse population declines.
  quantity: sparse_growth_mean_field
  below: 0
  control: {name: no need of a mate, set: {selfing: true}}

- id: abies_threshold_slightly_higher
  figure: fig2
  source: Section 3.1
  statement: Short-range dispersal alone raises the threshold, but only a little.
  quantity: threshold_mean_field.abies / threshold_mean_field.null
  above: 1.000000001
  below: 1.1
  control: &no_clusters {name: "no clusters, κ = 1", set: {kappa: 1}}
  note: '"Small" is read as over rounding, and under 10 %.'

- id: <syndrome>_lower_<what>
  figure: fig2
  source: Section 3.1
  quantity: <what>_mean_field.<syndrome> - <what>_mean_field.<other>
  below: -1.0e-9
  control: *no_clusters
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
  statement: With both ranges short, the threshold is lower at the greatest clustering of Fig. 3.
  quantity: clustering_effect
  below: -1.0e-9
  note: >-
    Compared with {{ clustering.compared_with }}. Fig. 3's caption fixes κ_m. [[Along κ_d alone the
    threshold rises. It does stay below the null model's, and falls if κ_m grows too.]] The bound is rounding.
  finding: clustering_axis

- id: barnacle_higher_peak_growth
  figure: fig2
  source: Section 3.1
  statement: Short-range mating alone raises the greatest growth rate.
  quantity: peak_growth_mean_field.barnacle - peak_growth_mean_field.null
  above: 1.0e-9
  control: *no_clusters
  note: The bound is rounding.

- id: barnacle_slightly_higher_capacity
  figure: fig2
  source: Section 3.1
  statement: Short-range mating alone raises the carrying capacity marginally.
  quantity: capacity_mean_field.barnacle / capacity_mean_field.null
  above: 1.000000001
  below: 1.1
  control: *no_clusters
  note: '"Marginal" is read as over rounding, and under 10 %.'

- id: lattice_matches_mean_field
  figure: fig4
  source: Section 3.2
  statement: The null lattice model concurs with the mean-field threshold.
  quantity: half_survival.null - threshold_mean_field.null
  published: 0
  tolerance: 0.01
  control: {name: Shorea's lattice, quantity: half_survival.shorea - threshold_mean_field.shorea}
  note: At μ = {{ mu }}, to one step of the paper's search.

- id: threshold_rises_with_mortality
  figure: fig4
  source: Fig. 4
  statement: Every syndrome's threshold rises with the death rate.
  quantity: half_survival.{syndrome}.mu{mu}
  over: {syndrome: ["null", abies, shorea, barnacle], mu: [0.02, 0.1, 0.18]}
  trend: rises
  control: {name: the mean-field carrying capacity, quantity: "capacity_mean_field.null.mu{mu}"}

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
  control: &long_ranges {name: long ranges for all, set: {short_range: 50}}
  note: In the last quarter of Fig. 4, by more than one step of the paper's search.

- id: abies_effect_negligible
  figure: fig4
  source: Abstract
  statement: On the lattice, short-range dispersal alone has a negligible effect on the threshold.
  quantity: abies_effect.mu{mu}
  over: {mu: [0.1, 0.16, 0.18]}
  below: 0.1
  note: >-
    "Negligible" is read as under 10 %. The abstract does not say of what, and we take {{ negligible_beside }}.
    Section 3.2 itself says that the threshold rises. [[At low death rates the rise is as large a share, but
    too small for the paper's search to show.]]
  finding: abies_effect

- id: shorea_lower_than_null
  figure: fig4
  source: Section 3.2
  statement: Shorea has a lower threshold than the null model at almost all death rates.
  quantity: half_survival.shorea.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.02, 0.05, 0.1, 0.16, 0.18]}
  below: -0.01
  control: *long_ranges
  note: By more than one step of the paper's search.
  central: Clusters lower the density from which a species with short-range mating can persist.

- id: shorea_advantage_disappears
  figure: fig4
  source: Section 3.2
  statement: The advantage of Shorea over the null model disappears at high death rates.
  quantity: late_advantage.shorea
  below: 0
  control: {name: barnacles in place of Shorea, quantity: late_advantage.barnacle}
  note: >-
    Tried up to μ/β = {{ late_mu }}. The paper's own runs end at 0.2. [[On our lattice it happens just
    past that.]]
  finding: shorea_advantage

- id: shorea_clusters_break_down
  source: Abstract, Section 3.2
  statement: At high death rates, Shorea's clusters break down.
  quantity: cluster_change
  below: -0.01
  control: *long_ranges
  note: >-
    Adjacent sites must be less correlated, by over 1 %, at the last death rate of Fig. 4 than at half
    of it. We take the {{ pattern.state }} state.
  finding: cluster_breakdown

- id: shorea_most_clustered
  figure: figA1
  source: Fig. A1
  statement: Shorea is more clustered than the other syndromes.
  quantity: clustering.shorea - clustering.{other}
  over: {other: ["null", abies, barnacle]}
  above: 0.01
  control: *long_ranges
  note: Its adjacent sites must be more correlated, by over 1 %, at μ = {{ pattern.correlation_mu }}.
  finding: shorea_clusters

- id: abies_clustered
  figure: figA1
  source: Section 3.2
  statement: Short-range dispersal makes clusters even at a high death rate.
  quantity: clustering.abies.harshest
  above: 0.01
  control: *long_ranges
  note: Adjacent sites must be correlated by over 1 %, at the last death rate of Fig. 4.

- id: barnacle_clustered
  figure: figA1
  source: Section 3.2
  statement: The larvae's choice of site makes clusters.
  quantity: sparse_clustering.barnacle
  above: 0.01
  control: {name: no choice of site, quantity: sparse_clustering.unselective}
  note: >-
    Adjacent sites must be correlated by over 1 %, while the population is sparse. In a dense one
    nearly every vacant site has a neighbour, and there is no choice left to make.

- id: unselective_barnacle_unclustered
  source: Section 2.3
  statement: Without a choice of site, barnacles have no spatial structure.
  quantity: sparse_clustering.unselective
  published: 0
  tolerance: 0.01
  control: {name: a choice of site, quantity: sparse_clustering.barnacle}
  note: By the measure and the bound that show the clusters of barnacles that choose.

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
  statement: No species has a lower threshold than barnacles.
  quantity: half_survival.barnacle.mu{mu} - half_survival.shorea.mu{mu}
  over: {mu: [0.02, 0.05, 0.1, 0.16, 0.18]}
  below: 0.01
  note: >-
    Against Shorea, to one step of the paper's search. [[At μ = 0.2, where Shorea is close to dying out,
    our Fig. 4b has barnacles the lower.]] The paper gives the rule of
    settlement in one sentence, which can be read in several ways. We take {{ settlement }}.
  finding: barnacle_order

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
  control: *long_ranges
  note: >-
    By more than one step of the paper's search. Section 3.2 says that it equals the null model's, so we
    take the others to be those that aggregate. The audit also tries all of them.
  finding: unaggregated_species
