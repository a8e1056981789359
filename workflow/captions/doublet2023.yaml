title: Seed predation, masting and the sources of seeds
authors: Doublet et al. (2023)
citation: >-
  Doublet V, Roques L, Klein EK, Lefèvre F, Boivin T (2023). Seed predation-induced Allee effects,
  seed dispersal and masting jointly drive the diversity of seed sources during population
  expansion. Journal of Mathematical Biology 87(3), 47. doi:10.1007/s00285-023-01981-x. We read the
  preprint hal-03768265v2.
model: >-
  Plants of density a(x) each make r seeds, of which predators of density p leave
  s = (ra)²/(ra + θp). Where predators are spread evenly, sparse plants lose the larger share, which
  is an Allee effect. Masting, a crop that varies from year to year, softens it. A kernel J then
  scatters the seeds, and the question is how many of those that land far out come from the core.
equations:
  - source: Fig. 1
    says: Plants fill a core of half-width L, and thin out beyond it
    tex: 'a(x) = \, \exp \, \dfrac{-\max(|x| - L, 0)}{\ell}'
  - source: Fig. 3
    says: With masting, the crop r of year k follows a cycle of T years
    tex: 'r_k = c \, (|\sin(\pi k / T)| + \varepsilon)'
  - source: Eq. 2
    says: Predators follow the crop of d years before. A constant μ is homogeneous predation
    tex: 'p_k = \mu(a) \, r_{k-d}'
  - source: Eq. 7
    says: The seeds that escape them, in a mean year
    tex: 's(x) = \dfrac{1}{T} \; \sum_{k=1}^{T} \; \dfrac{(r_k a)^2}{r_k a + \theta p_k}'
  - source: Section 2.4
    says: A kernel says how far seeds travel. The Gaussian has a thin tail
    tex: 'J_t(x) = \dfrac{1}{\sigma \sqrt{2\pi} } \, \exp \, \dfrac{-x^2}{2\sigma^2}'
  - source: Section 2.4
    says: J_f1 has a fat tail. J_f2 is the same with a blunt top
    tex: 'J_{f_1}(x) = \dfrac{1}{4\alpha} \, \exp(-\sqrt{|x|/\alpha})'
  - source: Eq. 9
    says: The share of the seeds that land at x which come from y
    tex: 'm_x(y) = \dfrac{s(y) \, J(x-y)}{\int s(v) \, J(x-v) \, dv}'
  - source: Eq. A1
    says: Over many generations, the plants grow and diffuse
    tex: '\dfrac{\partial a}{\partial t} = D_a \dfrac{\partial^2 a}{\partial x^2} + a \left(\dfrac{b_0 a}{a + \theta p} - d - \gamma a\right)'
  - source: Eq. A1
    says: So do the predators
    tex: '\dfrac{\partial p}{\partial t} = D_p \dfrac{\partial^2 p}{\partial x^2} + p \left(\dfrac{\alpha \theta a}{a + \theta p} - \beta_1 - \beta_2 p\right)'
results:
  fig1:
    title: Fig. 1
    caption: >-
      The plant density. It is 1 in the core, which reaches {{ plants.core }} m to either side
      (dotted), and falls by a factor e every {{ plants.decay_length }} m beyond.
  fig2:
    title: Fig. 2
    caption: >-
      The Gaussian kernel (σ = {{ kernels.gaussian_sd }} m) and two fat-tailed ones
      (α = {{ kernels.fat_scale }} m). J_f2 has a Gaussian core of width {{ kernels.fat_core_sd }} m in
      place of the peak of J_f1. Dotted lines mark the mean distances, and the ring the place where that
      core ends.
  fig3:
    title: Fig. 3
    caption: >-
      Viable seeds per plant. A rising curve is an Allee effect. Every scenario has the same mean
      crop; θ = {{ theta }}, μ = {{ mu }}, and masting has period {{ masting.period }}, diapause
      {{ masting.diapause }} and ε = {{ masting.epsilon }}. Proportional predation has two curves,
      since by eq. 7 masting can change it too. Rings mark the ends at which claims are judged.
  fig4:
    title: Fig. 4
    caption: >-
      The share of source x_A = {{ sources.a }} m among the seeds that arrive at x from it and from
      x_B = {{ sources.b }} m, with θ = {{ theta }}. [[A thin tail (A) loses the far source; fat tails
      (B, C) keep it.]] Rings mark x = {{ probes.mixing }} m, where the scenarios are compared, and
      triangles the dips around x_B. Short lines on the right are the limits far out.
  fig5:
    title: Fig. 5
    caption: >-
      Where the seeds that land at x come from, by kernel (rows) and predation (columns), out to
      {{ extent }} m and with θ = {{ theta }}. The dashed line is y = x, and the dotted ones bound the
      core. Red dots mark the likeliest source. In the top row, a triangle marks where the core stops giving
      most seeds. In the others, triangles mark x = {{ probes.near }} and {{ probes.far }} m, where the claims are judged.
      One logarithmic scale serves all panels, and Fig. 7.
  fig6:
    title: Fig. 6
    caption: >-
      The share of Fig. 4, for the exponential kernel with α = {{ kernels.exponential_scale }} m. Beyond x_B the
      share is constant.
  fig7:
    title: Fig. 7
    caption: As the lower rows of Fig. 5, for the exponential kernel with α = {{ kernels.exponential_scale }} m.
  fig8:
    title: Fig. 8
    caption: >-
      System A2 at t = {{ invasion.duration }}: the share of plants descended from the core (A), up to
      the front, and the density of all plants (B). The core's first extent is dotted. Rings mark the share
      at the front, and triangles the place from which the quantity outer_core_share is taken.
      D_a = {{ invasion.plant_diffusion }},
      D_p = {{ predator_diffusion.slow }} or {{ predator_diffusion.fast }}, θ = {{ theta }} and
      γ = {{ invasion.competition }}.
  lemmas:
    title: Lemmas 1–3
    caption: >-
      The relative margin by which each inequality holds, for periods and diapauses up to
      {{ longest_period }} years; a negative margin would refute it. Red marks
      T = {{ masting.period }} and d = {{ masting.diapause }}. In A, B and D a margin is zero where the
      diapause is a multiple of the period, since predators then track the crop exactly.
