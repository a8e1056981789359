# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
barren_years:
  weight: changes a side result
  statement: >-
    Years without seed are said to change nothing. They let one crop escape its predators, so that even
    the sparsest plants set seed.
  explanation: >-
    The paper says that its results also hold if some years have no seed. One of those results is that very
    sparse plants lose all their seeds to predators. But the predators follow an earlier year's crop, so a
    barren year leaves one later crop uneaten, and even the sparsest plants then keep
    {{ value("sparse_seeds_per_plant.masting.barren") }} seeds each. The paper's lemmas and its main conclusions
    are not affected.
  summary: >-
    Years without seed are said to change no result. But one crop then escapes homogeneous predation, so seeds per plant tend to
    {{ value("sparse_seeds_per_plant.masting.barren", 2) }} at low density, not 0, and the Allee effect may be weak. The lemmas still hold.
  question: Does the remark concern only them?
  equations: viable_seeds crops predators
  symbols: a ε
  picture: >-
    The seeds per plant that escape predation, as the plants get sparser. The grey
    line is the limit that the paper gives.
core_reach:
  weight: changes a number
  statement: >-
    Seed predators are said to double the distance up to which most seeds come from a population's dense core. They
    extend it by about a third, and to under half of the published distance.
  explanation: >-
    A population has a dense core and a sparse edge, and the paper asks how far from its centre the core still
    supplies over half of the seeds that land. It gives about 30 m without seed predators, and about 60 m with
    evenly spread ones. From its eq. 9 we get {{ value("majority_reach.none") }} m without them,
    {{ value("majority_reach.homogeneous") }} m with them, and {{ value("majority_reach.masting") }} m if crops
    also vary from year to year, which is called masting. The paper may instead mean the distance up to which a seed's single
    likeliest source lies in the core, but that is {{ value("mode_reach.none") }} m without predators and only
    {{ value("mode_reach.homogeneous") }} m with them.
  summary: >-
    With the Gaussian kernel, predation is said to double the distance out to which the core gives most seeds, from 30 to 60 m. We get
    {{ value("majority_reach.none", 2) }} to {{ value("majority_reach.homogeneous", 2) }} m, or
    {{ value("mode_reach.none", 2) }} to {{ value("mode_reach.homogeneous", 2) }} m for the likeliest source.
  question: Were these read from Fig. 5?
  equations: density_of_sources Gaussian_kernel viable_seeds
  symbols: x
  picture: >-
    The share of the seeds landing at x that come from the core, which ends at the dashed line. Seeds spread by
    the Gaussian kernel, and homogeneous predators are evenly spread. The reach is where a curve crosses one
    half. Grey bars are the published distances, with the tolerance that we allow for their rounding.
masting_lag:
  weight: changes a number
  statement: >-
    As printed, masting shortens the seeds' journeys less than published. The published value follows if the first
    years of the masting cycle have no predators.
  explanation: >-
    The lag is the distance from where a seed lands back to its likeliest parent, and we agree with the paper's
    22 m without predators and 45 m with them. When crops also vary from year to year, which is called masting,
    it gives 23 m, and the printed model {{ value("lag.masting") }} m at x = {{ probes.far }} m. We get
    {{ value("lag.masting.unwrapped") }} m, and the published share of 77 % too, if the predators' cycle does not wrap
    round, so that its first two years have none; a year without seed gives this lag but not that share. Against
    that reading, which we found by a search, the sparsest plants then keep
    {{ value("sparse_seeds_per_plant.masting.unwrapped", 2) }} seeds each where the paper has none, and we had no access to the
    authors' code at doi:10.17605/OSF.IO/KWP4A, which would settle it.
  summary: >-
    With the Gaussian kernel, masting is said to cut the likeliest source's lag from 45 to 23 m. We get {{ value("lag.masting", 2) }} m at x = {{ probes.far }} m, and more
    further out. A search gave {{ value("lag.masting.unwrapped", 2) }} m if the cycle's first two years lack predators, but seeds per plant then do not tend to 0.
  question: Does your public code, which we have not read, do this?
  equations: density_of_sources Gaussian_kernel viable_seeds predators
  symbols: x
  picture: >-
    The lag against the place x at which the seeds land, with the Gaussian kernel. Grey lines are the published
    lags. The dotted line is at x = {{ probes.far }} m, where all three are judged.
masting_share:
  weight: changes a number
  statement: >-
    As printed, masting leaves the inner of two seed sources a slightly larger share than published. The published
    value follows if the first years of the masting cycle have no predators.
  explanation: >-
    Of two seed sources, one in the dense core and one further out, the paper gives the inner one's share of
    their seeds far away. We reproduce its 73 % without predators and its 81 % with them. For crops that also
    vary from year to year it gives 77 %, and its eq. 15 gives us {{ percent("pi_a_limit.masting", 3) }}. The
    reading that gives the published lag, with no predators in the cycle's first two years, gives
    {{ percent("pi_a_limit.masting.unwrapped", 4) }}.
  summary: >-
    With masting the limit of π_A is given as 0.77. Eq. 15 gives {{ value("pi_a_limit.masting") }}, or
    {{ value("pi_a_limit.masting.unwrapped", 4) }} if the cycle's first two years lack predators.
  question: Was it computed so?
  equations: share_of_source_A viable_seeds predators
  symbols: θ
  picture: >-
    The inner source's share against the predators' efficiency θ. Grey bands are the published shares with their
    tolerance, and the dotted line is at θ = {{ theta }}.
proportional_masting:
  weight: changes a number
  statement: Masting saves seeds under proportional predation too, where a caption gives no gain.
  explanation: >-
    Fig. 3's caption says that varying crops make no difference if predators gather in proportion to the plants.
    That is so if the predators follow the same year's crop. In the paper's eq. 2 they follow the crop of
    {{ masting.diapause }} years before, and then {{ value("seeds_per_plant.proportional_masting") }} seeds per
    plant escape in place of {{ value("seeds_per_plant.proportional") }}. The gain is the same at every density,
    so no share of a source changes.
  summary: >-
    Under proportional predation the caption gives masting no gain, but eq. 7 raises the seeds per plant from
    {{ value("seeds_per_plant.proportional", 2) }} to {{ value("seeds_per_plant.proportional_masting", 2) }}.
  question: Was the diapause left out there?
  equations: viable_seeds predators
  symbols: d
  picture: >-
    Seeds per plant with masting over those without, under proportional predation, against the years d by which
    predators follow a crop.
theta_in_text:
  weight: misprint
  statement: The text gives θ = 2, where two captions have θ = ½.
  explanation: >-
    With θ = 2 the inner source's share under predation would be {{ percent("pi_a_limit.homogeneous.text") }}. The
    published 81 % needs the θ = ½ of the captions, which we use throughout. At x = {{ probes.far }} m, Section 3.3's share of about 60 % fits 2
    better, at {{ percent("core_share.fat1.homogeneous.text") }} against {{ percent("core_share.fat1.homogeneous") }}, so both may have been used.
  summary: >-
    The text gives θ = 2, and two captions ½. The limit of 0.81 needs ½, which we use, while at x = {{ probes.far }} m Section 3.3's 60 % fits 2 better.
  question: Which value does each figure have?
mean_crop:
  weight: misprint
  statement: A caption gives the mean crop as c (0.64 + ε), which is slightly more than the mean over the seven years.
  explanation: >-
    The crop follows c (|sin(πk/T)| + ε) over a cycle of T = {{ masting.period }} years, and a caption gives its mean as
    c (0.64 + ε). By eq. 1 it is c ({{ value("mean_sine") }} + ε). The 0.64 may already include ε, which gives
    {{ value("mean_sine.with_epsilon") }}, or be the mean over all phases, 2/π = {{ value("mean_sine.continuous") }}. This
    only rescales Fig. 3, whose scale is arbitrary.
  summary: The mean crop is given as c (0.64 + ε). We get c ({{ value("mean_sine") }} + ε), which changes no result.
  question: Does 0.64 include ε?
  equations: crops
  symbols: k T ε
  picture: >-
    (a) The crop of each year, on the curve from which it is taken. (b) Three ways to take their mean. The grey band is the
    published value with its tolerance.
blunt_kernel_tail:
  weight: observation
  statement: The blunt kernel sends more seeds past the plant's foot than the peaked one, but fewer a long way.
  explanation: >-
    The discussion says that the blunt fat-tailed kernel, being less peaked, has more long-distance dispersal than the
    peaked one. It does send more seeds past the first few metres, which may be all that is meant. The two have the same
    tail, but the blunt one's is divided by a constant above 1. So {{ percent("share_beyond.fat2") }} of its seeds travel
    over {{ probes.long_distance }} m, against {{ percent("share_beyond.fat1") }}, and no other result rests on this.
  equations: peaked_kernel blunt_kernel
  picture: The share of seeds that travel beyond each distance with the blunt kernel, over that with the peaked one.
blunt_kernel_dip:
  weight: observation
  statement: With the blunt kernel, the minimum of the inner source's share is softened and moved, but remains.
  explanation: >-
    With the peaked kernel J_f1, the outer source swamps the inner one at its own foot, where the inner one's share
    falls to {{ value("least_pi_a.fat1", 2) }}. The paper says that "this effect" vanishes with the blunt kernel J_f2. The sharp
    point does, which may be all that is meant. The share still falls to {{ value("least_pi_a.fat2", 2) }} at
    x = {{ value("least_pi_a_place.fat2") }} m before it rises again.
  equations: share_of_source_A peaked_kernel blunt_kernel
  symbols: x J_f1
  picture: The inner source's share of the seeds from two sources, without predation. The mark is the blunt kernel's minimum.
