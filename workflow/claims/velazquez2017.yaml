# The fields, and where tolerances come from, are described in docs/claims.md.
- id: null_allee_effect
  source: Section 2.1
  statement: The model has an Allee threshold even without spatial structure.
  quantity: threshold_mean_field.null
  above: 0

- id: abies_threshold_slightly_higher
  source: Section 3.1
  statement: Short-range dispersal alone raises the threshold, but only a little.
  quantity: threshold_mean_field.abies / threshold_mean_field.null
  above: 1
  below: 1.1
  note: '"Small" is read as under 10 %.'

- id: <syndrome>_lower_<what>
  source: Section 3.1
  quantity: <what>_mean_field.<syndrome> - <what>_mean_field.<other>
  below: 0
  cases:
    - {syndrome: abies, other: "null", what: peak_growth, statement: Short-range dispersal lowers the greatest growth rate.}
    - {syndrome: abies, other: "null", what: capacity, statement: Short-range dispersal lowers the carrying capacity.}
    - {syndrome: shorea, other: "null", what: threshold, statement: "With both ranges short, the threshold is lower."}
    - {syndrome: shorea, other: "null", what: capacity, statement: "With both ranges short, the capacity is lower."}
    - {syndrome: barnacle, other: shorea, what: threshold, statement: Short-range mating alone lowers the threshold further still.}

- id: shorea_same_peak_growth
  source: Section 3.1
  statement: With both ranges short, the greatest growth rate is unchanged.
  quantity: peak_growth_mean_field.shorea - peak_growth_mean_field.null
  published: 0
  tolerance: 1.0e-9
  note: An identity, so the tolerance is rounding.

- id: clustering_lowers_shorea_threshold
  source: Section 3.1
  statement: With both ranges short, more clustering lowers the threshold.
  quantity: threshold_mean_field.most_clustered - threshold_mean_field.shorea
  below: 0
  note: With κ_m and κ_d rising together. Along the axis of Fig. 3, κ_d alone, the threshold rises.

- id: barnacle_higher_peak_growth
  source: Section 3.1
  statement: Short-range mating alone raises the greatest growth rate.
  quantity: peak_growth_mean_field.barnacle - peak_growth_mean_field.null
  above: 0

- id: barnacle_slightly_higher_capacity
  source: Section 3.1
  statement: Short-range mating alone raises the carrying capacity marginally.
  quantity: capacity_mean_field.barnacle / capacity_mean_field.null
  above: 1
  below: 1.1
  note: '"Marginal" is read as under 10 %.'

- id: lattice_matches_mean_field
  source: Section 3.2
  statement: The null lattice model concurs with the mean-field threshold.
  quantity: half_survival.null.mu0.1 - threshold_mean_field.null
  published: 0
  tolerance: 0.01
  note: To one step of the paper's search.

- id: threshold_rises_with_mortality
  source: Fig. 4
  statement: Every syndrome's threshold rises with the death rate.
  quantity: half_survival.{syndrome}.mu{mu}
  over: {syndrome: ["null", abies, shorea, barnacle], mu: [0.01, 0.1, 0.15, 0.2]}
  trend: rises

- id: abies_like_null_at_low_mortality
  source: Section 3.2
  statement: At low death rates, Abies has the threshold of the null model.
  quantity: half_survival.abies.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.01, 0.02, 0.03]}
  published: 0
  tolerance: 0.01
  note: To one step of the paper's search. That step is as large as the lowest of these thresholds.

- id: abies_higher_at_high_mortality
  source: Section 3.2
  statement: At high death rates, Abies has the higher threshold.
  quantity: half_survival.abies.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.1, 0.12, 0.14, 0.16, 0.18, 0.2]}
  above: 0

- id: shorea_lower_than_null
  source: Section 3.2
  statement: Shorea has a lower threshold than the null model at almost all death rates.
  quantity: half_survival.shorea.mu{mu} - half_survival.null.mu{mu}
  over: {mu: [0.02, 0.04, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18]}
  below: 0
  central: Clusters lower the density from which a species with short-range mating can persist.

- id: shorea_advantage_disappears
  source: Section 3.2
  statement: The advantage of Shorea over the null model disappears at the highest death rate.
  quantity: half_survival.shorea.mu0.2 - half_survival.null.mu0.2
  above: -0.01
  note: >-
    To one step of the paper's search. The advantage does shrink fast at μ = 0.2, where Shorea is
    close to dying out from any density, so its size depends on how long a run must last.

- id: shorea_most_clustered
  source: Fig. A1
  statement: Shorea is more clustered than the other syndromes.
  quantity: pair_correlation.shorea - pair_correlation.{other}
  over: {other: ["null", abies, barnacle]}
  above: 0

- id: abies_clustered
  source: Section 3.2
  statement: Short-range dispersal makes clusters even at a high death rate.
  quantity: pair_correlation.abies
  above: 1.01
  note: One per cent is about the least that Fig. A1 can show.

- id: barnacle_clustered
  source: Section 3.2
  statement: The larvae's choice of site makes clusters.
  quantity: early_pair_correlation.barnacle
  above: 1.01
  note: >-
    Taken in a sparse population. In the dense one of Fig. A1 nearly every vacant site has a
    neighbour, and no clusters are left.

- id: barnacle_lowest_<where>
  source: Section 3.2
  statement: Barnacles have the lowest threshold of all, at μ = <mu>.
  quantity: half_survival.barnacle.mu<mu> - half_survival.{other}.mu<mu>
  over: {other: ["null", abies, shorea]}
  below: 0
  note: >-
    By half-survival; the paper's search is too coarse to part barnacles from Shorea. In Fig. 4b the
    two are level at low μ, and Shorea is the lower from about 0.13 to 0.18. The order may depend on the rule of settlement, which the paper gives only in words.
  cases:
    - where: at_moderate_mortality
      mu: 0.15
      headline: [4, "At moderate death rates the tropical tree, not the barnacle, persists from the lowest density."]
    - {where: at_high_mortality, mu: 0.2}

- id: unselective_barnacle_like_null
  source: Section 3.2
  statement: Without a choice of site, barnacles have the threshold of the null model.
  quantity: half_survival.unselective - half_survival.null
  published: 0
  tolerance: 0.01
  note: At μ = 0.1, to one step of the paper's search.

- id: unselective_barnacle_unclustered
  source: Section 2.3
  statement: Without a choice of site, barnacles have no spatial structure.
  quantity: pair_correlation.unselective
  published: 1
  tolerance: 0.01
  note: At the density of Fig. A1, of which one per cent is about the least that shows.

- id: simulations_per_curve
  source: Fig. 4
  statement: A curve rests on 1820 simulations.
  quantity: protocol_runs.null
  published: 1820
  tolerance: 0.5
  note: >-
    Counted for the null model. The protocol as described takes 220 runs at each density below the
    threshold, so the authors' search may have been shorter than its description.
