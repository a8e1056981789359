# What the report waits for, what it is told, and how it is announced.

import csv
from collections import Counter

from seedwave.pipeline.digest import file_digest
from seedwave.pipeline.verdicts import VERDICTS

SEED = next(each for each in CONFIG.settings() if each.key == "seed")


def review(name, papers, settings=None, reads=()):
    """The parameters of a job that judges these papers' claims."""
    return script(
        name,
        settings or {"config": config_slice(*papers), "seed": SEED},
        [f"seedwave.models.{paper}.parameters" for paper in papers],
        ["audit.csv", "findings.yaml", *(f"claims/{paper}.yaml" for paper in papers), *reads],
    )


def targets():
    return {str(target) for target in workflow.dag_settings.targets} or {"all"}


def studies_to_wait_for(wildcards):
    return outputs_of("studies") if "studies" in targets() else []


def report_settings(wildcards):
    """Studies that were not asked for are shown as they stand, and are never rebuilt for it."""
    built = [file for file in outputs_of("studies") if Path(file).exists()]
    return {
        "config": config_slice(*PAPERS, "studies", "seed"),
        "seed": SEED,
        "data": {
            each.name: [str(file) for file in each.input]
            for section in SECTIONS
            for each in rules_of(section)
            if each.name in config["captions"]
        },
        "studies": studies_to_wait_for(wildcards) or [file_digest(Path(file)) for file in built],
    }


def report_if_built(wildcards):
    return [file for file in ["results/report.html"] if Path(file).exists()]


def announce_report():
    if targets() & {"all", "report", "results/report.html"}:
        # These import pandas, which a run with nothing to announce can do without.
        from seedwave.pipeline.findings import findings_in, read_findings
        from seedwave.pipeline.firmness import DEPENDS

        with open("results/claims.csv", encoding="utf-8", newline="") as ledger:
            rows = list(csv.DictReader(ledger))
        findings = findings_in(rows, read_findings(ROOT / "workflow/findings.yaml"))
        counts = Counter(DEPENDS if row["firmness"] == DEPENDS else row["verdict"] for row in rows)
        tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS)
        tally += f"; {counts[DEPENDS]} depend on our choices"
        tally += f".\nFindings: {sum(each.counts for each in findings)}"
        print(f"\nClaims: {tally}.\nThe report is {os.path.abspath('results/report.html')}")
