"""N′(x) = survival(N) N + ∫ K(x, ξ) fecundity(N) N dξ, with neutral fractions.

The left end of the domain is a mirror. Only cells that still change are updated, so a generation
costs as much as the front is wide, however far it has come.
"""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from seedwave.arrays import Profile, axes, labelled
from seedwave.progress import progress
from seedwave.quantity import Unreliable
from seedwave.solvers.dispersal import Dispersal
from seedwave.solvers.fronts import front_or_nan
from seedwave.solvers.grid import Interval, cell_centres, sample

# A cell has settled once its density changes by less than this share.
SETTLED = 1e-12
# Where a lone plant can breed, the faintest tail grows into the front. It is then kept down to this
# density, and followed for this many of the kernel's reaches.
FAINTEST, REACHES_AHEAD = 1e-200, 8


def solve_integrodifference(
    initial: Profile,
    survival: Profile,
    fecundity: Profile,
    dispersal: Dispersal,
    *,
    domain: Interval,
    spacing: float,
    generations: int,
    level: float,
    keep: Sequence[int] | None = None,
    origins: Sequence[Interval] = (),
) -> xr.Dataset:
    """The `front` at density `level` in every generation, and the `density` in those to `keep`.

    `survival` and `fecundity` are per capita, as functions of the density. By default the last
    generation is kept. Each interval of `origins` marks a neutral fraction, stored in `fractions`.
    """
    kept = sorted({generations} if keep is None else set(keep))
    if generations < 0 or not all(0 <= each <= generations for each in kept):
        raise ValueError(f"the generations to keep must lie from 0 to {generations}, not {kept}")
    x = cell_centres(domain, spacing)
    reach = math.ceil(dispersal.reach / (x[1] - x[0]))
    ghosts = min(reach, x.size)
    grid = np.concatenate([2 * domain[0] - x[:ghosts][::-1], x])
    disperse = dispersal.on_grid(grid)
    state = np.zeros((1 + len(origins), grid.size))
    state[:, ghosts:] = sample(initial, x)
    for row, origin in zip(state[1:], origins, strict=True):
        left, right = np.clip(np.subtract.outer(origin, x) / (x[1] - x[0]), -0.5, 0.5)
        row[ghosts:] *= right - left  # the part of each cell that lies in the interval
    seeds = np.zeros_like(state)
    is_pulled = sample(fecundity, np.zeros(1))[0] > 0
    faintest, ahead = (FAINTEST, REACHES_AHEAD * reach) if is_pulled else (SETTLED * level, reach)

    start, end = ghosts, min(grid.size, max(ghosts, *np.flatnonzero(state[0])[-1:], 0) + 4)
    fronts, frames = [front_or_nan(x, state[0, ghosts:], level)], []
    for generation in progress(range(generations + 1), "generations"):
        if generation in kept:
            frames.append(state[:, ghosts:].copy())
        if generation == generations:
            break
        active = state[:, start:end]
        np.multiply(active, fecundity(active[0]), out=seeds[:, start:end])
        if start < 2 * ghosts:
            seeds[:, :ghosts] = seeds[:, 2 * ghosts - 1 : ghosts - 1 : -1]
        fertile = np.flatnonzero(seeds[0, start:end] > faintest)
        if fertile.size:
            end = min(grid.size, max(end, start + fertile[-1] + ahead))

        active, sources = state[:, start:end], slice(max(start - reach, 0), end)
        following = active * survival(active[0])
        for row, made in zip(following, seeds, strict=True):
            row += disperse(made[sources], sources)[start - sources.start :]
        changed = (np.abs(following - active) > SETTLED * following[0] + faintest).any(axis=0)
        active[:] = following
        if not active[0].max() < 1e100:
            raise Unreliable(f"the density blew up by generation {generation + 1}")
        last = min(end + 3, grid.size)  # takes in empty cells, unless the domain has run out
        front = front_or_nan(grid[start:last], state[0, start:last], level)
        if math.isnan(front):
            front = front_or_nan(x, state[0, ghosts:], level)
        fronts.append(front)
        start = max(ghosts, start + int(changed.argmax()) - reach // 4)

    stacked = np.reshape(frames, (len(kept), len(state), x.size))
    result = xr.Dataset(
        {
            "front": labelled("generation", fronts, "position of the front"),
            "density": labelled("kept x", stacked[:, 0], "population density"),
        },
        axes(
            generation=(range(generations + 1), "generation"),
            kept=(kept, "generation of a stored profile"),
            x=(x, "position"),
        ),
    )
    if origins:
        result["fractions"] = labelled("kept origin x", stacked[:, 1:], "density by origin")
    return result
