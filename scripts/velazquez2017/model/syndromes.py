"""The individual-based model of each syndrome (Section 2.3).

An individual dies at rate μ. At rate β it picks a site within its mating range. If that is
occupied, it sends an offspring to a site within its dispersal range, which must be vacant. A
barnacle's offspring then moves on to a vacant site beside an adult. Time is in units of 1/β, so
that only μ/β matters.
"""

import math
import zlib

from scripts.velazquez2017.model.parameters import Parameters
from seedwave.solvers.lattice import Lattice

# Barnacles whose larvae do not choose their site.
UNSELECTIVE = "unselective"


def lattice(syndrome: str, mu: float, p: Parameters) -> Lattice:
    short_mating = syndrome in ("shorea", "barnacle", UNSELECTIVE)
    return Lattice(
        side=p.grid_side,
        birth_rate=1,
        death_rate=float(f"{mu / p.beta:.12g}"),
        mating_range=p.short_radius if short_mating else math.inf,
        dispersal_range=p.short_radius if syndrome in ("abies", "shorea") else math.inf,
        gregarious=syndrome == "barnacle",
        settlement=p.settlement if syndrome == "barnacle" else Lattice.settlement,
    )


def stream(seed: int, purpose: str, syndrome: str, rules: Lattice) -> list[int]:
    """Entropy that depends on what is simulated, and not on which job simulates it."""
    return [*divmod(seed, 2**32), zlib.crc32(f"{purpose} {syndrome} {rules.death_rate!r}".encode())]
