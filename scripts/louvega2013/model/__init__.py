"""Lou Vega (2013): kernels made by animals, and the pulsed invasions that they drive.

    (D K)″ − K = −δ(x − ξ₀)                    the kernel, eq. 1.8
    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ     the invasion, eqs. 2.12 and 2.13 with β = 1

Animals of motility D carry seeds from ξ₀. Plants of density N leave A adults and S seeds.
"""
