"""Times the solvers beside their peers, and the build beside that of a release.

SEEDWAVE_EXTRAS=benchmarks ./run python -m benchmarks [PART ...]
"""

import argparse
import os
import warnings
from importlib import import_module

PARTS = (
    "sweeps",  # first, since its peak of memory counts all earlier processes
    "bistable",
    "reaction_diffusion",
    "varying_land",
    "integrodifference",
    "delay",
    "lattice",
    "growth",
    "build",
    "species",
    "front_bars",
)
# These take long, so they run only when named.
LONG_PARTS = "resources", "costs", "coverage"

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__.splitlines()[0])
parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS + LONG_PARTS)}")
parts = parser.parse_args().parts or PARTS
if unknown := set(parts) - {*PARTS, *LONG_PARTS}:
    parser.error(f"no part is called {', '.join(unknown)}")

# One core for everyone. This must be set before numpy and numba are imported.
for variable in "OMP", "OPENBLAS", "MKL", "NUMBA":
    os.environ[f"{variable}_NUM_THREADS"] = "1"
# The races try coarse grids on purpose, and measure their error.
warnings.filterwarnings("ignore", "a spacing of")
for part in parts:
    print(f"\n{part}", flush=True)
    import_module(f"benchmarks.{part}").main()
