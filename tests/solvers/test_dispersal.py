"""What is said of a kernel that is not the one that the user meant."""

import numpy as np
import pytest
from scipy import stats

import seedwave as sw


def invade(dispersal, growth=10, generations=100, domain=(0, 600), **options):
    return sw.solve_integrodifference(
        lambda x: (x > 0) & (x < 5),
        lambda n: 0,
        lambda n: growth / (1 + (growth - 1) * n),
        dispersal,
        domain=domain,
        generations=generations,
        level=0.5,
        **{"spacing": 0.1} | options,
    )


def speed(run):
    return sw.front_speed(run.generation, run.front, pulled=True).value


def test_a_faint_tail_that_is_cut_off_warns_if_it_sets_the_speed():
    with pytest.warns(sw.AccuracyWarning, match="tail beyond its reach of 10 matters"):
        assert speed(invade(sw.kernel_dispersal(stats.laplace.pdf, 10))) < 4.1
    assert speed(invade(sw.kernel_dispersal(stats.laplace.pdf, 60))) == pytest.approx(
        4.153, abs=0.01
    )


def test_the_same_cut_is_harmless_to_a_front_that_is_pushed():
    def front(reach):
        options = {"domain": (0, 150), "spacing": 0.1, "generations": 40, "level": 0.5}
        dispersal = sw.kernel_dispersal(stats.laplace.pdf, reach)
        return sw.solve_integrodifference(
            lambda x: x < 5, lambda n: 0, lambda n: 6 * n / (1 + 5 * n * n), dispersal, **options
        ).front.values[-1]

    assert front(10) == pytest.approx(front(40), rel=2e-3)


def test_a_fat_tail_warns_at_any_reach():
    with pytest.warns(sw.AccuracyWarning, match="accelerates"):
        invade(sw.kernel_dispersal(stats.t(5).pdf, 40), 2, 30, (0, 1500))


@pytest.mark.parametrize(
    ("kernel", "reach", "message"),
    [(lambda x: np.exp(-abs(x)), 30, "mass is 2, not 1"), (stats.norm.pdf, 2, "cut off too soon")],
)
def test_a_wrong_mass_warns(kernel, reach, message):
    with pytest.warns(sw.AccuracyWarning, match=message):
        sw.kernel_dispersal(kernel, reach)


@pytest.mark.parametrize(
    "dispersal",
    [
        sw.kernel_dispersal(stats.norm(0, 0.02).pdf, 1),
        sw.exponential_dispersal(40),
        sw.diffusive_dispersal(lambda x: 1e-3),
    ],
)
def test_a_kernel_narrower_than_a_cell_warns(dispersal):
    with pytest.warns(sw.AccuracyWarning, match="too coarse"):
        invade(dispersal, generations=2)


@pytest.mark.parametrize("kernel", [stats.dweibull(0.6, scale=0.1), stats.uniform(-0.53, 1.21)])
def test_a_kernel_with_a_pole_or_a_jump_keeps_its_mass(kernel):
    run = invade(sw.kernel_dispersal(kernel.pdf, 40), 1, 1, (-50, 50))
    assert float(run.density.sum()) * 0.1 == pytest.approx(5, rel=1e-5)


def test_wind_washes_a_population_off_an_end_that_is_no_mirror():
    wind = sw.kernel_dispersal(stats.norm(2).pdf, 12)
    with pytest.warns(sw.AccuracyWarning, match="leans on the mirror at the left"):
        invade(wind, 2, 40, (0, 200))
    run = invade(wind, 2, 40, (0, 200), ends="absorbing")
    assert run.density[-1].interp(x=5) < 1e-6
    assert run.front[-1] > 100


def test_a_narrow_peak_of_seeds_must_be_listed_among_the_kinks():
    def log_seeds(y):
        return np.logaddexp(-(y**2) / 200, 5 - ((y - 73) / 0.3) ** 2)

    arguments = sw.exponential_power_kernel(30, 1), log_seeds, [0, 40], np.arange(-200, 200, 0.02)
    with pytest.warns(sw.AccuracyWarning, match="kinks"):
        sw.seed_origins(*arguments)
    assert sw.seed_origins(*arguments, [73]).integrate("y").values == pytest.approx(1, abs=1e-5)
