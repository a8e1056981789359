# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
periodic_wave:
  weight: changes a side result
  statement: >-
    The thesis says that its pulsed front is not a periodic travelling wave, as no two profiles could be superimposed. It is
    periodic, but its period is not a whole number of generations.
  explanation: >-
    By a periodic travelling wave we mean a front that has the same shape each time it reaches one of the evenly spaced sites.
    This front takes {{ value("wave_period") }} generations from one site to the next, so successive generations catch it at
    different stages, and a match is easy to miss. Yet generations {{ value("shape_twin", 2) }} and {{ generations }} coincide to
    within a plant density of {{ at_most("shape_recurrence") }} (a), and all late generations lie on one wave to within
    {{ at_most("wave_mismatch") }} (b). The remark is in neither the abstract nor the conclusions, and the pulsed invasion is not in doubt.
  summary: >-
    The front is said to be no periodic travelling wave. We find that generations {{ value("shape_twin", 2) }} and {{ generations }},
    shifted by whole sites, coincide near the front to {{ at_most("shape_recurrence") }} in density. All late generations lie on one wave,
    which passes a site every {{ value("wave_period") }} generations. The pulsed invasion is not in doubt.
  question: Did you mean only that no profile recurs exactly after a whole number of generations?
  equations: next_generation oscillating_kernel
  symbols: x t N c
  picture: >-
    (a) The plant density at the front in the last generation, and in the earlier one that is most like it, shifted forward
    by a whole number of sites. (b) Late generations of a run of {{ long_run }}, each shifted back
    by the distance that the front has covered at its mean speed, and read at three places relative to the sites. A
    periodic wave gives one sharp curve for each place, and any other front a cloud. (c) The largest difference between
    the two profiles of panel a, and between a point of panel b and its curve. Within the grey band, we would have found no match.
survival_condition:
  weight: changes a side result
  statement: The stated condition for survival also holds where the population dies out.
  explanation: >-
    The thesis derives a condition, eq. 2.19, under which the plant has a density at which it can persist. The
    condition admits an Allee effect as strong as s = {{ value("descartes_limit") }}, but such a density exists
    only up to s = {{ value("fold") }}. It comes from Descartes' rule of signs, which makes it necessary and not
    sufficient. The thesis's own simulations lie below both values, and are not affected.
  summary: >-
    Two positive equilibria are said to exist whenever condition 2.19 holds. It admits an Allee effect up to
    s = {{ value("descartes_limit", 2) }}, but they exist only up to {{ value("fold", 2) }}. The simulations lie below both values,
    and are not affected.
  question: Should the condition be called necessary, and not sufficient?
  equations: condition_for_survival growth_map
  symbols: s
  picture: >-
    The densities at which the population neither grows nor shrinks, against the strength s of the Allee effect.
    The grey bar spans the s that meet condition 2.19.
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
    The printed sum for the mean speed has one term too many. At T = 98, which the table's digits suggest, it gives
    {{ value("speed_homogenized_as_printed.gamma0.3") }} for the homogenized 0.276, and no even T from 20 to 258 fits all six speeds. Two terms fewer
    give all six to 0.0005, where we ask for 0.0002. The conclusions stand.
  question: How long were the runs, and which steps were summed?
  equations: mean_speed oscillating_kernel homogenized_kernel
  symbols: γ T
  picture: >-
    (a) Our speed minus the published one, for the table's six entries. Seeds fall mostly at the birds' settling
    sites (oscillating) or evenly (homogenized), and the smaller γ, the longer birds stay at a site. (b) The
    largest of those six misses, against the generation in which the measurement ends. Small misses are rare,
    since one jump more or less changes a speed by much. The dotted line marks the end of the shorter sum in panel a.
plane_kernel_formula:
  weight: misprint
  statement: Both formulas for the seed shadow in two dimensions have a wrong power of the mean residence time.
  explanation: >-
    With m for the mean residence time, eq. 1.63 is solved by K₀(√m r)/2π. Eq. 1.71 has a further factor √m, from a
    slip in eq. 1.70, and eq. 1.28 has m for both roots. They are off by {{ percent("plane_error.appendix", 3) }} and
    {{ percent("plane_error.printed", 3) }}, and the corrected form by {{ percent("plane_error.corrected", 1) }}.
    Normalising eq. 1.71 also removes its error. We read a converted text, which may have lost the roots of eq. 1.28.
  summary: >-
    Eqs. 1.28 and 1.71 miss the numerical kernel in two dimensions by {{ percent("plane_error.printed") }} and
    {{ percent("plane_error.appendix") }}. A slip in eq. 1.70 adds a leading square root, without which eq. 1.71 misses by
    {{ percent("plane_error.corrected", 1) }}. Our text of eq. 1.28 also lacks the root inside K₀.
  question: Was the approximation in Fig. 1.9 normalised?
derivation_misprints:
  weight: misprint
  statement: Three intermediate equations of the multiscale derivation lack a factor or have a wrong sign.
  explanation: >-
    Eq. 1.18 lacks the factor ε in its mixed derivative, eq. 1.24 has δ for −δ, and eq. 1.64 has the wrong sign
    before its first derivative. None of these slips affects a result. We read a converted text,
    in which the two signs could have been changed.
  summary: >-
    Eq. 1.18 lacks a factor ε, and eqs. 1.24 and 1.64 each have a wrong sign, unless the conversion of our text changed it.
    None affects a result.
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
cause_of_pulses:
  weight: observation
  statement: The Allee effect appears to cause pulses by making the front slow.
  explanation: >-
    The thesis puts the pulses down to the landscape and principally to the Allee effect, and in its model they do go
    when only that is removed (a, b). We add that they also go when the same plant sets {{ pulses.many_seeds }} seeds in
    place of {{ r }} (c), and return without an Allee effect when it sets only {{ pulses.few_seeds }} (d). A front
    that moves from site to site must wait at each if it covers less than their spacing in a generation. Section 2.3.3
    remarks that models with only one of the two causes had not given pulses; panel d shows that the landscape alone can, for a
    plant other than the thesis's.
  equations: next_generation adults seeds
  symbols: s r
  picture: >-
    How far the front advances in each generation, where s is the strength of the Allee effect and r the seeds per
    plant. A front stands still if its advance is under {{ pulses.stasis }} of its greatest.
