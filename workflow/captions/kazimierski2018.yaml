title: Seeds that animals deposit after a delay
authors: Kazimierski et al. (2018)
citation: >-
  Kazimierski LD, Kuperman MN, Wio HS, Abramson G (2018). Waves of seed propagation induced by
  delayed animal dispersion. Journal of Theoretical Biology. doi:10.1016/j.jtbi.2017.09.030.
model: >-
  Animals eat fruit, diffuse, and drop a share α of the seeds a time τ later, which makes the
  equation for the carried seeds nonlocal and delayed. The paper finds the speed c of the front
  against τ: from two formulas and by simulation where fruit is unlimited (one component), and by
  simulation where the fruit must ripen (two components).
equations:
  - source: Eqs. 15 and 18
    says: Carried seeds u are eaten at the rate I, diffuse, and are dropped after the delay τ
    tex: '\dfrac{\partial u}{\partial t} = I + D \dfrac{\partial^2 u}{\partial x^2} - \alpha \, (G \ast I)(t - \tau)'
  - source: Eq. 4
    says: How far an animal strays in that time
    tex: 'G(x) = \dfrac{1}{\sqrt{4 \pi D \tau} } \, \exp \, \dfrac{-x^2}{4 D \tau}'
  - source: Eq. 15
    says: With one component, fruit is unlimited
    tex: 'I = r u (1 - u)'
  - source: Eq. 6
    says: With two, eating slows where the fruit f falls below b
    tex: 'I = r_u u (k_u - u) \dfrac{f}{b + f}'
  - source: Eq. 17
    says: Fruit ripens where there are seeds
    tex: '\dfrac{\partial f}{\partial t} = r_f u (k_f - f) - I'
results:
  fig1:
    title: Fig. 1
    caption: >-
      The three populations of seeds, each a line in space. Seeds eaten at x′ travel for a time τ, are
      dropped at x, and grow into plants that bear fruit there.
  fig2:
    title: Fig. 2
    caption: >-
      The speed from the small-τ expansion (dashed) and from eq. 14 (solid), between its limits
      2√(Dr(1 − α)) and 2√(Dr). α = {{ alpha }}, r = {{ r }} and D = {{ theory_diffusivity }}. [[The
      expansion holds only for small τ, and its speed falls away at large ones.]] The ring marks
      the τ that stands for a small delay.
  fig3:
    title: Fig. 3
    caption: >-
      The same with D = {{ diffusivity }}, and simulated speeds of eq. 15 at τ = {{ taus }}. Open
      circles are the mean over {{ numerics.early_duration }} growth times, less a first share of
      {{ numerics.early_transient }}. Filled
      ones come from a fit that allows for the logarithmic delay of a pulled front.
  fig4:
    title: Fig. 4
    caption: >-
      Long-time speeds with two components, where fruit lies everywhere at the start, for
      b = {{ bs }}. α = {{ alpha }}, D = {{ diffusivity }}, r_u = {{ r }}, r_f = {{ r_f }},
      k_f = {{ k_f }} and k_u = {{ k_u }}.
  fig5:
    title: Fig. 5
    caption: >-
      As Fig. 4, where no fruit lies ahead of the front at the start, for b = {{ bs }} and
      r_f = {{ r_f }}. (a) The speeds that eqs. 17 and 18 give. The paper's text says that they fall
      with τ. (b) Another reading, in which fruit ripens in proportion to u(t − τ).
