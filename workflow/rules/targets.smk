# For each paper, its summary. For the studies too, a table of quantities and a target of its name.

for paper in PAPERS:

    rule:
        name:
            f"{paper}_summary"
        input:
            f"results/{paper}/quantities.csv",
        output:
            f"results/{paper}/summary.md",
        log:
            f"logs/{paper}/summary.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        resources:
            mem_mb=megabytes,
            runtime=minutes,
        params:
            **review("summary.py", [paper], reads=[f"captions/{paper}.yaml", "report/summary.md"]),
        shell:
            RUN_SCRIPT


for section in SECTIONS:

    rule:
        name:
            f"{section}_quantities"
        input:
            outputs_of(section, ".nc"),
        output:
            f"results/{section}/quantities.csv",
        log:
            f"logs/{section}/quantities.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        resources:
            mem_mb=megabytes,
            runtime=minutes,
        params:
            **script("quantities.py"),
        shell:
            RUN_SCRIPT

    rule:
        name:
            section
        input:
            outputs_of(section),
            report_if_built if section == "studies" else [],
