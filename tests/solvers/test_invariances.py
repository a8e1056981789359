"""What must hold for any model, tried on random ones."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.stats import norm

import seedwave as sw

pytestmark = pytest.mark.parametrize("seed", range(6))
DOMAIN = np.array([-30.0, 30.0])


class Model:
    """Two lumps in patchy, seasonal land, with or without an Allee effect.

    In other units, a place is `shift` + `length` × x. A negative length reflects it.
    """

    def __init__(self, seed, shift=0.0, length=1.0, time=1.0, density=1.0):
        random = np.random.default_rng(seed)
        self.shift, self.length, self.time, self.density = shift, length, time, density
        self.centres, self.threshold = random.uniform(-25, 25, 2), random.uniform(-0.6, 0.6)
        self.rate, self.spread, self.drift = random.uniform([0.5, 0.7, -1], [2, 1.5, 1])
        self.seasons = 0.3 * (seed % 2)
        self.ends = tuple(random.choice(["reflecting", "absorbing"], 2))

    def plain(self, x):
        return (x - self.shift) / self.length

    def initial(self, x):
        return self.density * sum(np.exp(-((self.plain(x) - c) ** 2) / 9) for c in self.centres)

    def gain(self, u, x, t):
        u, quality = u / self.density, 1 + 0.3 * np.sin(self.plain(x) / 2)
        return self.rate * (quality - u) * (u - self.threshold) * (1 + self.seasons * np.cos(t))

    def grid(self, spacing, ends):
        return {
            "domain": np.sort(self.shift + self.length * DOMAIN),
            "spacing": spacing * abs(self.length),
            "ends": ends[:: int(np.sign(self.length))],
        }

    def in_plain_units(self, profile):
        return profile.values[:: int(np.sign(self.length))] / self.density

    def diffuse(self):
        species = sw.Species("u", self.spread * self.length**2 / self.time, self.initial)
        run = sw.solve_reaction_diffusion(
            [species],
            lambda u, x, t: self.gain(u, x, t / self.time) / self.time,
            times=[4 * self.time],
            **self.grid(0.2, self.ends),
        )
        return self.in_plain_units(run.u[-1])

    def fecundity(self, n, x, t):
        return 0.7 * np.exp(self.gain(n, x, t) / 2)

    def kernel(self, x):
        return norm.pdf(x / self.length, self.drift, self.spread) / abs(self.length)

    def disperse(self):
        run = sw.solve_integrodifference(
            self.initial,
            lambda n: 0.3,
            self.fecundity if self.seasons else lambda n, x: self.fecundity(n, x, 0),
            sw.kernel_dispersal(self.kernel, 20 * abs(self.length)),
            generations=30,
            level=0.5 * self.density,
            **self.grid(0.1, ("absorbing", "absorbing")),
        )
        return self.in_plain_units(run.density[-1])


@pytest.mark.parametrize("solve", [Model.diffuse, Model.disperse])
@pytest.mark.parametrize(
    "change",
    [
        {"length": -1},
        {"shift": 1234.567},
        {"length": 1e5, "time": 1e-4, "density": 1e-12},
        {"length": 1e-7, "time": 3e7, "density": 1e9},
    ],
    ids=["reflection", "translation", "small units", "large units"],
)
def test_the_answer_does_not_depend_on_the_frame(seed, solve, change):
    expected = solve(Model(seed))
    assert solve(Model(seed, **change)) == pytest.approx(expected, abs=1e-8 * expected.max())


def test_diffusion_agrees_with_plain_differences(seed):
    model, spacing = Model(seed), 0.2 / 9
    x = np.arange(DOMAIN[0] + spacing / 2, DOMAIN[1], spacing)
    left, right = (1 if end == "reflecting" else -1 for end in model.ends)

    def slope(t, u):
        curvature = np.diff(np.r_[left * u[0], u, right * u[-1]], 2) / spacing**2
        return model.spread * curvature + u * model.gain(u, x, t)

    options = {"lband": 1, "uband": 1, "rtol": 1e-8, "atol": 1e-11}
    plain = solve_ivp(slope, (0, 4), model.initial(x), "LSODA", [4], **options).y[4::9, 0]
    assert model.diffuse() == pytest.approx(plain, abs=1e-4)


def test_dispersal_agrees_with_a_plain_matrix(seed):
    model, x = Model(seed), np.arange(DOMAIN[0] + 0.05, DOMAIN[1], 0.1)
    landing, steps = norm(model.drift, model.spread), np.subtract.outer(x, x)
    matrix, density = landing.cdf(steps + 0.05) - landing.cdf(steps - 0.05), model.initial(x)
    for t in range(30):
        density = 0.3 * density + matrix @ (density * model.fecundity(density, x, t))
    assert model.disperse() == pytest.approx(density, abs=1e-7 * density.max())


def test_mirrors_conserve_the_population(seed):
    model, options = Model(seed), {"domain": (-26, 26), "spacing": 0.2, "ends": "reflecting"}
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", model.spread, model.initial)], lambda u: 0, times=[1, 40], **options
    )
    assert float(run.u[1].sum()) == pytest.approx(float(run.u[0].sum()), rel=1e-12)
    for dispersal in (
        sw.kernel_dispersal(norm(0, 20 * model.spread).pdf, 300),
        sw.exponential_dispersal(1 / model.spread),
        sw.diffusive_dispersal(lambda x: model.spread + 0.5 * np.sin(x)),
    ):
        run = sw.solve_integrodifference(
            *(model.initial, lambda n: 0.4, lambda n: 0.6, dispersal),
            **{"generations": 20, "level": 0.5, "keep": [0, 20]} | options,
        )
        assert float(run.density[1].sum()) == pytest.approx(float(run.density[0].sum()), rel=1e-9)


@pytest.mark.parametrize("pulled", [False, True])
def test_a_speed_does_not_depend_on_the_frame_or_the_order(seed, pulled):
    random = np.random.default_rng(seed)
    t = np.sort(random.uniform(1, 90, 60))
    x = 2 * t - 1.5 * np.log(t) + random.normal(0, 0.1, 60)
    (length, time), order = 10 ** random.uniform(-8, 8, 2), random.permutation(60)
    plain = sw.front_speed(t, x, pulled=pulled)
    other = sw.front_speed(time * (t - 1950)[order], -length * (x + 40)[order], pulled=pulled)
    found = -other.value * time / length, other.uncertainty * time / length
    assert found == pytest.approx(plain[:2], rel=1e-6)
