# The audit: each claim at its control, and under other measures, readings and open values. It is not
# in the default build.


rule audit_trials:
    input:
        audit_defaults,
        record=rerun_if_stale("audit_trials"),
    output:
        "results/audit/{paper,[^/]+}/{part,[^/]+}.nc",
    log:
        "logs/audit/{paper}/{part}.log",
    conda:
        "../../envs/environment.yaml"
    resources:
        **resources_for(audit_cost),
    params:
        **script("audit/trials.py", audit_settings, audit_modules, paper=audited_paper),
    shell:
        RUN_SCRIPT


rule audit_table:
    input:
        audit_files,
        record=rerun_if_stale("audit_table"),
    output:
        "results/audit.csv",
    log:
        "logs/audit/audit_table.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("audit/gather.py", {"task": "table"}),
    shell:
        RUN_SCRIPT


rule audit:
    input:
        table="results/audit.csv",
        trials=audit_files,
    log:
        "logs/audit/audit.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verification_params("audit/gather.py", {"task": "check"}),
    shell:
        RUN_SCRIPT


rule audit_sample:
    input:
        audit_sample_files,
    log:
        "logs/audit/audit_sample.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verification_params("audit/gather.py", {"task": "sample"}),
    shell:
        RUN_SCRIPT


rule audit_record:
    input:
        table="results/audit.csv",
        trials=audit_files,
    log:
        "logs/audit/audit_record.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **verification_params("audit/gather.py", renewal),
    shell:
        RUN_SCRIPT
