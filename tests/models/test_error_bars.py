"""Error bars against exact values, and against longer and finer runs at random parameters."""

import math
import os

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import seedwave
from scripts.louvega2013.model import periodic_wave
from scripts.louvega2013.model.spread import invade
from seedwave.solvers.limits import STAGES, long_time_limit

DRAWS = int(os.environ.get("SEEDWAVE_TEST_EXAMPLES", 4)) // 2


def found(paper, name, changes):
    return seedwave.compute_quantity(paper, name, {f"{paper}.{k}": v for k, v in changes.items()})


def drawn_from(ranges, *seed):
    random = np.random.default_rng(seed)
    return {key: float(f"{random.uniform(*ends):.3g}") for key, ends in ranges.items()}


@pytest.mark.parametrize("powers", [(), (1,), (0.5, 1.5)])
@pytest.mark.parametrize("decay", [0.5, 0.75, 1, 1.5, 3])
def test_a_limit_covers_any_error_that_falls_at_least_as_fast_as_diffusion(powers, decay):
    value, uncertainty, _ = long_time_limit(7 + STAGES**-decay, powers)
    assert abs(value - 7) <= uncertainty + 1e-12
    assert uncertainty < 1e-9 or decay not in powers


@pytest.mark.parametrize(
    ("paper", "name", "changes", "right", "widest"),
    [
        ("roques2012", "best_origin.strong", {}, math.sqrt(2) * math.log(0.25), 0.005),
        ("roques2012", "best_origin.weak", {}, math.sqrt(2) * math.log(2 / 3), 0.005),
        ("roques2012", "step_speed.kpp", {}, 2, 0.01),
        ("roques2012", "least_wake_ratio.weak", {}, 0.5, 0.001),
        # Short runs, each of which ends where its value turns back.
        (
            "roques2012",
            "midway_share_ratio.strong",
            {"limits.midway": 0.25, "limits.relaxations": 16},
            1,
            0.6,
        ),
        ("roques2012", "peak_exponent.strong", {"limits.relaxations": 10.5}, 0, 0.1),
        (
            "roques2012",
            "centroid_speed_ratio.strong",
            {"rho.strong": 0.27, "limits.band": 9.2, "limits.relaxations": 30.7},
            0.5,
            0.1,
        ),
        ("kazimierski2018", "trailing_width", {}, 5.6515, 0.05),
        ("kazimierski2018", "speed_homogeneous", {"k_f": 0.3, "r_f": 0.1}, 4.6003, 0.03),
        (
            "louvega2013",
            "speed_homogenized",
            {"s": 0, "r": 0.3, "front_level": 0.02},
            0.21101,
            0.001,
        ),
    ],
)
def test_a_bar_covers_the_value_from_theory_or_from_another_solver(
    paper, name, changes, right, widest
):
    value, uncertainty, _ = found(paper, name, changes)
    assert abs(value - right) < uncertainty < widest


def periodic_linear_speed(r, q, omega, gamma):
    """min ln ρ(λ)/λ, where ρ is the growth of e^{−λx} times a periodic function."""
    m, modes = 1 / math.sqrt(gamma * (1 + gamma)), np.arange(-40, 41)
    phases = np.linspace(0, 2 * np.pi, 512, endpoint=False)
    residence = np.fft.fft(1 / (m * (np.cos(phases) / 2 + 0.5 + gamma))) / phases.size

    def speed(decay):
        dispersal = 1 / (1 - (decay - 1j * omega * modes) ** 2 / m)
        seeds = np.linalg.eigvals(residence[modes[:, None] - modes] * dispersal).real.max()
        return math.log(q + r * q * seeds) / decay

    return minimize_scalar(speed, bounds=(1e-3, math.sqrt(m) * (1 - 1e-6))).fun


@pytest.mark.parametrize("draw", range(DRAWS))
def test_a_pulled_front_in_a_periodic_landscape_has_its_linear_speed(draw):
    ranges = {"r": (0.4, 3), "q": (0.8, 0.95), "omega": (1.5, 9), "gamma": (0.15, 0.6)}
    drawn = drawn_from(ranges, draw)
    short = {"s": 0, "long_run": 200, "front_level": 0.02, "resolution": 6}
    value, uncertainty, _ = found("louvega2013", "speed_oscillating", drawn | short)
    assert abs(value - periodic_linear_speed(**drawn)) < uncertainty < 0.1 * value


def test_the_slow_front_without_an_allee_effect_is_as_slow():
    slow, usual = (found("louvega2013", name, {}).value for name in ("mean_step.slow", "mean_step"))
    assert slow == pytest.approx(usual, rel=0.05)


def test_profiles_from_another_landscape_do_not_pass_for_the_periodic_wave(monkeypatch):
    def elsewhere(p, *arguments, **named):
        return invade(p.changed({"omega": 1.1 * p.omega}), *arguments, **named)

    assert found("louvega2013", "wave_mismatch", {"long_run": 200}).value < 0.01
    monkeypatch.setattr(periodic_wave, "invade", elsewhere)
    assert found("louvega2013", "wave_mismatch", {"long_run": 201}).value > 0.1


def test_a_population_below_the_fronts_level_has_not_died_out():
    reason = found("louvega2013", "speed_homogenized", {"s": 0, "r": 0.3, "long_run": 100}).reason
    assert "front_level" in reason
    assert "died" not in reason


def test_only_the_ratio_of_the_lattices_rates_matters():
    for name in "half_survival.shorea", "stationary_density.abies", "sparse_clustering.barnacle":
        small = {"grid_side": 20, "precision": 0.02, "pattern.replicates": 3}
        slow, fast = (
            found("velazquez2017", name, small | {"beta": b, "mu": 0.15 * b}) for b in (0.1, 1)
        )
        assert slow == fast
        assert slow.value > 0


@pytest.mark.parametrize("horizon", [100, 1000])
def test_survivors_that_are_still_dying_out_have_no_threshold(horizon):
    changes = {"beta": 0.1, "mu": 0.022, "horizon": horizon}
    assert "no threshold" in found("velazquez2017", "half_survival.shorea", changes).reason


@pytest.mark.parametrize(
    ("settlement", "right"),
    [("four_neighbours", 0.053), ("adult_first", 0.041), ("eight_neighbours", 0.092)],
)
def test_each_rule_of_settlement_agrees_with_another_simulation(settlement, right):
    changes = {"settlement": settlement, "mu": 0.15}
    assert found("velazquez2017", "half_survival.barnacle", changes).value == pytest.approx(
        right, abs=0.004
    )


@pytest.mark.parametrize(("b", "tau", "right"), [(0.01, 0.5, 3.20), (0.1, 2, 2.32), (1, 4, 1.58)])
def test_delayed_ripening_agrees_with_another_solver(b, tau, right):
    speed = found("kazimierski2018", "speed_delayed_ripening", {"b": b, "tau": tau})
    assert speed.value == pytest.approx(right, abs=0.01)


# By paper: ranges to draw from, a short and coarse set-up, a long and fine one, and the quantities.
CASES = {
    "doublet2023": (
        {"theta": (0.2, 0.6), "invasion.birth": (1.8, 2.5), "predator_diffusion.fast": (0.4, 1)},
        {"invasion.duration": 15, "probes.limit": 1e3, "probes.sparse_density": 1e-3},
        {"invasion.resolution": 12, "probes.limit": 1e12, "probes.sparse_density": 1e-30},
        "front_position.fast front_core_share.fast outer_core_share.slow pi_a_far.fat1"
        " sparse_seeds_per_plant.masting",
    ),
    "louvega2013": (
        {"r": (2.6, 4), "s": (0.1, 0.55), "omega": (3, 9), "gamma": (0.2, 0.6)},
        {"long_run": 150, "resolution": 6},
        {"long_run": 900, "resolution": 14},
        "speed_oscillating speed_homogenized speed_exact_kernel front_at_60",
    ),
    "roques2012": (
        {"rho.weak": (0.01, 0.15), "limits.band": (1, 8), "front_level": (0.2, 0.8)},
        {"limits.kpp_duration": 50, "limits.relaxations": 32},
        {
            "limits.kpp_duration": 250,
            "limits.relaxations": 160,
            "resolution": 7,
            "limits.probe_width": 0.03,
        },
        "step_speed.kpp peak_exponent.kpp surfing_share.kpp mass_exponent.kpp backflow_exponent.kpp"
        " fastest_dilution.kpp wave_speed.weak best_origin.weak front_share_ratio.weak"
        " midway_share_ratio.weak least_wake_ratio.weak centroid_speed_ratio.weak",
    ),
    "kazimierski2018": (
        {"alpha": (0.1, 0.8), "tau": (0.2, 3), "b": (0.05, 2), "r_f": (0.1, 4), "k_f": (0.3, 3)},
        {"numerics.duration": 60},
        {"numerics.duration": 300, "scan.duration": 150, "numerics.resolution": 4.5},
        "speed_simulated trailing_width speed_homogeneous speed_heterogeneous"
        " speed_delayed_ripening lag",
    ),
}


@pytest.mark.parametrize("draw", range(DRAWS))
@pytest.mark.parametrize("paper", CASES)
def test_a_bar_covers_a_longer_and_finer_run(paper, draw):
    ranges, short, long, names = CASES[paper]
    drawn, misses = drawn_from(ranges, draw, *paper.encode()), []
    for name in names.split():
        rough, better = (found(paper, name, drawn | each) for each in (short, short | long))
        if not abs(rough.value - better.value) <= rough.uncertainty + better.uncertainty:
            misses.append((name, rough, better))
    assert misses == [], drawn
