title: Neutral fractions in travelling waves
authors: Roques et al. (2012)
citation: >-
  Roques L, Garnier J, Hamel F, Klein EK (2012). Allee effect promotes diversity in traveling waves
  of colonization. PNAS 109(23), 8828–8833. doi:10.1073/pnas.1201695109.
model: >-
  A population spreads by ∂u/∂t = ∂²u/∂x² + u g(u). It is divided into fractions that differ only in
  where they start. The paper shows that with logistic (KPP) growth the foremost fraction takes over the front. With an
  Allee effect, g(u) = (1 − u)(u − ρ), each fraction keeps a share, which eq. 8 predicts.
equations:
  - source: Eq. 1
    says: The whole population
    tex: '\dfrac{\partial u}{\partial t} = \dfrac{\partial^2 u}{\partial x^2} + u \, g(u)'
  - source: Eq. 2
    says: A fraction of it, which differs in nothing but its start
    tex: '\dfrac{\partial v}{\partial t} = \dfrac{\partial^2 v}{\partial x^2} + v \, g(u)'
  - source: KPP growth
    says: Sparse populations grow fastest
    tex: 'g(u) = 1 - u'
  - source: Eq. 4
    says: With an Allee effect, those below the threshold ρ decline
    tex: 'g(u) = (1 - u)(u - \rho)'
  - source: Eq. 8
    says: The share that a fraction then keeps, in the wave U of speed c
    tex: 'p = \dfrac{\int v_0 \, U e^{cx} \, dx}{\int U^2 e^{cx} \, dx}'
  - source: Eq. 9
    says: The starting place that gives most to the wave
    tex: '\alpha_{\mathrm{max} } = \sqrt{2} \, \ln \, \dfrac{1 - 2\rho}{1 + 2\rho}'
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
      (D). The dashed curve is the travelling wave, and the ring marks the front, where shares are read.
      The front that moves left runs out of view.
