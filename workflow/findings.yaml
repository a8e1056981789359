# Each discrepancy belongs to one finding, and the weightiest come first. docs/extending.md has the fields.
delay_reversal:
  weight: changes a conclusion
  statement: >-
    Where no fruit lies ahead, a plant's front is said to slow down as animals carry seeds for longer. The printed
    equations make it speed up, at all values that we tried. At some it does slow down if the fruit's ripening is delayed too.
  explanation: >-
    Animals eat fruit, wander, and drop the seeds a time τ later, and the paper reports that a longer τ slows a
    plant's spread into land with no fruit yet. When we solve its eqs. 17 and 18 the speed rises instead, in the
    middle panel from {{ value("speed_heterogeneous.b0.1.tau0") }} at τ = 0 to
    {{ value("speed_heterogeneous.b0.1.tau4") }} at τ = 4, since carried seeds are lost only by being dropped. The authors'
    code may delay the ripening too: with slow ripening, much fruit, a large b and short delays that makes every claim of the
    paper hold, though at most other values the speed does not fall throughout. At ours it falls to
    {{ value("speed_delayed_ripening.b0.1.tau4") }}, but the distance by which the fruit trails the front then grows from
    {{ value("lag.short_delay.delayed_ripening", 2) }} to {{ value("lag.long_delay.delayed_ripening", 2) }} as τ goes from
    {{ scan.short_delay }} to {{ scan.long_delay }}, where the paper says that it hardly changes (its equations give
    {{ value("lag.short_delay", 2) }} to {{ value("lag.long_delay", 2) }}).
  summary: >-
    With no fruit ahead, the front is said to slow down as the delay grows. Eqs. 17 and 18 make it speed up at every
    setting that we tried, for example from {{ value("speed_heterogeneous.b0.1.tau0", 2) }} to
    {{ value("speed_heterogeneous.b0.1.tau4", 2) }} as τ goes from 0 to 4 with b = 0.1. If ripening is delayed too, it falls to
    {{ value("speed_delayed_ripening.b0.1.tau4", 2) }} at our values, though not at most other settings. The fruit's lag,
    which Section 3 calls almost insensitive to τ, then grows from {{ value("lag.short_delay.delayed_ripening", 2) }} to
    {{ value("lag.long_delay.delayed_ripening", 2) }} between τ = {{ scan.short_delay }} and {{ scan.long_delay }}, against
    {{ value("lag.short_delay", 2) }} to {{ value("lag.long_delay", 2) }} as printed. At a setting given below, this reading
    makes every claim hold.
  question: Did the fruit in your simulations ripen from the seeds carried one delay earlier, and with which parameters?
  equations: carried_seeds limited_fruit ripening
  symbols: τ c b
  picture: >-
    The front's speed against the delay τ, both in the model's units. Each panel has one b. The grey arrow shows only the direction that the paper's text
    gives.
periodic_wave:
  weight: changes a conclusion
  statement: >-
    The thesis says that its pulsed front is not a periodic travelling wave, as it never showed the same shape twice. It is
    periodic, but its period is not a whole number of generations.
  explanation: >-
    Where birds drop seeds at evenly spaced sites, a periodic travelling wave is a front that has the same shape
    each time it reaches a site. The author looked for two generations with the same profile, found none (a),
    and concluded that this front is no such wave. But the front takes {{ value("wave_period") }} generations
    from one site to the next, so each generation catches it at another stage. Once that is allowed for (b), all
    generations lie on one wave, to within a plant density of {{ at_most("wave_mismatch") }}.
  summary: >-
    The front is said to be no periodic travelling wave. We too find no two equal profiles, but only because it takes
    {{ value("wave_period", 2) }} generations from one site to the next. After the start, all generations lie on one wave
    U(x − ct, x) that is periodic in its second argument, which is the usual definition. The pulsed invasion itself is not in doubt.
  question: Did you mean only that no profile recurs after a whole number of generations?
  equations: next_generation oscillating_kernel
  symbols: x t N c
  picture: >-
    (a) The plant density at the front in two generations. The later one is shifted back by a whole number of
    sites, and does not quite cover the earlier. (b) Late generations of a run of {{ long_run }}, each shifted back
    by the distance that the front has covered at its mean speed, and read at three places relative to the sites. A
    periodic wave gives one sharp curve for each place, and any other front a cloud. (c) The largest distance in
    density between a point of panel b and its curve. Within the grey band, we would have called it a cloud.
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
    The core is said to supply most seeds out to about 60 m with predation and 30 m without. We get
    {{ value("majority_reach.homogeneous", 2) }} and {{ value("majority_reach.none", 2) }} m, or
    {{ value("mode_reach.homogeneous", 2) }} and {{ value("mode_reach.none", 2) }} m for the likeliest source.
  question: Were these distances read from the colours of Fig. 5?
  equations: density_of_sources Gaussian_kernel viable_seeds
  symbols: x
  picture: >-
    The share of the seeds landing at x that come from the core, which ends at the dashed line. Seeds spread by
    the Gaussian kernel, and homogeneous predators are evenly spread. The reach is where a curve crosses one
    half. Grey bars are the published distances, with the tolerance that we allow for their rounding.
speed_table:
  weight: changes a number
  statement: >-
    The tabulated invasion speeds do not follow from the formula printed for them, at any one length of run. They
    are close to the distance covered in 48 generations, divided by 49.
  explanation: >-
    The thesis tabulates six speeds of invasion, and measures each as the distance covered in the second half of
    a run of T generations, divided by T/2. It gives no T, and no even T from 20 to 258 fits all six: at T =
    {{ estimator.generations }} we get {{ value("speed_homogenized_as_printed.gamma0.3", 4) }} where it has
    0.2763. All six are multiples of 0.01/49, which suggests T = 98 and a sum of 48 steps in place of 50. That
    gives {{ value("speed_homogenized_short_run.gamma0.3", 4) }} and is far closer on the others too, though not
    always within our tolerance; the thesis's conclusions stand either way.
  summary: >-
    The printed formula gives the six speeds at no even run length from 20 to 258 generations. With 98 we get
    {{ value("speed_homogenized_as_printed.gamma0.3") }} for the tabulated 0.276, and
    {{ value("speed_homogenized_short_run.gamma0.3") }} if the sum ends two steps early, which gives all six to within 0.0005.
    The conclusions stand either way.
  question: How long were the runs, and which steps were summed?
  equations: mean_speed oscillating_kernel homogenized_kernel
  symbols: γ T
  picture: >-
    (a) Our speed minus the published one, for the table's six entries. Seeds fall mostly at the birds' settling
    sites (oscillating) or evenly (homogenized), and the smaller γ, the longer birds stay at a site. (b) The
    largest of those six misses, against the generation in which the measurement ends. Small misses are rare,
    since one jump more or less changes a speed by much. The ring marks the measurement of panel a.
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
    that reading, which was found among about 45 variants, the sparsest plants then keep
    {{ value("sparse_seeds_per_plant.masting.unwrapped", 2) }} seeds each where the paper has none, and we had no access to the
    authors' code at doi:10.17605/OSF.IO/KWP4A, which would settle it.
  summary: >-
    With masting the lag is given as 23 m, and we get {{ value("lag.masting", 2) }} m at x = {{ probes.far }} m, a place of our choice. It is
    {{ value("lag.masting.unwrapped", 2) }} m if the cycle's first two years have no predators, a reading found among about 45
    variants. But the sparsest plants then keep {{ value("sparse_seeds_per_plant.masting.unwrapped", 2) }} seeds each, where Section 5 has none.
  question: Does your code (doi:10.17605/OSF.IO/KWP4A), which we have not seen, start the cycle without predators?
  equations: density_of_sources Gaussian_kernel viable_seeds predators
  symbols: x
  picture: >-
    The lag against the place x at which the seeds land, with the Gaussian kernel. Grey lines are the published
    lags. The marks are at x = {{ probes.far }} m, where all three are judged.
survival_condition:
  weight: changes a number
  statement: The stated condition for survival also holds where the population dies out.
  explanation: >-
    The thesis derives a condition, eq. 2.19, under which the plant has a density at which it can persist. The
    condition admits an Allee effect as strong as s = {{ value("descartes_limit") }}, but such a density exists
    only up to s = {{ value("fold") }}. It comes from Descartes' rule of signs, which makes it necessary and not
    sufficient. The thesis's own simulations lie below both values, and are not affected.
  summary: >-
    The condition admits an Allee effect up to s = {{ value("descartes_limit", 2) }}, but positive equilibria exist only up
    to {{ value("fold", 2) }}. The simulations lie below both values.
  question: Should the condition be called necessary, and not sufficient?
  equations: condition_for_survival growth_map
  symbols: s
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
  summary: >-
    Years without seed are said to change no result, but they leave the sparsest plants
    {{ value("sparse_seeds_per_plant.masting.barren", 2) }} seeds each in place of none.
  question: Does the remark concern only the lemmas?
  equations: viable_seeds crops predators
  symbols: a ε
  picture: >-
    The seeds per plant that escape predation, as the plants get sparser. The grey
    line is the limit that the paper gives.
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
    With masting the limit of π_A is given as 0.77. Eq. 15 gives {{ value("pi_a_limit.masting", 2) }}, and
    {{ value("pi_a_limit.masting.unwrapped", 2) }} under the same reading as for the lag.
  question: Was it computed in the same way?
  equations: share_of_source_A viable_seeds predators
  symbols: θ
  picture: >-
    The inner source's share against the predators' efficiency θ. Grey bands are the published shares with their
    tolerance, and the marks are at θ = {{ theta }}.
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
blunt_kernel_tail:
  weight: changes a number
  statement: The blunt kernel sends more seeds past the plant's foot than the peaked one, but fewer a long way.
  explanation: >-
    The discussion says that the blunt fat-tailed kernel has more long-distance dispersal than the peaked one. The two
    have the same tail, but the blunt one's is divided by a constant above 1. So
    {{ percent("share_beyond.fat2") }} of its seeds travel over {{ probes.long_distance }} m, against
    {{ percent("share_beyond.fat1") }}. It has the lead only at distances under the mean, and no other result rests on this.
  summary: >-
    The kernel J_f2 is said to give more long-distance dispersal than J_f1, but {{ percent("share_beyond.fat2") }} of
    its seeds pass {{ probes.long_distance }} m, against {{ percent("share_beyond.fat1") }}.
  question: Were distances under 12 m meant?
  equations: peaked_kernel blunt_kernel
  picture: The share of seeds that travel beyond each distance with the blunt kernel, over that with the peaked one.
short_range:
  weight: changes a number
  statement: >-
    Two remarks on the simulations miss narrowly: that short-range dispersal alone has a negligible effect, and that a
    tropical tree's advantage disappears at high death rates. Each holds with some size of neighbourhood, but none of the three that we tried gives both.
  explanation: >-
    The abstract calls the effect of short-range dispersal alone negligible, and Section 3.2 says that the tropical
    tree's advantage disappears at high death rates. With 12 sites within the short range, as in an earlier program of the
    first author's, that effect is {{ percent("abies_effect.mu0.18") }} of the threshold at μ = 0.18, and the advantage lasts
    a little beyond the paper's last death rate. The first remark holds with 24 sites and the second with 8, but none of
    the three sizes gives both. The first is only over the tenth that we take for "negligible", and the paper's conclusions stand.
  summary: >-
    With 12 sites within the short range, dispersal alone raises the threshold by {{ percent("abies_effect.mu0.18") }} at
    μ = 0.18. Section 3.2 reports that rise, but the abstract calls it negligible, which we read as under a tenth. Shorea's
    advantage disappears only a little beyond the last death rate of Fig. 4. The first remark holds with 24 sites and
    the second with 8. Both misses are narrow, and the conclusions stand.
  question: Which sites lie within a range of 2?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, over that of the null model, whose ranges are both long.
    Bars are 95 % intervals. By the abstract the fir Abies, with short-range dispersal alone, lies in the grey band. By
    Section 3.2 the tropical tree Shorea, with both ranges short, reaches it at the highest death rates.
theta_in_text:
  weight: misprint
  statement: The text gives θ = 2, where two captions have θ = ½.
  explanation: >-
    With θ = 2 the inner source's share under predation would be {{ percent("pi_a_limit.homogeneous.text") }}. The
    published 81 % needs the θ = ½ of the captions, which we use throughout. Section 3.3's share of about 60 % fits 2
    better, at {{ percent("core_share.fat1.homogeneous.text") }} against {{ percent("core_share.fat1.homogeneous") }}, so both may have been used.
  summary: >-
    The text gives θ = 2 and two captions ½. Section 3.2's limit of 0.81 needs ½, which we use, while Section 3.3's
    share of about 60 % fits 2 better.
  question: Which value does each figure have?
mean_crop:
  weight: misprint
  statement: A caption gives the mean crop over all phases, and not that over the seven years.
  explanation: >-
    The crop follows |sin(πk/T)| over a cycle of T = {{ masting.period }} years, and a caption gives the mean of
    that as 0.64. The mean over those years is {{ value("mean_sine") }}, and that over all phases is
    {{ value("mean_sine.continuous") }}. This only rescales Fig. 3, whose scale is arbitrary.
  summary: The mean crop of 0.64 is {{ value("mean_sine", 2) }} over seven years, which affects nothing.
  question: Was 2/π meant?
  equations: crops
  symbols: k T
  picture: >-
    (a) The crop of each year, on the curve from which it is taken. (b) The two means. The grey band is the
    published value with its tolerance.
plane_kernel_formula:
  weight: misprint
  statement: Both formulas for the seed shadow in two dimensions have a wrong power of the mean residence time.
  explanation: >-
    With m for the mean residence time, eq. 1.63 is solved by K₀(√m r)/2π. Eq. 1.71 has a further factor √m, from a
    slip in eq. 1.70, and eq. 1.28 has m for both roots. They are off by {{ percent("plane_error.appendix", 3) }} and
    {{ percent("plane_error.printed", 3) }}, and the corrected form by {{ percent("plane_error.corrected", 1) }}.
    Normalising eq. 1.71 also removes its error. We read a converted text, which may have lost the roots of eq. 1.28.
  summary: >-
    In two dimensions, summed over the plane, eq. 1.28 differs from the numerical kernel by {{ percent("plane_error.printed") }} and eq. 1.71 by
    {{ percent("plane_error.appendix") }}. Without its leading square root, eq. 1.71 differs by only
    {{ percent("plane_error.corrected", 1) }}. Our text was converted from the thesis, and may have lost the roots of eq. 1.28.
  question: Was the approximation in Fig. 1.9 normalised?
derivation_misprints:
  weight: misprint
  statement: Three intermediate equations of the multiscale derivation lack a factor or have a wrong sign.
  explanation: >-
    Eq. 1.18 lacks the factor ε in its mixed derivative, eq. 1.24 has δ for −δ, and eq. 1.64 has the wrong sign
    before its first derivative. None of these slips is carried on, so no result is affected. We read a converted text,
    in which the two signs could have been changed.
  summary: >-
    Eq. 1.18 lacks a factor ε, and eqs. 1.24 and 1.64 each have a wrong sign, unless the conversion of our text changed it.
    None of them is carried on.
  question: Could these go into a list of errata?
mean_residence_formula:
  weight: misprint
  statement: The integral for the mean residence time has the birds' motility D in place of 1/D.
  explanation: >-
    As printed, the integral gives {{ value("mean_motility.gamma0.3") }}. With 1/D, as in eq. 2.22, it gives the
    {{ value("mean_residence.gamma0.3", 6) }} of Table 2.1, so the calculations are not affected.
  summary: The integral for the mean residence time has D in place of 1/D. Table 2.1 has the right values.
  question: Is eq. 2.22 the intended form?
frequencies_in_caption:
  weight: misprint
  statement: A caption gives 1/ω in place of ω.
  explanation: >-
    The caption of Fig. 2.10 has 1/ω = 5 and 10, for which the kernel is not meant. That of Fig. 2.11 has
    ω = 5 and 10, which we use.
  summary: The caption has 1/ω = 5 and 10, where Fig. 2.11 has ω = 5 and 10.
  question: Is ω meant?

# The claims of these hold at the best setting of their paper's open values, so they do not count.
expansion_range:
  weight: changes a number
  statement: The expansion for short delays does what the paper says of it only up to moderate delays, as the paper warns.
  summary: >-
    Eq. 11 rises with the delay, is a good approximation and overestimates slightly, as the paper says, for delays up to 1.5. It
    fails at our longer ones, for which the paper itself warns that it loses its validity.
fruit_dip:
  weight: changes a number
  statement: The dip in the fruit is shallow only if the fruit ripens fast or is plentiful.

# These are ours, and contradict no claim.
cause_of_pulses:
  weight: observation
  paper: louvega2013
  statement: The Allee effect appears to cause pulses by making the front slow.
  explanation: >-
    The thesis puts the pulses down to the landscape and principally to the Allee effect, and in its model they do go
    when only that is removed (a, b). We add that they also go when the same plant sets {{ pulses.many_seeds }} seeds in
    place of {{ r }} (c), and return without an Allee effect when it sets only {{ pulses.few_seeds }} (d). A front
    that moves from site to site must wait at each if it covers less than their spacing in a generation. The thesis
    does not say that an Allee effect is needed, so this takes nothing from it.
  equations: next_generation adults seeds
  symbols: s r
  picture: >-
    How far the front advances in each generation, where s is the strength of the Allee effect and r the seeds per
    plant. A front stands still if its advance is under {{ pulses.stasis }} of its greatest.
barnacle_order:
  weight: observation
  paper: velazquez2017
  statement: Whether barnacles or the tropical tree persist from the lower density depends on how larvae settle.
  explanation: >-
    The paper reports that barnacles persist from a lower starting density than any other species, and gives their
    rule of settlement in one sentence, which we can read in three ways. By the paper's own search, in steps of 0.01,
    they and the tropical tree Shorea are level at most death rates. The density from which half of the runs persist
    is a finer measure, but is ours. By that one the order follows the rule of settlement, which only the authors can
    tell.
  summary: >-
    By the paper's own search, barnacles and Shorea are level at most death rates. By our finer measure their order
    changes with the death rate and with the rule of settlement, and at middling rates Shorea can be the lower.
  question: How exactly did a larva choose its site?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, against the death rate, with 95 % intervals. A
    larva takes any vacant site with an adult among its four neighbours, or among its eight; or it first picks
    an adult, and then a vacant site beside that. The paper's order puts barnacles in the grey region.
blunt_kernel_dip:
  weight: observation
  paper: doublet2023
  statement: With the blunt kernel, the minimum of the inner source's share is softened and moved, but remains.
  explanation: >-
    With the peaked kernel J_f1, the outer source swamps the inner one at its own foot, where the inner one's share
    falls to {{ value("least_pi_a.fat1", 2) }}. The paper says that "this effect" vanishes with the blunt kernel J_f2. The sharp
    point does, which may be all that is meant. The share still falls to {{ value("least_pi_a.fat2", 2) }} at
    x = {{ value("least_pi_a_place.fat2") }} m before it rises again.
  equations: share_of_source_A peaked_kernel blunt_kernel
  symbols: x J_f1
  picture: The inner source's share of the seeds from two sources, without predation. The mark is the blunt kernel's minimum.
