"""Any valid parameters give datasets and quantities. A gap needs an excuse, from theory."""

import math
from fnmatch import fnmatch

import numpy as np
import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

import seedwave
from scripts.louvega2013.model import growth
from seedwave.paper import catalogue
from seedwave.quantity import attempt


def around(centre, factor):
    return st.floats(-1, 1).map(lambda power: float(f"{centre * factor**power:.3g}"))


def parameters(paper, changes):
    config = seedwave.load_config({f"{paper}.{key}": value for key, value in changes.items()})
    return config.at(paper)


def run_paper(paper, p, may_lack, pieces=None):
    """The quantities that have a value. Only those that match a pattern of `may_lack` need not."""
    values = {}
    for module in catalogue.experiments_of(paper):
        arguments = {"seed": 7} if catalogue.is_stochastic(module) else {}
        arguments |= (pieces or {}).get(module.__name__.rpartition(".")[2], {})
        for variable in (
            module.dataset(p, **arguments).values() if hasattr(module, "dataset") else ()
        ):
            assert not np.isinf(variable).any()
            assert "NaN" in variable.long_name or not variable.isnull().any(), variable.name
        for measure in catalogue.measures_of(module, p=p):
            value, uncertainty, reason = attempt(measure.compute, p, 7)
            if math.isnan(value):
                assert any(fnmatch(measure.id, each) for each in may_lack), (measure.id, reason)
                assert reason, measure.id
                assert "floating-point" not in reason, measure.id
                assert "blew up" not in reason, measure.id
                # Only for Doublet et al. is the domain a parameter.
                assert "edge" not in reason or paper == "doublet2023", measure.id
            else:
                assert uncertainty >= 0, measure.id
                values[measure.id] = value
    return values


def test_a_missing_answer_fails_unless_it_is_excused(monkeypatch):
    monkeypatch.setattr(catalogue, "experiments_of", lambda _: [growth])
    doomed = parameters("louvega2013", {"s": 2})
    with pytest.raises(AssertionError, match="critical_density"):
        run_paper("louvega2013", doomed, [])
    assert "fold" in run_paper("louvega2013", doomed, ["*density", "*capacity"])


@given(
    st.fixed_dictionaries(
        {
            "theta": around(0.5, 20),
            "mu": st.just(0) | around(1, 10),
            "masting.period": st.integers(1, 15),
            "masting.diapause": st.integers(0, 15),
            "masting.wraps": st.booleans(),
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
    p, may_lack = parameters("doublet2023", changes), []
    if p.plants.core <= p.plants.decay_length:  # otherwise it holds most of the plants
        may_lack += ["majority_reach.*"]
    # A front exists if plants at thrice its level grow among the most predators that there can
    # be, and if their speed without predators, Dλ + r/λ, keeps them far from the edge.
    a2, dense = p.invasion, 3 * p.invasion.front_level
    reach = p.plants.core + (0.2 + (a2.birth - a2.death) / 2) * a2.duration + 15
    for name, predators in (
        ("none", 0),
        ("slow", max(1, 2 * p.theta)),
        ("fast", max(1, 2 * p.theta)),
    ):
        if a2.birth * dense / (dense + p.theta * predators) < a2.death + dense or reach > 100:
            may_lack += [f"front_*.{name}", f"outer_*.{name}"]
    if (a2.birth - a2.death) * a2.duration < 8:  # too little growth to gain 2 m
        may_lack += ["outer_*"]
    if p.mu == 0 or p.plants.core >= p.sources.b:  # both sources then lose the same share
        may_lack += ["widest_gap.*"]
    q = run_paper("doublet2023", p, [*may_lack, "lag_attenuation*", "core_share_lasting.*"])
    assert "lag_attenuation" in q or q["lag.homogeneous"] - q["lag.none"] < 1e-3
    none, masting, homogeneous = (q[f"pi_a_limit.{s}"] for s in ("none", "masting", "homogeneous"))
    assert 0.5 <= none <= masting + 1e-12 <= homogeneous + 2e-12
    assert all(
        -1e-6 < v < 1.001 for name, v in q.items() if "share" in name and "lasting" not in name
    )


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
@example({"long_run": 100, "gammas": [0.3], "omegas": [5], "allee_strengths": [0.15], "s": 0.2})
def test_louvega2013(changes):
    p, may_lack = parameters("louvega2013", {"allee_strengths": [0]} | changes), []
    if 7 * math.pi / p.kernels.omega > 12:  # the fourth site is beyond the seeds' reach
        may_lack += ["peak_*", "tail_decay.*"]
    if p.r * p.q + p.q <= 1:  # sparse plants decline even with s = 0
        may_lack += ["fold", "descartes_limit", "*.s0"]
    # F(N) = N, multiplied out.
    roots = np.roots([p.s + 1, (1 - p.q) * (p.s + 1) + p.s - p.r * p.q, p.s * (1 - p.q)])
    critical, capacity = sorted(roots.real)
    is_viable = np.isreal(roots).all() and capacity > 0
    if not is_viable:
        may_lack += ["*critical_density", "*carrying_capacity"]
    # The front must advance if the threshold is slight, and the capacity far above its level.
    if not (
        is_viable
        and 10 * critical < min(capacity, p.start.half_width)
        and capacity > 3 * p.front_level
    ):
        may_lack += ["front_at*", "speed_*", "uneven*", "*_lag*", "*jump*", "shape_*", "snapshot_*"]
        may_lack += ["probe_growth.*", "stasis*", "wave_*", "mean_step*", "slow_fecundity"]
        may_lack += ["steady_share*", "table_*"]
    if p.omega < 4:  # the sites are then so far apart that a run may pass too few
        may_lack += ["wave_mismatch", "jump_spread"]
    q = run_paper("louvega2013", p, [*may_lack, "colony_time*"])  # the probe may be out of reach
    assert ("carrying_capacity" in q) == is_viable
    if is_viable:
        assert [q["critical_density"], q["carrying_capacity"]] == pytest.approx(
            [critical, capacity]
        )
        assert p.s <= q["fold"] <= q["descartes_limit"] * (1 + 1e-9)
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
@example({"grid_side": 16, "mus": [0.05], "precision": 0.03, "pattern.replicates": 3})
def test_velazquez2017(changes):
    p, may_lack = parameters("velazquez2017", changes), []
    # In the mean field, growth peaks at βκ_m/4κ_d − μ.
    peaks = {"null": 1, "abies": 1 / 1.1, "shorea": 1, "barnacle": 1.1, "most_clustered": 1}
    doomed = [name for name, factor in peaks.items() if p.beta * factor / 4 < p.mu]
    may_lack += [f"*_mean_field.{name}" for name in doomed]

    # A lattice of 100 sites outlasts any run if μ is under half of that peak, from a dense start.
    def is_safe(mu, density=1):
        return mu < p.beta / 8 and p.grid_side >= 10 and p.short_range >= 2 and density >= 0.4

    for suffix, mu in {"[!0-9]": p.mu, **{f".mu{mu:g}": mu for mu in p.mus}}.items():
        if not is_safe(mu):
            may_lack += [
                f"threshold.*{suffix}",
                f"half_survival.*{suffix}",
                f"abies_effect{suffix}",
            ]
    if not is_safe(max(p.mus)):
        may_lack += ["protocol_runs.*", "clustering.*.harshest", "cluster_change"]
    may_lack += ["excess_over_shorea.*"] * (sum(map(is_safe, p.mus)) < 2)
    may_lack += ["unaggregated_excess"] * (not is_safe(p.mu))
    may_lack += [f"predicted_gap.mu{mu}" for mu in (0.05, 0.1, 0.16, 0.18) if not is_safe(mu)]
    may_lack += ["la*_advantage.*"] * (4 * max(p.mus) >= p.beta)
    may_lack += ["clustering_effect"] * (p.beta * 1.1 / 1.5 / 4 < p.mu)
    may_lack += [f"capacity_mean_field.null.mu{mu:g}" for mu in p.mus if mu > p.beta / 4]
    for pattern, mu, density in (
        ("stationary_density.*[!0-9]", p.mu, p.pattern.initial_density),
        ("stationary_density.*.mu*", p.pattern.stationary_mu, p.pattern.initial_density),
        ("pair_correlation*", p.pattern.correlation_mu, p.pattern.initial_density),
        ("clustering.*", p.pattern.correlation_mu, p.pattern.initial_density),
        ("sparse_clustering.*", p.mu, 1),
        ("clusters.*", p.mu, 1),
        ("early_*", p.mu, p.grid_side**2 / 500),  # 20 founders outlast two lifetimes
    ):
        may_lack += [] if is_safe(mu, density) else [pattern]
    q = run_paper("velazquez2017", p, may_lack, {"thresholds": {"syndrome": "shorea"}})
    assert not [name for name in doomed if f"threshold_mean_field.{name}" in q]
    densities = [v for name, v in q.items() if name.startswith(("half", "threshold", "stationary"))]
    assert all(0 <= density <= 1 for density in densities)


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
    p, may_lack = parameters("roques2012", changes), []
    for case, rho in p.rho:
        if 2 * p.limits.relaxations / (1 - 2 * rho) ** 2 > p.limits.longest_duration:
            may_lack += [
                f"{name}.{case}"
                for name in ("*_ratio", "*_exponent", "wave_speed", "best_origin", "surfing_share")
            ]
        # A step's front first moves back, and a run must be long enough to win ground again.
        if (1 - 2 * rho) * p.duration.allee < 2:
            may_lack += [f"differentiation.{case}"]
    q = run_paper("roques2012", p, [*may_lack, "*.deep"])  # these runs are too short for it
    assert q["alpha_max.strong"] <= q["alpha_max.weak"] < 0
    for case in "kpp", "weak", "strong":
        assert 0 < q[f"rightmost_share.{case}"] < 1.01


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
    q = run_paper("kazimierski2018", parameters("kazimierski2018", changes), [])
    assert math.isclose(q["speed_simulated"], q["speed_exact"], rel_tol=0.01)
    assert q["speed_exact"] <= q["speed_fisher"] * (1 + 1e-12)
    assert 0 < q["speed_heterogeneous"] < q["speed_homogeneous"]
