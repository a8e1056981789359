"""The solvers on graded nodes, against plain runs on a uniform grid."""

import numpy as np
import pytest
from scipy import signal, special, stats

import seedwave as sw
from seedwave.kernels.families import FAMILIES
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.marginal import Marginal
from seedwave.species.fronts.population import Population
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import Plant

# The chance that a seed moves further than x along a line, for a scale of 1.
TAILS = {
    ("gaussian", np.nan): lambda x: special.erfc(x) / 2,
    ("2dt", 0.9): lambda x: stats.t.sf(x * np.sqrt(1.8), 1.8),
    ("2dt", 0.4): lambda x: stats.t.sf(x * np.sqrt(0.8), 0.8),
}
GAUSSIAN, FAT, WITHOUT_MEAN = TAILS


def seeds(kernel, moving=1.0):
    return FamilyKernel(FAMILIES[kernel[0]], 1, kernel[1], staying=1 - moving)


def plant(**life):
    return Plant(kernel=seeds(GAUSSIAN), **life)


def population(life):
    return Population(LifeCycle.of_one_stage(life))


def recruits(n, life):
    """Written from the equations, apart from the library's own."""
    crops = np.ones(1)
    if life.masting:
        years = np.arange(life.masting.period)
        crops = np.sin(np.pi * years / years.size) + life.masting.epsilon
    crops /= crops.mean()
    earlier = np.roll(crops, life.masting.diapause if life.masting else 0)
    if life.masting and not life.masting.wraps:
        earlier[: life.masting.diapause] = 0
    pairs = zip(crops, earlier, strict=True)
    s = np.mean([(r * n) ** 2 / (r * n + life.predation * p + 1e-300) for r, p in pairs], axis=0)
    return life.growth * s / (1 + (life.growth - 1) * s)


class PlainLine:
    """Beyond the left end the density goes on as it is there."""

    def __init__(self, kernel, moving, life, cells, spacing):
        self.life, self.x = life, spacing * (np.arange(cells) - cells // 2 + 0.5)
        borders = spacing * (np.arange(-cells, cells) + 0.5)
        self.shares = -moving * np.diff(TAILS[kernel](borders))
        self.shares[cells - 1] += 1 - moving
        self.from_beyond = moving * TAILS[kernel](borders[cells:])
        self.plateau = np.ones(1)
        for _ in range(500):
            self.plateau = recruits(self.plateau, life)

    def step(self, density, made):
        rain = signal.fftconvolve(made, self.shares, "same") + made[0] * self.from_beyond
        return self.life.survival * density + (1 - self.life.survival) * rain.clip(1e-300)

    def run(self, density, steps):
        for _ in range(steps):
            density = self.step(density, recruits(density, self.life))
        return density

    def front(self, density):
        return np.interp(-self.plateau[0] / 2, -np.minimum.accumulate(density), self.x)


@pytest.mark.parametrize("kernel", TAILS)
def test_the_marginal_has_the_closed_forms_tail(kernel):
    x = np.geomspace(1e-3, 2.5 if kernel == GAUSSIAN else 1e12, 50)
    assert seeds(kernel).tabulated(1).tail(x) == pytest.approx(TAILS[kernel](x), rel=5e-3)


@pytest.mark.parametrize("spacing", [1e-9, 1, 1e9])
def test_arrivals_are_exact_on_nodes_far_finer_or_coarser_than_the_kernel(spacing):
    """Of seeds that fall linearly to nothing at x = 0, by a single distance of 1."""
    x = spacing * np.arange(-3.0, 4)
    weights = Marginal(np.ones(1), np.full(1, 0.7)).weights(x)
    assert weights.min() >= 0 and weights.sum(axis=1) == pytest.approx(1)
    angles = np.pi * (np.arange(10**5) + 0.5) / 10**5
    exact = 0.7 * np.clip(-np.cos(angles), 0, 3 * spacing).mean()
    assert weights[3] @ np.maximum(-x, 0) == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize(
    "kernel, moving, life, spacing",
    [
        (GAUSSIAN, 1, plant(growth=4, predation=0.1), 0.02),
        (GAUSSIAN, 0.7, plant(growth=6, survival=0.5, predation=0.4), 0.01),
        (GAUSSIAN, 1, plant(growth=6, survival=0.3, predation=2, masting={}), 0.02),
        (GAUSSIAN, 1, plant(growth=6, predation=0.5, masting={"epsilon": 0}), 0.02),
        (GAUSSIAN, 1, plant(growth=4, predation=0.72), 0.02),
        (FAT, 0.9, plant(growth=6, survival=0.5, predation=0.2), 0.05),
        (WITHOUT_MEAN, 1, plant(growth=4, predation=0.3), 0.1),
    ],
)
def test_speed_and_share_are_those_of_a_plain_run(kernel, moving, life, spacing):
    found = population(life).outcome(seeds(kernel, moving))
    line = PlainLine(kernel, moving, life, 2**15 if kernel != GAUSSIAN else 2**14, spacing)
    density = line.run(line.plateau * (line.x < 0), 40)
    start = line.front(density)
    marked = density * np.clip((start - line.x) / spacing + 0.5, 0, 1)
    for _ in range(120):
        made = recruits(density, life)
        density, marked = line.step(density, made), line.step(marked, made * marked / density)
    end = line.front(density)
    assert found.front == ("pushed" if end > start else "retreating")
    assert found.speed.value == pytest.approx((end - start) / 120, rel=3e-3)
    share = np.interp(end, line.x, marked / density)
    # With a fat tail the share is still rising after so few steps.
    assert -0.003 < found.core_share.value - share < {GAUSSIAN: 0.003, FAT: 0.02}.get(kernel, 0.2)
    assert kernel != WITHOUT_MEAN or found.core_share.value > 0.999


def test_the_speed_is_that_of_the_librarys_own_simulation():
    life = plant(growth=6, survival=0.5, predation=0.2)
    run = sw.simulate_spread(
        lambda n: 3 * n / (n + 0.2 + 5 * n**2), kernel=stats.norm(0, 0.5**0.5).pdf, survival=0.5
    )
    found = population(life).outcome(seeds(GAUSSIAN)).speed
    assert abs(found.value - run.speed) <= found.uncertainty + run.uncertainty < 0.01 * run.speed


@pytest.mark.parametrize("predation, direction", [(1.62, 1), (1.68, 0), (1.96, 0), (2.02, -1)])
def test_seeds_that_stay_pin_the_front_over_a_range_of_predation(predation, direction):
    life = plant(growth=10, predation=predation)
    line = PlainLine(GAUSSIAN, 0.15, life, 2**11, 0.02)
    density = line.run(line.plateau * (line.x < 0), 200)
    advance = line.front(line.run(density, 200)) - line.front(density)
    assert np.sign(advance.round(3)) == direction
    assert np.sign(population(life).outcome(seeds(GAUSSIAN, 0.15)).speed.value) == direction


@pytest.mark.parametrize(
    "kernel, moving, life",
    [
        (GAUSSIAN, 1, plant(growth=4, predation=0.1)),
        (GAUSSIAN, 1, plant(growth=4, predation=0.55, survival=0.95)),
        (GAUSSIAN, 0.4, plant(growth=6, predation=0.5, survival=0.5)),
        (FAT, 1, plant(growth=6, predation=0.5, survival=0.5)),
    ],
)
def test_a_strip_spreads_if_it_is_wider_than_the_founding_width(kernel, moving, life):
    found = population(life).founding_width(seeds(kernel, moving))
    assert found.uncertainty < 0.02 * found.value
    for factor in 0.98, 1.02:
        width = factor * found.value
        cells = 2 * round(width / 0.02)
        line = PlainLine(kernel, moving, life, 2**12, width / cells)
        density = line.run(
            line.plateau * (abs(line.x) < width / 2), round(60 / (1 - life.survival))
        )
        assert (np.interp(width + 1, line.x, density) > line.plateau[0] / 2) == (factor > 1)


def test_a_speed_beyond_reach_is_not_given():
    life = {"growth": 1e6, "predation": 1e-9}
    row = sw.forecast_spread(kernel={"family": "2dt", "scale": 1, "shape": 0.02}, **life).iloc[0]
    assert np.isnan([row.speed, row.founding_width]).all() and "too great to compute" in row.note


def test_the_cores_share_reaches_one_as_the_mean_distance_becomes_infinite():
    """Near the shape ½, what it lacks of 1 goes as the inverse of the mean: as shape − ½."""
    eaten = population(plant(growth=50, predation=0.01))
    near, nearer, at = (
        1 - eaten.outcome(seeds(("2dt", shape))).core_share.value for shape in (0.51, 0.505, 0.5)
    )
    assert near / nearer == pytest.approx(2, rel=0.1) and at < 1e-3
