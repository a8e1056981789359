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
        **script(
            "claims.py",
            {"config": config_slice(*PAPERS)},
            reads=[f"claims/{paper}.yaml" for paper in PAPERS],
        ),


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
    params:
        **script(
            "report.py",
            report_settings,
            reads=["report/report.html", "report/report.css"]
            + [f"captions/{section}.yaml" for section in SECTIONS]
            + [f"claims/{paper}.yaml" for paper in PAPERS],
        ),


use rule light as verify with:
    input:
        QUANTITIES,
    log:
        "logs/verify.log",
    localrule: True
    params:
        **script("verify.py"),


use rule light as record with:
    input:
        QUANTITIES,
    log:
        "logs/record.log",
    localrule: True
    params:
        **script("verify.py", {"renew": True}),
