# What the report waits for, what it is told, and how it is announced.

import csv
from collections import Counter

from seedwave.pipeline.findings import findings_in, read_findings
from seedwave.pipeline.verdicts import DEPENDS, VERDICTS

SEED = next(each for each in CONFIG.settings() if each.key == "seed")


def review(name, papers, settings=None, reads=(), modules=(), watches=()):
    """The parameters of a job that judges these papers' claims."""
    return script(
        name,
        settings or {"config": config_slice(*papers), "seed": SEED},
        [f"seedwave.models.{paper}.parameters" for paper in papers] + [*modules],
        ["audit.csv", "findings.yaml", *(f"claims/{paper}.yaml" for paper in papers), *reads],
        watches,
    )


def targets():
    return {str(target) for target in workflow.dag_settings.targets} or {"all"}


def studies_to_wait_for(wildcards):
    return outputs_of("studies") if "studies" in targets() else []


def report_job():
    """Studies that were not asked for are shown as they stand, and are never rebuilt for it.

    The report says whether other code built them, so their code and their records count as its own.
    """
    sources = [each.params.sources(None) for each in rules_of("studies") if each.params]
    modules = {name for each in map(json.loads, sources) for name in module_names(each)}
    results = [file.removeprefix("results/") for file in outputs_of("studies")]
    records = [f"provenance/{each}.json" for each in results if each.endswith((".nc", ".pdf"))]
    reads = [f"captions/{section}.yaml" for section in SECTIONS]
    reads += [f"report/{file.name}" for file in ROOT.glob("workflow/report/[!.]*.html")]
    reads += ["report/report.css", "report/report.js"]
    drawing = [each for section in SECTIONS for each in rules_of(section) if each.output]
    settings = {
        "config": config_slice(*PAPERS, "studies", "seed"),
        "seed": SEED,
        "data": {each.name: each.input for each in drawing if len(each.output) > 1},
    }
    return review("report.py", PAPERS, settings, reads, modules, results + records)


def module_names(sources):
    return [*sources["modules"], ".".join(Path("scripts", sources["script"]).with_suffix("").parts)]


def report_if_built(wildcards):
    return [file for file in ["results/report.html"] if is_built(file)]


def announce_report():
    if targets() & {"all", "report", "results/report.html"}:
        with open("results/claims.csv", encoding="utf-8", newline="") as ledger:
            rows = list(csv.DictReader(ledger))
        findings = findings_in(rows, read_findings(ROOT / "workflow/findings.yaml"))
        counts = Counter(DEPENDS if row["firmness"] == DEPENDS else row["verdict"] for row in rows)
        tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS)
        tally += f"; {counts[DEPENDS]} depend on our choices"
        tally += f".\nFindings: {sum(each.counts for each in findings)}"
        print(f"\nClaims: {tally}.\nThe report is {os.path.abspath('results/report.html')}")
