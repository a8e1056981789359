"""What the terminal says of a failed job. The messages have the form of the SLURM plugin's."""

import pytest

from snakemake_logger_plugin_seedwave import failure

MORE = "For further error details see the cluster/cloud log."


def told(tmp_path, message, logs=("", ""), shows_logs=False):
    files = [tmp_path / "own.log", tmp_path / "slurm.log"]
    for file, text in zip(files, logs, strict=True):
        file.write_text(text)
    fields = {"rule_name": "a", "rule_msg": message, "log": [*map(str, files), "absent.log"]}
    return "\n".join(failure(fields, shows_logs))


def test_a_refusal_shows_its_cause_and_no_empty_log(tmp_path):
    message = "SLURM sbatch failed. 'Invalid account'.\n    sbatch call:\n  sbatch --wrap=…\n"
    expected = "Error in rule a.\nSLURM sbatch failed. 'Invalid account'."
    assert told(tmp_path, message + MORE) == expected


@pytest.mark.parametrize(
    ("status", "log", "words"),
    [
        ("TIMEOUT", "", "out of time"),
        ("OUT_OF_MEMORY", "", "out of memory"),
        ("FAILED", "slurmstepd: error: Detected 1 oom_kill event", "out of memory"),
        ("FAILED", "ImportError: no such library", "ImportError: no such library"),
    ],
)
def test_a_job_that_ended_elsewhere_shows_why(tmp_path, status, log, words):
    message = f"SLURM-job '7' failed, SLURM status is: '{status}'. Reason: Unknown.{MORE}"
    assert words in told(tmp_path, message, ("", log))


def test_a_local_job_has_shown_its_log_and_repeats_it_only_on_request(tmp_path):
    logs = "first\n" + "line\n" * 50, ""
    assert told(tmp_path, None, logs) == f"Error in rule a.\nIts log: {tmp_path / 'own.log'}"
    assert "first" in told(tmp_path, None, logs, shows_logs=True)
