# Each paper gets a summary, and a picture of its versions. Each paper, and the studies,
# get a table of quantities and a target.

for paper in PAPERS:

    rule:
        name:
            f"{paper}_summary"
        input:
            f"results/{paper}/quantities.csv",
            record=rerun_if_stale(f"{paper}_summary"),
        output:
            f"results/{paper}/summary.md",
        log:
            f"logs/{paper}/summary.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        params:
            **review_params(
                "summary.py", [paper], reads=[f"captions/{paper}.yaml", "report/summary.md"]
            ),
        shell:
            RUN_SCRIPT

    rule:
        name:
            f"{paper}_versions"
        input:
            record=rerun_if_stale(f"{paper}_versions"),
        output:
            figure(f"{paper}/audit/versions"),
        log:
            f"logs/{paper}/versions.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        params:
            **review_params(
                "versions.py", [paper], {"paper": paper, "seed": SEED._replace(value=SEED.default)}
            ),
        shell:
            RUN_SCRIPT


for section in SECTIONS:

    rule:
        name:
            f"{section}_quantities"
        input:
            outputs_of(section, ".nc"),
            record=rerun_if_stale(f"{section}_quantities"),
        output:
            f"results/{section}/quantities.csv",
        log:
            f"logs/{section}/quantities.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        params:
            **script("quantities.py"),
        shell:
            RUN_SCRIPT

    rule:
        name:
            section
        input:
            outputs_of(section),
            # An existing report shows the studies, so it is brought up to date with them.
            existing(["results/report.html"]) if section == "studies" else [],
