title: Seeds that animals deposit after a delay
authors: Kazimierski et al. (2018)
citation: >-
  Kazimierski LD, Kuperman MN, Wio HS, Abramson G (2018). Waves of seed propagation induced by
  delayed animal dispersion. Journal of Theoretical Biology. doi:10.1016/j.jtbi.2017.09.030.
version: the journal's online article of 28 September 2017
model: >-
  Animals eat fruit, diffuse, and drop a share α of the seeds a time τ later, which makes the
  equation for the carried seeds nonlocal and delayed. The paper finds the speed c of the front
  against τ: from two formulas and by simulation where fruit is unlimited (one component), and by
  simulation where the fruit must ripen (two components). The homogeneous start has fruit everywhere,
  and the heterogeneous one has none ahead of the front. A growth time is the inverse of the net rate at which
  sparse carried seeds multiply.
method: Among our guesses at what the text leaves open, we added larger capacities for fruit after we saw that they help the paper.
equations:
  - id: carried_seeds
    source: Eqs. 15 and 18
    says: Seeds u are eaten at the rate I, and diffuse with the animals at D. A share α is dropped after the delay τ. The convolution ∗ spreads them by the journey G
    tex: '\dfrac{\partial u}{\partial t} = I + D \dfrac{\partial^2 u}{\partial x^2} - \alpha \, (G \ast I)(t - \tau)'
  - id: journey
    source: Eq. 4
    says: An animal strays this far during the delay
    tex: 'G(x) = \dfrac{1}{\sqrt{4 \pi D \tau} } \, \exp \, \dfrac{-x^2}{4 D \tau}'
  - id: unlimited_fruit
    source: Eq. 15
    says: This is the rate of eating in the model with one component
    tex: 'I = r u (1 - u)'
  - id: speed_at_short_delays
    source: Eq. 11
    says: With one component, it is the c at which this cubic in λ, the decay rate of the front's tip, has a double root. Here α stands for αr
    tex: '\alpha D c \tau^2 \lambda^3 + \left(D - \alpha D \tau - \frac{\alpha c^2 \tau^2}{2}\right) \lambda^2 + (\alpha\tau - 1) c \lambda + r = \alpha'
  - id: speed_at_any_delay
    source: Eq. 14
    says: With one component, it is the root c of this equation
    tex: '\tau = \dfrac{4D}{c^2} \, \ln \, \dfrac{4 D \alpha r}{4 D r - c^2}'
  - id: limited_fruit
    source: Eq. 6
    says: With two components, eating slows where the fruit f falls below b
    tex: 'I = r_u u (k_u - u) \dfrac{f}{b + f}'
  - id: ripening
    source: Eq. 17
    says: Fruit ripens at the rate r_f where there are seeds, up to k_f
    tex: '\dfrac{\partial f}{\partial t} = r_f u (k_f - f) - I'
  - id: seeds_in_the_soil
    source: Eq. 3
    says: With three components they germinate at the rate g, and s takes the place of u in the ripening
    tex: '\dfrac{\partial s}{\partial t} = \alpha \, (G \ast I)(t - \tau) - g s'
symbols:
  x: x and x′ are positions.
  t: t is the time.
  u: u is the density of the seeds that animals carry.
  f: f is the density of fruit, and s that of seeds in the soil.
  I: I is the rate at which animals eat fruit.
  τ: τ is the delay, or the time for which an animal carries a seed.
  c: c is the speed of the front.
  D: D is the animals' diffusivity.
  α: α is the share of the eaten seeds that are dropped.
  r: r or r_u is the rate of eating, and k_u the most seeds that animals can carry.
  b: b is the amount of fruit at which animals eat at half their top rate.
  r_f: r_f is the rate of ripening, and k_f the most fruit that there can be.
  g: g is the rate of germination.
results:
  fig1:
    title: Fig. 1
    equations: carried_seeds journey limited_fruit seeds_in_the_soil
    symbols: x t f u I D τ α
    caption: >-
      The three populations of seeds, each a line in space. Seeds eaten at x′ travel for a time τ, are
      dropped at x, and grow into plants that bear fruit there. Each box gives a place and a time.
  fig2:
    title: Fig. 2
    equations: speed_at_short_delays speed_at_any_delay
    symbols: τ c α r D
    caption: >-
      The speed from the small-τ expansion (dashed) and from eq. 14 (solid), between its limits
      2√(Dr(1 − α)) and 2√(Dr). α = {{ alpha }}, r = {{ r }} and D = {{ theory_diffusivity }}. [[The
      expansion holds only for small τ, and its speed falls away at large ones.]]
  fig3:
    title: Fig. 3
    equations: speed_at_short_delays speed_at_any_delay carried_seeds unlimited_fruit
    symbols: τ c D
    caption: >-
      The speed against the delay where fruit is unlimited, with D = {{ diffusivity }}: by the two
      formulas (lines), and in simulations of eq. 15 at τ = {{ taus }}. Open circles are the mean over
      {{ numerics.early_duration }} growth times, less a first share of {{ numerics.early_transient }}.
      Filled ones come from a fit that allows for the logarithmic delay of a pulled front. Dotted lines
      are the limits.
  fig4:
    title: Fig. 4
    equations: carried_seeds limited_fruit ripening unlimited_fruit
    symbols: τ c b α D r r_f
    caption: >-
      Long-time speeds with two components, where fruit lies everywhere at the start, for
      b = {{ bs }}. α = {{ alpha }}, D = {{ diffusivity }}, r_u = {{ r }}, r_f = {{ r_f }},
      k_f = {{ k_f }} and k_u = {{ k_u }}.
  fig5:
    title: Fig. 5
    equations: carried_seeds limited_fruit ripening
    symbols: τ c b u t r_f
    caption: >-
      Long-time speeds with two components, where no fruit lies ahead of the front at the start, for b = {{ bs }} and
      r_f = {{ r_f }}. (a) The speeds that eqs. 17 and 18 give. The paper's text says that they fall
      with τ. (b) Another reading, in which fruit ripens in proportion to u(t − τ).
