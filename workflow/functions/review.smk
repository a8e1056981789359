# Gives the rules of rules/review.smk their inputs and params, and announces the verdicts.

import csv

from seedwave.pipeline.findings import findings_in
from seedwave.pipeline.verdicts import DEPENDS, VERDICTS

SEED = next(each for each in CONFIG.settings() if each.key == "seed")


def review(name, papers, settings=None, reads=(), modules=(), watches=()):
    """Returns the params of a rule whose script judges these papers' claims."""
    return script(
        name,
        settings or {"config": config_slice(*papers), "seed": SEED},
        [f"seedwave.models.{paper}.parameters" for paper in papers] + [*modules],
        ["audit.csv", "findings.yaml", *(f"claims/{paper}.yaml" for paper in papers), *reads],
        watches,
    )


def requested_studies(wildcards):
    return outputs_of("studies") if "studies" in requested_targets() else []


def report_params():
    """The report shows studies that were not requested as they stand, and never rebuilds them.

    It says whether they are out of date, so its record covers their code and their records too.
    """
    modules = set()
    for each in rules_of("studies").values():
        script_file = Path("scripts", each.params.command.script)
        modules |= {".".join(script_file.with_suffix("").parts), *each.params.command.modules}
    results = [file.removeprefix("results/") for file in outputs_of("studies")]
    records = [f"provenance/{each}.json" for each in results if each.endswith((".nc", ".pdf"))]
    reads = [f"captions/{section}.yaml" for section in SECTIONS]
    reads += [f"report/{file.name}" for file in ROOT.glob("workflow/report/[!.]*.html")]
    reads += ["report/report.css", "report/report.js"]
    data_of_figures = {
        name: unprefixed(each.input)
        for section in SECTIONS
        for name, each in rules_of(section).items()
        if len(each.output) > 1
    }
    config = config_slice(*PAPERS, "studies", "seed")
    settings = {"config": config, "seed": SEED, "data": data_of_figures}
    return review("report.py", PAPERS, settings, reads, modules, results + records)


def results_to_verify(wildcards):
    """Lists the results that exist, so that any stale one among them is made again."""
    files = [file for paper in PAPERS for file in outputs_of(paper)]
    return existing([*files, "results/claims.csv", "results/report.html"])


def vouching(name, **settings):
    """Returns the params of a rule that makes no file, but vouches for its inputs.

    Under --allowed-rules nothing would examine the records of these inputs, so it refuses to run.
    """

    def checked_settings(wildcards):
        if has_allowed_rules():
            sys.exit(
                "With --allowed-rules the results cannot be vouched for: they may come from another"
                " config. Leave it out, and add -n to see what is out of date."
            )
        return settings

    return script(name, checked_settings)


def data_dates():
    """Notes when each data file was written. `verify` tells by this which ones the run has made."""
    files = existing(file for section in SECTIONS for file in outputs_of(section, ".nc"))
    paths = map(with_module_prefix, files)
    return {str(Path(path)): os.stat(path).st_mtime_ns for path in paths}


def announce_report():
    if not requested_targets() & {"all", "report", "results/report.html"}:
        return
    with open("results/claims.csv", encoding="utf-8", newline="") as ledger:
        rows = list(csv.DictReader(ledger))
    counts = Counter(DEPENDS if row["firmness"] == DEPENDS else row["verdict"] for row in rows)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS)
    print(f"\nClaims: {tally}; {counts[DEPENDS]} depend on our choices.")
    print(f"Findings: {sum(each.counts for each in findings_in(rows, findings()))}.")
    print(f"The report is {os.path.abspath('results/report.html')}")
