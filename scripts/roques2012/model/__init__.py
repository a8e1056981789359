"""Roques et al. (2012): neutral fractions in travelling waves.

    ∂u/∂t = ∂²u/∂x² + u g(u)     the population, eq. 1
    ∂v/∂t = ∂²v/∂x² + v g(u)     each of its fractions, eq. 2

The paper's example of KPP growth (eq. 3) is g = 1 − u. With an Allee threshold ρ, it is
g = (1 − u)(u − ρ) (eq. 4). The cases `weak` and `strong` have a low and a high threshold.
"""
