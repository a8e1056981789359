title: Ranges of mating and dispersal
authors: Velazquez-Castro and Eichhorn (2017)
citation: >-
  Velazquez-Castro J, Eichhorn MP (2017). Relative ranges of mating and dispersal modulate Allee
  thresholds in sessile species.
version: the authors' undated manuscript
method: >-
  The paper's search finds the density from which a few runs first persist. We mostly use a steadier measure, that from
  which half do. The two can differ widely at high death rates.
model: >-
  A sessile individual needs a mate within one range, and a vacant site for its offspring within
  another, so a sparse population dies out. Each range is short or long, which gives four syndromes:
  a null model with both long, the fir Abies with short dispersal, the tropical tree Shorea with both
  short, and a barnacle with short mating, whose larvae settle beside adults. The paper compares their
  Allee thresholds, the densities below which they die out, in equations for the mean density and in
  random simulations on a lattice.
equations:
  - id: null_model
    source: Eq. 1
    says: At the density ρ, a birth needs a mate and a vacant site
    tex: '\dfrac{d\rho}{dt} = \beta \rho^2 (1 - \rho) - \mu \rho'
  - id: clustered_models
    source: Eqs. 2, 3 and 4
    says: Clusters raise the density within the mating range by κ_m, and within the dispersal range by κ_d
    tex: '\dfrac{d\rho}{dt} = \beta \kappa_m \rho^2 (1 - \kappa_d \rho) - \mu \rho'
  - id: lattice
    source: Section 2.3
    says: Each individual has these rates, where ρ_m and ρ_d are the occupied shares of its two ranges
    tex: '\mathrm{birth} = \beta \rho_m (1 - \rho_d), \quad \mathrm{death} = \mu'
  - id: pair_correlation
    source: Fig. A1
    says: It compares the pairs at a distance r with those of as many individuals placed at random
    tex: 'g(r) = \dfrac{\mathrm{pairs \; found} }{\mathrm{pairs \; expected} }'
symbols:
  ρ: ρ is the share of the sites that are occupied, and a dot marks its rate of change.
  β: β is the rate of attempts to mate.
  μ: μ is the death rate.
  κ: κ⁽ᵈ⁾, or κ_d, is the density within the dispersal range over the mean density, and κ_m is that within the mating range.
  g: g(r) is the number of pairs at the distance r, over the number that chance would give.
results:
  fig1:
    title: Fig. 1
    equations: null_model
    symbols: ρ
    caption: >-
      A sketch of a strong Allee effect. Arrows show how the density changes: away from the threshold
      (open), and towards the carrying capacity (filled).
  fig2:
    title: Fig. 2
    equations: null_model clustered_models
    symbols: ρ β μ
    caption: >-
      Per-capita growth by eqs. 1 to 4, with β = {{ beta }} and μ = {{ mu }}. A short-ranged process
      meets {{ clustering.kappa }} times the mean density. Each curve crosses zero at its threshold and at
      its carrying capacity.
  fig3:
    title: Fig. 3
    equations: clustered_models null_model
    symbols: κ
    caption: >-
      The threshold as crowding within the dispersal range grows, with κ_m = {{ clustering.kappa }}
      where mating is short-ranged. The vertical line is the value in Fig. 2. Long-range dispersal
      feels no crowding, so two curves are level.
  fig4:
    title: Fig. 4
    equations: lattice
    symbols: μ β
    caption: >-
      Thresholds on a torus of side {{ grid_side }}, where a short range is {{ short_range }} sites.
      (a) The paper's search; bars span its lower bound and the first density with {{ protocol.survivors }}
      survivors in {{ protocol.runs }} runs. (b) The density from which half of
      the runs last until βt = {{ horizon }}, and for {{ least_lifetimes }} lifetimes at least, with 95 %
      intervals.
  figA1:
    title: Fig. A1
    equations: pair_correlation lattice
    symbols: g μ
    caption: >-
      The pair correlation at μ = {{ pattern.correlation_mu }}, after {{ pattern.transient }} lifetimes
      from a density of {{ pattern.initial_density }}. Values above 1 mean clustering. Bars are 95 %
      intervals over those of {{ pattern.replicates }} runs that persist.
  table1:
    title: Table 1
    caption: The ranges of the three species that lend the syndromes their names.
