import pytest

from seedwave import ConfigError, load_config

VALID = {"paper": "doublet2023", "vary": {"theta": [1, 2]}, "quantities": ["pi_a_limit.none"]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"paper": "doublet"}, ["sweeps.mine.paper", "Did you mean doublet2023?"]),
        ({"vary": {"teta": [1]}}, ["sweeps.mine.vary.teta", "Did you mean theta?"]),
        ({"vary": {"masting": [1]}}, ["sweeps.mine.vary.masting", "not a scalar"]),
        ({"vary": {"theta": [1, -1]}}, ["sweeps.mine.vary.theta", "at least"]),
        ({"vary": {"theta": [1, "1.0"]}}, ["theta lists a value twice"]),
        ({"vary": {"theta": []}}, ["no values"]),
        ({"vary": {}}, ["sweeps.mine.vary is empty"]),
        ({"vary": {"sources.a": [0, 8], "sources.b": [5, 9]}}, ["needs a < b"]),
        ({"vary": {"seed": [0.5]}}, ["sweeps.mine.vary.seed", "whole number"]),
        ({"vary": {"theta": [*range(1, 999)], "mu": [*range(999)]}}, ["limits.sweep_points"]),
        ({"quantities": ["pi_a_limit.mastin"]}, ["Did you mean pi_a_limit.masting?"]),
        ({"quantity": []}, ["sweeps.mine.quantity", "Did you mean quantities?"]),
        (
            {"vary": {"invasion.resolution": [4, 1e7]}, "quantities": ["front_position.fast"]},
            ["sweeps.mine", "limits.cells"],
        ),
    ],
)
def test_a_faulty_sweep_is_refused(changes, words):
    with pytest.raises(ConfigError) as caught:
        load_config({"sweeps": {"mine": VALID | changes}})
    assert all(word in str(caught.value) for word in words), caught.value


@pytest.mark.parametrize(
    "name", ["../up", "a/b", "a b", "", ".hidden", "-x", "$(id)", "{x}", "a" * 101]
)
def test_a_name_unfit_for_a_file_is_refused(name):
    with pytest.raises(ConfigError, match="cannot be a file's name"):
        load_config({"sweeps": {name: VALID}})


def test_names_that_some_file_systems_confuse_are_refused():
    with pytest.raises(ConfigError, match="only in case"):
        load_config({"sweeps": {"mine": VALID, "Mine": VALID}})


def test_shorthands_and_text_become_typed_values():
    loose = {"vary": {"masting": {"period": ["3", 5]}, "theta": "0,5"}, "quantities": "mean_sine"}
    sweep = load_config({"sweeps": {"mine": VALID | loose}}).sweeps["mine"]
    assert sweep.vary == {"masting.period": (3, 5), "theta": (0.5,)}
    assert sweep.quantities == ("mean_sine",)
