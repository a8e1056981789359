"""Lou Vega's measures, against closed forms and a plain twin of the invasion."""

import math
from functools import cache

import numpy as np
import pytest

import seedwave
from scripts.louvega2013.model.line_kernels import fickian_twin, shadow
from scripts.louvega2013.model.parameters import Kernels

CELLS = 60  # in one period of the twin's landscape
STEP = 2 * math.pi / 7 / CELLS


def found(name, **changes):
    return seedwave.compute_quantity("louvega2013", name, {"louvega2013": changes})


@cache
def plain_invasion(s):
    """Iterate eqs. 2.12 to 2.14 by direct sums, and return the profiles and the fronts."""
    x = STEP * np.arange(-60 * CELLS, 60 * CELLS + 1)
    root = (0.3 * 1.3) ** -0.25
    decay = np.exp(-root * np.abs(x[np.abs(x) < 15])) * STEP / (2 * root)
    profiles = [0.8 * np.clip(0.5 + (1 - np.abs(x)) / STEP, 0, 1)]
    for _ in range(60):
        n = profiles[-1]
        adults = 0.82 * n / (1 + n)
        seeds = 2.75 * n * adults / (s + (s + 1) * n)
        profiles.append(adults + np.convolve(seeds, decay, "same") / (np.cos(7 * x) / 2 + 0.8))
    return np.array(profiles), np.array([np.flatnonzero(n > 0.2)[-1] for n in profiles])


@pytest.mark.parametrize("gamma", [0.1, 0.35, 2])
def test_ecological_diffusion_keeps_the_clumps_of_the_residence_time(gamma):
    """½⟨|1/(mD) − 1|⟩ is the excess of 1/(mD) over 1, which begins where D = 1/m."""
    edge = math.acos(2 * math.sqrt(gamma * (1 + gamma)) - 1 - 2 * gamma)
    expected = (edge - 2 * math.atan(math.sqrt(gamma / (1 + gamma)) * math.tan(edge / 2))) / math.pi
    clumps = found("homogenized_clumps.ecological", kernels={"gamma": gamma})
    assert abs(clumps.value - expected) <= clumps.uncertainty < 0.005


@pytest.mark.parametrize("gamma", [0.1, 0.35, 2])
def test_fickian_diffusion_tends_to_a_laplace_kernel_with_the_harmonic_mean(gamma):
    solution = fickian_twin(shadow(Kernels(gamma=gamma), 4, omega=80))
    root = (gamma * (1 + gamma)) ** -0.25
    assert solution.integral(solution.kernel) == pytest.approx(1, abs=1e-6)
    assert solution.error_of(np.exp(-root * np.abs(solution.x))) < 0.01
    clumps = found("homogenized_clumps.fickian", kernels={"gamma": gamma})
    assert abs(clumps.value) <= clumps.uncertainty < 0.005


def test_a_relative_width_tends_to_that_of_the_residence_time():
    """Half of ∫ dy/D lies where tan(y/2) < √(γ/(1 + γ)), with y counted from the site."""
    changes = {"peaks": {"reading": "relative"}, "kernels": {"omegas": [40]}}
    expected = 2 * math.atan(math.sqrt(0.35 / 1.35)) / math.pi
    assert found("peak_width.omega40", **changes).value == pytest.approx(expected, abs=1e-3)


def test_the_last_profile_recurs_in_the_plain_twin_too():
    profiles, fronts = plain_invasion(0.53)
    near = fronts[60] + np.arange(-round(3 / STEP), round(3 / STEP))
    shifts = CELLS * np.round((fronts[60] - fronts) / CELLS).astype(int)
    differences = {
        t: np.abs(profiles[t, near - shifts[t]] - profiles[60, near]).max() for t in range(20, 60)
    }
    assert found("shape_twin").value == min(differences, key=differences.get) == 23
    assert found("shape_recurrence").value == pytest.approx(differences[23], abs=5e-4)
    by_recurrence = found("wave_mismatch", pulses={"periodicity": "recurrence"})
    assert by_recurrence.value == found("shape_recurrence").value


@pytest.mark.parametrize("steadiness", ["steps", "line", "spread", "stasis", "lags"])
def test_each_measure_of_a_constant_rate_agrees_with_the_plain_twin(steadiness):
    fronts = STEP * (plain_invasion(0.15)[1][20:] - 60 * CELLS)
    steps, times = np.diff(fronts), np.arange(fronts.size)
    line = np.polyval(np.polyfit(times, fronts, 1), times)
    expected = {
        "steps": np.mean(np.abs(steps / steps.mean() - 1) > 0.1) / 0.5,
        "line": np.abs(fronts - line).max() / fronts[-1] / 0.01,
        "spread": steps.std() / steps.mean() / 0.1,
        "stasis": np.mean(steps < steps.max() / 4) / 0.1,
        "lags": np.diff(np.flatnonzero(steps > math.pi / 7)).mean() / 1.5,
    }
    rate = found("uneven_rate.s0.15", pulses={"steadiness": steadiness})
    assert rate.value == pytest.approx(expected[steadiness], rel=0.03)


def test_the_quantities_that_no_claim_reads_give_the_same_verdicts():
    heights = [found(f"first_peak.omega{omega}").value for omega in (5, 10, 15)]
    assert heights == sorted(heights)
    assert found("unevenness.omega10").value < 0.99 * found("unevenness.omega5").value
    assert found("unevenness.homogenized").value < 0.1
    assert found("shape_change.homogenized").value < 0.001
    assert found("jump_spread").value < 0.1
    assert found("snapshot_advance").value == pytest.approx(1, abs=0.1)


def test_the_homogenized_speed_misses_by_13_per_cent_at_the_strongest_allee_effect():
    """A claim's note quotes this."""
    assert found("speed_error", s=0.68).value == pytest.approx(0.13, abs=0.005)
