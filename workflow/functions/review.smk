# Gives the rules of rules/review.smk their inputs and params, and announces the verdicts.

import csv

from seedwave.jobs.digest import model_digest
from seedwave.review.findings import findings_in
from seedwave.review.verdicts import CATEGORIES

SEED = next(each for each in CONFIG.settings() if each.key == "seed")
JUDGED_BY = "claims.yaml", "findings.yaml", "recorded/audit.csv"


@cache
def digest_of_model(paper):
    return model_digest(paper_called(paper), data_of(paper))


def is_audited(paper):
    """Tells whether a paper's recorded audit is that of its present model."""
    file = paper_called(paper).recorded("audited_model")
    return file.exists() and digest_of_model(paper) in file.read_text().split()


def review_params(name, papers, settings=None, reads=(), modules=(), watches=()):
    """Returns the params of a rule whose script judges these papers' claims."""
    settings = settings or {"config": config_slice(*papers), "seed": SEED}

    def with_audited(wildcards):  # only when needed, since it reads each model's code
        return settings | {
            "audited": [each for each in papers if IS_MAIN_PROCESS and is_audited(each)]
        }

    return script(
        name,
        with_audited,
        [paper_called(paper).module("parameters") for paper in papers] + [*modules],
        [f"papers/{paper}/{file}" for paper in papers for file in JUDGED_BY] + [*reads],
        watches,
    )


def requested_studies(wildcards):
    return outputs_of("studies") if "studies" in requested_targets() else []


def report_params():
    """The report shows studies that were not requested as they stand, and never rebuilds them.

    It says whether they are out of date, so its record covers their code and their records too.
    """
    # The page shows the digest of its code, so that covers the papers' models too.
    modules = {each for paper in PAPERS for each in paper_called(paper).modules()}
    for each in rules_of("studies").values():
        script_file = Path("scripts", each.params.command.script)
        modules |= {".".join(script_file.with_suffix("").parts), *each.params.command.modules}
    results = [file.removeprefix("results/") for file in outputs_of("studies")]
    records = [f"provenance/{each}.json" for each in results if each.endswith((".nc", ".pdf"))]
    reads = [f"papers/{section}/captions.yaml" for section in (*PAPERS, STUDIES)]
    for pattern in "html", "css", "js":
        reads += sorted(
            f"report/{file.name}" for file in ROOT.glob(f"workflow/report/[!.]*.{pattern}")
        )
    shown = {
        name: {
            "script": each.params.command.script,
            "inputs": unprefixed(each.input),
            "is_table": str(each.output[0]).endswith(".md"),
        }
        for section in (*PAPERS, STUDIES)
        for name, each in rules_of(section).items()
        if is_figure_or_table(each.output)
    }
    config = config_slice(*PAPERS, "studies", "seed", "papers")
    settings = {"config": config, "seed": SEED, "rules": shown}
    return review_params("report.py", PAPERS, settings, reads, modules, results + records)


def reviewed_rules():
    of_papers = [each for paper in PAPERS for each in rules_of(paper).values()]
    return [*of_papers, *filter(None, map(rule_called, ["claims", "report"]))]


def results_to_verify(wildcards):
    """Lists the results that exist, so that any stale one among them is made again."""
    return existing(file for each in reviewed_rules() for file in unprefixed(each.output))


def verification_params(name, settings):
    """Returns the params of a rule that makes no file, but checks its inputs.

    Under --allowed-rules nothing would examine the records of these inputs, so it refuses to run.
    """

    def checked_settings(wildcards):
        if has_allowed_rules():
            sys.exit(
                "With --allowed-rules the results cannot be vouched for: they may come from another"
                " config. Leave it out, and add -n to see what is out of date."
            )
        return settings() if callable(settings) else settings

    return script(name, checked_settings)


def verify_params(renew=False, other_rules=()):
    """Compares the quantities with their papers' records, or renews those.

    The script also checks the records of the existing results of `other_rules`. By the data files'
    present dates it tells which of them this run has made.
    """
    data = existing(file for section in SECTIONS for file in outputs_of(section, ".nc"))
    data = [Path(with_module_prefix(file)) for file in data]
    others = [unprefixed(each.output) for each in other_rules]
    settings = {
        "renew": renew,
        "config": config_slice(*SECTIONS, "seed"),
        "dates": {str(file): file.stat().st_mtime_ns for file in data},
        "others": [files[0].removeprefix("results/") for files in others if existing(files)],
    }
    return verification_params("verify.py", settings)


def announce_report():
    if not requested_targets() & {"all", "report", "results/report.html"}:
        return
    with open("results/claims.csv", encoding="utf-8", newline="") as ledger:
        rows = list(csv.DictReader(ledger))
    counts = Counter(row["category"] for row in rows)
    tally = ", ".join(f"{counts[name]} {name}" for name in CATEGORIES if counts[name])
    print(f"\nClaims by verdict: {tally or 'none'}.")
    print(f"Findings: {sum(each.counts for each in findings_in(rows, {}))}.")
    print(f"The report is {os.path.abspath('results/report.html')}")
