title: Ranges of mating and dispersal
authors: Velazquez-Castro and Eichhorn (2017)
citation: >-
  Velazquez-Castro J, Eichhorn MP (2017). Relative ranges of mating and dispersal modulate Allee
  thresholds in sessile species. We read the authors' manuscript, which gives no DOI.
method: >-
  The paper's own search for a threshold is noisy, so we judge most claims on the lattice by the density from which half
  of the runs persist. The two can differ widely at high death rates.
model: >-
  A sessile individual needs a mate within one range, and a vacant site for its offspring within
  another, so a sparse population dies out. Each range is short or long, which gives four syndromes:
  a null model, a fir, a tropical tree, and a barnacle whose larvae settle beside adults. The paper
  compares their Allee thresholds in mean-field equations and on a stochastic lattice.
equations:
  - source: Eq. 1
    says: In the null model, a birth needs a mate and a vacant site, at density ρ
    tex: '\dfrac{d\rho}{dt} = \beta \rho^2 (1 - \rho) - \mu \rho'
  - source: Eqs. 2 to 4
    says: Clusters raise the density within the mating range by κ_m, and within the dispersal range by κ_d
    tex: '\dfrac{d\rho}{dt} = \beta \kappa_m \rho^2 (1 - \kappa_d \rho) - \mu \rho'
  - source: Section 2.3
    says: On the lattice each individual has these rates, with the occupied shares of its two ranges
    tex: '\mathrm{birth} = \beta \rho_m (1 - \rho_d), \quad \mathrm{death} = \mu'
results:
  fig1:
    title: Fig. 1
    caption: >-
      A sketch of a strong Allee effect. Arrows show how the density changes: away from the threshold
      (open), and towards the carrying capacity (filled).
  fig2:
    title: Fig. 2
    caption: >-
      Per-capita growth by eqs. 1 to 4, with β = {{ beta }} and μ = {{ mu }}. A short-ranged process
      meets {{ clustering.kappa }} times the mean density. Each curve crosses zero at its threshold and at
      its carrying capacity.
  fig3:
    title: Fig. 3
    caption: >-
      The threshold as crowding within the dispersal range grows, with κ_m = {{ clustering.kappa }}
      where mating is short-ranged. The vertical line is the value in Fig. 2. Long-range dispersal
      feels no crowding, so two curves are level. Rings mark the ends of Shorea's curve.
  fig4:
    title: Fig. 4
    caption: >-
      Thresholds on a torus of side {{ grid_side }}, where a short range is {{ short_range }} sites.
      (a) The paper's search; bars span its lower bound and the first density with {{ protocol.survivors }}
      survivors in {{ protocol.runs }} runs. (b) The density from which half of
      the runs last until βt = {{ horizon }}, and for {{ least_lifetimes }} lifetimes at least, with 95 %
      intervals. Barnacles settle by the rule {{ settlement }}. Triangles mark the death rates at which
      claims are judged.
  figA1:
    title: Fig. A1
    caption: >-
      The pair correlation at μ = {{ pattern.correlation_mu }}, after {{ pattern.transient }} lifetimes
      from a density of {{ pattern.initial_density }}. Values above 1 mean clustering. Bars are 95 %
      intervals over those of {{ pattern.replicates }} runs that persist. The triangle marks the
      distance at which clustering is judged.
  table1:
    title: Table 1
    caption: The ranges of the three species that lend the syndromes their names.
