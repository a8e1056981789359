"""The config and `forecast_spread` take the same settings, and refuse the same mistakes."""

import pytest
from tables import KERNEL, question, stop

import seedwave as sw
from seedwave.species.forecasting import forecast_by

DISTANCES = [0, 1.27, 2.53, 3.11, 4.06, 6.38, 7.92, 12.6]
RUNS = {"founders": 5, "capacity": 5, "steps": 5}
GIVEN = KERNEL | {"distances": None}


def refusals(folder, distances, settings, recorded):
    """The messages of the config, and of the function."""
    with pytest.raises(ValueError) as error:
        sw.forecast_spread(**{"distances": distances, "growth": 2} | settings | recorded)
    return stop(folder, {"distances": distances}, plant=settings, **recorded), str(error.value)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"growth": -1}, "growth must be a finite number"),
        ({"growth": None}, "needs `growth`, or else `stages`"),
        ({"growth": {"low": 3, "high": 2}}, "`growth` as a number, or as"),
        ({"survival": 1}, "at most 0.999"),
        ({"predation": 1e-20}, "predation: 1e-20 must be 0, or at least 1e-09"),
        ({"masting": {"perod": 3}}, "Did you mean period"),
        ({"space": "sphere"}, "space must be one of plane, line"),
        ({"families": ["gausian"]}, "Did you mean gaussian"),
        ({"resamples": 50}, "at least 200"),
        ({"distances": None}, "needs either `distances` or `kernel`"),
        (KERNEL, "and only one"),
        (GIVEN | {"families": ["weibull"]}, "takes no `families` beside a `kernel`"),
        (GIVEN | {"kernel": {"family": "2dt", "scale": 1}}, "needs a shape from"),
        (GIVEN | {"kernel": {"family": "gaussian", "scale": 1, "shape": 2}}, "takes no shape"),
        (GIVEN | {"kernel": {"family": "gaussian", "scale": -1}}, "kernel.scale must be"),
        ({"stages": {"survival": [[0.5]], "fecundity": [[3]]}}, "in place of `growth`"),
        ({"growth": None, "stages": {"projection": [[0.9]], "seeding": 1}}, "under `newborn`"),
        ({"individuals": RUNS}, "individuals.cell is missing"),
        ({"individuals": RUNS | {"cell": 100}}, "individuals.cell"),
        (GIVEN | {"individuals": RUNS | {"cell": 100}}, "individuals.cell"),
        ({"observed": {"speed": 1}}, "`speed` and `standard_error`"),
    ],
)
def test_a_mistake_in_the_settings_gets_one_message(tmp_path, settings, cause):
    of_config, of_function = refusals(tmp_path, DISTANCES, settings, {})
    assert cause in of_function and of_config.endswith(of_function.removeprefix("The forecast"))


@pytest.mark.parametrize(
    ("distances", "recorded", "cause"),
    [
        ([*DISTANCES, -2.4], {}, "a distance cannot be negative, as -2.4 is"),
        ([*DISTANCES, 9999], {}, "9999 looks like a code"),
        ([*DISTANCES, round(sum(DISTANCES), 2)], {}, "37.87 is the sum of 8 other rows"),
        (DISTANCES[:5], {}, "A fit needs 5 distances above zero"),
        (DISTANCES, {"searched": 10}, "a seed was found at 12.6"),
        (DISTANCES, {"rounded_to": 0}, "rounded_to must be a finite number"),
    ],
)
def test_a_mistake_in_the_distances_stops_both(tmp_path, distances, recorded, cause):
    assert all(cause in said for said in refusals(tmp_path, distances, {}, recorded))


def test_both_give_one_forecast_whatever_the_case_of_a_word(tmp_path):
    settings, distances = {"space": "Line", "families": ["Gaussian"]}, [*DISTANCES, -999]
    asked = question(
        tmp_path, {"distances": distances}, plant=settings, direction="Both", missing=-999
    )
    of_config = forecast_by(*asked.families, asked, seed=1).table().set_index("family")
    assert sw.forecast_spread(
        distances, growth=2, direction="Both", missing=-999, **settings
    ).equals(of_config)
