import pytest

pytestmark = pytest.mark.workflow

DISCREPANCIES = {
    "theta_in_text": "reproduced with correction",
    "pi_a_limit_masting": "not reproduced",
    "lag_masting": "reproduced with correction",
    "majority_reach_homogeneous": "not reproduced",
    "proportional_masting_yield": "not reproduced",
    "speed_homogenized_0.3": "reproduced with correction",
    "multiscale_2d_printed": "reproduced with correction",
    "mean_residence_formula": "reproduced with correction",
    "existence_condition": "not reproduced",
    "kernel_mass": "not reproduced",
    "frequencies_in_caption": "reproduced with correction",
    "barnacle_lowest_at_moderate_mortality": "not reproduced",
    "barnacle_lowest_at_high_mortality": "reproduced",
    "theory_overestimates": "reproduced with correction",
    "heterogeneous_falls_with_delay": "not reproduced",
    "heterogeneous_falls_for_some_parameters": "not reproduced",
    "eq11_general_rate": "reproduced with correction",
}


def verdicts(build):
    return build.table("claims.csv").set_index("id").verdict


def test_the_ledger_finds_what_an_independent_calculation_found(default_build):
    ledger = verdicts(default_build)
    assert ledger[list(DISCREPANCIES)].to_dict() == DISCREPANCIES
    assert len(ledger) >= 60
    assert "not applicable" not in set(ledger)


def test_the_build_agrees_with_the_record(built_copy):
    assert "quantities agree with" in built_copy.snakemake("verify")


def test_a_broken_model_changes_verdicts_and_fails_verify_until_it_is_recorded(built_copy):
    before = verdicts(built_copy)
    built_copy.edit(
        "src/seedwave/models/velazquez2017/mean_field.py", "(p.beta * kappa_m *", "(p.beta *"
    )
    output = built_copy.snakemake("claims", "verify", "--keep-going", fails=True)
    assert "velazquez2017 threshold_mean_field.shorea is 0.114" in output
    after = verdicts(built_copy)
    assert (before["shorea_lower_threshold"], after["shorea_lower_threshold"]) == (
        "reproduced",
        "not reproduced",
    )
    assert 1 < (before != after).sum() < 6
    built_copy.snakemake("record")
    built_copy.snakemake("verify")


def test_leaving_the_paper_sets_aside_only_the_claims_concerned(built_copy):
    built_copy.snakemake("claims", config={"velazquez2017": {"clustering": {"kappa": 1.3}}})
    ledger = built_copy.table("claims.csv").set_index("id")
    assert ledger.verdict["shorea_lower_threshold"] == "not applicable"
    assert "clustering.kappa" in ledger.note["shorea_lower_threshold"]
    assert ledger.verdict["shorea_lower_than_null"] == "reproduced"
