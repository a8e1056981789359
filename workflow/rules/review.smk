# What a reviewer reads: the ledger of claims, the report, and the comparison with our record.

QUANTITIES = expand("results/{paper}/quantities.csv", paper=PAPERS)


use rule light as claims with:
    input:
        QUANTITIES,
    output:
        "results/claims.csv",
    log:
        "logs/claims.log",
    localrule: True
    params:
        **review("claims.py", PAPERS),


use rule light as report with:
    input:
        ledger="results/claims.csv",
        papers=[file for paper in PAPERS for file in outputs_of(paper)],
        studies=studies_to_wait_for,
    output:
        "results/report.html",
    log:
        "logs/report.log",
    localrule: True
    threads: 2
    params:
        **report_job(),


use rule light as verify with:
    input:
        QUANTITIES,
        results_to_verify,
    log:
        "logs/verify.log",
    localrule: True
    params:
        **script("verify.py", verify_settings("record")),


use rule light as record with:
    input:
        QUANTITIES,
    log:
        "logs/record.log",
    localrule: True
    params:
        **script("verify.py", {"record": "record", "renew": True}),


use rule light as verify_studies with:
    input:
        "results/studies/quantities.csv",
    log:
        "logs/verify_studies.log",
    localrule: True
    params:
        **script("verify.py", verify_settings("record-studies")),


use rule light as record_studies with:
    input:
        "results/studies/quantities.csv",
    log:
        "logs/record_studies.log",
    localrule: True
    params:
        **script("verify.py", {"record": "record-studies", "renew": True}),
