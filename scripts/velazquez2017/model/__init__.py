"""Velazquez-Castro and Eichhorn (2017): ranges of mating and dispersal, and Allee thresholds.

    dρ/dt = β ρ κ_m ρ (1 − κ_d ρ) − μ ρ     eqs. 1 to 4

A population of density ρ mates at rate β and dies at rate μ. Clustering raises the density within
the mating range by κ_m, and within the dispersal range by κ_d. A syndrome says which range is
short: neither (null), dispersal (Abies), both (Shorea) or mating (barnacle).
"""

SYNDROMES = ("null", "abies", "shorea", "barnacle")
