title: Kernels made by animals, and pulsed invasions
authors: Lou Vega (2013)
citation: >-
  Lou Vega S (2013). Modelo matemático para o estudo do efeito Allee sobre a dispersão de plantas
  por agentes e em meios heterogêneos. PhD thesis, Universidade Estadual de Campinas. Our copy gives no DOI.
model: >-
  Birds move with a motility D(x) = ½ cos ωx + ½ + γ, and linger where it is low. The seeds that they
  drop follow a kernel K with (DK)″ − K = −δ, which peaks at those settling sites. Chapter 2 spreads
  a plant with an Allee effect of strength s by an approximation of this kernel, a generation at a
  time. The thesis describes a front that waits at one site, and then jumps to the next.
equations:
  - source: Eq. 2.15
    says: Birds move slowly at settling sites, which lie 2π/ω apart
    tex: 'D(x) = \dfrac{1}{2} \cos \omega x + \dfrac{1}{2} + \gamma'
  - source: Eq. 1.8
    says: The kernel K says where the seeds of a plant at ξ fall
    tex: '\dfrac{\partial^2 (D K)}{\partial x^2} - K = -\delta(x - \xi)'
  - source: Eq. 2.14
    says: Its approximation, the oscillating kernel, where m is the mean of 1/D
    tex: 'K(x, \xi) = \dfrac{\exp(-\sqrt{m} \, |x - \xi|)}{2 \sqrt{m} \, D(x)}'
  - source: Eq. 2.23
    says: The homogenized kernel leaves out the sites
    tex: 'K(x - \xi) = \dfrac{\sqrt{m} }{2} \exp(-\sqrt{m} \, |x - \xi|)'
  - source: Eq. 2.6
    says: Of plants at density N, these live on as adults
    tex: 'A(N) = \dfrac{q N}{1 + N}'
  - source: Eq. 2.9
    says: They set these seeds. With s > 0, sparse plants lack pollen
    tex: 'S(N) = \dfrac{r N A(N)}{s + (s + 1) N}'
  - source: Eqs. 2.12 and 2.13
    says: The next generation
    tex: 'N_{t+1}(x) = A(N_t(x)) + \int K(x, \xi) \, S(N_t(\xi)) \, d\xi'
results:
  fig1_1:
    title: Fig. 1.1
    caption: >-
      The motility (a) and its inverse, the residence index (b), with their extremes dashed.
      γ = {{ kernels.gamma }} and ω = {{ kernels.omega }}.
  fig1_2:
    title: Fig. 1.2
    caption: >-
      The solution of eq. 1.8 for a source at 0 (a), above the residence index (b). Rings mark the
      peaks whose place and fall are judged.
      γ = {{ kernels.gamma }} and ω = {{ kernels.omega }}.
  fig1_3:
    title: Fig. 1.3
    caption: >-
      Kernels for ω = {{ kernels.omegas }}, on one scale, with γ = {{ kernels.gamma }}. Settling sites
      are 2π/ω apart. Rings mark the site and the trough whose contrast is judged.
  fig1_4:
    title: Fig. 1.4
    caption: >-
      Kernels for γ = {{ kernels.gammas }} (a), and their tails on a logarithmic scale (b), with
      ω = {{ kernels.omega }}. The residence time at a settling site is 1/γ.
  fig1_5:
    title: Fig. 1.5
    caption: >-
      The kernel of a source at {{ kernels.shifted_source }}, with ω = {{ kernels.fine_omega }} and
      γ = {{ kernels.gamma }}. [[Its peaks stay at the settling sites, wherever the source is.]]
  fig1_6:
    title: Fig. 1.6
    caption: >-
      The solution of eq. 1.16 on the landscape of eq. 1.14, with ω = ({{ kernels.omega_x }},
      {{ kernels.omega_y }}) and γ = {{ kernels.gamma }}. It is infinite at the source, so the grid
      sets the height of the central spike.
  fig1_7:
    title: Fig. 1.7
    caption: Contours of the kernel of Fig. 1.6, three to a factor of ten.
  fig1_8:
    title: Fig. 1.8
    caption: >-
      The solution of eq. 1.8 (solid) and the multiscale approximation scaled to mass 1 (dashed), with
      ω = {{ kernels.fine_omega }} and γ = {{ kernels.gamma }}.
  fig1_9:
    title: Fig. 1.9
    caption: >-
      A section of the kernel of Fig. 1.6 (solid), with the approximation that homogenization gives
      (dashed), where m = ⟨1/D⟩. The thesis prints two other formulas; panel b shows how far each is
      from the numerical solution.
  fig2_1:
    title: Fig. 2.1
    caption: >-
      One generation. Plants that come through competition are adults. They live on, and set seeds if
      they are pollinated. Birds move the seeds, which germinate where they fall.
  fig2_2:
    title: Fig. 2.2
    caption: >-
      The growth map (b) and its low densities (a), with r = {{ r }}, q = {{ q }} and s = {{ s }}. Where
      it meets the diagonal lie the critical density (open) and the carrying capacity (filled).
  fig2_3:
    title: Fig. 2.3
    caption: >-
      The stable (solid) and the unstable (dashed) equilibrium against s, with r = {{ r }} and
      q = {{ q }}. Beyond their fold the population dies out. Rings mark the s of Fig. 2.7.
  fig2_4:
    title: Fig. 2.4
    caption: >-
      The population after {{ generations }} generations (a), and the furthest point with a density of
      {{ front_level }} (b). r = {{ r }}, q = {{ q }}, s = {{ s }}, ω = {{ omega }} and γ = {{ gamma }}.
      Filled circles follow a jump, once the transient has passed.
  fig2_5:
    title: Fig. 2.5
    caption: >-
      The edge of that population in generations {{ earlier_snapshot }} and {{ later_snapshot }}, the
      earlier in bold. Dots mark the front, where the density last crosses N_f (dashed).
  fig2_6:
    title: Fig. 2.6
    caption: >-
      The density at x = {{ probe }} over {{ generations }} generations of the same run. Rings mark the
      first and the last generation, and the dotted lines bound the rise that is timed.
  fig2_7:
    title: Fig. 2.7
    caption: >-
      The front for s = {{ allee_strengths }}, with ω = {{ omega }} and γ = {{ gamma }}. Panel b
      enlarges the slowest.
  fig2_8:
    title: Fig. 2.8
    caption: >-
      The population after {{ generations }} generations, for the longest (bold) and the shortest
      residence time 1/γ among γ = {{ gammas }}, with ω = {{ omega }}.
  fig2_9:
    title: Fig. 2.9
    caption: >-
      The fronts of Fig. 2.8 (a) and their steps (b), for the longer (open) and the shorter (filled)
      residence time.
  fig2_10:
    title: Fig. 2.10
    caption: >-
      The front for ω = {{ omegas }}, with γ = {{ gamma }}. The thesis's caption has 1/ω where its
      text and Fig. 2.11 have ω.
  fig2_11:
    title: Fig. 2.11
    caption: Each front of Fig. 2.10 by itself (top), and their steps in each generation (bottom).
  fig2_12:
    title: Fig. 2.12
    caption: >-
      The homogenized kernel of eq. 2.23 (solid) and the original one of eq. 2.14 (dashed), with
      ω = {{ omega }} and γ = {{ gamma }}.
  fig2_13:
    title: Fig. 2.13
    caption: >-
      The front with the original kernel (open) and with the homogenized one (filled), for the
      parameters of Fig. 2.4.
  fig2_14:
    title: Fig. 2.14
    caption: >-
      The population after {{ generations }} generations (a) and its edge (b), with the homogenized
      kernel (bold) and the original one. The ring marks where the plateau is read.
  table2_1:
    title: Table 2.1
    caption: >-
      Mean speeds with the original and the homogenized kernel, and (c_hom − c)/c. The published rows
      hold for the thesis's parameters. The printed estimator has T = {{ estimator.generations }}.
      The short run is our reading of the thesis's code: it divides the distance covered from generation
      {{ estimator.first }} to {{ estimator.last }} by {{ estimator.divisor }}. The long run is the
      slope over the second half of {{ long_run }} generations.
