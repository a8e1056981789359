# The audit: each claim at its control, and at other values of our choices. Not in the default build.


use rule heavy as audit_trials with:
    input:
        audit_defaults,
    output:
        "results/audit/{paper,[^/]+}/{part,[^/]+}.nc",
    log:
        "logs/audit/{paper}/{part}.log",
    params:
        **script("audit/trials.py", audit_settings, audit_modules),


use rule light as audit_table with:
    input:
        audit_files,
    output:
        "results/audit.csv",
    log:
        "logs/audit/audit_table.log",
    localrule: True
    params:
        **script("audit/gather.py", {"task": "table"}),


use rule light as audit with:
    input:
        table="results/audit.csv",
        trials=audit_files,
    log:
        "logs/audit/audit.log",
    localrule: True
    params:
        **script("audit/gather.py", {"task": "check"}),


use rule light as audit_sample with:
    input:
        audit_sample_files,
    log:
        "logs/audit/audit_sample.log",
    localrule: True
    params:
        **script("audit/gather.py", {"task": "sample"}),


use rule light as audit_record with:
    input:
        table="results/audit.csv",
        trials=audit_files,
    log:
        "logs/audit/audit_record.log",
    localrule: True
    params:
        **script("audit/gather.py", {"task": "renew"}),
