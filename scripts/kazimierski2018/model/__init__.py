"""Kazimierski et al. (2018): fronts of seeds that animals deposit after a delay.

    ∂f/∂t = F − I                               fruit, eq. 1
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)  carried seeds, eq. 2
    ∂s/∂t = −g s + α (G_τ ∗ I)(t − τ)           deposited seeds, eq. 3

F is ripening, I ingestion, and G_τ the heat kernel after a time τ. The paper solves two
reductions, which `equations` states.
"""
