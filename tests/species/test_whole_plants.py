"""Whole plants with stages, years, thinning and gaps, against other values and a plain twin."""

import numpy as np
import pytest
from test_real_plants import DRIFTING, GAUSSIAN, YEARS, F, L, U, row

from seedwave.species.fronts.habitat import widest_gap
from seedwave.species.fronts.invasions import _lottery

RUNWAYS, PAPER = [4262, 695, 50, 8, 1], [16315, 9200, 2438, 273, 14, 3]
UNTHINNED = {"founders": 50, "capacity": 556, "crowding": "seeds"}
THINNED = {"founders": 1, "capacity": 1, "crowding": "seedlings"}


def cress(counts, plants, gap):
    recorded = {"count": counts, "rounded_to": 1, "space": "line", "direction": "one_side"}
    individuals = plants | {"steps": 6, "cell": 1, "habitat": [1] + [0] * gap}
    life = {"growth": 125, "individuals": individuals}
    return row(range(len(counts)), families="empirical", **recorded, **life)


@pytest.mark.parametrize(
    ("counts", "plants", "speeds"),
    [
        (RUNWAYS, UNTHINNED, [2.28, 1.81, 1.20, 0.34]),
        (PAPER, UNTHINNED, [2.95, 2.28, 2.36, 0.62]),
        (RUNWAYS, THINNED, [1.97, 1.39, 0.48, 0.09]),
        (PAPER, THINNED, [2.68, 2.08, 1.72, 0.17]),
    ],
)
@pytest.mark.parametrize("gap", [pytest.param(n, marks=pytest.mark.slow) for n in (0, 1, 3)] + [2])
def test_the_runways_agree_with_an_independent_calculation(counts, plants, speeds, gap):
    assert cress(counts, plants, gap).realised_speed == pytest.approx(speeds[gap], abs=0.02)


def test_a_staged_plant_agrees_with_an_independent_calculation():
    found = row(
        kernel={"family": "exponential", "scale": 3},
        space="line",
        stages={"survival": U, "fecundity": F},
        individuals={"founders": 5, "capacity": 10, "steps": 15, "cell": 1},
    )
    assert found.realised_speed == pytest.approx(1.788, rel=0.02)


def plain_fronts(random, years, founders, capacity, habitat, steps):
    """Each plant is a pair of a cell and a stage in a list, and moves as the signed seeds did."""
    plants, fronts = [(0, 2)] * founders, []
    for _ in range(steps):
        year, newcomers, survivors = years[random.integers(len(years))], [], []
        for cell, stage in plants:
            for new in range(3):
                newcomers += [(cell, new)] * random.poisson(year["local"][new, stage])
                for _ in range(random.poisson(year["fecundity"][new, stage])):
                    landed = cell + round(DRIFTING[random.integers(8)] / 1.3)
                    newcomers += [(landed, new)] * (
                        random.random() < habitat[landed % len(habitat)]
                    )
            fate = np.searchsorted(year["survival"][:, stage].cumsum(), random.random())
            survivors += [(cell, fate)] * int(fate < 3)
        plants, cells = survivors, [cell for cell, _ in survivors]
        for index in random.permutation(len(newcomers)):
            if cells.count(newcomers[index][0]) < capacity:
                plants.append(newcomers[index])
                cells.append(newcomers[index][0])
        fronts.append(max(cells, default=np.nan))
    return fronts


@pytest.mark.parametrize(("founders", "capacity", "seeds"), [(1, 1, 0.5), (8, 2, 3)])
def test_stages_years_clones_signs_and_gaps_agree_with_a_plain_simulation(
    founders, capacity, seeds
):
    mixed = np.outer([4, 1, 0.5], [0, 0.3, 1]) * seeds
    years = [
        {"survival": U, "fecundity": mixed, "local": L},
        {"survival": 0.4 * U, "fecundity": 0.2 * mixed, "local": 0 * L},
    ]
    habitat, random = [1, 0.5, 1, 0, 1, 1, 0, 0, 0, 0.7], np.random.default_rng(1)
    runs = np.array(
        [plain_fronts(random, years, founders, capacity, habitat, 3) for _ in range(2500)]
    )
    individuals = {"founders": founders, "capacity": capacity, "habitat": habitat}
    found = row(
        DRIFTING,
        space="line",
        direction="signed",
        stages={"years": years},
        individuals=individuals | {"steps": 3, "cell": 1.3},
    )
    alive = runs[~np.isnan(runs[:, -1]), -1] * 1.3 / 3
    error = np.hypot(alive.std() / alive.size**0.5, found.realised_speed_uncertainty)
    assert found.realised_speed == pytest.approx(alive.mean(), abs=4 * error)
    shares = [np.isnan(runs[:, -1]), (runs >= 5).any(axis=1), (runs >= 9).any(axis=1)]
    ours = [found.extinction, found.gap_reached, found.gap_crossed]
    for chance, seen in zip(ours, np.mean(shares, axis=1), strict=True):
        assert seen == pytest.approx(chance, abs=4.5 * (chance * (1 - chance) / len(runs)) ** 0.5)
    assert 0.01 < found.gap_crossed < 0.9


def test_the_chance_of_crossing_in_one_step_is_that_of_one_far_seed():
    """Four founders make 8 seeds, of which the share exp(−3.5)/2 pass three empty cells."""
    individuals = {"founders": 4, "capacity": 9, "steps": 1, "cell": 1, "crowding": "seedlings"}
    individuals["habitat"] = [1, 0, 0, 0, *[1] * 50]
    kernel = {"family": "exponential", "scale": 1}
    found = row(kernel=kernel, space="line", growth=2, individuals=individuals)
    assert found.gap_crossed == pytest.approx(1 - np.exp(-4 * np.exp(-3.5)), abs=0.008)


def test_crowded_seeds_follow_the_years():
    """A lone founder in an empty cell leaves no seed with the chance exp(−R)."""
    individuals = {"founders": 1, "capacity": 1e9, "steps": 1, "cell": 1}
    found = row(kernel=GAUSSIAN, growth={"years": [0, 0.5, 4]}, individuals=individuals)
    assert found.extinction == pytest.approx(np.exp([0, -0.5, -4]).mean(), abs=0.01)


def test_predators_eat_the_seeds_of_thinned_plants():
    """At the density θ they leave half, so the seeds of one founder are Poisson with the mean 1."""
    individuals = {"founders": 1, "capacity": 10, "steps": 1, "cell": 1, "crowding": "seedlings"}
    found = row(kernel=GAUSSIAN, growth=2, predation=0.1, individuals=individuals)
    assert found.extinction == pytest.approx(np.exp(-1), abs=0.01)


@pytest.mark.parametrize("crowding", ["seeds", "seedlings"])
def test_a_habitat_of_ones_gives_the_plain_forecast(crowding):
    individuals = {"founders": 2, "capacity": 3, "steps": 2, "cell": 2, "crowding": crowding}
    plain, ones = (
        row(kernel=GAUSSIAN, growth=3, individuals=individuals | more)
        for more in ({}, {"habitat": [1, 1, 1]})
    )
    assert ones.equals(plain)


def test_a_single_stage_gives_the_plain_forecast_with_the_same_crowding():
    individuals = {"founders": 2, "capacity": 3, "steps": 3, "cell": 2, "crowding": "seedlings"}
    options = {"kernel": GAUSSIAN, "individuals": individuals}
    staged = row(stages={"survival": [[0.5]], "fecundity": [[2]]}, **options)
    assert staged.equals(row(growth=4, survival=0.5, **options))


def test_a_staged_plant_has_a_finite_forecast_for_a_fat_tail():
    found = row(
        kernel={"family": "lognormal", "scale": 1, "shape": 1},
        stages={"years": YEARS},
        individuals={"founders": 2, "capacity": 3, "steps": 4, "cell": 1},
    )
    assert found.front == "accelerating" and 0 < found.realised_speed < found.realised_high < 20


def test_a_lottery_fills_the_free_places_and_favours_nobody():
    counts, starts = np.tile([5, 1, 14, 30, 7], 4000), np.add.outer(5 * np.arange(4000), [0, 4])
    won = _lottery(counts, starts.ravel(), np.tile([10, 9], 4000), np.random.default_rng(1))
    won = won.reshape(-1, 5)
    assert (won[:, :4].sum(axis=1) == 10).all() and (won[:, 4] == 7).all()
    assert won.mean(axis=0)[:4] == pytest.approx([1, 0.2, 2.8, 6], abs=0.07)


@pytest.mark.parametrize(
    ("habitat", "gap"),
    [
        ([1, 1], None),
        ([1, 0, 1, 0, 0], (3, 2, 0)),
        ([0, 1, 0, 1, 0], (4, 2, 0)),
        ([0, 0, 1], (3, 2, 0)),
        ([1, 0.5, 0.1, 0.1], (2, 2, 0.1)),
    ],
)
def test_the_widest_gap_may_span_the_end_of_the_pattern(habitat, gap):
    assert widest_gap(habitat) == gap
