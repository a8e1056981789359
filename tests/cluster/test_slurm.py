"""Started by tests/cluster/run, which provides the SLURM. It enforces time and memory."""

import os
import subprocess
import sys

import pytest
from support import ROOT, Workspace, copy_project, wait_for

pytestmark = [
    pytest.mark.slurm,
    pytest.mark.skipif("SEEDWAVE_PRIVATE_SLURM" not in os.environ, reason="see tests/cluster/run"),
]
PROFILE = "--profile profiles/slurm --default-resources slurm_account=ecology slurm_partition=other"
OFTEN = "--slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2"
# On the cluster a value takes seven seconds, and leaves a line. One sweep needs 650 MB more.
SLOW = """
if "SLURM_JOB_ID" in os.environ and "sweeps/batch.py" in sys.argv:
    import time
    sys.meta_path.insert(0, FromSource)
    from seedwave.sweeps import evaluation as sweep
    def evaluate(experiment, name, p, seed, plain=sweep.evaluate, job=os.environ["SLURM_JOB_ID"]):
        ballast = b"1" * (650_000_000 if name == "pi_a_limit.masting" else 0)
        time.sleep(7)
        with open("computed.txt", "a") as file:
            print(name, p.theta, job, file=file)
        return plain(experiment, name, p, seed)
    sweep.evaluate = evaluate
"""


def submitted_jobs():
    lines = subprocess.check_output(
        ["scontrol", "--oneliner", "show", "jobs"], text=True
    ).splitlines()
    jobs = [dict(field.split("=", 1) for field in line.split() if "=" in field) for line in lines]
    return {job["JobId"]: job for job in jobs if job}


def submit(workspace, *arguments):
    command = [sys.executable, "-m", "snakemake", *arguments, *OFTEN.split(), *PROFILE.split()]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    return subprocess.Popen(command, cwd=workspace.folder, **options)


def seedwave_in(folder, *arguments):
    command = [sys.executable, "-m", "seedwave", *OFTEN.split(), *PROFILE.split()[:2], *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize(
    ("resources", "cause"),
    [
        ("slurm_account=ecology slurm_partition=nowhere", "invalid partition specified: nowhere"),
        ("slurm_account=nobody slurm_partition=other", "nobody"),
    ],
)
def test_a_refused_submission_shows_its_cause(tmp_path, resources, cause):
    sweep = ["sweeps", "--configfile", str(ROOT / "examples/allee_strength.yaml")]
    run = seedwave_in(tmp_path, *sweep, "--default-resources", *resources.split())
    assert run.returncode and cause in run.stderr.partition("Error in rule sweep_batch")[2]
    assert "Its log" not in run.stderr and "--wrap" not in run.stderr


def test_a_job_that_may_outlast_the_cap_is_announced(tmp_path):
    (tmp_path / "config.yaml").write_text(
        "limits: {job_minutes: 2}\n"
        "sweeps: {long: {paper: louvega2013, quantities: speed_oscillating, points_per_job: 2000,"
        " vary: {s: {from: 0.1, to: 0.4, count: 2000}}}}"
    )
    refused = "--default-resources", "slurm_account=ecology", "slurm_partition=nowhere"
    run = seedwave_in(tmp_path, "sweeps", *refused)
    assert run.stderr.count("may take longer than the 2 minutes") == 1


def test_without_accounting_a_flag_has_the_queue_asked(tmp_path):
    target = "results/doublet2023/data/predators.nc"
    run = seedwave_in(tmp_path, target, "--slurm-status-command", "squeue", *PROFILE.split()[2:])
    assert run.returncode == 0 and (tmp_path / target).exists(), run.stderr


def test_a_paper_of_the_users_own_is_built_and_swept_on_the_cluster(tmp_path):
    earlier, seedwave = submitted_jobs(), [sys.executable, "-m", "seedwave"]
    for arguments in ["--new", "fisher"], ["all", "sweeps", *OFTEN.split(), *PROFILE.split()]:
        subprocess.run([*seedwave, *arguments], cwd=tmp_path, check=True, timeout=600)
    jobs = [job for number, job in submitted_jobs().items() if number not in earlier]
    assert len(jobs) > 1 and {job["JobState"] for job in jobs} == {"COMPLETED"}
    speeds = Workspace(tmp_path, ROOT).table("sweeps/fisher_rates.csv")
    assert list(speeds.speed) == pytest.approx(list(2 * speeds.r**0.5), rel=1e-4)


def test_two_nodes_build_the_same_bytes_within_what_each_job_asks_for(tmp_path):
    earlier = submitted_jobs()
    arguments = [
        "all",
        "sweeps",
        "species",
        "--configfile",
        *(str(each) for each in sorted(ROOT.glob("examples/*.yaml")) if each.stem != "invasions"),
    ]
    arguments += ["--config", "doublet2023={predator_diffusion: {fast: '0,8'}}"]
    cluster, local = Workspace(tmp_path / "cluster", ROOT), Workspace(tmp_path / "local", ROOT)
    command = [sys.executable, "-m", "seedwave", *arguments, *OFTEN.split(), *PROFILE.split()]
    subprocess.run(command, cwd=cluster.folder, check=True, timeout=1500)

    jobs = [job for number, job in submitted_jobs().items() if number not in earlier]
    # The examples' own jobs grow with the examples. docs/clusters.md says "about 20" of the rest.
    of_examples = "rule_sweep_batch", "rule_species_family"
    assert 15 <= sum(not job["Comment"].startswith(of_examples) for job in jobs) <= 25
    for job in jobs:
        found = job["JobState"], job["Account"], job["Partition"], job["CPUs/Task"]
        assert found == ("COMPLETED", "ecology", "other", "1")
    assert {job["NodeList"] for job in jobs} == {"one", "two"}
    assert len({job["TimeLimit"] for job in jobs}) > 1
    assert len({job["MinMemoryNode"] for job in jobs}) > 1

    local.snakemake(*arguments)
    assert "sweeps/allee_strength.nc" in local.digests()
    assert cluster.digests(records=True) == local.digests(records=True)


def test_jobs_that_are_cancelled_or_killed_go_on_with_more(tmp_path):
    earlier, project = submitted_jobs(), copy_project(tmp_path / "cluster")
    cluster, local = Workspace(project, project), Workspace(tmp_path / "local", project)
    cluster.inject(SLOW)
    # By sweep: its quantity and its points. A first attempt has two minutes.
    work = {"late": ("none", 26), "cancelled": ("homogeneous", 10), "large": ("masting", 1)}
    lines = (
        f"  {name}: {{paper: doublet2023, quantities: pi_a_limit.{scenario},"
        f" vary: {{theta: {[*range(1, points + 1)]}}}}}\n"
        for name, (scenario, points) in work.items()
    )
    (project / "mine.yaml").write_text("sweeps:\n" + "".join(lines))
    arguments = "sweeps", "--configfile", str(project / "mine.yaml")
    (project / "computed.txt").touch()

    def computed(scenario):
        rows = map(str.split, (project / "computed.txt").read_text().splitlines())
        return [job for name, _, job in rows if name.endswith(scenario)]

    # By sacct, the plugin does not notice a cancelled job: see docs/clusters.md.
    by_queue = "--slurm-status-command", "squeue"
    process = submit(cluster, *arguments, *by_queue, "--config", "limits={job_minutes: 5}")
    wait_for(lambda: len(computed("homogeneous")) >= 5, seconds=400)
    subprocess.run(["scancel", computed("homogeneous")[0]], check=True)
    terminal = process.communicate(timeout=900)[0]
    print(terminal)
    assert process.returncode == 0
    assert all(each in terminal for each in ("ran out of time", "ran out of memory", "CANCELLED"))

    jobs = [job for number, job in submitted_jobs().items() if number not in earlier]
    for name, ending in ("late", "TIMEOUT"), ("cancelled", "CANCELLED"), ("large", "FAILED"):
        first, second = (job for job in jobs if name in job["Comment"])
        assert (first["JobState"], second["JobState"]) == (ending, "COMPLETED")
        assert (first["TimeLimit"], second["TimeLimit"]) == ("00:02:00", "00:05:00")
        assert int(second["MinMemoryNode"][:-1]) == 2 * int(first["MinMemoryNode"][:-1])
    # At most the values since the last save are computed again.
    assert len(computed("none")) <= 26 + 2
    assert len(computed("homogeneous")) <= 10 + 2

    local.snakemake(*arguments)
    assert cluster.digests(records=True) == local.digests(records=True)


def test_a_species_name_may_have_spaces_and_accents(tmp_path):
    plant = "{kernel: {family: gaussian, scale: 1}, growth: 4, predation: 0.1}"
    cluster, local = Workspace(tmp_path / "cluster", ROOT), Workspace(tmp_path / "local", ROOT)
    for each in cluster, local:
        (each.folder / "config.yaml").write_text(f"species: {{Chêne vert: {plant}}}", "utf-8")
    command = [sys.executable, "-m", "seedwave", "species", *OFTEN.split(), *PROFILE.split()]
    subprocess.run(command, cwd=cluster.folder, check=True, timeout=300)
    local.snakemake("species")
    assert cluster.agrees_with(local)
