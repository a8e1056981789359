# The rules that each paper declares, and those that every paper gets: a summary, a picture of its
# versions, a table of quantities and a target. The studies get the last two.

for DECLARING in SECTIONS:
    if (paper_called(DECLARING).texts / "rules.smk").exists():

        include: str(paper_called(DECLARING).texts / "rules.smk")


for rule_name, declared in DECLARED.items():

    rule:
        name:
            rule_name
        input:
            *declared.inputs,
            **declared.named_inputs,
            record=rerun_if_stale(rule_name, declared.paper),
        output:
            declared.outputs,
        log:
            log_of(declared.outputs[0]),
        priority: declared.priority
        localrule: declared.is_local
        conda:
            "../../envs/environment.yaml"
        resources:
            **({} if declared.is_local else experiment_resources(rule_name)),
        params:
            **declared.params,
        shell:
            RUN_SCRIPT


for paper in [name for name in SECTIONS if name != STUDIES]:

    rule:
        name:
            f"{paper}_summary"
        input:
            f"results/{paper}/quantities.csv",
            record=rerun_if_stale(f"{paper}_summary", paper),
        output:
            f"results/{paper}/summary.md",
        log:
            f"logs/{paper}/summary.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        params:
            **review_params(
                "summary.py", [paper], reads=[f"papers/{paper}/captions.yaml", "report/summary.md"]
            ),
        shell:
            RUN_SCRIPT

    rule:
        name:
            f"{paper}_versions"
        input:
            record=rerun_if_stale(f"{paper}_versions", paper),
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
            record=rerun_if_stale(f"{section}_quantities", section),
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
