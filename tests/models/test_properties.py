"""Any valid parameters give datasets and quantities, with each gap explained."""

import math

import numpy as np
from hypothesis import assume, given
from hypothesis import strategies as st

import seedwave
from seedwave.models import catalogue
from seedwave.quantity import attempt


def around(centre, factor):
    return st.floats(-1, 1).map(lambda power: float(f"{centre * factor**power:.3g}"))


def run_paper(paper, changes, variants=None):
    """Returns the quantities' values, once every dataset and quantity has been looked at."""
    p = seedwave.load_config({f"{paper}.{key}": value for key, value in changes.items()}).at(paper)
    values = {}
    for name in set(catalogue.experiments_of(paper, p).values()):
        module = catalogue.experiment(paper, name)
        seed = {"seed": 7} if catalogue.is_stochastic(module) else {}
        for variable in module.dataset(p, **seed, **(variants or {}).get(name, {})).values():
            assert not np.isinf(variable).any()
            assert "NaN" in variable.long_name or not variable.isnull().any(), variable.name
        for measure in catalogue.measures_of(module, p, 7):
            value, uncertainty, reason = attempt(measure.compute)
            assert reason if math.isnan(value) else uncertainty >= 0, measure.id
            assert "floating-point" not in reason, measure.id
            assert "blew up" not in reason, measure.id
            assert "edge" not in reason or paper == "doublet2023", (
                measure.id
            )  # K is a parameter there
            values[measure.id] = value
    return values


def holds(condition, *values):
    return any(map(math.isnan, values)) or condition(*values)


@given(
    st.fixed_dictionaries(
        {
            "theta": around(0.5, 20),
            "mu": st.just(0) | around(1, 10),
            "masting.period": st.integers(1, 15),
            "masting.diapause": st.integers(0, 15),
            "masting.epsilon": st.just(0) | around(0.01, 100),
            "plants.core": around(10, 4),
            "plants.decay_length": around(10, 10),
            "kernels.gaussian_sd": around(15, 10),
            "kernels.fat_scale": around(2, 10),
            "kernels.fat_core_sd": around(9, 5),
            "predator_diffusion.fast": around(0.5, 3),
            "invasion.birth": around(2, 3),
            "invasion.duration": around(10, 3),
            "longest_period": st.just(3),
        }
    )
)
def test_doublet2023(changes):
    assume(changes["masting.period"] > 1 or changes["masting.epsilon"] > 0)
    q = run_paper("doublet2023", changes)
    none, masting, homogeneous = (q[f"pi_a_limit.{s}"] for s in ("none", "masting", "homogeneous"))
    assert 0.5 <= none <= masting + 1e-12 <= homogeneous + 2e-12
    assert all(holds(lambda v: -1e-6 < v < 1.001, v) for name, v in q.items() if "share" in name)


@given(
    st.fixed_dictionaries(
        {
            "r": around(2.75, 4),
            "q": st.floats(0.05, 1),
            "s": st.just(0) | around(0.5, 5),
            "omega": around(3, 4),
            "gamma": around(0.3, 5),
            "gammas": st.just([0.3]),
            "omegas": st.just([2]),
            "front_level": around(0.2, 4),
            "start.half_width": around(1, 5),
            "long_run": st.just(100),
            "resolution": st.just(4),
            "kernels.gamma": around(0.35, 3),
            "kernels.omega": around(5, 20),
            "kernels.resolution": st.just(2),
        }
    )
)
def test_louvega2013(changes):
    q = run_paper("louvega2013", changes)
    assert holds(lambda low, high: 0 <= low <= high, q["critical_density"], q["carrying_capacity"])
    assert holds(lambda fold, limit: fold <= limit * (1 + 1e-9), q["fold"], q["descartes_limit"])
    assert q["asymmetry"] < 1e-7


@given(
    st.fixed_dictionaries(
        {
            "beta": around(1, 3),
            "mu": around(0.1, 5),
            "mus": st.lists(around(0.1, 5), min_size=1, max_size=2, unique=True),
            "grid_side": st.integers(5, 16),
            "short_range": st.floats(1, 12),
            "precision": st.just(0.03),
            "horizon": around(100, 3),
            "protocol.step": st.floats(0.03, 0.5),
            "pattern.replicates": st.just(3),
            "pattern.initial_density": st.floats(0.01, 1),
        }
    )
)
def test_velazquez2017(changes):
    q = run_paper("velazquez2017", changes, {"thresholds": {"syndrome": "shorea"}})
    densities = [v for name, v in q.items() if name.startswith(("half", "threshold", "stationary"))]
    assert all(holds(lambda v: 0 <= v <= 1, v) for v in densities)


@given(
    st.fixed_dictionaries(
        {
            "rho.weak": st.floats(0.001, 0.2),
            "rho.strong": st.floats(0.2, 0.499),
            "duration.kpp": around(10, 5),
            "duration.allee": around(20, 5),
            "start.fractions": st.integers(3, 10),
            "start.first_boundary": st.floats(-30, -1),
            "limits.kpp_duration": st.just(20),
            "limits.relaxations": st.just(8),
            "limits.longest_duration": st.just(200),
        }
    )
)
def test_roques2012(changes):
    q = run_paper("roques2012", changes)
    assert q["alpha_max.strong"] <= q["alpha_max.weak"] < 0
    for case in "kpp", "weak", "strong":
        assert holds(lambda v: 0 < v < 1.01, q[f"rightmost_share.{case}"])


@given(
    st.fixed_dictionaries(
        {
            "alpha": st.floats(0, 0.9),
            "r": around(1, 3),
            "diffusivity": around(10, 100),
            "r_f": around(1, 5),
            "k_f": around(1, 3),
            "k_u": around(1, 2),
            "tau": st.just(0) | around(1, 5),
            "b": around(0.3, 5),
            "taus": st.just([0.7]),
            "bs": st.just([1]),
            "scan.bs": st.just([1]),
            "scan.ripening_rates": st.just([1]),
            "numerics.duration": st.just(60),
        }
    )
)
def test_kazimierski2018(changes):
    q = run_paper("kazimierski2018", changes, {"two_components": {"start": "heterogeneous"}})
    assert math.isclose(q["speed_simulated"], q["speed_exact"], rel_tol=0.01)
    assert q["speed_exact"] <= q["speed_fisher"] * (1 + 1e-12)
    assert 0 < q["speed_heterogeneous"] < q["speed_homogeneous"]
