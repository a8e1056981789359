# Each discrepancy belongs to one finding, and the weightiest come first. docs/claims.md has the rules.
delay_reversal:
  weight: changes a conclusion
  statement: >-
    A plant's front is said to slow down as animals carry seeds for longer. The printed equations make
    it speed up. Our conjecture is a delay in the fruit's ripening too, with which it does slow down.
cause_of_pulses:
  weight: changes a conclusion
  statement: >-
    An invasion's pulses are put down mainly to the Allee effect. It does bring them about, but is not needed:
    a front that is as slow for want of seeds pulses as much.
periodic_wave:
  weight: changes a conclusion
  statement: >-
    The pulsed front is said to be no periodic travelling wave, as no two profiles were seen to coincide. It
    is one, whose period is no whole number of generations.
core_reach:
  weight: changes a number
  statement: >-
    Predation lets a population's core supply most seeds further out, but not nearly as far as published.
speed_table:
  weight: changes a number
  statement: >-
    The tabulated invasion speeds are not those of the printed estimator. They are close to the distance
    covered in 48 generations, divided by 49.
masting_lag:
  weight: changes a number
  statement: Masting shortens the seeds' journeys less than published, unless one year has no seed at all.
survival_condition:
  weight: changes a number
  statement: The stated condition for survival also holds where the population dies out.
barren_years:
  weight: changes a number
  statement: >-
    Years without seed are said to change nothing. They let one crop escape its predators, so that even
    the sparsest plants set seed.
masting_share:
  weight: changes a number
  statement: With masting, the inner of two seed sources has a slightly larger share than published.
proportional_masting:
  weight: changes a number
  statement: Masting saves seeds under proportional predation too, which a caption denies.
mean_crop:
  weight: changes a number
  statement: The mean crop over seven years is a little lower than a caption says.
plane_kernel_formula:
  weight: misprint
  statement: The formula for the seed shadow in two dimensions lacks a square root, which the appendix has.
mean_residence_formula:
  weight: misprint
  statement: The integral for the mean residence time has D in place of 1/D.
frequencies_in_caption:
  weight: misprint
  statement: A caption gives 1/ω in place of ω.

# At the default config these depend on our choices, and so do not count.
barnacle_order:
  weight: changes a conclusion
  statement: Whether barnacles or the tropical tree persist from the lower density follows how the larvae settle.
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
