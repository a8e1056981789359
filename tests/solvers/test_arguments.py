"""Each public call is made with one argument spoilt at a time. The error must name that one."""

from math import inf, nan

import numpy as np
import pytest
from scipy.stats import norm

import seedwave as sw


def step(x):
    return x < 1


def logistic(u):
    return 1 - u


ONE, FIELD, T = sw.Species("u", 1, step), sw.Field("u", 1), np.arange(20.0)
NOT_NUMBERS = [nan, inf, "1", [1, 2]]
NOT_POSITIVE = [0, -1, *NOT_NUMBERS]
NEGATIVE = [-1, *NOT_NUMBERS]
NOT_INTERVALS = [(9, 0), (0, 0), (0, 1, 2), (0, nan), 5]
NOT_GROWTH = [1, lambda: 1, lambda u, v: 1, lambda u: None, lambda u: (u, u, u), lambda u: 1j]
NOT_DENSITIES = [1, lambda x: -1, lambda x: nan, lambda x: [1, 2]]

# For each argument: a sound value, then those that must be refused.
CALLS = {
    sw.Species: {
        "name": ["u"],
        "diffusivity": [1, *NEGATIVE],
        "initial": [step, 1],
        "origins": [[(0, 1)], (0, 1), [(1, 0)], [(0, 1, 2)]],
        "movement": ["ecological", "random", None],
        "drift": [-1, *NOT_NUMBERS],
    },
    sw.solve_reaction_diffusion: {
        "species": [[ONE], [], ONE, [ONE, ONE], [sw.Species("x", 1, step)]],
        "growth": [logistic, *NOT_GROWTH],
        "domain": [(0, 9), (0, inf), *NOT_INTERVALS],
        "spacing": [0.2, 1e-12, *NOT_POSITIVE],
        "times": [[1], [], [2, 1], [-1], [nan], 1, [[1]]],
        "rates": ["total", "totals", True],
        "geometry": ["line", "round", 2],
        "jumps": [[1], [nan], 1],
        "ends": ["absorbing", "open", ("absorbing",), None],
    },
    sw.solve_integrodifference: {
        "initial": [step, *NOT_DENSITIES],
        "survival": [lambda n: 0, lambda n: -9, *NOT_GROWTH],
        "fecundity": [lambda n: 1, lambda n: -1, lambda n: nan, *NOT_GROWTH],
        "dispersal": [sw.exponential_dispersal(2), norm.pdf],
        "domain": [(0, 30), *NOT_INTERVALS],
        "spacing": [0.2, *NOT_POSITIVE],
        "generations": [2, 1.5, *NEGATIVE],
        "level": [0.1, *NOT_POSITIVE],
        "keep": [[0, 2], [3], [-1], [0.5], 1],
        "origins": [[(0, 1)], [(1, 0)]],
        "ends": ["reflecting", "periodic"],
    },
    sw.kernel_dispersal: {
        "kernel": [norm.pdf, np.sin, *NOT_DENSITIES],
        "reach": [9, *NOT_POSITIVE],
    },
    sw.exponential_dispersal: {"decay": [1, *NOT_POSITIVE], "arrival": [None, 1]},
    sw.diffusive_dispersal: {"motility": [np.cosh, 1]},
    sw.per_cell: {"function": [step, 1]},
    sw.whole_grid: {"function": [step, 1]},
    sw.Field: {"name": ["u"], "behind": [1, *NOT_NUMBERS], "transfer": [1, *NOT_NUMBERS]},
    sw.solve_delay: {
        "fields": [[FIELD], [], [FIELD, FIELD], [sw.Field("front", 1)], [sw.Field("u", 0, 1)]],
        "kinetics": [lambda u: (0, 0), logistic, *NOT_GROWTH],
        "diffusivity": [1, *NOT_POSITIVE],
        "delay": [0.5, *NEGATIVE],
        "duration": [1, *NOT_POSITIVE],
        "spacing": [0.2, *NOT_POSITIVE],
        "window": [(20, 20), (-20, 20), (20,), 20],
        "level": [0.5, *NOT_POSITIVE],
    },
    sw.front_position: {
        "x": [T, T[1:], [T], "east"],
        "density": [np.exp(-T * T), T[1:], T + inf, T + nan],
        "level": [0.5, *NOT_POSITIVE],
        "side": ["right", "up"],
        "background": [0, 1, *NEGATIVE],
    },
    sw.front_speed: {"times": [T, T[1:], 0 * T, [T]], "positions": [T, T[1:], T + inf, [T]]},
    sw.linear_spreading_speed: {
        "kernel": [norm.pdf, lambda x: 0, *NOT_DENSITIES],
        "growth": [2, *NOT_POSITIVE],
        "survival": [0, *NEGATIVE],
        "side": ["left", 1],
    },
    sw.simulate_spread: {
        "growth": [logistic, lambda u, x: x, *NOT_GROWTH],
        "diffusivity": [1, None, *NOT_POSITIVE],
        "kernel": [None, norm.pdf],
        "survival": [0, 0.5],
        "tolerance": [0.02, *NOT_POSITIVE],
    },
    sw.solve_kernel_equation: {
        "motility": [lambda x: 1, *NOT_DENSITIES],
        "source": [[0], [], [0, 0, 0], [nan]],
        "reach": [9, 0.01, *NOT_POSITIVE],
        "spacing": [0.1, *NOT_POSITIVE],
    },
    sw.Lattice: {
        "side": [9, 2, 9.5, *NOT_POSITIVE],
        "birth_rate": [1, *NEGATIVE],
        "death_rate": [1, *NOT_POSITIVE],
        "mating_range": [2, 0.5, nan],
        "settlement": ["four_neighbours", "anywhere"],
    },
    sw.simulate_lattice: {
        "lattice": [sw.Lattice(9, 1, 1), 9],
        "density": [0.5, 2, *NEGATIVE],
        "duration": [1, *NOT_POSITIVE],
        "frames": [2, 0, 1.5],
        "seed": [1, -1, 0.5],
    },
    sw.exponential_power_kernel: {"scale": [1, *NOT_POSITIVE], "power": [1, *NOT_POSITIVE]},
    sw.line_landscape: {"omega": [1, *NOT_NUMBERS], "gamma": [1, *NEGATIVE]},
    sw.ring_landscape: {"omega": [1, *NOT_NUMBERS], "gamma": [1, *NEGATIVE]},
    sw.chequered_landscape: {"omega_x": [1, nan], "omega_y": [1, nan], "gamma": [1, *NEGATIVE]},
    sw.viable_seeds_per_plant: {
        "plants": [np.ones(3), -np.ones(3)],
        "response": [np.sqrt, 1, np.negative],
        "theta": [1, *NEGATIVE],
        "crops": [[1, 2], [], [-1]],
        "diapause": [1, 0.5, *NEGATIVE],
        "wraps": [False, 0.5, 2],
    },
    sw.seed_origins: {
        "kernel": [sw.exponential_power_kernel(1, 2), norm.pdf],
        "log_seeds": [norm.logpdf, 1],
        "x": [[0], [nan], [[0]]],
        "y": [T, [nan]],
        "kinks": [[0], [nan]],
    },
}


@pytest.mark.parametrize("function", CALLS, ids=lambda function: function.__name__)
def test_a_bad_argument_is_named(function):
    sound = {name: values[0] for name, values in CALLS[function].items()}
    function(**sound)
    for name, values in CALLS[function].items():
        for value in values[1:]:
            with pytest.raises(ValueError, match=name):
                function(**sound | {name: value})


def test_one_rate_does_not_do_for_two_species():
    species = [ONE, sw.Species("v", 1, step)]
    with pytest.raises(ValueError, match="growth must return 2 rate"):
        sw.solve_reaction_diffusion(
            species, lambda u, v: 1 - u - v, domain=(0, 9), spacing=0.2, times=[1]
        )
