# For each paper, and for the studies: the table of its quantities, and a target of its name.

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
            mem_mb=500,
            runtime=1,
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
