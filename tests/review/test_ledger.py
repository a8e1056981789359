import pandas as pd
import pytest
from support import ROOT, our_findings

from seedwave.jobs.result_tables import read_csv
from seedwave.review.findings import WEIGHTS, findings_in
from seedwave.review.verdicts import DISCREPANT

pytestmark = pytest.mark.workflow

DISCREPANCIES = {
    "pi_a_limit_masting": "not reproduced",
    "lag_masting": "not reproduced",
    "majority_reach_homogeneous": "not reproduced",
    "proportional_masting_yield": "not reproduced",
    "barren_years_change_nothing": "not reproduced",
    "speed_homogenized_0.3": "not reproduced",
    "multiscale_2d_appendix": "reproduced with correction",
    "no_periodic_wave": "not reproduced",
    "multiscale_2d_printed": "reproduced with correction",
    "mean_residence_formula": "reproduced with correction",
    "existence_condition": "not reproduced",
    "frequencies_in_caption": "reproduced with correction",
    "heterogeneous_falls_with_delay": "not reproduced",
}


def verdicts(build):
    return build.table("claims.csv").set_index("id").verdict


def test_the_ledger_finds_what_an_independent_calculation_found(default_build):
    ledger = verdicts(default_build)
    assert ledger[list(DISCREPANCIES)].to_dict() == DISCREPANCIES
    assert len(ledger) >= 60
    assert "not applicable" not in set(ledger)


def test_the_audits_record_covers_every_claim(default_build):
    """To renew it: ./run snakemake --cores 8 audit_record"""
    ledger = default_build.table("claims.csv")
    record = pd.concat(map(read_csv, ROOT.glob("workflow/papers/*/recorded/audit.csv")))
    assert list(ledger.id[ledger.firmness == "not audited"]) == []
    assert set(record.id) == set(ledger.id)
    assert ((ledger.firmness == "firm") == (ledger.depends_on == "")).all()


def test_every_discrepancy_has_a_finding_and_the_table_is_one(default_build):
    ledger = default_build.table("claims.csv").set_index("id")
    assert (ledger.verdict.isin(DISCREPANT) == (ledger.finding != "")).all()
    assert set(ledger.weight) == {"", *WEIGHTS}
    assert (ledger.finding == ledger.finding["speed_error_0.3"]).sum() == 9
    assert ledger.conjecture_holds["heterogeneous_falls_with_delay"] == "yes"
    assert ledger.conjectured["heterogeneous_falls_with_delay"] == pytest.approx(-0.053, abs=2e-3)
    assert ledger.conjectured["lag_masting"] == pytest.approx(22.68, abs=0.01)
    for name in "lag_masting", "pi_a_limit_masting":
        assert "masting.wraps = false" in ledger.holds_if[name].split(" or ")

    listed = our_findings()
    counts = {each.id: each.counts for each in findings_in(ledger.to_dict("records"), listed)}
    assert (counts["delay_reversal"], counts["expansion_range"]) == (True, False)
    assert "cause_of_pulses" not in counts


def test_no_finding_rests_on_a_claim_that_a_measure_reverses(default_build):
    ledger = default_build.table("claims.csv").set_index("id")
    record = pd.concat(map(read_csv, ROOT.glob("workflow/papers/*/recorded/audit.csv")))
    tried = record[record.kind.isin(["default", "choice"])].groupby("id").verdict.agg(set)
    reversed_ = [name for name, seen in tried.items() if {"reproduced", "not reproduced"} <= seen]
    assert {"abies_effect_negligible", "lag_insensitive_to_delay"} <= set(reversed_)
    outcomes = ledger.loc[reversed_, ["verdict", "category", "finding"]].drop_duplicates()
    assert outcomes.to_numpy().tolist() == [["undetermined", "depends on our choices", ""]]
    assert "numerics.early_duration = 12" in ledger.fails_if["eq14_overestimates"]


def test_the_rebuilt_table_has_the_published_speeds(default_build):
    table = default_build.table("louvega2013/table2_1.csv").query("estimate == 'published'")
    assert table.c.tolist() == [0.292041, 0.272245, 0.220816]
    assert table.c_hom.tolist() == [0.302449, 0.276327, 0.244694]
    assert table.relative_error.tolist() == [0.0356, 0.015, 0.108]


def test_a_claim_is_not_audited_once_its_definition_or_a_key_that_it_reads_changes(built_copy):
    claims = "workflow/papers/doublet2023/claims.yaml"
    built_copy.edit(
        claims, "published: 0.73\n  tolerance: 0.005", "published: 0.73\n  tolerance: 0.004"
    )
    built_copy.edit(claims, "meets its tail", "joins its tail")
    built_copy.snakemake("claims", config={"doublet2023": {"probes": {"long_distance": 60}}})
    ledger = built_copy.table("claims.csv")
    expected = ["pi_a_limit_none", "blunt_kernel_more_long_distance"]
    assert list(ledger.id[ledger.firmness == "not audited"]) == expected


def test_the_build_agrees_with_the_record(built_copy):
    assert "quantities agree with" in built_copy.snakemake("verify")


def test_a_broken_model_changes_verdicts_and_fails_verify_until_it_is_recorded(built_copy):
    before = verdicts(built_copy)
    built_copy.edit("scripts/velazquez2017/model/mean_field.py", "(p.beta * kappa_m *", "(p.beta *")
    output = built_copy.snakemake("claims", "verify", "--keep-going", fails=True)
    assert "velazquez2017 threshold_mean_field.shorea is 0.114" in output
    after = verdicts(built_copy)
    assert (before["shorea_lower_threshold"], after["shorea_lower_threshold"]) == (
        "reproduced",
        "not reproduced",
    )
    assert 1 < (before != after).sum() < 6
    firmness = built_copy.table("claims.csv").set_index("id").firmness
    assert set(firmness[before != after]) == {"not audited"}
    built_copy.snakemake("record")
    built_copy.snakemake("verify")


def test_leaving_the_paper_sets_aside_only_the_claims_concerned(built_copy):
    built_copy.snakemake("claims", config={"velazquez2017": {"clustering": {"kappa": 1.3}}})
    ledger = built_copy.table("claims.csv").set_index("id")
    assert ledger.verdict["shorea_lower_threshold"] == "not applicable"
    assert "clustering.kappa" in ledger.note["shorea_lower_threshold"]
    assert ledger.verdict["shorea_lower_than_null"] == "reproduced"
