import pytest
from support import ROOT

from seedwave import ConfigError, load_config
from seedwave.config.model import config_type
from seedwave.config.template import commented_config
from seedwave.paper.section import WithheldKey


@pytest.fixture
def load(tmp_path):
    def from_text(text):
        file = tmp_path / "mine.yaml"
        file.write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_config(file)

    return from_text


def test_the_shipped_config_is_the_commented_defaults():
    assert (ROOT / "config.yaml").read_text(encoding="utf-8") == commented_config()
    assert load_config(ROOT / "config.yaml") == load_config() == config_type()()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1e-3", 0.001),
        ('"0.5"', 0.5),
        ("0,25", 0.25),
        ("'0,250'", 0.25),
        ("1,5e-2", 0.015),
        ("010", 10),
        (".5", 0.5),
        ("+2.", 2),
        ("\u00a00.3", 0.3),
    ],
)
def test_numbers_mean_what_was_meant(load, typed, meant):
    assert load(f"doublet2023:\n  theta: {typed}\n").doublet2023.theta == meant


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252", "cp1250"],
)
def test_any_usual_encoding_is_read(load, encoding, line_end):
    text = line_end.join(["# é ± µ", "louvega2013:", "  s: 0.4", ""])
    assert load(text.encode(encoding)).louvega2013.s == 0.4


@pytest.mark.parametrize(
    "text", ["", "# nothing\n", "---\n", "doublet2023:\nsweeps:\n", "doublet2023:\n  masting:\n"]
)
def test_an_empty_section_changes_nothing(load, text):
    assert load(text) == config_type()()


def test_decimal_commas_in_braces_and_tight_lists(load):
    config = load("roques2012: {rho: {weak: 0,2, strong: 0,4}}\nlouvega2013: {omegas: [3,5,7]}")
    assert (config.roques2012.rho.weak, config.roques2012.rho.strong) == (0.2, 0.4)
    assert config.louvega2013.omegas == (3, 5, 7)


def test_overrides_merge_sections_and_replace_lists():
    config = load_config(
        {"doublet2023.masting.period": 5, "louvega2013.omegas": [1, 2, 3]},
        {"doublet2023": {"masting": {"diapause": 1}}, "louvega2013": {"omegas": [4]}},
    )
    assert (config.doublet2023.masting.period, config.doublet2023.masting.diapause) == (5, 1)
    assert config.louvega2013.omegas == (4,)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("doublet2023: {thetta: 1}", ["doublet2023.thetta", "Did you mean theta?"]),
        ("dublet2023: {theta: 1}", ["dublet2023", "Did you mean doublet2023?"]),
        ("theta: 1", ["Did you mean doublet2023.theta"]),
        ("doublet2023: {masting.period: 1}", ["doublet2023.masting.period", "section of its own"]),
        ("doublet2023:\n  theta: 1\n  theta: 2", ["doublet2023.theta", "twice", "line 3"]),
        ("doublet2023: {theta: high}", ["doublet2023.theta", "finite number", "'high'"]),
        ("doublet2023: {theta: no}", ["doublet2023.theta", "finite number"]),
        ("doublet2023: {theta: .nan}", ["doublet2023.theta", "finite number"]),
        ("doublet2023: {theta: -1}", ["doublet2023.theta", "at least 1e-06"]),
        ("doublet2023: {theta: [1, 2]}", ["doublet2023.theta", "finite number"]),
        ("doublet2023:\n  theta:\n", ["doublet2023.theta has no value"]),
        ("doublet2023: {masting: 7}", ["doublet2023.masting", "period, diapause"]),
        ("doublet2023: {masting: {period: 2.5}}", ["masting.period", "whole number"]),
        ("doublet2023: {sources: {a: 30}}", ["doublet2023.sources needs a < b"]),
        ("roques2012: {rho: {strong: 0.5}}", ["roques2012.rho.strong", "below 0.5"]),
        ("louvega2013: {omegas: [5, -1]}", ["louvega2013.omegas", "each item"]),
        ("louvega2013: {omegas: []}", ["louvega2013.omegas", "at least one"]),
        ("louvega2013: {omegas: [5, 5.0]}", ["louvega2013.omegas", "once"]),
        ("louvega2013: {gammas: [0,2, 0,4]}", ["louvega2013.gammas", "ambiguous"]),
        ("louvega2013:\n  long_run: 1,000", ["louvega2013.long_run", "ambiguous", "1000 or 1.000"]),
        ("louvega2013: {long_run: 1,000}", ["louvega2013.long_run", "ambiguous"]),
        ("velazquez2017: {grid_side: 31623}", ["velazquez2017", "grid_side", "limits.cells"]),
        ("roques2012: {resolution: 1e200}", ["roques2012", "limit"]),
        ("kazimierski2018: {taus: [1e-12]}", ["kazimierski2018", "limits.updates"]),
        ("seed: -1", ["seed", "at least 0"]),
        ("seed: 1\n\tx: 2", ["mine.yaml", "line 2", "tabs"]),
        ("- seed", ["mine.yaml", "keys with values"]),
        ("seed: 1\n---\nseed: 2", ["several YAML documents"]),
        ("doublet2023: &a {masting: *a}", ["nested too deeply"]),
    ],
)
def test_a_mistake_gets_a_short_message_with_its_key_and_cause(load, text, words):
    with pytest.raises(ConfigError) as caught:
        load(text)
    message = str(caught.value).rpartition("/")[2]
    assert all(word in message for word in words), message
    assert len(message) < 330


def test_a_limit_can_be_raised():
    large = {"velazquez2017.grid_side": 2000}
    with pytest.raises(ConfigError, match=r"raise limits\.cells"):
        load_config(large)
    assert load_config(large, {"limits": {"cells": 1e8, "updates": 1e12}}).limits.cells == 1e8


def test_a_job_cannot_read_a_key_outside_its_slice():
    sliced = config_type()().doublet2023.only(["theta", "masting.period"])
    assert (sliced.theta, sliced.masting.period) == (0.5, 7)
    for key in "mu", "masting.epsilon":
        with pytest.raises(WithheldKey, match=key):
            sliced.at(key)
    assert sliced.changed({"masting.epsilon": 0.5}).masting.epsilon == 0.5
    with pytest.raises(WithheldKey, match="mu"):
        sliced.changed({"theta": 2}).at("mu")
