# Each discrepancy belongs to one finding, and the weightiest come first. docs/claims.md has the rules.
delay_reversal:
  weight: changes a conclusion
  statement: >-
    A plant's front is said to slow down as animals carry seeds for longer. The printed equations make
    it speed up. Our conjecture is a delay in the fruit's ripening too, with which it does slow down.
  explanation: >-
    Animals eat fruit, wander, and drop the seeds a time τ later, and the paper reports that a longer τ slows a
    plant's spread into land with no fruit yet. When we solve its eqs. 17 and 18 the speed rises instead, in
    panel b from {{ value("speed_heterogeneous.b0.1.tau0") }} at τ = 0 to
    {{ value("speed_heterogeneous.b0.1.tau4") }} at τ = 4. The paper's reason is that seeds are lost beyond the
    fruit, but in eq. 18 carried seeds are lost only by being dropped, which a longer delay puts off. The speed
    does fall, to {{ value("speed_delayed_ripening.b0.1.tau4") }}, if the fruit's ripening is delayed by τ too,
    so the authors' code may differ from the printed equations in just that term.
  picture: >-
    The front's speed against the delay τ, both in the model's units. Each panel has one b, the amount of fruit
    at which animals eat at half their top rate. The grey arrow shows only the direction that the paper's text
    gives.
cause_of_pulses:
  weight: changes a conclusion
  statement: >-
    An invasion's pulses are put down mainly to the Allee effect. It does bring them about, but is not needed: a
    front that is slowed by making few seeds pulses just as much.
  explanation: >-
    Birds drop seeds at evenly spaced sites, and the plant's front waits at one site before it jumps to the next
    (a). The thesis puts these pulses down mainly to the Allee effect, the poor pollination of sparse plants,
    and indeed they go when only that is removed (b). But removing it also makes the front much faster, so we
    added a test of our own: no Allee effect, and adults that live on as before but set
    {{ value("slow_fecundity") }} seeds a generation in place of {{ r }}, which gives the same speed (c). That
    front stands still in {{ percent("stasis.slow") }} of the generations, as often as the first, so the Allee
    effect appears to act by making the front slow.
  picture: >-
    (a–c) How far the front advances in each generation, where s is the strength of the Allee effect and r the
    seeds per plant. (d) The share of generations in which it stands still: those with an advance under
    {{ pulses.stasis }} of the greatest.
periodic_wave:
  weight: changes a conclusion
  statement: >-
    The pulsed front is said to be no periodic travelling wave, as no two profiles were seen to coincide. It is
    periodic, but its period is not a whole number of generations.
  explanation: >-
    Where birds drop seeds at evenly spaced sites, a periodic travelling wave is a front that has the same shape
    each time it reaches a site. The author looked for two generations with the same profile, found none (a),
    and concluded that this front is no such wave. But the front takes {{ value("wave_period") }} generations
    from one site to the next, so each generation catches it at another stage. Once that is allowed for (b), all
    generations lie on one wave, to within a plant density of {{ at_most("wave_mismatch") }}.
  picture: >-
    (a) The plant density at the front in two generations, the later one shifted back by a whole number of
    sites. (b) Late generations of a run of {{ long_run }}, each shifted back by the distance that the front has
    covered at its mean speed, and read at three places relative to the sites. A periodic wave gives one sharp
    curve for each place, and any other front a cloud. (c) The largest mismatch in density between a point and
    its curve.
core_reach:
  weight: changes a number
  statement: >-
    Predators let a population's core supply over half of the seeds further out, but not nearly as far as
    published.
  explanation: >-
    A population has a dense core and a sparse edge, and the paper asks how far from its centre the core still
    supplies over half of the seeds that land. It gives about 30 m without seed predators, and about 60 m with
    evenly spread ones. From its eq. 9 we get {{ value("majority_reach.none") }} m without them,
    {{ value("majority_reach.homogeneous") }} m with them, and {{ value("majority_reach.masting") }} m if crops
    also vary from year to year, which is called masting. So predation does extend the core's reach, but does
    not double it, and asking only that the likeliest source lie in the core gives
    {{ value("mode_reach.none") }}, {{ value("mode_reach.homogeneous") }} and {{ value("mode_reach.masting") }}
    m.
  picture: >-
    The share of the seeds landing at x that come from the core, which ends at the dashed line. Seeds spread by
    the Gaussian kernel, and homogeneous predators are evenly spread. The reach is where a curve crosses one
    half. Grey bars are the published distances, with the tolerance that we allow for their rounding.
speed_table:
  weight: changes a number
  statement: >-
    The tabulated invasion speeds do not follow from the formula printed for them. They are close to the
    distance covered in 48 generations, divided by 49.
  explanation: >-
    The thesis tabulates six speeds of invasion, and measures each as the distance covered in the second half of
    a run of T generations, divided by T/2. It gives no T, and no single T that we tried fits all six: at T =
    {{ estimator.generations }} we get {{ value("speed_homogenized_as_printed.gamma0.3", 4) }} where it has
    0.2763. All six are multiples of 0.01/49, which suggests a slip of one in a count: 48 generations' advance,
    divided by 49. For the best-fitting 48 generations, which we chose, that gives
    {{ value("speed_homogenized_short_run.gamma0.3", 4) }} and is far closer on the others too, though not
    always within our tolerance; the thesis's conclusions stand either way.
  picture: >-
    (a) Our speed minus the published one, for the table's six entries. Seeds fall mostly at the birds' settling
    sites (oscillating) or evenly (homogenized), and the smaller γ, the longer birds stay at a site. (b) The
    largest of those six misses, against the generation in which the measurement ends. Small misses are rare,
    since one jump more or less changes a speed by much. The ring marks the measurement of panel a.
masting_lag:
  weight: changes a number
  statement: Masting shortens the seeds' journeys less than published, unless one year has no seed at all.
  explanation: >-
    The lag is the distance from where a seed lands back to its likeliest parent, and we agree with the paper's
    22 m without predators and 45 m with them. When crops also vary from year to year, which is called masting,
    it gives 23 m. There we find {{ value("lag.masting") }} m at x = {{ probes.far }} m, and further out masting
    makes no difference at all. We get {{ value("lag.masting.barren") }} m if the poorest year has no seed, ε =
    0, in place of the ε = {{ masting.epsilon }} of a caption, so the authors' code may have used that value.
  picture: >-
    The lag against the place x at which the seeds land, with the Gaussian kernel. Grey lines are the published
    lags. The marks are at x = {{ probes.far }} m.
survival_condition:
  weight: changes a number
  statement: The stated condition for survival also holds where the population dies out.
  explanation: >-
    The thesis derives a condition, eq. 2.19, under which the plant has a density at which it can persist. The
    condition admits an Allee effect as strong as s = {{ value("descartes_limit") }}, but such a density exists
    only up to s = {{ value("fold") }}. It comes from Descartes' rule of signs, which makes it necessary and not
    sufficient. The thesis's own simulations lie below both values, and are not affected.
  picture: >-
    The densities at which the population neither grows nor shrinks, against the strength s of the Allee effect.
    The grey bar spans the s that meet condition 2.19.
barren_years:
  weight: changes a number
  statement: >-
    Years without seed are said to change nothing. They let one crop escape its predators, so that even
    the sparsest plants set seed.
  explanation: >-
    The paper says that its results also hold if some years have no seed. One of those results is that very
    sparse plants lose all their seeds to predators. But the predators follow an earlier year's crop, so a
    barren year leaves one later crop uneaten, and even the sparsest plants then keep
    {{ value("sparse_seeds_per_plant.masting.barren") }} seeds each. The paper's lemmas and its main conclusions
    are not affected.
  picture: >-
    The seeds per plant that escape predation, as the plants get sparser. ε is the crop of the poorest year. The
    grey line is the limit that the paper gives.
masting_share:
  weight: changes a number
  statement: With masting, the inner of two seed sources has a slightly larger share than published.
  explanation: >-
    Of two seed sources, one in the dense core and one further out, the paper gives the inner one's share of
    their seeds far away. We reproduce its 73 % without predators and its 81 % with them. For crops that also
    vary from year to year it gives 77 %, and its eq. 15 gives us {{ percent("pi_a_limit.masting", 3) }}. No one efficiency θ of the predators gives both of the last two, and the order of the three is as the paper says.
  picture: >-
    The inner source's share against the predators' efficiency θ. Grey bands are the published shares with their
    tolerance, and the marks are ours at θ = {{ theta }}.
proportional_masting:
  weight: changes a number
  statement: Masting saves seeds under proportional predation too, where a caption gives no gain.
  explanation: >-
    Fig. 3's caption says that varying crops make no difference if predators gather in proportion to the plants.
    That is so if the predators follow the same year's crop. In the paper's eq. 2 they follow the crop of
    {{ masting.diapause }} years before, and then {{ value("seeds_per_plant.proportional_masting") }} seeds per
    plant escape in place of {{ value("seeds_per_plant.proportional") }}. The gain is the same at every density,
    so no share of a source changes.
  picture: >-
    Seeds per plant with masting over those without, under proportional predation, against the years d by which
    predators follow a crop.
mean_crop:
  weight: changes a number
  statement: The mean crop over seven years is a little lower than a caption says.
  explanation: >-
    The crop follows |sin(πk/T)| over a cycle of T = {{ masting.period }} years, and a caption gives the mean of
    that as 0.64. The mean over those years is {{ value("mean_sine") }}. The caption's value may be the mean over
    all phases, {{ value("mean_sine.continuous") }}. The difference only rescales Fig. 3 a little.
  picture: >-
    (a) The crop of each year, on the curve from which it is taken. (b) The two means. The grey band is the
    published value with its tolerance.
plane_kernel_formula:
  weight: misprint
  statement: The formula for the seed shadow in two dimensions lacks a square root, which the appendix has.
  explanation: >-
    Eq. 1.28 has m where the derivation in the appendix has √m. As printed it misplaces
    {{ percent("plane_misplaced.printed") }} of the seeds, and with the root
    {{ percent("plane_misplaced.appendix") }}.
mean_residence_formula:
  weight: misprint
  statement: The integral for the mean residence time has the birds' motility D in place of 1/D.
  explanation: >-
    As printed, the integral gives {{ value("mean_motility.gamma0.3") }}. With 1/D, as in eq. 2.22, it gives the
    {{ value("mean_residence.gamma0.3", 6) }} of Table 2.1, so the calculations are not affected.
frequencies_in_caption:
  weight: misprint
  statement: A caption gives 1/ω in place of ω.
  explanation: >-
    The caption of Fig. 2.10 has 1/ω = 5 and 10, for which the kernel is not meant. The text and Fig. 2.11 have
    ω = 5 and 10, which we use.

# At the default config these depend on our choices, and so do not count.
barnacle_order:
  weight: changes a conclusion
  statement: Whether barnacles or the tropical tree persist from the lower density depends on how larvae settle.
  explanation: >-
    The paper reports that barnacles persist from a lower starting density than any other species, because their
    larvae settle beside adults. It gives that rule in one sentence, which we can read in three ways. With our
    default reading the tropical tree Shorea persists from the lower density at most death rates, but with
    another the barnacles do as well as the tree or better. Only the authors can say which they used, so we do
    not count this against the paper.
  picture: >-
    The starting density from which half of the runs persist, against the death rate, with 95 % intervals. A
    larva takes any vacant site with an adult among its four neighbours, or among its eight; or it first picks
    an adult, and then a vacant site beside that. The paper's order puts barnacles in the grey region.
unaggregated_species:
  weight: changes a conclusion
  statement: Short-range mating without clusters raises the threshold only against species that do cluster.
clustering_axis:
  weight: changes a number
  statement: Along Fig. 3's axis Shorea's threshold rises with clustering, though it stays below the null model's.
shorea_advantage:
  weight: changes a number
  statement: Shorea loses its advantage only just past the highest death rate of Fig. 4.
abies_effect:
  weight: changes a number
  statement: The fir's threshold is a little over a tenth above the null model's, which the abstract calls negligible.
cluster_breakdown:
  weight: changes a number
  statement: A high death rate weakens Shorea's clusters only in a sparse population.
peak_heights:
  weight: changes a number
  statement: Closer sites give higher peaks only because they lie nearer the source.
nearly_steady:
  weight: changes a number
  statement: With a slight Allee effect or none, the advance is not quite steady.
expansion_range:
  weight: changes a number
  statement: The expansion for short delays gives too low a speed at long ones.
short_runs:
  weight: changes a number
  statement: The formula said to overestimate the speed is exact. The gap is that of a short simulation.
fruit_dip:
  weight: changes a number
  statement: The dip in the fruit is shallow only if the fruit ripens fast.
fruit_lag:
  weight: changes a number
  statement: The fruit's lag can change its sign, and can change with the delay.
shorea_clusters:
  weight: changes a number
  statement: At low death rates the lattice is so full that Shorea is hardly more clustered than Abies.
far_shares:
  weight: changes a number
  statement: The core's share of the seeds far out follows how far out it is read.
blunt_kernel_dip:
  weight: changes a number
  statement: With the blunt kernel the inner source's share keeps a minimum, a little further out.
blunt_kernel_tail:
  weight: changes a number
  statement: The blunt kernel sends more seeds past the plant's foot, but fewer a long way.
core_edge:
  weight: changes a number
  statement: The core's descendants are absent outside it only beyond a margin of some metres.
patterns:
  weight: changes a number
  statement: The vertical and the horizontal pattern take time to part.
rightmost_largest:
  weight: changes a number
  statement: With a threshold close to ½, the foremost fraction is not the largest in the front.
