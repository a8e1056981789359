"""Sources, stages and mutation, which a rate per capita cannot describe."""

import math

import numpy as np
import pytest
from scipy.linalg import expm

import seedwave as sw
from seedwave import Species


def totals(species, growth, **options):
    settings = {"domain": (0, 1), "spacing": 0.125, "times": [1], "rates": "total"} | options
    return sw.solve_reaction_diffusion(species, growth, **settings)


def uniform(*densities, diffusivity=1):
    return [Species(f"y{k}", diffusivity, lambda x, y=y: y) for k, y in enumerate(densities)]


def speed(run, density):
    fronts = [sw.front_position(run.x.values, each, 0.1) for each in density.values]
    return sw.front_speed(run.time, fronts, pulled=True).value


@pytest.mark.parametrize("formulas", [True, False])
def test_a_source_fills_an_empty_species(formulas):
    run = totals(uniform(1, 0), lambda a, b: (-a, a), formulas=formulas)
    assert run.y1.values == pytest.approx(1 - math.exp(-1), rel=1e-7)


@pytest.mark.parametrize(
    "growth",
    [
        lambda a, b: (-1, a / b),
        lambda a, b: (-1, a / b if b > 0 else 0),
        lambda a, b: (-1, (a - b * np.log(b)) / b),
        lambda a, b, t: (-1, (t > 0.5) / b),
        lambda a, b: (-1, -np.log(b)),
        lambda a, b: (-1, a / (b + 1e-9) - 1),
        lambda a, b: (-1, 1e-4 / max(b, 1e-12) - 1),
        lambda a, b, t: (-1, np.where(b > 0, (t > 0.5) / b, 0)),
    ],
)
def test_a_source_written_per_capita_is_refused_with_its_cure(growth):
    with pytest.raises(ValueError, match=r'rate of y1 is infinite.*rates="total"'):
        totals(uniform(1, 0), growth, rates="per_capita")


def test_such_a_rate_is_right_where_no_cell_is_empty():
    run = totals(uniform(1, 1e-9), lambda a, b: (-1, a / b), rates="per_capita")
    assert run.y1.values == pytest.approx(1 - math.exp(-1), rel=1e-6)


@pytest.mark.parametrize(
    "source", [lambda n, t: 0.1 * (t > 17) / n, lambda n, t: 0.1 * (t in (0, 18, 19)) / (n + 1e-20)]
)
def test_a_source_in_generations_is_refused_with_a_cure_that_works(source):
    def immigration(start):
        return sw.solve_integrodifference(
            lambda x: start,
            lambda n, t: 0.5 + source(n, t),
            lambda n: 0,
            sw.exponential_dispersal(1),
            domain=(0, 4),
            spacing=0.5,
            generations=20,
            level=1,
            ends="reflecting",
        ).density.values

    with pytest.raises(ValueError, match="Let initial be positive"):
        immigration(0)
    assert immigration(1e-9) == pytest.approx(0.15, abs=1e-6)


def test_a_million_seeds_per_plant_are_no_source():
    run = sw.solve_integrodifference(
        lambda x: x < 5,
        lambda n: 0,
        lambda n: 1e6 / (1 + (1e6 - 1) * n),
        sw.exponential_dispersal(1),
        domain=(0, 80),
        spacing=0.1,
        generations=1,
        level=0.25,
    )
    assert run.front[-1] == pytest.approx(5 + math.log(2), abs=0.01)


def test_a_long_chain_of_stages_fills_as_a_poisson_distribution():
    run = totals(uniform(1, *[0] * 6), lambda *y: [-y[0], *(-np.diff(y, axis=0))], times=[2])
    exact = [2**k / math.factorial(k) * math.exp(-2) for k in range(7)]
    assert run.to_dataarray().mean("x").values.ravel() == pytest.approx(exact, rel=1e-6)


def test_immigration_that_begins_later_into_empty_land():
    run = totals(uniform(0), lambda u, t: 3 * (t > 0.7) - u, times=[0.5, 2])
    assert run.y0.values[:, 0] == pytest.approx([0, 3 * (1 - math.exp(-1.3))], rel=1e-6)


def test_fast_switching_between_two_states():
    matrix = np.array([[1 - 1e6, 3e6], [1e6, -0.5 - 3e6]])
    run = totals(
        uniform(1, 0, diffusivity=0),
        lambda a, b: (a + 1e6 * (3 * b - a), -0.5 * b - 1e6 * (3 * b - a)),
        times=[2],
    )
    assert [run.y0[0, 0], run.y1[0, 0]] == pytest.approx(expm(2 * matrix)[:, 0], rel=1e-5)


def test_a_faint_population_beside_one_at_rest_grows_at_its_own_rate():
    species = [Species("u", 0, lambda x: np.where(x < 0.5, 1, 1e-30))]
    run = totals(species, lambda u: u * (1 - u), times=[30])
    assert run.u[0, -1] == pytest.approx(1e-30 * math.exp(30), rel=1e-3, abs=0)


def test_totals_give_what_rates_per_capita_give():
    species, line = [Species("u", 1, lambda x: x < 0)], {"domain": (-10, 40), "spacing": 0.25}
    plain = sw.solve_reaction_diffusion(species, lambda u: 1 - u**1.5, times=[10], **line)
    total = totals(species, lambda u: u - u**2.5, times=[10], **line)
    assert total.u.values == pytest.approx(plain.u.values, abs=1e-6)


def test_a_fast_loss_leaves_no_dip_of_the_start_behind():
    species = [Species("a", 1, lambda x: x < 5), Species("b", 0, lambda x: 0)]
    run = totals(species, lambda a, b: (-20 * a, 20 * a), domain=(0, 20), spacing=0.1, times=[3])
    assert 0.1 * run.a.sum() == pytest.approx(5 * math.exp(-60), rel=1e-4, abs=0)
    assert 0.1 * run.b.sum() == pytest.approx(5, rel=1e-9)


def test_a_total_that_has_only_a_limit_at_zero():
    species = [Species("u", 0, lambda x: 0.1 * (x < 0.5))]
    run = totals(species, lambda u: -u * np.log(u))
    assert run.u.values[0, [0, -1]] == pytest.approx([0.1 ** math.exp(-1), 0], rel=1e-6)


def test_half_of_the_young_never_move():
    species = [Species(name, d, lambda x: 0.5 * (x < 5)) for name, d in (("v", 1), ("w", 0))]
    settings = {"domain": (0, 160), "spacing": 0.25, "times": range(61)}
    run = totals(species, lambda v, w: (0.5 * (v + w) * (1 - v - w),) * 2, **settings)
    assert speed(run, run.v + run.w) == pytest.approx(1 + math.sqrt(0.5), abs=0.005)


def test_two_morphs_with_mutation_outrun_both():
    """Elliott and Cornell (2012). Alone, the morphs move at 1.149 and 1.095."""

    def growth(e, d):
        return 1.1 * e * (1 - e - d) + 1e-3 * (d - e), 0.2 * d * (1 - e - d) + 1e-3 * (e - d)

    species = [Species(name, d, lambda x: 0.5 * (x < 5)) for name, d in (("e", 0.3), ("d", 1.5))]
    run = totals(species, growth, domain=(0, 300), spacing=0.25, times=range(151))
    assert speed(run, run.e + run.d) == pytest.approx(1.530, abs=0.015)


@pytest.mark.parametrize("diffusivity", [1, 1e-4])
def test_a_harvest_of_what_is_not_there_is_refused(diffusivity):
    species = [Species("u", diffusivity, lambda x: x < 5)]
    with pytest.raises(sw.NoAnswer, match="loss even where none is left"):
        totals(species, lambda u, t: u * (1 - u) + 0.01 * (t - 1), domain=(0, 40), times=[3])


def test_lineages_need_rates_per_capita():
    with pytest.raises(ValueError, match="origins need"):
        totals([Species("u", 1, lambda x: 1, [(0, 0.5)])], lambda u: u)
