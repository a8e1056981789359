"""Doublet et al. (2023): seed predation, masting and the sources of seeds.

    s(x) = (r a)² / (r a + θ p),  p = μ(a) r        viable seeds, eqs. 2 and 6
    m_x(y) = s(y) J(x − y) / ∫ s(v) J(x − v) dv     their sources, eq. 9

Plants of density a make r seeds each, predators have density p, and J is the dispersal kernel.
"""
