"""Diffusivity that varies, drift and radial geometry, against exact solutions."""

import math

import numpy as np
import pytest
from scipy.stats import norm

import seedwave as sw
from seedwave import Species


def solve(species, growth=lambda u: 0, **options):
    return sw.solve_reaction_diffusion([species], growth, **options)


def speed(run, level, pulled):
    fronts = [sw.front_position(run.x.values, u, level) for u in run.u.values]
    return sw.front_speed(run.time, fronts, pulled=pulled).value


def lognormal(x, drift):
    """With D = x², ln x diffuses with D = 1, and drifts at 1 if Fickian or −1 if ecological."""
    return lambda t: norm.pdf(np.log(x), drift * t, math.sqrt(0.02 + 2 * t)) / x


EXACT = {
    "fickian": ({"diffusivity": np.square}, "line", (0.1, 8), lambda x: lognormal(x, 1)),
    "ecological": (
        {"diffusivity": np.square, "movement": "ecological"},
        *("line", (0.1, 8), lambda x: lognormal(x, -1)),
    ),
    "drift": (
        {"diffusivity": 1, "drift": 5},
        *("line", (-3, 4), lambda x: lambda t: norm.pdf(x, 5 * t, math.sqrt(0.05 + 2 * t))),
    ),
    "homing": (
        {"diffusivity": 1, "drift": lambda x: -4 * x},
        *("line", (-4, 4), lambda x: lambda t: norm.pdf(x, math.exp(-4 * t), 0.5)),
    ),
    "radial": (
        {"diffusivity": 1},
        *("radial", (0, 4), lambda x: lambda t: np.exp(-(x**2) / (0.1 + 4 * t)) / (0.1 + 4 * t)),
    ),
}


@pytest.mark.parametrize("case", EXACT)
def test_the_operator_is_of_second_order(case):
    motion, geometry, domain, exact = EXACT[case]
    species, errors = Species("u", initial=lambda x: exact(x)(0), **motion), []
    for spacing in 0.02, 0.01:
        run = solve(species, geometry=geometry, domain=domain, spacing=spacing, times=[0.03])
        truth = exact(run.x.values)(0.03)
        errors.append(np.abs(run.u.values[0] - truth).max() / truth.max())
    assert errors[1] < 5e-4 and errors[0] / errors[1] == pytest.approx(4, abs=0.3)


@pytest.mark.parametrize("movement", ["fickian", "ecological"])
@pytest.mark.parametrize("geometry", ["line", "radial"])
def test_nothing_is_lost_and_lineages_add_up(movement, geometry):
    species = Species(
        "u",
        lambda x: 1 if x < 2.53 else 0.3,
        lambda x: (x > 1.01) & (x < 3),
        origins=[(0, 2.22), (2.22, 9)],
        movement=movement,
        drift=np.sin,
    )
    run = solve(species, geometry=geometry, domain=(0.5, 5), spacing=0.05, times=[2])
    weights, mass = (run.x, (9 - 1.01**2) / 2) if geometry == "radial" else (1, 1.99)
    assert 0.05 * (weights * run.u).sum() == pytest.approx(mass, rel=1e-8)
    assert run.u_fractions.sum("u_origin").values == pytest.approx(run.u.values, rel=1e-9)


def test_ecological_movement_collects_where_it_is_slow_and_fickian_does_not():
    for movement, expected in ("ecological", [0.4, 1.6]), ("fickian", [1, 1]):
        species = Species("u", lambda x: 4 if x < 1 else 1, lambda x: 1, movement=movement)
        run = solve(species, domain=(0, 2), spacing=0.1, times=[10])
        assert run.u.values[0, [0, -1]] == pytest.approx(expected, rel=1e-6)


def test_a_strip_narrower_than_a_cell_resists_as_it_should():
    """All that immigrates on the left crosses the strip, so the step across it is flux × ∫ 1/D."""
    species = Species("u", lambda x: np.where((x > 1.0) & (x < 1.025), 0.025, 1), lambda x: 0)
    settings = {"domain": (0, 2), "spacing": 0.1, "ends": ("reflecting", "absorbing")}
    run = solve(species, lambda u, x: 2.0 * (x < 0.5), rates="total", times=[60], **settings)
    assert run.u[0, 5] == pytest.approx(2 - 0.55 - 0.025 + 1, rel=1e-6)


def test_a_patch_of_very_fast_movement_does_not_stall_the_run():
    species = Species("u", lambda x: 1 if x < 5 else 1e5, lambda x: x < 2)
    assert solve(species, domain=(0, 10), spacing=0.1, times=[200]).u.values == pytest.approx(0.2)


def test_land_without_diffusion_is_a_wall():
    species = Species("u", lambda x: 1.0 * (abs(x - 1) > 0.02), lambda x: x < 0.5)
    run = solve(species, domain=(0, 2), spacing=0.1, times=[5])
    assert run.u.values[0] == pytest.approx([0.5] * 10 + [0] * 10)


def test_a_table_for_the_grid_serves_as_a_diffusivity():
    table, settings = np.repeat([1, 0.5], 20), {"domain": (0, 4), "spacing": 0.1, "times": [1]}
    listed, written = (
        solve(Species("u", diffusivity, norm.pdf), **settings).u.values
        for diffusivity in (lambda x: table, lambda x: 1 if x < 2 else 0.5)
    )
    assert listed == pytest.approx(written, rel=1e-12)


def test_uniform_land_keeps_its_fourth_order_however_it_is_written():
    settings = {"domain": (-8, 8), "spacing": 0.25, "times": [1]}
    plain = solve(Species("u", 2, norm.pdf), **settings)
    written = solve(Species("u", lambda x: 2, norm.pdf, movement="ecological"), **settings)
    assert written.identical(plain)


@pytest.mark.parametrize(("movement", "exact"), [("fickian", 0.960), ("ecological", 0.734)])
def test_a_front_through_patches(movement, exact):
    """The speeds are those of the dispersion relation of Shigesada et al. (1986)."""
    species = Species("u", lambda x: np.where(x % 4 < 2, 1, 0.5), lambda x: x < 4, (), movement)
    settings = {"domain": (0, 260), "spacing": 0.1, "times": np.arange(0, 200.1, 0.5)}
    run = solve(species, lambda u, x: np.where(x % 4 < 2, 1, -0.5) - u, **settings)
    assert speed(run, 0.02, pulled=True) == pytest.approx(exact, abs=0.015)


def test_a_bistable_front_against_a_current():
    species = Species("u", 1, lambda x: x < 0, drift=-0.2)
    settings = {"domain": (-40, 60), "spacing": 0.1, "times": range(81)}
    run = solve(species, lambda u: (1 - u) * (u - 0.25), **settings)
    assert speed(run, 0.5, pulled=False) == pytest.approx(0.5 / math.sqrt(2) - 0.2, abs=3e-4)


def test_a_current_washes_a_population_out_of_a_reach():
    """Between absorbing ends the rate is r − v²/4D − π²D/L² (Speirs and Gurney, 2001)."""
    settings = {"domain": (0, 4), "spacing": 0.04, "times": [8, 9], "ends": "absorbing"}
    run = solve(Species("u", 1, lambda x: 1, drift=1.5), lambda u: 1, **settings)
    rate = np.log(run.u[1].sum() / run.u[0].sum())
    assert rate == pytest.approx(1 - 1.5**2 / 4 - math.pi**2 / 16, abs=5e-4)


@pytest.mark.parametrize("ends", ["absorbing", ("reflecting", "absorbing")])
def test_growth_in_a_round_patch(ends):
    settings = {"domain": (0, 3), "spacing": 0.05, "times": [5, 6], "ends": ends}
    run = solve(Species("u", 1, lambda x: 1), lambda u: 1, geometry="radial", **settings)
    assert np.log(run.u[1, 0] / run.u[0, 0]) == pytest.approx(1 - (2.404826 / 3) ** 2, abs=2e-4)


def test_a_colony_needs_about_the_radius_at_which_curvature_stops_its_front():
    """A thin front of radius R moves at c − D/R (Lewis and Kareiva, 1993)."""

    def centre(radius):
        settings = {"geometry": "radial", "domain": (0, 50), "spacing": 0.2, "times": [800]}
        colony = Species("u", 1, lambda x: x < radius)
        return solve(colony, lambda u: (1 - u) * (u - 0.45), **settings).u[0, 0]

    least = math.sqrt(2) / 0.1
    assert centre(0.95 * least) < 1e-6 and centre(1.05 * least) > 0.99


def test_a_grid_too_coarse_for_the_drift_or_the_land_warns():
    settings = {"domain": (-8, 8), "spacing": 0.1, "times": [0.1]}
    with pytest.warns(sw.AccuracyWarning, match="the drift of u"):
        solve(Species("u", 0.01, norm.pdf, drift=1), **settings)
    for land in lambda x: 2 + np.sin(25 * x), lambda x: 1 + 9 * (x % 0.1 < 0.05):
        with pytest.warns(sw.AccuracyWarning, match="too coarse"):
            solve(Species("u", land, norm.pdf), **settings)


@pytest.mark.parametrize(
    ("motion", "geometry", "message"),
    [
        ({"diffusivity": lambda x: x}, "line", "diffusivity of u is negative at x = -0.9"),
        ({"diffusivity": 0, "drift": 1}, "line", "a drift but no diffusivity"),
        ({"diffusivity": 1, "drift": lambda t: math.cos(t)}, "line", "position alone"),
        ({"diffusivity": lambda u: u}, "line", "position alone"),
        ({"diffusivity": 1}, "radial", "cannot be negative"),
    ],
)
def test_movement_that_has_no_meaning_is_refused(motion, geometry, message):
    with pytest.raises(ValueError, match=message):
        species = Species("u", initial=norm.pdf, **motion)
        solve(species, geometry=geometry, domain=(-1, 1), spacing=0.2, times=[1])
