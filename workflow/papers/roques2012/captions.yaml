title: Neutral fractions in travelling waves
authors: Roques et al. (2012)
citation: >-
  Roques L, Garnier J, Hamel F, Klein EK (2012). Allee effect promotes diversity in traveling waves
  of colonization. PNAS 109(23), 8828–8833. doi:10.1073/pnas.1201695109.
version: the deposited copy hal-01257401
model: >-
  A population spreads by ∂u/∂t = ∂²u/∂x² + u g(u). It is divided into fractions that differ only in
  where they start. The paper shows that with logistic (KPP) growth the foremost fraction takes over the front. With an
  Allee effect, g(u) = (1 − u)(u − ρ), each fraction keeps a share, which eq. 8 predicts.
equations:
  - id: population
    source: Eq. 1
    says: Its density u diffuses, and grows at the rate g per individual
    tex: '\dfrac{\partial u}{\partial t} = \dfrac{\partial^2 u}{\partial x^2} + u \, g(u)'
  - id: fraction
    source: Eq. 2
    says: It differs from the rest in nothing but its start
    tex: '\dfrac{\partial v}{\partial t} = \dfrac{\partial^2 v}{\partial x^2} + v \, g(u)'
  - id: logistic_growth
    source: KPP growth
    says: Sparse populations grow fastest
    tex: 'g(u) = 1 - u'
  - id: Allee_effect
    source: Eq. 4
    says: Populations below the threshold ρ decline
    tex: 'g(u) = (1 - u)(u - \rho)'
  - id: travelling_wave
    source: Eq. 5
    says: With that Allee effect the front takes the shape U and the speed c
    tex: 'U(x) = \dfrac{1}{1 + \exp(x/\sqrt{2})}, \quad c = \dfrac{1 - 2\rho}{\sqrt{2} }'
  - id: share_that_is_kept
    source: Eq. 8
    says: A fraction that starts as v₀ keeps this share of the wave
    tex: 'p = \dfrac{\int v_0 \, U e^{cx} \, dx}{\int U^2 e^{cx} \, dx}'
  - id: best_starting_place
    source: Eq. 9
    says: It gives most to the wave
    tex: '\alpha_{\mathrm{max} } = \sqrt{2} \, \ln \, \dfrac{1 - 2\rho}{1 + 2\rho}'
symbols:
  x: x is the position, and t the time.
  u: u is the density of the whole population.
  v: v¹, v² and so on are the densities of its fractions, whose number k counts from the left.
  c: c is the speed of the front.
  U: U is the profile of the travelling wave.
  ρ: ρ is the Allee threshold, below which the population declines.
  KPP: KPP growth is logistic, and has no Allee effect.
results:
  fig1:
    title: Fig. 1
    equations: population fraction travelling_wave
    symbols: x u v c
    caption: >-
      A sketch of a wave made of six fractions. The thickness of a band is the density of its fraction.
  fig2:
    title: Fig. 2
    equations: population fraction logistic_growth Allee_effect travelling_wave
    symbols: x u v U ρ KPP
    caption: >-
      The {{ start.fractions }} fractions at the start (A), at t = {{ duration.kpp }} under KPP growth (B),
      and at t = {{ duration.allee }} with Allee thresholds of {{ rho.weak }} (C) and {{ rho.strong }}
      (D). The dashed curve is the travelling wave. The front that moves left runs out of view.
      The bars are our addition, since some bands are too thin to see: they give each fraction's share at the front, where
      u = {{ front_level }}, on a logarithmic scale.
