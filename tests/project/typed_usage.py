"""A user's program, on which .ci/build-from-wheel runs mypy. Each ignore must be needed."""

import math
from datetime import date
from typing import assert_type

import numpy as np

import seedwave as sw
from seedwave.paper import Positive, Section, Several, exact, given

plants = sw.Species("u", diffusivity=1, initial=lambda x: x < 0, origins=[(-np.inf, -5)])
run = sw.solve_reaction_diffusion(
    [plants], lambda u: 1 - u, domain=(-40, 60), spacing=0.4, times=np.arange(20)
)
fronts = [sw.front_position(run.x, u, level=0.5) for u in run.u]
assert_type(sw.front_speed(run.time, fronts), sw.Quantity)
assert_type(sw.front_speed([date(2000 + k, 1, 1) for k in range(20)], fronts).value, float)
assert_type(sw.simulate_spread(math.cos, kernel=sw.line_kernel("gaussian", 1)), sw.Spread)
sw.Species("v", sw.per_cell(lambda x: 1 + (x > 0)), math.cos, movement="ecological", drift=-1)
assert_type(sw.__version__, str)
assert_type(sw.load_config().seed, int)


class Parameters(Section):
    rates: Several[Positive] = given((1, 2), "growth rates")


assert_type(Parameters().rates, tuple[float, ...])
assert_type(exact(sw.load_config().doublet2023.theta), sw.Quantity)

sw.front_speed("a")  # type: ignore[call-arg, arg-type]
sw.front_speed("a", fronts)  # type: ignore[arg-type]
sw.frontspeed(run.time, fronts)  # type: ignore[attr-defined]
