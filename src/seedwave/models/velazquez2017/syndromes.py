"""The individual-based model of each syndrome (Section 2.3)."""

import math
import zlib

from seedwave.models.velazquez2017.parameters import Parameters
from seedwave.solvers.lattice import Lattice

# Barnacles whose larvae do not choose their site.
UNSELECTIVE = "unselective"


def lattice(syndrome: str, mu: float, p: Parameters) -> Lattice:
    short_mating = syndrome in ("shorea", "barnacle", UNSELECTIVE)
    return Lattice(
        side=p.grid_side,
        birth_rate=p.beta,
        death_rate=mu,
        mating_range=p.short_range if short_mating else math.inf,
        dispersal_range=p.short_range if syndrome in ("abies", "shorea") else math.inf,
        gregarious=syndrome == "barnacle",
    )


def stream(seed: int, purpose: str, syndrome: str, mu: float) -> list[int]:
    """Entropy that depends on what is simulated, and not on which job simulates it."""
    return [*divmod(seed, 2**32), zlib.crc32(f"{purpose} {syndrome} {float(mu)!r}".encode())]
