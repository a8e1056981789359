title: Kernels made by animals, and pulsed invasions
authors: Lou Vega (2013)
citation: >-
  Lou Vega S (2013). Modelo matemático para o estudo do efeito Allee sobre a dispersão de plantas
  por agentes e em meios heterogêneos. PhD thesis, Universidade Estadual de Campinas.
version: the final version of the thesis
model: >-
  Birds move with a motility D(x) = ½ cos ωx + ½ + γ, and linger where it is low. The seeds that they
  drop follow a kernel K with (DK)″ − K = −δ, which peaks at those settling sites. Chapter 2 spreads
  a plant with an Allee effect of strength s by an approximation of this kernel, a generation at a
  time. The thesis describes a front that waits at one site, and then jumps to the next. The wait is its lag, or stasis.
equations:
  - id: motility
    source: Eq. 2.15
    says: Birds move slowly at settling sites, which lie 2π/ω apart
    tex: 'D(x) = \dfrac{1}{2} \cos \omega x + \dfrac{1}{2} + \gamma'
  - id: exact_kernel
    source: Eq. 1.8
    says: K says where the seeds of a plant at ξ fall
    tex: '\dfrac{\partial^2 (D K)}{\partial x^2} - K = -\delta(x - \xi)'
  - id: oscillating_kernel
    source: Eqs. 1.22 and 2.14
    says: This is the multiscale approximation, where m is the mean of 1/D. Beside the homogenized kernel we also call it the original one
    tex: 'K(x, \xi) = \dfrac{\exp(-\sqrt{m} \, |x - \xi|)}{2 \sqrt{m} \, D(x)}'
  - id: homogenized_kernel
    source: Eq. 2.23
    says: It leaves out the sites
    tex: 'K(x - \xi) = \dfrac{\sqrt{m} }{2} \exp(-\sqrt{m} \, |x - \xi|)'
  - id: motility_in_the_plane
    source: Eq. 1.14
    says: The settling sites form a chequerboard
    tex: 'D = \dfrac{1}{2} \cos \omega_1 x_1 \, \cos \omega_2 x_2 + \dfrac{1}{2} + \gamma'
  - id: kernel_in_the_plane
    source: Eq. 1.16
    says: The plant stands at the origin
    tex: '\nabla^2 (D K) - K = -\delta(x_1) \, \delta(x_2)'
  - id: approximations_in_the_plane
    source: Eqs. 1.28 and 1.71
    says: They are printed so, where K₀ is a modified Bessel function and r the distance
    tex: 'K = \dfrac{m \, K_0(m r)}{2\pi D}, \quad K = \dfrac{\sqrt{m} \, K_0(\sqrt{m} \, r)}{2\pi D}'
  - id: adults
    source: Eq. 2.6
    says: Of plants at the density N, these live on
    tex: 'A(N) = \dfrac{q N}{1 + N}'
  - id: seeds
    source: Eq. 2.9
    says: Each adult sets up to r. With s > 0, sparse plants lack pollen
    tex: 'S(N) = \dfrac{r N A(N)}{s + (s + 1) N}'
  - id: growth_map
    source: Eq. 2.11
    says: It gives the next generation if no seed moves
    tex: 'N_{t+1} = F(N_t) = A(N_t) + S(N_t)'
  - id: condition_for_survival
    source: Eq. 2.19
    says: The thesis gives it for the map to have two positive equilibria
    tex: '\dfrac{s - r q}{s + 1} < q - 1'
  - id: next_generation
    source: Eqs. 2.12 and 2.13
    says: Adults stay, and the kernel scatters their seeds
    tex: 'N_{t+1}(x) = A(N_t(x)) + \int K(x, \xi) \, S(N_t(\xi)) \, d\xi'
  - id: mean_speed
    source: Before Table 2.1
    says: It is estimated from the front's positions x_t in a run of T generations
    tex: 'c = \dfrac{2}{T} \; \sum_{t=T/2}^{T} \; (x_{t+1} - x_t)'
symbols:
  x: x is the position.
  x_1: x₁ and x₂ are the coordinates in the plane.
  D: D is the birds' motility, 1/D their residence time, and ⟨1/D⟩ its mean.
  γ: γ is the motility at a settling site, so birds stay there for a time 1/γ.
  ω: ω is the frequency of the settling sites, which lie 2π/ω apart.
  K: K is the density with which the seeds of one plant fall.
  ξ: ξ₀ is the place of that plant.
  K_0: K₀ is a modified Bessel function, r the distance from the plant, and m the mean of 1/D.
  t: t counts the generations.
  N: N or N_t is the density of plants.
  A: A_t is the density of adults, and S_t that of their seeds.
  β: β is the share of seeds that germinate, which is 1.
  F: F is the growth map.
  N_cr: N_cr is the critical density, below which the population dies out, and N_k the carrying capacity.
  s: s is the strength of the Allee effect.
  r: r is the number of seeds per adult, and q the survival of sparse plants.
  x_t: x_t is the front, or the furthest point at which the density is N_f.
  c: c is the mean speed of the front.
  c_hom: c_hom is that speed with the homogenized kernel.
  T: T is the number of generations in a run.
results:
  fig1_1:
    title: Fig. 1.1
    equations: motility
    symbols: x D γ ω
    caption: >-
      The motility (a) and its inverse, the residence index (b), with their extremes dashed.
      γ = {{ kernels.gamma }} and ω = {{ kernels.omega }}.
  fig1_2:
    title: Fig. 1.2
    equations: exact_kernel motility
    symbols: x K D γ ω
    caption: >-
      The solution of eq. 1.8 for a source at 0 (a), above the residence index (b).
      γ = {{ kernels.gamma }} and ω = {{ kernels.omega }}.
  fig1_3:
    title: Fig. 1.3
    equations: exact_kernel motility
    symbols: x K ω γ
    caption: >-
      Kernels for ω = {{ kernels.omegas }}, on one scale, with γ = {{ kernels.gamma }}. Settling sites
      are 2π/ω apart.
  fig1_4:
    title: Fig. 1.4
    equations: exact_kernel motility
    symbols: x K γ ω
    caption: >-
      Kernels for γ = {{ kernels.gammas }} (a), and their tails on a logarithmic scale (b), with
      ω = {{ kernels.omega }}. The residence time at a settling site is 1/γ.
  fig1_5:
    title: Fig. 1.5
    equations: exact_kernel motility
    symbols: x K ξ ω γ
    caption: >-
      The kernel of a source at {{ kernels.shifted_source }}, with ω = {{ kernels.fine_omega }} and
      γ = {{ kernels.gamma }}. [[Its peaks stay at the settling sites, wherever the source is.]]
  fig1_6:
    title: Fig. 1.6
    equations: kernel_in_the_plane motility_in_the_plane
    symbols: x_1 K ω γ
    caption: >-
      The solution of eq. 1.16 on the landscape of eq. 1.14, with ω = ({{ kernels.omega_x }},
      {{ kernels.omega_y }}) and γ = {{ kernels.gamma }}. It is infinite at the source, so the grid
      sets the height of the central spike.
  fig1_7:
    title: Fig. 1.7
    equations: kernel_in_the_plane motility_in_the_plane
    symbols: x_1 K
    caption: Contours of the kernel in the plane (Fig. 1.6), six to a factor of ten.
  fig1_8:
    title: Fig. 1.8
    equations: exact_kernel oscillating_kernel motility
    symbols: x K ω γ
    caption: >-
      The solution of eq. 1.8 (solid) and the multiscale approximation scaled to mass 1 (dashed), with
      ω = {{ kernels.fine_omega }} and γ = {{ kernels.gamma }}.
  fig1_9:
    title: Fig. 1.9
    equations: kernel_in_the_plane approximations_in_the_plane motility_in_the_plane
    symbols: x_1 K D K_0
    caption: >-
      A section of the kernel of Fig. 1.6 (solid), with the approximation that homogenization gives
      (dashed), where m = ⟨1/D⟩, and the two formulas that the thesis prints. Panel b shows how far
      each is from the numerical solution.
  fig2_1:
    title: Fig. 2.1
    equations: adults seeds growth_map
    symbols: t N A s β F
    caption: >-
      One generation at one place. Plants that come through competition are adults. They live on, and set seeds if
      they are pollinated. The adults and the seedlings make up the next generation.
  fig2_2:
    title: Fig. 2.2
    equations: growth_map adults seeds
    symbols: t N F N_cr r s
    caption: >-
      The growth map (b) and its low densities (a), with r = {{ r }}, q = {{ q }} and s = {{ s }}. Where
      it meets the diagonal lie the critical density (open) and the carrying capacity (filled).
  fig2_3:
    title: Fig. 2.3
    equations: growth_map adults seeds
    symbols: s N_cr r
    caption: >-
      The stable (solid) and the unstable (dashed) equilibrium against s, with r = {{ r }} and
      q = {{ q }}. Beyond their fold the population dies out.
  fig2_4:
    title: Fig. 2.4
    equations: next_generation oscillating_kernel adults seeds
    symbols: x t N x_t r s ω γ
    caption: >-
      The population after {{ generations }} generations (a), and the furthest point with a density of
      {{ front_level }} (b). r = {{ r }}, q = {{ q }}, s = {{ s }}, ω = {{ omega }} and γ = {{ gamma }}.
  fig2_5:
    title: Fig. 2.5
    equations: next_generation oscillating_kernel adults seeds
    symbols: x t N x_t
    caption: >-
      The edge of a spreading population in generations {{ earlier_snapshot }} and {{ later_snapshot }}, the
      earlier in bold. Dots mark the front, where the density last crosses N_f (dashed).
  fig2_6:
    title: Fig. 2.6
    equations: next_generation oscillating_kernel adults seeds
    symbols: x t N
    caption: >-
      The density at x = {{ probe }} over {{ generations }} generations of the invasion of Fig. 2.4.
  fig2_7:
    title: Fig. 2.7
    equations: next_generation oscillating_kernel adults seeds
    symbols: t x_t s ω γ
    caption: >-
      The front for s = {{ allee_strengths }}, with ω = {{ omega }} and γ = {{ gamma }}. Panel b
      enlarges those of the two strongest Allee effects.
  fig2_8:
    title: Fig. 2.8
    equations: next_generation oscillating_kernel adults seeds
    symbols: x N γ ω
    caption: >-
      The population after {{ generations }} generations, for the longest (a) and the shortest (b)
      residence time 1/γ among γ = {{ gammas }}, with ω = {{ omega }}.
  fig2_9:
    title: Fig. 2.9
    equations: next_generation oscillating_kernel adults seeds
    symbols: t x_t γ
    caption: >-
      The front (a) and its steps (b), for the longest (open) and the shortest (filled) residence
      time 1/γ among γ = {{ gammas }}.
  fig2_10:
    title: Fig. 2.10
    equations: next_generation oscillating_kernel adults seeds
    symbols: t x_t ω γ
    caption: >-
      The front for ω = {{ omegas }}, with γ = {{ gamma }}. The thesis's caption has 1/ω where its
      text and Fig. 2.11 have ω.
  fig2_11:
    title: Fig. 2.11
    equations: next_generation oscillating_kernel adults seeds
    symbols: t x_t ω
    caption: The fronts for ω = {{ omegas }} (top), and their steps in each generation (bottom).
  fig2_12:
    title: Fig. 2.12
    equations: homogenized_kernel oscillating_kernel motility
    symbols: x K ω γ
    caption: >-
      The homogenized kernel of eq. 2.23 (solid) and the original one of eq. 2.14 (dashed), with
      ω = {{ omega }} and γ = {{ gamma }}.
  fig2_13:
    title: Fig. 2.13
    equations: next_generation oscillating_kernel homogenized_kernel
    symbols: t x_t
    caption: >-
      The front with the original kernel (open) and with the homogenized one (filled), for the
      parameters of Fig. 2.4.
  fig2_14:
    title: Fig. 2.14
    equations: next_generation oscillating_kernel homogenized_kernel
    symbols: x N
    caption: >-
      The population after {{ generations }} generations (a) and its edge (b), with the homogenized
      kernel (bold) and the original one.
  table2_1:
    title: Table 2.1
    equations: mean_speed next_generation oscillating_kernel homogenized_kernel
    symbols: γ D c c_hom T
    caption: >-
      Mean speeds with the original and the homogenized kernel, and (c_hom − c)/c. The published rows
      hold for the thesis's parameters. The printed estimator has T = {{ estimator.generations }}.
      The short run is our reading of the thesis's code: it divides the distance covered from generation
      {{ estimator.first }} to {{ estimator.last }} by {{ estimator.divisor }}. The long run is the
      slope over the second half of {{ long_run }} generations.
