title: Neutral fractions in travelling waves
authors: Roques et al. (2012)
citation: >-
  Roques L, Garnier J, Hamel F, Klein EK (2012). Allee effect promotes diversity in traveling waves
  of colonization. PNAS 109(23), 8828–8833. doi:10.1073/pnas.1201695109.
model: >-
  A population spreads by ∂u/∂t = ∂²u/∂x² + u g(u). It is divided into fractions that differ only in
  where they start. With logistic (KPP) growth the foremost fraction takes over the front. With an
  Allee effect, g(u) = (1 − u)(u − ρ), each fraction keeps a share, which eq. 8 predicts.
results:
  fig1:
    title: Fig. 1
    caption: >-
      A sketch of a wave made of six fractions. The thickness of a band is the density of its fraction.
  fig2:
    title: Fig. 2
    caption: >-
      The {{ start.fractions }} fractions at the start (A), at t = {{ duration.kpp }} under KPP growth (B),
      and at t = {{ duration.allee }} with Allee thresholds of {{ rho.weak }} (C) and {{ rho.strong }}
      (D). The dashed curve is the travelling wave. The front that moves left runs out of view.
