# What a reviewer reads: the table of claims, the report, and the comparison with the values that
# each paper has in recorded/quantities.csv.

QUANTITIES = expand("results/{paper}/quantities.csv", paper=PAPERS)


rule claims:
    input:
        QUANTITIES,
        record=rerun_if_stale("claims"),
    output:
        "results/claims.csv",
    log:
        "logs/claims.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **review_params("claims.py", PAPERS),
    shell:
        RUN_SCRIPT


rule report:
    input:
        ledger="results/claims.csv",
        papers=[file for paper in PAPERS for file in outputs_of(paper)],
        studies=requested_studies,
        record=rerun_if_stale("report"),
    output:
        "results/report.html",
    log:
        "logs/report.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    threads: 2
    params:
        **report_params(),
    shell:
        RUN_SCRIPT


rule verify:
    input:
        QUANTITIES,
        results_to_verify,
    log:
        "logs/verify.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verify_params(other_rules=reviewed_rules()),
    shell:
        RUN_SCRIPT


rule record:
    input:
        QUANTITIES,
    log:
        "logs/record.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verify_params(renew=True),
    shell:
        RUN_SCRIPT


rule verify_studies:
    input:
        "results/studies/quantities.csv",
    log:
        "logs/verify_studies.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verify_params(),
    shell:
        RUN_SCRIPT


rule record_studies:
    input:
        "results/studies/quantities.csv",
    log:
        "logs/record_studies.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verify_params(renew=True),
    shell:
        RUN_SCRIPT
