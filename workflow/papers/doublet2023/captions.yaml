title: Seed predation, masting and the sources of seeds
authors: Doublet et al. (2023)
citation: >-
  Doublet V, Roques L, Klein EK, Lefèvre F, Boivin T (2023). Seed predation-induced Allee effects,
  seed dispersal and masting jointly drive the diversity of seed sources during population
  expansion. Journal of Mathematical Biology 87(3), 47. doi:10.1007/s00285-023-01981-x.
version: the preprint hal-03768265v2
model: >-
  Plants of density a(x) each make r seeds, of which predators of density p leave
  s = (ra)²/(ra + θp). Where predators are spread evenly, sparse plants lose the larger share, which
  is an Allee effect. Masting, a crop that varies from year to year, softens it. A kernel J then
  scatters the seeds, and the question is how many of those that land far out come from the core.
equations:
  - id: plant_density
    source: Fig. 1
    says: Plants fill a core of half-width L, and thin out beyond it over a length ℓ
    tex: 'a(x) = \, \exp \, \dfrac{-\max(|x| - L, 0)}{\ell}'
  - id: crops
    source: Fig. 3
    says: With masting, the crop r of year k follows a cycle of T years
    tex: 'r_k = c \, (|\sin(\pi k / T)| + \varepsilon)'
  - id: predators
    source: Eq. 2
    says: They follow the crop of d years before. With μ(a) = μaⁿ, predation is homogeneous for n = 0, sublinear below 1, proportional at 1 and superlinear above
    tex: 'p_k = \mu(a) \, r_{k-d}'
  - id: viable_seeds
    source: Eq. 7
    says: These escape predators of the efficiency θ, in a mean year
    tex: 's(x) = \dfrac{1}{T} \; \sum_{k=1}^{T} \; \dfrac{(r_k a)^2}{r_k a + \theta p_k}'
  - id: Gaussian_kernel
    source: Section 2.4
    says: A kernel says how far seeds travel. This one has a thin tail, and the width σ
    tex: 'J_t(x) = \dfrac{1}{\sigma \sqrt{2\pi} } \, \exp \, \dfrac{-x^2}{2\sigma^2}'
  - id: peaked_kernel
    source: Section 2.4
    says: It has a fat tail of the scale α, and a sharp top
    tex: 'J_{f_1}(x) = \dfrac{1}{4\alpha} \, \exp(-\sqrt{|x|/\alpha})'
  - id: blunt_kernel
    source: Section 2.4
    says: The Gaussian kernel with σ = γ replaces the peaked kernel's top, up to the outer place x₀ at which they cross. C makes the mass 1
    tex: 'C J_{f_2} = J_t \;\; \mathrm{for} \; |x| < x_0, \quad J_{f_1} \;\; \mathrm{beyond}'
  - id: exponential_kernel
    source: Appendix 1
    says: Its tail lies between the thin and the fat ones
    tex: 'J_e(x) = \dfrac{1}{2\alpha} \, \exp(-|x|/\alpha)'
  - id: share_of_source_A
    source: After eq. 15
    says: Of the seeds that land at x from two sources at x_A and x_B, this share comes from x_A
    tex: '\pi_A(x) = \dfrac{s(x_A) \, J(x - x_A)}{s(x_A) \, J(x - x_A) + s(x_B) \, J(x - x_B)}'
  - id: density_of_sources
    source: Eq. 9
    says: Of the seeds that land at x, this share per metre comes from y
    tex: 'm_x(y) = \dfrac{s(y) \, J(x-y)}{\int s(v) \, J(x-v) \, dv}'
  - id: Lemma_1
    source: Lemma 1
    says: It bounds the mean crop r̄
    tex: '\bar{r} \leq \dfrac{1}{T} \; \sum_{k=1}^{T} \; \dfrac{r_k^2}{r_{k-d} }'
  - id: Lemma_2
    source: Eq. 17
    says: Masting leaves more seeds per plant than a steady crop r̄ does
    tex: '\dfrac{\bar{r} a}{a + \theta\mu} \leq \dfrac{1}{T} \; \sum_{k=1}^{T} \; \dfrac{r_k^2 a}{r_k a + \theta \mu r_{k-d} }'
  - id: Lemma_3
    source: Eq. 15
    says: The lead of a denser source with masting (s̄) lies between those without predators and without masting (s)
    tex: '\dfrac{a(x_A)}{a(x_B)} \leq \dfrac{\bar{s}(x_A)}{\bar{s}(x_B)} \leq \dfrac{s(x_A)}{s(x_B)}'
  - id: spreading_plants
    source: Eq. A1
    says: Over many generations they diffuse, are born at the rate b₀, die at the rate d, and compete by γ
    tex: '\dfrac{\partial a}{\partial t} = D_a \dfrac{\partial^2 a}{\partial x^2} + a \left(\dfrac{b_0 a}{a + \theta p} - d - \gamma a\right)'
  - id: spreading_predators
    source: Eq. A1
    says: They diffuse, breed by α for each seed eaten, die at the rate β₁, and compete by β₂
    tex: '\dfrac{\partial p}{\partial t} = D_p \dfrac{\partial^2 p}{\partial x^2} + p \left(\dfrac{\alpha \theta a}{a + \theta p} - \beta_1 - \beta_2 p\right)'
  - id: descendants_of_the_core
    source: Eq. A2
    says: They grow at the same rate per plant as all others. With the last two equations this is system A2
    tex: '\dfrac{\partial a_c}{\partial t} = D_a \dfrac{\partial^2 a_c}{\partial x^2} + a_c \left(\dfrac{b_0 a}{a + \theta p} - d - \gamma a\right)'
symbols:
  x: x is the distance from the centre of the population.
  displacement: x is the distance that a seed travels, and J its probability density.
  y: y is the place of a seed's parent.
  a: a is the density of plants.
  s: s is the density of the seeds that escape predators.
  x_A: x_A and x_B are the places of an inner and an outer source of seeds.
  π_A: π_A is the share of the two sources' seeds at x that come from x_A.
  m_x: m_x(y) is the share per metre of the seeds at x that come from y.
  J_t: J_t is the Gaussian kernel.
  J_f1: J_f1 and J_f2 are the peaked and the blunt kernel, whose tails are fat.
  J_e: J_e is the exponential kernel.
  θ: θ is the efficiency of the predators.
  μ: μ is the number of predators for each seed of a crop.
  T: T is the number of years between large crops.
  k: k counts the years.
  d: d is the diapause, or the years by which predators follow a crop.
  ε: ε is the crop of the poorest year.
  t: t is the time.
  a_c: a_c is the density of the plants that descend from the core.
  D_p: D_a and D_p are the diffusivities of plants and of predators.
  λ: λ is the rate at which the plants' initial density falls outside the core.
  R: R is the number of offspring of a sparse plant without predators.
  γ: γ is the competition among plants.
results:
  fig1:
    title: Fig. 1
    equations: plant_density
    symbols: x a
    caption: >-
      The plant density. It is 1 in the core, which reaches {{ plants.core }} m to either side
      (dotted), and falls by a factor e every {{ plants.decay_length }} m beyond.
  fig2:
    title: Fig. 2
    equations: Gaussian_kernel peaked_kernel blunt_kernel
    symbols: displacement J_t J_f1
    caption: >-
      The Gaussian kernel (σ = {{ kernels.gaussian_sd }} m) and two fat-tailed ones
      (α = {{ kernels.fat_scale }} m). J_f2 has a Gaussian core of width {{ kernels.fat_core_sd }} m in
      place of the peak of J_f1. Dotted lines mark the mean distances.
  fig3:
    title: Fig. 3
    equations: viable_seeds predators crops
    symbols: a s θ μ ε
    caption: >-
      Viable seeds per plant. A rising curve is an Allee effect. Every scenario has the same mean
      crop; θ = {{ theta }}, μ = {{ mu }}, and masting has period {{ masting.period }}, diapause
      {{ masting.diapause }} and ε = {{ masting.epsilon }}. Proportional predation has two curves,
      since by eq. 7 masting can change it too.
  fig4:
    title: Fig. 4
    equations: share_of_source_A Gaussian_kernel peaked_kernel blunt_kernel viable_seeds predators
    symbols: x x_A π_A J_t J_f1 θ
    caption: >-
      The share of source x_A = {{ sources.a }} m among the seeds that arrive at x from it and from
      x_B = {{ sources.b }} m, with θ = {{ theta }}. [[A thin tail (A) loses the far source; fat tails
      (B, C) keep it.]] Dotted lines mark the two sources.
  fig5:
    title: Fig. 5
    equations: density_of_sources Gaussian_kernel peaked_kernel blunt_kernel viable_seeds predators
    symbols: x y m_x J_t J_f1 θ
    caption: >-
      Where the seeds that land at x come from, by kernel (rows) and predation (columns), out to
      {{ extent }} m and with θ = {{ theta }}. The dashed line is y = x, and the dotted ones bound the
      core. Red dots mark the likeliest source. One logarithmic scale serves all panels, and Fig. 7.
  fig6:
    title: Fig. 6
    equations: share_of_source_A exponential_kernel viable_seeds predators
    symbols: x x_A π_A
    caption: >-
      The share of source x_A = {{ sources.a }} m among the seeds that arrive at x from it and from x_B
      = {{ sources.b }} m, for the exponential kernel with α = {{ kernels.exponential_scale }} m. Beyond
      x_B the share is constant.
  fig7:
    title: Fig. 7
    equations: density_of_sources exponential_kernel viable_seeds predators
    symbols: x y m_x J_e
    caption: >-
      Where the seeds that land at x come from, for three kinds of predation and the exponential kernel
      with α = {{ kernels.exponential_scale }} m. The dashed line is y = x, and the dotted ones bound
      the core. Red dots mark the likeliest source. The scale is that of Fig. 5.
  fig8:
    title: Fig. 8
    equations: spreading_plants spreading_predators descendants_of_the_core
    symbols: x t a a_c D_p θ γ
    caption: >-
      System A2 at t = {{ invasion.duration }}: the share of plants descended from the core (A), up to
      the front, and the density of all plants (B). The core's first extent is dotted.
      D_a = {{ invasion.plant_diffusion }},
      D_p = {{ predator_diffusion.slow }} or {{ predator_diffusion.fast }}, θ = {{ theta }} and
      γ = {{ invasion.competition }}.
  lemmas:
    title: Lemmas 1–3
    equations: Lemma_1 Lemma_2 Lemma_3 crops
    symbols: T d a x_A
    caption: >-
      The relative margin by which each inequality holds, which is its greater side over its lesser, less 1, for periods and diapauses up to
      {{ longest_period }} years; a negative margin would refute it. Red marks
      T = {{ masting.period }} and d = {{ masting.diapause }}. In A, B and D a margin is zero where the
      diapause is a multiple of the period, since predators then track the crop exactly.
